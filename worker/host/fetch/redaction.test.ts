import fc from "fast-check";
import { expect, test } from "vitest";
import { Redactor } from "./redaction.ts";

const redactorOf = (values) => new Redactor(values.map((value) => ({ name: "key", value, wasSent: true })));
const secrets = fc.string({ unit: "grapheme", minLength: 8, maxLength: 30 }).filter((text) => text.trim().length >= 8);
const holds = (check) => fc.assert(fc.property(secrets, fc.string(), check), { seed: 7, numRuns: 200 });

test("a value is struck as it is, and encoded for a URL, a form or JSON", () => {
  holds((value) => {
    const forms = [
      value,
      encodeURIComponent(value),
      `${new URLSearchParams({ "": value })}`.slice(1),
      JSON.stringify(value).slice(1, -1),
    ];
    for (const form of forms) expect(redactorOf([value]).text(`\n${form}\n`)).toBe("\n[redacted]\n");
  });
});

test("a value is struck from base64 wherever it starts", () => {
  holds((value, around) => {
    for (const encoding of ["base64", "base64url"]) {
      const struck = redactorOf([value]).text(Buffer.from(around + value + around).toString(encoding));
      expect(struck.replace("[redacted]", "").length).toBeLessThanOrEqual((8 * around.length) / 3 + 6);
    }
  });
});

test("secrets that overlap leave nothing of either, and other bytes are kept", async () => {
  const body = Buffer.concat([Buffer.of(255), Buffer.from("alpha-shared-omega"), Buffer.of(0)]);
  const struck = await redactorOf(["alpha-shared", "shared-omega"]).stream().next(body, true);
  expect(struck.toString("latin1")).toBe("\xff[redacted]\0");
});

test("a long value is struck whole, and its last few characters are not sought alone", () => {
  const value = Array.from({ length: 241 }, (_, index) => index.toString(36).padStart(2, "_")).join("");
  expect(redactorOf([value]).text(`${value} ${value.slice(-2)}`)).toBe(`[redacted] ${value.slice(-2)}`);
});

test("a body with too much to strike is refused", async () => {
  await expect(
    redactorOf(["ab"])
      .stream()
      .next(Buffer.from("ab ".repeat(50_001)), true),
  ).rejects.toThrow("more than 50000 times");
});

/** What is given out for each part. */
async function inParts(values, parts) {
  const stream = redactorOf(values).stream();
  const given = [];
  for (const [index, part] of parts.entries())
    given.push(await stream.next(Buffer.from(part), index === parts.length - 1));
  return given;
}

test("a body in parts is struck as it would be whole, wherever the borders fall", async () => {
  const long = fc
    .uint8Array({ minLength: 130, maxLength: 300, size: "max" })
    .map((bytes) => Buffer.from(bytes).toString("hex"));
  const lines = fc.tuple(secrets, fc.constantFrom("\n", "\n\n", "\r\n\r\n"), secrets).map((parts) => parts.join(""));
  const encode = fc.constantFrom(String, encodeURIComponent, JSON.stringify, (text) =>
    Buffer.from(text).toString("base64"),
  );
  const filler = fc.constantFrom("", " ", "\n", "\n\n", "\r\n\r\n", "é€", ".".repeat(239), "~".repeat(500));
  const property = fc.asyncProperty(
    fc.array(fc.oneof(secrets, fc.noBias(long), lines), { minLength: 1, maxLength: 3 }),
    fc.array(fc.tuple(filler, fc.nat(2), encode, filler), { minLength: 1, maxLength: 6 }),
    fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 600 })), { minLength: 1 }),
    async (values, uses, sizes) => {
      const text = uses
        .map(([before, at, encoded, after]) => before + encoded(values[at % values.length]) + after)
        .join("");
      const [bytes, parts] = [Buffer.from(text), []];
      for (let at = 0; at < bytes.length; at += parts.at(-1).length)
        parts.push(bytes.subarray(at, at + sizes[parts.length % sizes.length]));
      const whole = redactorOf(values).text(text);
      expect(whole).toContain("[redacted]");
      expect(Buffer.concat(await inParts(values, parts)).toString()).toBe(whole);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 150 });
});

test("how much is held back does not tell whether a part ends with the start of a secret", async () => {
  const value = "sk_live_7f3a9c51d2e8";
  for (const before of ["", "data: 1\n\n", "-".repeat(300)]) {
    for (let length = 1; length < value.length; length++) {
      const parts = [before + value.slice(0, length), "."];
      expect(await inParts([value], parts)).toEqual(await inParts(["another secret altogether"], parts));
    }
  }
});

test("an event is given out at its end, even where a secret has lines", async () => {
  for (const value of ["on one line", "on\ntwo lines"])
    expect((await inParts([value], ["data: 1\n\ndata: 2", ""])).map(String)).toEqual(["data: 1\n\n", "data: 2"]);
});

test("a short secret that was sent is struck only where it stands alone", () => {
  const alone = ['"@"', "Bearer @", "a=@&b", "pin%3D@%26", "\\n@", "It is @.", "user:@"];
  const joined = ["@5", "0@", "A-@", "@.5", "10.@", "@_a", "%41@"];
  const struck = (text) => redactorOf(["1234"]).text(text.replace("@", "1234"));
  expect(alone.map(struck)).toEqual(alone.map((text) => text.replace("@", "[redacted]")));
  expect(joined.map(struck)).toEqual(joined.map((text) => text.replace("@", "1234")));
});

test("a short secret that was not sent leaves a body as it is, or fails it by name, wherever the borders fall", async () => {
  const read = async (text, at) => {
    const stream = new Redactor([{ name: "PIN", value: "1234" }]).stream();
    const body = Buffer.from(`${" ".repeat(300)}${text}${" ".repeat(300)}`);
    const parts = [await stream.next(body.subarray(0, at), false), await stream.next(body.subarray(at), true)];
    return Buffer.concat(parts).toString().trim();
  };
  for (let at = 295; at < 560; at++) {
    expect(await read('[12345,"A-1234"]', at)).toBe('[12345,"A-1234"]');
    await expect(read('"1234"', at)).rejects.toThrow('short secret "PIN"');
  }
});

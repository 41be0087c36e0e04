import fc from "fast-check";
import { expect, test } from "vitest";
import { Redactor } from "./redaction.ts";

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
    for (const form of forms) expect(new Redactor([value]).text(`\n${form}\n`)).toBe("\n[redacted]\n");
  });
});

test("a value is struck from base64 wherever it starts", () => {
  holds((value, around) => {
    for (const encoding of ["base64", "base64url"]) {
      const struck = new Redactor([value]).text(Buffer.from(around + value + around).toString(encoding));
      expect(struck.replace("[redacted]", "").length).toBeLessThanOrEqual((8 * around.length) / 3 + 6);
    }
  });
});

test("secrets that overlap leave nothing of either, and other bytes are kept", async () => {
  const body = Buffer.concat([Buffer.of(255), Buffer.from("alpha-shared-omega"), Buffer.of(0)]);
  const struck = await new Redactor(["alpha-shared", "shared-omega"]).body(body);
  expect(struck.toString("latin1")).toBe("\xff[redacted]\0");
});

test("a long value is struck whole, and its last few characters are not sought alone", () => {
  const value = Array.from({ length: 241 }, (_, index) => index.toString(36).padStart(2, "_")).join("");
  expect(new Redactor([value]).text(`${value} ${value.slice(-2)}`)).toBe(`[redacted] ${value.slice(-2)}`);
});

test("a body with too much to strike is refused", async () => {
  await expect(new Redactor(["ab"]).body(Buffer.from("ab ".repeat(50_001)))).rejects.toThrow("more than 50000 times");
});

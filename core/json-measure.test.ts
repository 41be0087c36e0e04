import fc from "fast-check";
import { expect, test } from "vitest";
import { measureJson } from "./json-measure.ts";

const accepts = async (read, text) => {
  try {
    await read(text);
    return true;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return false;
  }
};

const piece = fc.constantFrom(
  ...'[]{},:"\\ \n\t\r\0\u001f\u007f\u00a0\ud800/-+.e019un',
  '"a"',
  '"a":',
  "\\u00aF",
  "true",
  "null",
  "",
);

test("it accepts exactly what JSON.parse does", async () => {
  const edited = fc
    .tuple(fc.json({ stringUnit: "binary", maxDepth: 3 }), fc.nat(), fc.nat(1), piece)
    .map(
      ([text, at, cut, put]) =>
        text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
    );
  const texts = fc.oneof(
    edited,
    fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join("")),
  );
  await fc.assert(
    fc.asyncProperty(texts, async (text) => (await accepts(measureJson, text)) === (await accepts(JSON.parse, text))),
    { seed: 1, numRuns: 20_000 },
  );
});

test("it counts all values, and gives those of the outermost as they were written", async () => {
  expect(await measureJson(' { "a": [1, [], {"b": "]"}] , "\\u0063": { } } ', 5)).toEqual({
    values: 7,
    parts: [
      ["a", '[1, [], {"b": "]"}]'],
      ["c", "{ }"],
    ],
    isTooDeep: false,
  });
  expect(await measureJson("[ ]", 5)).toMatchObject({ values: 1, parts: [] });
  expect((await measureJson("[1.0 , [], 3, 4]", 2)).parts.map(([, value]) => value)).toEqual(["1.0", "[]", "3"]);
});

test.each([
  ["text", JSON.stringify("\n".repeat(1e6) + "x".repeat(1.2e7))],
  ["integer", "7".repeat(1.2e7)],
  ["fraction", `0.${"7".repeat(1.2e7)}`],
  ["exponent", `1e-${"7".repeat(1.2e7)}`],
])("one %s may fill a whole request", async (_, text) => {
  expect(await measureJson(text)).toMatchObject({ values: 1 });
});

test("it stops at the depth that no request may have", async () => {
  expect(await measureJson("[".repeat(502) + "]".repeat(502))).toMatchObject({ isTooDeep: false });
  expect(await measureJson("[".repeat(1e6))).toMatchObject({ values: 503, isTooDeep: true });
});

test("other work goes on meanwhile", async () => {
  let turns = 0;
  const turn = () => ++turns < 10 && setImmediate(turn);
  setImmediate(turn);
  await measureJson(`[${"0,".repeat(300_000)}0]`);
  expect(turns).toBe(10);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { measureJson } from "./json-measure.ts";

const accepts = (read, text) => {
  try {
    read(text);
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

test("it accepts exactly what JSON.parse does", () => {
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
  fc.assert(
    fc.property(texts, (text) => accepts(measureJson, text) === accepts(JSON.parse, text)),
    { seed: 1, numRuns: 20_000 },
  );
});

test("it counts all values, and those of the outermost", () => {
  expect(measureJson(' { "a": [1, [], {"b": "]"}], "c": {} } ')).toEqual({ values: 7, parts: 2 });
  expect(measureJson("[]")).toEqual({ values: 1, parts: 0 });
  expect(measureJson(JSON.stringify("\n".repeat(1e6) + "x".repeat(1.2e7)))).toEqual({ values: 1, parts: 0 });
});

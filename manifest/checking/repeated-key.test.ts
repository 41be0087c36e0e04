import fc from "fast-check";
import { expect, test } from "vitest";
import { findRepeatedKey } from "./repeated-key.ts";

test.each([
  ['{"a":1,"a":1}', ["a"]],
  ['{"a/b":1,"\\u0061\\/b":2}', ["a/b"]],
  ['{"x":[{},"k",{"k":{"k":[]}, "k" :0}]}', ["x", 2, "k"]],
  ['{"\\\\":"\\"","__proto__":1,"__proto__":2}', ["__proto__"]],
])("%s repeats %j", (text, path) => expect(findRepeatedKey(text)).toEqual(path));

test("no value that was written as JSON has one, and one after it is found", () => {
  const property = fc.property(fc.json(), (text) => {
    expect(findRepeatedKey(`{"a":${text},"b":${text}}`)).toBeUndefined();
    expect(findRepeatedKey(`{"a":${text},"a":${text}}`)).toEqual(["a"]);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

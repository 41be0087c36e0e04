import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compactJson, isNestedDeeper, parseJson, rawItems, rawMembers, writeJson } from "./json.ts";

const awkward = fc.string({ unit: fc.constantFrom(...'"\\[]{},: \n1a\0é', "\ud83d") });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    awkward,
    fc.integer(),
    fc.constantFrom(null, true, 1.5e300),
    fc.array(tie("value")),
    fc.dictionary(awkward, tie("value"), { noNullPrototype: true }),
  ),
}));
const indent = fc.constantFrom("", "\t", "\r\n ");
const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });
const depthOf = (item) => (typeof item === "object" && item ? 1 + Math.max(0, ...Object.values(item).map(depthOf)) : 0);

describe("JSON as text", () => {
  it("members and items are cut out whole", () => {
    holds(fc.dictionary(awkward, value), indent, (object, space) => {
      const members = [...rawMembers(JSON.stringify(object, null, space))].map(([key, text]) => [
        key,
        JSON.parse(text),
      ]);
      expect(members).toEqual(Object.entries(object));
      expect(rawItems(JSON.stringify(Object.values(object), null, space)).map((text) => JSON.parse(text))).toEqual(
        Object.values(object),
      );
    });
  });

  it("depth counts no bracket inside a string", () => {
    holds(
      value,
      fc.integer({ min: 0, max: 4 }),
      (item, limit) => isNestedDeeper(JSON.stringify(item), limit) === depthOf(item) > limit,
    );
  });

  it("compacting changes nothing but white space", () => {
    holds(value, indent, (item, space) => compactJson(JSON.stringify(item, null, space)) === JSON.stringify(item));
  });

  it("of two members with one name, the last counts, as for JSON.parse", () => {
    expect(rawMembers('{"input": 1, "\\u0069nput": 2}').get("input")).toBe("2");
  });
});

describe("long integers", () => {
  it.each([
    ["9007199254740992", 9007199254740992],
    ["9007199254740993", 9007199254740993n],
    ["-12345678901234567890", -12345678901234567890n],
    ["12345678901234567890.0", 1.2345678901234567e19],
    ["0.12345678901234567890", 0.12345678901234568],
    ['"12345678901234567890"', "12345678901234567890"],
  ])("%s", (text, expected) => {
    expect(parseJson(`[${text}]`)).toEqual([expected]);
  });

  it("come back digit for digit, however long", () => {
    const text = `{"id":1234567890123456789,"huge":${"7".repeat(5e6)}}`;
    expect(writeJson(parseJson(text))).toBe(text);
  });
});

import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { parseJson as parseAsService } from "../core/json.ts";
import { parseJson, stringifyJson } from "./json.ts";

const big = fc.bigInt({ min: 2n ** 53n + 1n, max: 10n ** 40n }).chain((value) => fc.constantFrom(value, -value));
const tricky = fc.string({ unit: fc.constantFrom('"', "\\", "12345678901234567890", "-", "e", " ") });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(big, tricky, fc.maxSafeInteger(), fc.constantFrom(null, true, 0.12345678901234568, 1.5e300)),
    fc.array(tie("value")),
    fc.dictionary(tricky, tie("value"), { noNullPrototype: true }),
  ),
}));

test("any value comes back as it was, and the service reads it the same way", () => {
  const roundTrip = (given) => {
    const text = stringifyJson(given);
    expect(parseJson(text)).toEqual(given);
    expect(parseAsService(text)).toEqual(given);
  };
  fc.assert(fc.property(value, roundTrip), { seed: 1, numRuns: 300 });
});

test("2^53 is the last integer that stays a number", () => {
  expect(parseJson("[9007199254740992,9007199254740993]")).toEqual([2 ** 53, 2n ** 53n + 1n]);
});

test.each([10_001, 5e6])("%i digits, too many to convert quickly, stay text", (count) => {
  const digits = "7".repeat(count);
  expect(parseJson(`[${digits}]`)).toEqual([digits]);
});

test("a BigInt is written as digits even where the application has given it a toJSON", () => {
  BigInt.prototype.toJSON = function () {
    return String(this);
  };
  onTestFinished(() => delete BigInt.prototype.toJSON);
  expect(stringifyJson({ id: 5n, at: new Date(0) })).toBe('{"id":5,"at":"1970-01-01T00:00:00.000Z"}');
});

test.each([
  [Number.NaN, "The value is NaN"],
  [{ first: { a: [1] }, lines: [{}, { total: 1 / 0 }] }, "lines.1.total is Infinity"],
  [{ prices: new Map([["tea", Number.NaN]]) }, "prices.tea is NaN"],
  [{ at: new Date(Number.NaN) }, "at is an invalid date"],
])("what JSON would turn into null is refused by its path (%#)", (given, message) => {
  expect(() => stringifyJson(given)).toThrow(message);
});

test("a Map, a Set and an error are written with their content", () => {
  const given = [new Map([["tags", new Set([1n])]]), new RangeError("low")];
  expect(stringifyJson(given)).toBe('[{"tags":[1]},{"name":"RangeError","message":"low"}]');
});

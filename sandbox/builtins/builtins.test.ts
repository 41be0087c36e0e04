import fc from "fast-check";
import { expect, test } from "vitest";
import { BUILTINS } from "../../core/limits.ts";
import { VETTED_LANGUAGES } from "./date-parts.ts";
import { BUILTIN_FUNCTIONS, runBuiltin } from "./index.ts";

function ask(name, args, bytes) {
  const answer = runBuiltin(JSON.stringify([name, args]), bytes, { spend() {}, recorded: (compute) => compute() });
  return typeof answer === "string" ? JSON.parse(answer) : { value: [...answer] };
}

const recipe = (kind, locales = [], options = {}) => JSON.stringify([kind, locales, options]);
const long = (length) => "a".repeat(length + 1);
const nested = (depth) => ({
  kind: "object",
  name: "Object",
  properties: depth ? [["a", "value", nested(depth - 1)]] : [],
});

test("any arguments get an answer or an error, and the same one again", () => {
  const words = [
    "__proto__",
    "constructor",
    "format",
    "SHA-1",
    "utf-8",
    "https://a/",
    "host",
    "en",
    recipe("DateTimeFormat"),
    recipe("Segmenter"),
  ];
  const args = fc.array(fc.oneof(fc.constantFrom(...words), fc.jsonValue({ maxDepth: 2 })), { maxLength: 4 });
  const property = fc.property(
    fc.constantFrom(...BUILTIN_FUNCTIONS.keys()),
    args,
    fc.uint8Array(),
    (name, list, bytes) => {
      const answer = ask(name, list, bytes);
      expect(ask(name, list, bytes)).toEqual(answer);
      if (answer.error) expect(Object.keys(answer.error)).not.toContain("stack");
    },
  );
  fc.assert(property, { seed: 4, numRuns: 3_000 });
});

test.each([
  ["a request that is no list", "{}"],
  ["an inherited name", '["constructor",[]]'],
  ["an inherited class", JSON.stringify(["intl.check", [recipe("constructor")]])],
  ["an inherited method", JSON.stringify(["intl.use", [recipe("Collator"), "constructor"]])],
  ["an inherited part of a URL", '["url.set",["https://a/","__proto__","x"]]'],
  ["a date's format with no date", JSON.stringify(["intl.use", [recipe("DateTimeFormat"), "format"]])],
  ["a time zone that is no text", JSON.stringify(["intl.check", [recipe("DateTimeFormat", [], { timeZone: null })]])],
  ["a hash with no data", '["hash.digest",["md5"]]'],
])("%s is refused", (_, request) => {
  expect(JSON.parse(runBuiltin(request)).error.name).toBe("TypeError");
});

test.each([
  ["a request", "url.parse", [long(BUILTINS.requestChars)]],
  ["text to encode", "text.encode", [long(BUILTINS.chunk)]],
  ["bytes to decode", "text.decode", ["utf-8"], new Uint8Array(2 * BUILTINS.chunk)],
  ["base64", "base64.toBinary", [long(2 * BUILTINS.chunk)]],
  ["data to hash", "hash.digest", ["SHA-1"], new Uint8Array(BUILTINS.digestBytes + 1)],
  ["a host", "url.parse", [` ht\ttps:/\\${long(BUILTINS.urlHostChars)}`, null]],
  ["a relative host", "url.parse", [`//${long(BUILTINS.urlHostChars)}`, "https://a/"]],
  ["a host to set", "url.set", ["https://a/", "hostname", long(BUILTINS.urlHostChars)]],
  ["a list of locales", "locale.canonical", [Array(BUILTINS.locales + 1).fill("en")]],
  ["a run of marks", "intl.use", [recipe("Collator"), "compare", "a", "\u0301\u0316".repeat(BUILTINS.combiningMarks)]],
  ["a list's text", "intl.use", [recipe("ListFormat"), "format", Array(3).fill(long(BUILTINS.intlTextChars / 2))]],
  ["a number", "intl.use", [recipe("NumberFormat"), "format", `=${"9".repeat(BUILTINS.numberChars)}`]],
  ["text to segment", "intl.segment", [recipe("Segmenter"), long(BUILTINS.segmentChars)]],
  ["a deep value", "inspect", [nested(2 * BUILTINS.inspectDepth), 1_000]],
])("%s past its limit is refused", (_, name, args, bytes) => {
  expect(ask(name, args, bytes).error).toMatchObject({
    name: "RangeError",
    message: expect.stringContaining("too large"),
  });
});

test("a huge exponent is not written out", () => {
  const format = (digits) => ask("intl.use", [recipe("NumberFormat"), "format", `=${digits}`]).value;
  expect(["1e999999999", "1e-999999999"].map(format)).toEqual(["∞", "0"]);
});

// Without the guard, these end the process that runs the test.
test("no date's parts can abort the process", () => {
  const calendars = Intl.supportedValuesOf("calendar");
  const formats = [
    {},
    { dateStyle: "full" },
    { weekday: "long", year: "numeric", month: "numeric" },
    { year: "numeric", month: "short" },
  ];
  for (const language of ["gd", "gl", "ksh", "my", "sc", "te", "de-CH", ...VETTED_LANGUAGES]) {
    for (const [calendar, format] of calendars.flatMap((name) => formats.map((options) => [name, options]))) {
      const made = recipe("DateTimeFormat", [language], { ...format, calendar });
      for (const method of ["formatToParts", "formatRangeToParts"]) {
        const { value, error } = ask("intl.use", [made, method, "0", "4e10"]);
        if (VETTED_LANGUAGES.includes(language)) expect(value.length).toBeGreaterThan(0);
        else if (error) expect(error.message).toContain("not available");
      }
    }
  }
});

import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { REQUEST } from "../../core/limits.ts";
import { Report } from "../checking/report.ts";
import { OverBudget } from "./budget.ts";
import { prepareSchema, validateAgainst as validatePrepared } from "./check.ts";
import { readSchema } from "./format.ts";
import { FORMATS } from "./string-formats.ts";

const DRAFT_7 = "http://json-schema.org/draft-07/schema#";
const checkSchema = (schema) => prepareSchema(schema).problems;
const validateAgainst = (schema, value, root) => validatePrepared(prepareSchema(schema), value, root);
const passes = (schema, value) => validateAgainst(schema, value).length === 0;
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const TOO_MUCH = [{ path: "", message: expect.stringContaining("too much work") }];

describe("checking a schema", () => {
  test.each([
    [3, ""],
    [{ type: "text" }, "type"],
    [{ properties: { a: { required: true } } }, "properties.a.required"],
    [{ multipleOf: 0 }, "multipleOf"],
    [{ pattern: "\\Aa\\z" }, "pattern"],
    [{ pattern: "\\p{Leter}" }, "pattern"],
    [{ $schema: "https://a.example/dialect" }, "$schema"],
    [{ patternProperties: { "(": true } }, "patternProperties.("],
    [{ pattern: "\\p{L}".repeat(400) }, "pattern"],
    [{ pattern: "(?i)a" }, "pattern"],
    [{ $ref: "https://a.example/schema.json" }, "$ref"],
    [{ $ref: "#/$defs/gone" }, "$ref"],
    [{ $ref: "#/constructor" }, "$ref"],
    [{ anyOf: [{ $ref: "#" }] }, ""],
    [{ $dynamicRef: "#a" }, "$dynamicRef"],
  ])("%j is refused at %j, and then lets no value pass", (schema, path) => {
    expect(checkSchema(schema).map((problem) => problem.path)).toEqual([path]);
    expect(passes(schema, null)).toBe(false);
  });

  test.each([
    [{ items: { requried: ["a"] } }, [["items.requried", 'did you mean "required"']]],
    [{ format: "datetime" }, [["format", 'did you mean "date-time"']]],
    [{ $schema: DRAFT_7, $ref: "#/definitions/a", definitions: { a: {} }, maxLength: 1 }, [["maxLength", "allOf"]]],
    [{ anyOf: [{ type: "Date" }, true] }, [["anyOf[0].type", "fits nothing"]]],
    [{ title: "A", "x-widget": { type: 3 }, format: "cuid", pattern: "", properties: { requried: true } }, []],
    [{ anyOf: [{ $ref: DRAFT_7 }, { $ref: "https://json-schema.org/draft/2020-12/schema" }, true] }, []],
  ])("what %j ignores gets a warning", (schema, warnings) => {
    const report = new Report();
    readSchema(schema, report.root);
    expect(report.warnings.list()).toEqual(
      warnings.map(([path, words]) => ({ path, message: expect.stringContaining(words) })),
    );
    expect(passes(schema, "any text")).toBe(true);
  });
});

describe("formats", () => {
  test.each([...FORMATS])("%s takes its own example and other types, and refuses nonsense", (format, [, example]) => {
    expect([example, 3, "{( \\"].map((value) => passes({ format }, value))).toEqual([true, true, false]);
  });

  test.each([
    ["date-time", "2028-02-29t23:59:60z", "2030-01-31T09:30:00"],
    ["date", "2028-02-29", "2030-02-29"],
    ["time", "00:59:60+01:00", "23:59:60+01:00"],
    ["email", "a@[192.0.2.1]", "a@[tag:b]"],
    ["hostname", "xn--bcher-kva.example", "xn--a.example"],
    ["ipv4", "10.0.0.1", "10.0.0.01"],
    ["uri", "urn:a:b", "/a"],
  ])("%s takes %s and not %s", (format, good, bad) => {
    expect([passes({ format }, good), passes({ format }, bad)]).toEqual([true, false]);
  });
});

describe("validating", () => {
  test("every problem has the path of its value", () => {
    const line = {
      properties: { qty: { type: "integer", minimum: 1 } },
      required: ["sku"],
      additionalProperties: false,
    };
    const schema = { properties: { lines: { items: { $ref: "#/$defs/line" } } }, $defs: { line } };
    expect(validateAgainst(schema, { lines: [{ qty: 0, note: "" }] }, "input")).toEqual([
      { path: "input.lines[0].sku", message: "is required" },
      { path: "input.lines[0].qty", message: "must be at least 1" },
      { path: "input.lines[0].note", message: "is not allowed" },
    ]);
  });

  test.each([
    ["a BigInt is an integer", { type: "integer", multipleOf: 2 }, 2n ** 70n, 2n ** 70n + 1n],
    ["a BigInt is compared exactly", { maximum: 2 ** 53 }, 2n ** 53n, 2n ** 53n + 1n],
    ["a BigInt equals the same number", { enum: [2 ** 60] }, 2n ** 60n, 2n ** 60n + 1n],
    ["cents are multiples of 0.01", { multipleOf: 0.01 }, 19.99, 19.995],
    ["length is in code points", { maxLength: 1 }, "😀", "ab"],
    [
      "key order does not make items differ",
      { uniqueItems: true },
      [1, "1", [1]],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
    ["an inherited name is not present", { required: ["constructor"] }, { constructor: 1 }, {}],
    ["patterns know Unicode", { pattern: "^\\p{L}+\\u0021$" }, "größe!", "gr0ße!"],
    [
      "an anchor can be referred to",
      { items: { $ref: "#n" }, $defs: { a: { $anchor: "n", type: "null" } } },
      [null],
      [1],
    ],
    ["a lookbehind and a backreference", { pattern: "(?<!x)(a|b)\\1" }, "bb", "xbb"],
    ["a pattern that is valid only without the u flag", { pattern: "^[\\w-.]\\@$" }, "-@", "!@"],
    ["a repeat beyond RE2's", { pattern: "^a{2000}$" }, "a".repeat(2000), "a".repeat(1999)],
    ["draft 4's exclusive flag", { minimum: 1, exclusiveMinimum: true }, 2, 1],
    ["OpenAPI's nullable", { type: "string", nullable: true }, null, 1],
    ["a meta-schema", { $ref: "https://json-schema.org/draft/2020-12/schema" }, { not: {} }, { not: { type: 1 } }],
    [
      "a reference is relative to the nearest $id",
      {
        $id: "https://a.example/x/root",
        $ref: "y/list",
        $defs: {
          a: { $id: "y/list", items: { $ref: "item" } },
          b: { $id: "y/item", type: "null" },
          c: { $id: "item" },
        },
      },
      [null],
      [1],
    ],
    [
      "a dynamic reference takes the outermost anchor",
      {
        $ref: "list",
        $defs: {
          item: { $dynamicAnchor: "item", type: "null" },
          list: { $id: "list", items: { $dynamicRef: "#item" }, $defs: { any: { $dynamicAnchor: "item" } } },
        },
      },
      [null],
      [1],
    ],
    ["a pointer is unescaped", { $ref: "#/x/a~1b%20c", x: { "a/b c": { type: "null" } } }, null, 1],
    [
      "only alternatives that match evaluate properties",
      { anyOf: [{ properties: { a: { const: 1 } } }, { properties: { b: true } }], unevaluatedProperties: false },
      { a: 1, b: 1 },
      { a: 2, b: 1 },
    ],
    [
      "contains evaluates items",
      { prefixItems: [true], contains: { const: 1 }, unevaluatedItems: false },
      [0, 1],
      [0, 1, 2],
    ],
  ])("%s", (_name, schema, good, bad) => {
    expect([passes(schema, good), passes(schema, bad)]).toEqual([true, false]);
  });

  const keys = fc.constantFrom("a", "b", "ab");
  const small = fc.nat(3);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, true, 0, 1, 2, 1.5, "", "a", "ab", "😀"),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(keys, tie("value"), { noNullPrototype: true }),
    ),
  }));

  function schemasOf(draft) {
    return fc.letrec((tie) => {
      const schema = tie("schema");
      const list = fc.array(schema, { minLength: 1, maxLength: 2 });
      const names = fc.uniqueArray(keys);
      const each = (words, arbitrary) => words.split(" ").map((word) => fc.record({ [word]: arbitrary }));
      const keywords = [
        ...each(
          "type",
          fc.constantFrom("null", "integer", "number", "string", "array", "object", ["boolean", "string"]),
        ),
        ...each("minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength", small),
        ...each("minItems maxItems minProperties maxProperties", small),
        ...each("const", value),
        ...each("enum", fc.array(value, { minLength: 1, maxLength: 3 })),
        ...each("multipleOf", fc.constantFrom(2, 0.5)),
        ...each("pattern", fc.constantFrom("^a", "b$", "^.$")),
        ...each("uniqueItems", fc.boolean()),
        ...each("required", names),
        ...each("allOf anyOf oneOf", list),
        ...each("not items additionalProperties propertyNames", schema),
        ...each("properties patternProperties", fc.dictionary(keys, schema)),
        fc.record(Object.fromEntries(["if", "then", "else"].map((word) => [word, schema]))),
        ...(draft === 7
          ? [
              fc.record({ items: list, additionalItems: schema }),
              ...each("dependencies", fc.dictionary(keys, fc.oneof(names, schema))),
            ]
          : [
              ...each("prefixItems", list),
              ...each("dependentRequired", fc.dictionary(keys, names)),
              ...each("dependentSchemas", fc.dictionary(keys, schema)),
              fc.record({ allOf: fc.tuple(fc.record({ contains: schema, minContains: small, maxContains: small })) }),
            ]),
      ];
      const object = fc
        .array(fc.oneof(...keywords), { minLength: 1, maxLength: 3 })
        .map((parts) => Object.assign({}, ...parts));
      return { schema: fc.oneof({ maxDepth: 3 }, fc.boolean(), { arbitrary: object, weight: 6 }) };
    }).schema;
  }

  test.each([
    [7, Ajv],
    [2020, Ajv2020],
  ])("ajv agrees on random schemas of draft %i", (draft, Theirs) => {
    const ajv = new Theirs({ strict: false, validateSchema: false, allErrors: true });
    const property = fc.property(
      schemasOf(draft),
      fc.array(value, { minLength: 12, maxLength: 12 }),
      (schema, values) => {
        const theirs = ajv.compile(schema);
        expect(checkSchema(schema)).toEqual([]);
        for (const each of values) expect(passes(schema, each), JSON.stringify(each)).toBe(theirs(each));
      },
    );
    fc.assert(property, { seed: 21, numRuns: 1000 });
  });
});

describe("the budget", () => {
  test("a pattern that backtracks without end elsewhere is simply matched", () => {
    expect(validateAgainst({ pattern: "^(a+)+$" }, `${"a".repeat(50_000)}!`)).toEqual([
      { path: "", message: 'must match "^(a+)+$"' },
    ]);
  });

  test("a long text is matched", () => {
    const [schema, text] = [{ pattern: "^([ab]{100})+$" }, "a".repeat(1_000_000)];
    expect(validateAgainst(schema, text)).toEqual([]);
  });

  test.each([
    ["a pattern that backtracks", { not: { pattern: "(?=a)" } }, "a"],
    ["a pattern that is long to compile", { pattern: "(ab?c?){1000}" }, ""],
    ["a long match", { pattern: "[ab]{100}c" }, "a".repeat(1_000)],
    ["a long text with a format", { format: "email" }, "a".repeat(5_000)],
    ["many values", { items: { type: "null" } }, times(15_000, () => null)],
  ])("the main thread does not take on %s", (_name, schema, value) => {
    expect(() => validatePrepared(prepareSchema(schema), value, undefined, true)).toThrow(OverBudget);
  });

  test("references that double the work at each step are cut off, even under not", () => {
    const twice = (index) => ({ allOf: times(2, () => ({ $ref: `#/$defs/${index + 1}` })) });
    const $defs = { ...times(60, twice), 60: true };
    expect(validateAgainst({ $defs, not: { $ref: "#/$defs/0" } }, 1)).toEqual(TOO_MUCH);
  });

  test("a long chain of references ends without overflowing the stack", () => {
    const chain = (length, last) => ({
      $ref: "#/$defs/0",
      $defs: { ...times(length, (index) => ({ $ref: `#/$defs/${index + 1}` })), [length]: last },
    });
    const nested = times(25, () => 0).reduce((inner) => ({ anyOf: [inner] }), { items: { $ref: "#" } });
    expect(validateAgainst(nested, JSON.parse(`${"[".repeat(400)}${"]".repeat(400)}`))).toEqual(TOO_MUCH);
    expect(checkSchema(chain(20_000, true))[0].message).toContain("too long a chain");
    expect(validateAgainst(chain(1000, { items: { $ref: "#" } }), [[[[1]]]])).toEqual(TOO_MUCH);
  });

  test("a value as deep as a request may be passes a recursive schema", () => {
    let value = [];
    for (let level = 1; level < REQUEST.jsonDepth; level++) value = [value];
    expect(validateAgainst({ type: "array", items: { $ref: "#" } }, value)).toEqual([]);
  });

  test("a large ordinary value passes", () => {
    const properties = {
      id: { type: "integer" },
      sku: { type: "string", pattern: "^[a-z]+-\\d+$" },
      size: { enum: ["s", "m"] },
    };
    const lines = times(30_000, (id) => ({ id, sku: `sku-${id}`, size: "s" }));
    expect(validateAgainst({ items: { properties, required: ["id"] }, uniqueItems: true }, lines)).toEqual([]);
  });
});

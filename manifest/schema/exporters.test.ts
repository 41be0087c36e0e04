import { Type as Old } from "@sinclair/typebox";
import { Type } from "typebox";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { checkScriptManifest } from "../script/check.ts";
import { prepareSchema, validateAgainst } from "./check.ts";

function expectToHold(exported, good, bad) {
  const input = JSON.parse(JSON.stringify(exported));
  expect(checkScriptManifest({ input }, () => undefined).errors).toBeUndefined();
  const prepared = prepareSchema(input);
  expect(validateAgainst(prepared, good)).toEqual([]);
  expect(validateAgainst(prepared, bad)).not.toEqual([]);
}

describe.each(["draft-2020-12", "draft-7", "draft-4", "openapi-3.0"])("zod, for %s", (target) => {
  const tree = z.object({
    get children() {
      return z.array(tree);
    },
  });
  const named = z.string().meta({ id: `Named-${target}` });

  test.each([
    ["email", z.email(), "a.b@example.com", "a..b@example.com"],
    ["url", z.url(), "https://example.com/a?b", "a b"],
    ["uuid", z.uuid(), "123e4567-e89b-42d3-a456-426614174000", "123"],
    ["emoji", z.emoji(), "😀", "a"],
    ["hostname", z.hostname(), "example.com", "-a"],
    ["ipv6", z.ipv6(), "::1", ":::1"],
    ["cidrv6", z.cidrv6(), "2001:db8::/32", "::1"],
    ["base64", z.base64(), "YQ==", "YQ="],
    ["e164", z.e164(), "+14155550100", "1"],
    ["datetime", z.iso.datetime(), "2030-01-31T09:30:00Z", "2030-01-31"],
    ["local datetime", z.iso.datetime({ local: true }), "2030-01-31T09:30:00", "2030-01-31"],
    ["datetime in minutes", z.iso.datetime({ precision: -1 }), "2030-01-31T09:30Z", "2030-01-31"],
    ["time", z.iso.time(), "09:30", "25:00"],
    ["duration", z.iso.duration(), "P1DT2H", "P"],
    ["affixes", z.string().startsWith("a-").endsWith("/.").includes(" "), "a- /.", "a-/."],
    ["template", z.templateLiteral(["id-", z.int()]), "id-1", "id-"],
    ["positive", z.number().positive(), 1, 0],
    ["nullable", z.enum(["a"]).nullable(), null, "b"],
    ["tuple", z.tuple([z.string()], z.number()), ["a", 1], ["a", null]],
    ["empty tuple", z.tuple([]), [], 1],
    ["record", z.record(z.string(), z.int()), { a: 1 }, { a: 0.5 }],
    ["recursion", tree, { children: [{ children: [] }] }, { children: [{}] }],
    ["names", z.object({ a: named, b: named.optional() }), { a: "" }, { a: "", b: 1 }],
  ])("%s", (_name, schema, good, bad) => expectToHold(z.toJSONSchema(schema, { target }), good, bad));
});

describe("TypeBox", () => {
  const node = Old.Recursive((self) => Old.Object({ next: Old.Optional(self) }));
  const moduleOf = (leaf) => Old.Module({ A: Old.Array(Old.Ref("B")), B: leaf }).Import("A");

  test.each([
    ["a recursive type, used twice", Old.Tuple([node, node]), [{}, { next: {} }], [{}, { next: 1 }]],
    [
      "modules with the same names",
      Old.Tuple([moduleOf(Old.Null()), moduleOf(Old.String())]),
      [[null], [""]],
      [[null], [null]],
    ],
    ["types that JSON lacks", Old.Union([Old.String(), Old.Undefined(), Old.Date(), Old.RegExp(/a/)]), "", 1],
    ["a record", Old.Record(Old.Integer(), Old.Never()), { a: 1 }, { 1: 1 }],
    ["a cyclic type", Type.Cyclic({ N: Type.Array(Type.Ref("N")) }, "N"), [[]], [[1]]],
    ["an empty tuple", Type.Tuple([]), [], 1],
    ["a template", Type.TemplateLiteral([Type.Literal("id-"), Type.Number()]), "id-1", "id"],
  ])("%s", (_name, schema, good, bad) => expectToHold(schema, good, bad));
});

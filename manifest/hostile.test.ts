import fc from "fast-check";
import { expect, test } from "vitest";
import { MANIFEST } from "../core/limits.ts";
import { checkArguments, flattenBindings } from "./app/bindings.ts";
import { baseNames, checkAppManifest } from "./app/check.ts";
import { reachOf } from "./app/reach.ts";
import { checkFragmentSources, fragmentsOf, hookFillsOf } from "./fragments/declarations.ts";
import { generateDocs } from "./generate/docs.ts";
import { generateTypes } from "./generate/types.ts";
import { prepareSchema, validateAgainst } from "./schema/check.ts";
import { checkScriptManifest, crossCheck } from "./script/check.ts";
import { resolveConfig } from "./script/config-values.ts";
import { parsePluginToml } from "./script/plugin-toml.ts";
import { checkInputPorts, checkOutputPorts } from "./script/ports.ts";
import { grantRequests } from "./script/requests.ts";

const params = [{ name: "line", type: { union: ["Line", { array: "string" }] }, default: [] }];
const described = { description: "Text.", capability: "a" };
const APP = {
  xript: "0.7",
  name: "shop",
  capabilities: { a: { description: "A.", risk: "low" } },
  bindings: {
    cart: {
      description: "Cart.",
      members: { add: { ...described, params, returns: "Line", examples: [{ code: "1" }] } },
    },
  },
  types: { Line: { description: "Line.", fields: { sku: { type: "string", enum: ["a"] } }, values: ["b"] } },
  classes: {
    Cart: { constructor: { params }, methods: { add: { params } }, properties: { size: { type: "number" } } },
  },
  hooks: { paid: { ...described, params, phases: ["pre"], limits: { timeout_ms: 1 } } },
  events: [{ ...described, id: "sold", payload: "Line" }],
  slots: [{ ...described, id: "side", accepts: ["text/html"] }],
  libraries: { zod: { ...described, version: "4" } },
};
const panel = {
  format: "text/html",
  source: "<p>",
  bindings: [{ name: "a", path: "b" }],
  handlers: [{ selector: "p", on: "click", handler: "f" }],
};
const SCRIPT = {
  capabilities: ["a"],
  permissions: { allowed_urls: ["https://a.example/*"], secrets: ["key"] },
  entry: { script: "a.js", exports: { f: { ...described, params } } },
  fills: { side: [panel], paid: [{ handler: "f" }] },
  contributions: { provides: [{ role: "r", fns: { a: "b" } }] },
  config: { size: { type: "select", options: [{ value: 1 }], defaultValue: 1 } },
  input: {
    $defs: { a: { enum: [1] } },
    properties: { a: { $ref: "#/$defs/a" } },
    anyOf: [{ pattern: "a" }, { items: true }],
  },
  inputPorts: [{ name: "a", type: "Text" }],
};

const keys = fc.constantFrom(
  ..."__proto__ constructor prototype toString length members params examples type fields values extends refines abstract id source format handler $ref required dependencies description version".split(
    " ",
  ),
);
const { junk } = fc.letrec((tie) => ({
  junk: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, -1, 1e308, "", "base", "#", "\ud800", "a\0"),
    keys,
    fc.array(tie("junk"), { maxLength: 2 }),
    fc.array(fc.tuple(keys, tie("junk")), { maxLength: 2 }).map(Object.fromEntries),
  ),
}));

/** A valid manifest with junk put over some of its values, or beside them. */
const damaged = (original) =>
  fc.array(fc.tuple(fc.nat(), fc.option(keys, { freq: 2 }), junk), { minLength: 1, maxLength: 2 }).map((edits) => {
    const copy = JSON.parse(JSON.stringify(original));
    const places = [];
    const visit = (parent) => {
      for (const [key, value] of Object.entries(parent)) {
        places.push([parent, key]);
        if (typeof value === "object") visit(value);
      }
    };
    visit(copy);
    for (const [choice, newKey, value] of edits) {
      const [parent, key] = places[choice % places.length];
      const name = Array.isArray(parent) ? key : (newKey ?? key);
      Object.defineProperty(parent, name, { value, enumerable: true, writable: true, configurable: true });
    }
    return copy;
  });

test("a damaged app is refused with reasons, or else works everywhere", () => {
  let accepted = 0;
  const property = fc.property(damaged(APP), damaged(APP), junk, (raw, base, value) => {
    expect(baseNames(raw)).toBeInstanceOf(Array);
    for (const candidate of [raw, { extends: "base" }, { ...raw, extends: "base" }]) {
      const { ok, manifest, errors } = checkAppManifest(candidate, () => base);
      if (!ok) expect(errors.length).toBeGreaterThan(0);
      else {
        accepted++;
        expect(generateTypes(manifest) + generateDocs(manifest)).not.toContain("[object Object]");
        reachOf(manifest, "a");
        crossCheck(SCRIPT, manifest);
        for (const [name, binding] of flattenBindings(manifest)) checkArguments(manifest, name, binding, [value]);
      }
    }
  });
  fc.assert(property, { seed: 11, numRuns: 4000 });
  expect(accepted).toBeGreaterThan(1000);
});

test("a damaged script manifest is refused with reasons, or else works everywhere", () => {
  let accepted = 0;
  const property = fc.property(damaged(SCRIPT), damaged(SCRIPT), junk, (raw, base, value) => {
    for (const candidate of [raw, { ...raw, extends: "base" }]) {
      const { ok, manifest, errors } = checkScriptManifest(candidate, () => base);
      if (!ok) expect(errors.length).toBeGreaterThan(0);
      else if (crossCheck(manifest, APP).errors.length === 0) {
        accepted++;
        grantRequests(manifest, APP);
        checkFragmentSources(manifest, {});
        for (const { source } of fragmentsOf(manifest)) expect(source).toBeTypeOf("string");
        for (const { handler } of hookFillsOf(manifest)) expect(handler).toBeTypeOf("string");
        resolveConfig(manifest.config, value);
        checkInputPorts(manifest.inputPorts, value);
        checkOutputPorts(manifest.inputPorts, value);
        validateAgainst(prepareSchema(manifest.input), value);
      }
    }
  });
  fc.assert(property, { seed: 12, numRuns: 4000 });
  expect(accepted).toBeGreaterThan(500);
});

test("any text given as plugin.toml gets an answer", () => {
  const pieces = [
    "[manifest]\n",
    "[sandbox]\n",
    "[[permissions]]\n",
    "__proto__",
    "name",
    ".",
    " = ",
    '"a"',
    "[",
    "{",
    "1979-05-27",
    "inf",
    "9".repeat(20),
    "\n",
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(texts, (text) => typeof parsePluginToml(text).ok === "boolean"),
    { seed: 13, numRuns: 3000 },
  );
  expect(parsePluginToml(`a = ${"[".repeat(100_000)}`).ok).toBe(false);
});

test("__proto__ is a name like any other, through extends too", () => {
  const base = JSON.parse(
    '{"xript": "0.7", "name": "base", "__proto__": {"polluted": 1}, "bindings": {"a": {"description": ""}}}',
  );
  const own = JSON.parse(
    '{"name": "shop", "extends": "base", "__proto__": {"more": 2}, "bindings": {"__proto__": {"description": "", "capability": "a"}}}',
  );
  const { manifest } = checkAppManifest(own, () => base);
  expect(Object.getOwnPropertyDescriptor(manifest, "__proto__").value).toEqual({ polluted: 1, more: 2 });
  expect(flattenBindings(manifest).get("__proto__").capability).toBe("a");
  expect([manifest.polluted, {}.polluted, {}.more]).toEqual([undefined, undefined, undefined]);
});

test("a manifest that is too deep or too large is refused before it is walked", () => {
  let deep = {};
  for (let level = 0; level < 100_000; level++) deep = { deep };
  expect(checkScriptManifest(deep, () => undefined).errors[0].message).toContain("nested more than");
  expect(checkScriptManifest({ a: "x".repeat(MANIFEST.bytes) }, () => undefined).errors[0].message).toContain(
    "larger than",
  );
});

test("thousands of near misses do not each pay for a suggestion", () => {
  const names = Array.from({ length: 3000 }, (_, index) => `${"a".repeat(100)}${index}`);
  const raw = {
    xript: "0.7",
    name: "shop",
    capabilities: Object.fromEntries(names.map((name) => [name, { description: "" }])),
    bindings: Object.fromEntries(
      names.map((name, index) => [`f${index}`, { description: "", capability: `${name}x` }]),
    ),
  };
  expect(checkAppManifest(raw, () => undefined).warnings).toHaveLength(MANIFEST.problems + 1);
});

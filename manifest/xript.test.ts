import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeWith, findShared } from "../test/requirements.ts";
import { findCovering } from "./app/capability.ts";
import { checkAppManifest } from "./app/check.ts";
import { fragmentsOf } from "./fragments/declarations.ts";
import { prepareSchema, validateAgainst } from "./schema/check.ts";
import { checkScriptManifest, crossCheck } from "./script/check.ts";

const folder = findShared("xript");
const describeXript = describeWith(folder, "xript's data in ../shared/xript");
const read = (path) => JSON.parse(readFileSync(join(folder, path), "utf8"));
const noBases = () => undefined;

const words = fc.oneof(
  fc.string({ maxLength: 12 }),
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.constantFrom("string", "number[]", "constructor", "toString", "members", "class", "Object", "hooks", "a.b", "*/"),
);

/** Documents shaped by one of xript's schemas. `extends` is left out, since it must name a stored manifest. */
function documentsOf(root) {
  const build = (schema, depth) => {
    if (schema.$ref) return build(root.$defs[schema.$ref.split("/").pop()], depth);
    if (schema.enum) return fc.constantFrom(...schema.enum);
    if (schema.type === "object") return buildObject(schema, depth);
    if (schema.oneOf) return fc.oneof(...schema.oneOf.slice(0, depth > 5 ? 1 : 9).map((one) => build(one, depth)));
    if (schema.type === "array") {
      const list = schema.uniqueItems ? fc.uniqueArray : fc.array;
      return list(build(schema.items, depth + 1), { minLength: schema.minItems ?? 0, maxLength: 3 });
    }
    if (schema.format === "uri") return fc.webUrl();
    if (schema.pattern) return fc.stringMatching(new RegExp(schema.pattern), { size: "xsmall" });
    if (schema.type === "string") return words;
    if (schema.type === "integer") return fc.integer({ min: schema.minimum });
    return schema.type === "boolean" ? fc.boolean() : fc.jsonValue({ maxDepth: 2 });
  };
  const buildObject = (schema, depth) => {
    const { properties, additionalProperties, propertyNames, minProperties: minKeys } = schema;
    if (!properties) {
      const values = build(typeof additionalProperties === "object" ? additionalProperties : {}, depth + 1);
      return fc.dictionary(propertyNames ? build(propertyNames) : words, values, { minKeys, maxKeys: 3 });
    }
    const fields = Object.entries(properties).filter(([key]) => key !== "extends");
    const model = fields.map(([key, field]) => [key, build(field, depth + 1)]);
    if (schema.oneOf) return fc.oneof(...model.map(([key, value]) => fc.record({ [key]: value })));
    return fc.record(Object.fromEntries(model), { requiredKeys: schema.required ?? [] });
  };
  return build(root, 0).map((document) => JSON.parse(JSON.stringify(document)));
}

/** Puts another value at one place in a document, or removes what is there. */
function damage(document, choice, replacement) {
  const places = [];
  const visit = (parent) => {
    for (const key of Object.keys(parent)) {
      places.push([parent, key]);
      if (typeof parent[key] === "object" && parent[key] !== null) visit(parent[key]);
    }
  };
  const copy = structuredClone(document);
  visit(copy);
  const [parent, key] = places[choice % places.length];
  parent[key] = replacement;
  return JSON.parse(JSON.stringify(copy));
}

describeXript("xript's schemas", () => {
  test.each([
    ["manifest.schema.json", checkAppManifest],
    ["mod-manifest.schema.json", checkScriptManifest],
  ])("whatever %s accepts is accepted unchanged", (file, check) => {
    const schema = read(file);
    const theirs = addFormats(new Ajv2020({ strict: false })).compile(schema);
    const counts = { accepted: 0, refused: 0 };
    const replacements = fc.constantFrom(undefined, null, 0, 1.5, "", "Text", true, [], {}, ["a"], { a: 1 });
    const prepared = prepareSchema(schema);
    const property = fc.property(documentsOf(schema), fc.nat(), replacements, (whole, choice, replacement) => {
      for (const document of [whole, damage(whole, choice, replacement)]) {
        const valid = theirs(document);
        counts[valid ? "accepted" : "refused"]++;
        if (valid) expect(check(document, noBases)).toMatchObject({ ok: true, manifest: document });
        // Their schemas also make a demanding trial of our own validator.
        const { $schema, ...rest } = document;
        expect(validateAgainst(prepared, rest).length === 0).toBe(theirs(rest));
      }
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
    expect(counts.accepted).toBeGreaterThan(450);
    expect(counts.refused).toBeGreaterThan(100);
  });
});

describeXript("xript's cases", () => {
  test("capabilities cover what they say", () => {
    const cases = read("capability-tests.json");
    expect(cases.length).toBeGreaterThan(0);
    for (const { description, grant, granted = [grant], require, expected } of cases) {
      expect(findCovering(granted, require) !== undefined, description).toBe(expected);
    }
  });

  test("extends resolves as they say", () => {
    const cases = read("extends-tests.json");
    expect(cases.length).toBeGreaterThan(0);
    for (const { description, base, extender, resolved, error } of cases) {
      const checked = checkAppManifest({ ...extender, extends: "./base.json" }, () => base);
      expect(checked.ok, description).toBe(!error);
      expect(checked.manifest, description).toEqual(resolved);
    }
  });

  test("every example is accepted without a warning", () => {
    const files = readdirSync(join(folder, "examples"));
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const check = file.endsWith(".mod.json") ? checkScriptManifest : checkAppManifest;
      expect(check(read(`examples/${file}`), noBases), file).toMatchObject({ ok: true, warnings: [] });
    }
  });

  test("the example mod fits the example app", () => {
    const mod = read("examples/health-panel.mod.json");
    expect(crossCheck(mod, read("examples/ui-dashboard.json"))).toEqual({ errors: [], warnings: [] });
    expect(fragmentsOf(mod)).toHaveLength(1);
  });
});

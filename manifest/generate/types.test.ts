import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { describeWith, findShared } from "../../test/requirements.ts";
import { checkAppManifest } from "../app/check.ts";
import { generateConfigTypes } from "./config-types.ts";
import { generateTypes } from "./types.ts";

const options = { strict: true, noEmit: true, lib: ["lib.es2023.d.ts"], types: [], target: ts.ScriptTarget.ES2023 };
const libraries = new Map();

/** What the compiler has against an app's declarations and a script that uses them. */
function complaints(raw, script = "", more = {}) {
  const checked = checkAppManifest({ xript: "0.7", name: "shop", ...raw }, () => undefined);
  expect(checked.errors).toBeUndefined();
  const files = { "app.d.ts": generateTypes(checked.manifest), "script.ts": script, ...more };
  const host = ts.createCompilerHost(options);
  const readLibrary = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (name in files) return ts.createSourceFile(name, files[name], version);
    if (!libraries.has(name)) libraries.set(name, readLibrary(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram(Object.keys(files), options, host);
  return Object.keys(files)
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}

const description = "Does it.";
const shop = {
  types: {
    Size: { description, values: ["s", "m"] },
    Line: { description, fields: { sku: { type: "string" }, size: { type: "Size", optional: true } } },
  },
  bindings: {
    orders: {
      description,
      members: {
        lines: {
          description,
          capability: "read:orders",
          async: true,
          params: [
            { name: "id", type: "string", description: "Which order." },
            { name: "limit", type: "number", default: 10 },
          ],
          returns: "Line[]",
        },
      },
    },
  },
  classes: { Cart: { constructor: {}, properties: { total: { type: "number", readonly: true } } } },
  hooks: { save: { description, phases: ["pre"], params: [{ name: "line", type: "Line" }] } },
  events: [{ id: "sold", description, payload: "Line" }],
};

test("the compiler accepts right uses and refuses wrong ones", () => {
  const script = `
    orders.lines("a").then((lines) => lines[0].sku.length + new Cart().total);
    hooks.save.pre((line) => line.size === "s");
    hooks.fragment.update("panel", (bindings, fragment) => fragment.setText("p", bindings.a));
    events.on("sold", (line) => line.sku);
    // @ts-expect-error
    orders.lines(1);
    // @ts-expect-error
    new Cart().total = 1;
    // @ts-expect-error
    const cart: Cart = { total: 1 };
    // @ts-expect-error
    const size: Size = "xl";
    // @ts-expect-error
    hooks.save.post(() => {});`;
  expect(complaints(shop, script)).toEqual([]);
  expect(complaints(shop, "orders.missing()")).toHaveLength(1);
});

test("accessors, optional bindings, rest parameters and the event bus are typed in 0.10", () => {
  const value = (accessor) => ({ description, accessor, type: "number" });
  const raw = {
    xript: "0.10",
    types: shop.types,
    bindings: {
      day: value("get"),
      volume: value("get-set"),
      till: { description, optional: true, members: { total: value("get"), tip: value("get-set") } },
      parseInt: { description, optional: true },
      say: {
        description,
        optional: true,
        params: [{ name: "words", type: "string", variadic: true }],
        returns: { type: "number" },
      },
    },
    events: [
      { id: "sold", description, payload: "Line", emit: "mods", keys: ["sku"] },
      { id: "shelf.<row>", description, pattern: true, payload: "number" },
    ],
  };
  const right = `
    volume = day + (say?.("a", "b") ?? 0);
    if (xript.has("till") && till) till.tip = till.total;
    events.cancel(events.on("sold", (sku) => sku.length, { match: { sku: "a" } })).spent;
    events.once("shelf.3", (count) => count.toFixed()).cancel();
    events.emit("sold", { sku: "a" }).length + events.off("sold");
    hooks.fragment.mount("f", (fragment) => fragment.replaceChildren("ul", [["li", { id: 1 }, "a", ["b"]]]));`;
  const wrong = [
    "day = 1",
    "till!.total = 1",
    "till.total",
    "say!(1)",
    'say("a")',
    'events.emit("shelf.3", 1)',
    'events.on("sold", () => 1, { match: { size: "s" } })',
    'events.on("shelf", () => 1)',
  ];
  expect(complaints(raw, [right, ...wrong].join(";\n// @ts-expect-error\n"))).toEqual([]);
});

test("a script's config is typed by its manifest, beside what the script declares itself", () => {
  const config = {
    rate: { type: "number", defaultValue: 1, description: "*/ oops" },
    "the size": { type: "select", required: true, options: [{ value: "s" }, { value: 2 }] },
    loud: { type: "checkbox" },
    rules: { type: "json", required: true },
  };
  const files = {
    "scriptyard.d.ts":
      'declare module "scriptyard" { interface Config { readonly [field: string]: unknown } const config: Config }',
    "config.d.ts": generateConfigTypes({ config }),
    "own.d.ts": 'declare module "scriptyard" { interface Config { rules: string[]; rate: number } }',
  };
  const script = `import { config } from "scriptyard";
    const all: [number, "s" | 2, boolean | undefined, string[]] = [config.rate, config["the size"], config.loud, config.rules];
    // @ts-expect-error
    const loud: boolean = config.loud;`;
  expect(complaints({}, script, files)).toEqual([]);
});

test("a binding's comment gives its parameters and its capability", () => {
  const types = generateTypes({ name: "shop", ...shop });
  expect(types).toContain("@param id - Which order.");
  expect(types).toContain("@remarks Requires capability: `read:orders`");
});

test.each([
  "*/ declare const leak: 1; /*",
  "**// declare const leak: 1; /*",
  "\u2028declare const leak: 1; //",
  '"; declare const leak: 1; //',
])("the text %j stays inside its comment or string", (text) => {
  const params = [{ name: text, type: text, description: text, default: text }];
  const fn = { description: text, deprecated: text, params, examples: [{ title: text, code: text }] };
  const raw = {
    bindings: { [text]: fn, space: { description: text, members: { [text]: fn } } },
    types: { [text]: { description: text, values: [text], fields: { [text]: { type: "string", enum: [text] } } } },
    hooks: { [text]: fn },
  };
  expect(complaints(raw, "leak")).toEqual(["Cannot find name 'leak'."]);
});

test("awkward names still give declarations that compile", () => {
  const names = fc.constantFrom(
    ..."a a_ a-b 1 class new this default string Array Record Promise Error hooks events xript fragment BindingError parseInt constructor __proto__ toString undefined globalThis type declare Intl".split(
      " ",
    ),
    "",
  );
  const mapOf = (values, keys = names) => fc.array(fc.tuple(keys, values), { maxLength: 4 }).map(Object.fromEntries);
  const type = fc.oneof(
    names,
    fc.record({ optional: names }),
    fc.record({ array: fc.record({ union: fc.tuple(names, names) }) }),
  );
  const params = fc.array(fc.record({ name: names, type, required: fc.boolean() }), { maxLength: 3 });
  const about = { description: fc.constant("") };
  const fn = fc.record({ ...about, params, returns: type, async: fc.boolean() });
  const fields = mapOf(fc.record({ type }));
  const members = fc.constantFrom("a", "new", "static", "get", "toString", "__proto__");
  const apps = fc.record({
    bindings: mapOf(fc.oneof(fn, fc.record({ ...about, members: mapOf(fn) }))),
    types: mapOf(fc.record({ ...about, fields, values: fc.array(names) }, { requiredKeys: ["description"] })),
    classes: mapOf(
      fc.record({ methods: mapOf(fn, members), statics: mapOf(fn, members) }),
      fc.constantFrom("Cart", "Partial", "number"),
    ),
    hooks: mapOf(fc.record({ ...about, params })),
  });
  fc.assert(
    fc.property(apps, (raw) => void expect(complaints(raw)).toEqual([])),
    { seed: 3, numRuns: 80 },
  );
});

const examples = findShared("xript/examples");
describeWith(examples, "xript's data in ../shared/xript")("xript's example apps", () => {
  test.each(["dungeon-crawler.json", "ui-dashboard.json"])("the declarations of %s compile", (file) => {
    expect(complaints(JSON.parse(readFileSync(join(examples, file), "utf8")))).toEqual([]);
  });
});

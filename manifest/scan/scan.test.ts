import { expect, test } from "vitest";
import { scanSources } from "./scan.ts";

const EMPTY = { xript: "0.7", name: "shop" };
const scan = (source, more = {}) => scanSources({ "api.ts": source }, { ...EMPTY, ...more });

test("an annotated function becomes a binding, with the types that it uses", () => {
  const files = {
    "api.ts": `
      /**
       * Lists an order's
       * lines.
       * @xript orders.lines
       * @xript-cap read:orders
       * @param id - Which order.
       * @deprecated Ask help@shop.example.
       */
      export async function lines(id: Id, limit = 10, size?: Size, ...rest: string[]): Promise<Line[]> {}
      /** Not for scripts. */
      export function internal(secret: Unused) {}`,
    "types.ts": `
      type Id = string | number;
      type Size = "s" | "m";
      interface Unused {}
      /** One line. */
      export interface Line { /** The product. */ sku: string; parts?: Record<string, Line | undefined> }`,
  };
  const { manifest, added, warnings } = scanSources(files, EMPTY);
  expect(added).toEqual(["orders.lines"]);
  expect(manifest.bindings.orders.members.lines).toEqual({
    description: "Lists an order's lines.",
    params: [
      { name: "id", type: { union: ["string", "number"] }, description: "Which order." },
      { name: "limit", type: "number", default: 10 },
      { name: "size", type: "Size", required: false },
    ],
    returns: { array: "Line" },
    async: true,
    capability: "read:orders",
    deprecated: "Ask help@shop.example.",
  });
  expect(manifest.types).toEqual({
    Size: { description: "Size", values: ["s", "m"] },
    Line: {
      description: "One line.",
      fields: {
        sku: { type: "string", description: "The product." },
        parts: { type: { map: { optional: "Line" } }, optional: true },
      },
    },
  });
  expect(manifest.capabilities.orders.risk).toBe("low");
  expect(warnings.map(({ path }) => path)).toEqual(["capabilities.orders"]);
});

test("JavaScript takes its types from the comment", () => {
  const source =
    "/** Adds. @xript add\n @param {number[]} terms\n @param {*} [hint] A hint.\n @returns {Promise<number>} */\nconst add = (terms, hint) => 0;";
  expect(scanSources({ "api.js": source }, EMPTY).manifest.bindings.add).toEqual({
    description: "Adds.",
    params: [
      { name: "terms", type: { array: "number" } },
      { name: "hint", type: "any", description: "A hint.", required: false },
    ],
    returns: "number",
    async: true,
  });
});

test("what the manifest already says is kept", () => {
  const bindings = { a: { description: "Edited." }, old: { description: "Gone." } };
  const { manifest, added, warnings } = scan("/** @xript a */ function a() {}\n/** @xript b */ function b() {}", {
    bindings,
  });
  expect(manifest.bindings).toMatchObject(bindings);
  expect(Object.keys(bindings)).toEqual(["a", "old"]);
  expect(added).toEqual(["b"]);
  expect(warnings).toEqual([{ path: "old", message: expect.stringContaining("not in the source") }]);
});

test("a gate in the source that the manifest lacks is an error", () => {
  const { errors } = scan("/** @xript a\n @xript-cap money */ function a() {}", {
    bindings: { a: { description: "" } },
  });
  expect(errors).toMatchObject([{ path: "a", message: expect.stringContaining("make the two agree") }]);
});

test.each([
  ["/** @xript a\n @xript-caps b */ function a() {}", "is not a tag"],
  ["/** @xript a\n @xript-cap b\n @xript-cap c */ function a() {}", "one capability"],
  ["/** @xript-cap b */ function a() {}", "exactly one @xript"],
  ["/** @xript a..b */ function a() {}", "needs a name"],
  ["/** @xript a */ const a = 1;", "top-level function"],
  ["/** @xript a */ function a() {} /** @xript a */ function b() {}", "earlier function"],
  ["/** @xript a */ function a() {} /** @xript a.b */ function b() {}", "both a function and a namespace"],
  ["/** @xript a */ function (", "Unexpected token"],
])("%j is refused with its position", (source, reason) => {
  expect(scan(`\n${source}`).errors).toMatchObject([
    { file: "api.ts", line: 2, message: expect.stringContaining(reason) },
  ]);
});

test("an annotation inside a string is no annotation", () => {
  expect(scan('const text = "/** @xript a */ function a() {}";').added).toEqual([]);
});

test("__proto__ is a name like any other", () => {
  expect(scan("/** @xript __proto__.polluted */ function a() {}").added).toEqual(["__proto__.polluted"]);
  expect({}.polluted).toBeUndefined();
});

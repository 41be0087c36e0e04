import { expect, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { SCRIPTYARD_EXPORTS } from "../../core/script/scriptyard-module.ts";
import { generateTypes } from "../../manifest/generate/types.ts";
import { bundleLibrary } from "../../test/libraries.ts";
import { SHOP } from "../test/shop.ts";
import { scriptTypes } from "./build.ts";
import { createChecker } from "./service.ts";

const checker = createChecker(scriptTypes(packagePath()));
const appTypes = generateTypes(SHOP);
const problemsIn = (files) => checker.problems({ files, appTypes }).map(({ path, message }) => `${path}: ${message}`);
const offered = (text) => checker.suggest({ files: { "a.ts": text }, appTypes }, "a.ts", text.length);

test.each([
  ["a plain script", { "a.ts": "const name = await input.name;\nreturn new URL(name).host;" }],
  ["untyped JavaScript", { "a.js": "export default ({ id }) => { try { orders.get(id) } catch (e) { e.code } }" }],
  ["CommonJS", { "a.js": 'module.exports = () => Buffer.from(require("node:path").basename("a"))' }],
  ["a library, and JSX", { "a.tsx": 'import { z, type Shape } from "zod";\nexport default (s: Shape) => <p>{z}</p>' }],
  [
    "JSON and the platform",
    { "a.ts": 'import { kv } from "scriptyard"; import b from "./b.json"; kv.get(b.k)', "b.json": '{"k": ""}' },
  ],
])("nothing is wrong with %s", (_, files) => {
  expect(problemsIn(files)).toEqual([]);
});

test.each([
  ["a.js", "orders.get(1)", "'number' is not assignable"],
  ["a.ts", "document.title", "Cannot find name 'document'"],
  ["a.ts", 'export * from "node:sqlite"', "Cannot find module 'node:sqlite'"],
  ["a.ts", 'export * from "./absent.ts"', "Cannot find module './absent.ts'"],
  ["a.ts", "export default 1;\nreturn 2;", "'return' statement"],
])("in %s, %j is a problem", (path, text, message) => {
  expect(problemsIn({ [path]: text })).toEqual([expect.stringContaining(message)]);
});

test("a binding is offered with its signature and its capability, and scriptyard with just what it has", () => {
  expect(offered("orders.")[0]).toMatchObject({
    name: "get",
    signature: expect.stringContaining("(id: string)"),
    about: "Finds an order. Requires capability: `read:orders`",
  });
  expect(
    offered("scriptyard.")
      .map(({ name }) => name)
      .sort(),
  ).toEqual([...SCRIPTYARD_EXPORTS].sort());
});

test("a script's tsconfig decides its paths and its strictness", () => {
  const files = {
    "a.ts": 'import { b } from "@/b"; export default (loose) => b("1")',
    "lib/b.ts": "export const b = (n: number) => n",
    "tsconfig.json": '{"compilerOptions": {"strict": false, "paths": {"@/*": ["./lib/*"]}}}',
  };
  expect(problemsIn(files)).toEqual([expect.stringContaining("a.ts: Argument of type 'string'")]);
});

test("a stored library has the types that its code and its comments give it", () => {
  const libraries = {
    "@shop/tax": "/** @param {number} cents */ export const taxed = (cents) => ({ cents: cents * 1.2 });",
  };
  const problems = (text) => checker.problems({ files: { "a.ts": text }, libraries }).map(({ message }) => message);
  expect(problems('import { taxed } from "@shop/tax"; taxed(1).cents.toFixed()')).toEqual([]);
  expect(problems('import { taxed } from "@shop/tax"; taxed("1")')).toEqual([expect.stringContaining("'string'")]);
  expect(problems('import { taxes } from "@shop/tax"; taxes')).toEqual([expect.stringContaining("no exported member")]);
  expect(problems('import * as tax from "@shop/tax"; tax.taxes')).toEqual([expect.stringContaining("does not exist")]);
});

test("what a real package declares apart from its code, or adds as it runs, is not reported as missing", async () => {
  const zod = await bundleLibrary("zod", { minify: true });
  const text = `import { z, type ZodType } from "zod";
    const order = z.object({ id: z.string().min(1), lines: z.array(z.number()).optional() });
    export default (given: z.infer<typeof order>, other: ZodType<string>) => [order.parse(given).id, other.safeParse(1)];`;
  const found = checker.problems({ files: { "a.ts": text }, libraries: { zod } });
  expect(found.map(({ message }) => message)).toEqual([]);
});

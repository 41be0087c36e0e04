// Compiling changes no meaning.

import { describe, expect, test } from "vitest";
import { openSandbox } from "../test/sandbox.ts";
import { compile } from "./compile.ts";

const { run, resultOf } = openSandbox();
const IMPORT = "import { ok } from 'scriptyard'; ok(1);\n";

describe("a declaration that is read too early", () => {
  test.each([
    ["index.js", "const gross = (n) => n * rate; const total = gross(5); const rate = 1.2; export default () => total"],
    ["index.js", "function read() { return rate; } read(); export let { rate } = { rate: 1 }; export default read"],
    ["index.ts", "const make = () => typeof rate; make(); export class rate {} export default make"],
    ["index.js", "import './other.js'; export const rate = 1; export default () => 1"],
  ])("throws beside an import, in %s: %s", async (path, code) => {
    const files = { [path]: IMPORT + code, "other.js": "import { rate } from './index.js'; globalThis.seen = rate;" };
    expect((await run({ files })).failure).toMatchObject({
      name: "ReferenceError",
      message: expect.stringContaining("rate"),
    });
  });

  test("is no trouble to a var, an enum, a lazy module or a file with using", async () => {
    const files = {
      "index.ts": `${IMPORT}const early = typeof late; var late = 1; const enum E { A = 2 } export default async () => [early, E.A, (await import("./lazy")).n, read()]; import { read } from "./using"`,
      "lazy.ts": "export const n = 3",
      "using.ts": "using held = null; const n = 4; export function read() { return n; }",
    };
    expect(await resultOf({ files })).toEqual(["undefined", 2, 3, 4]);
  });
});

test.each(["", IMPORT])("a plain script's var is a global, both ways", async (lead) => {
  const code =
    "var rate = 2; for (var n = 0; n < 3; n++); globalThis.rate++; let own = 1; [rate, self.n, 'own' in self]";
  expect(await resultOf(lead + code)).toEqual([3, 3, false]);
});

describe("a default export that is no function", () => {
  test.each([
    ["1 + 1", 2],
    ["await Promise.resolve({ a: [1] })", { a: [1] }],
    ["null", null],
  ])("is the value: %s", async (code, value) => {
    expect(await resultOf(`export default ${code}`)).toEqual(value);
  });

  test("is refused where it holds functions", async () => {
    expect((await run("export default { scheduled() {} }")).failure.message).toContain('"default" is not a function');
  });
});

test("an extension in capitals is the same extension", async () => {
  const files = {
    "INDEX.TS": "import data from './a.JSON'; import n from './b.JS'; export default (): number => data + n",
    "a.JSON": "1",
    "b.JS": "export default 2",
  };
  expect(await resultOf({ files })).toBe(3);
});

describe("tsconfig.json", () => {
  const withOptions = (compilerOptions, files) => ({
    files: { "tsconfig.json": JSON.stringify({ compilerOptions }), ...files },
  });
  const FIELDS =
    "class Row { constructor() { Object.assign(this, { total: 5 }); } } class Order extends Row { total!: number; }";

  test.each([
    [{}, null],
    [{ useDefineForClassFields: false }, 5],
    [{ target: "ES2020" }, 5],
  ])("decides what a class field does: %j", async (options, value) => {
    for (const end of [
      "new Order().total",
      "export default () => new Order().total",
      `${IMPORT}export default () => new Order().total`,
    ]) {
      expect(await resultOf(withOptions(options, { "index.ts": `${FIELDS} ${end}` }))).toBe(value);
    }
  });

  test("turns on the older decorators, those of parameters too", async () => {
    const code =
      "const seen: unknown[] = []; const note = (...args: unknown[]) => void seen.push(args[1]); class A { @note a = 0; m(@note b: number) {} } export default () => seen";
    expect(await resultOf(withOptions({ experimentalDecorators: true }, { "index.ts": code }))).toEqual(["a", "m"]);
  });

  test("gives paths, a base URL and a JSX factory, through extends, with comments and a byte-order mark", async () => {
    const files = {
      "tsconfig.json": '\ufeff{\r\n // ours\r\n "extends": "./config/base",\r\n}',
      "config/base.json": JSON.stringify({
        compilerOptions: {
          baseUrl: "..",
          jsxFactory: "h",
          paths: { "@/*": ["none/*", "lib/*"], "@/deep/*": ["lib/*"], tax: ["lib/tax.ts"] },
        },
      }),
      "index.tsx":
        "import { rate as a } from '@/tax'; import { rate as b } from '@/deep/tax'; import { rate as c } from 'tax'; import { h } from 'lib/tax'; export default () => <p>{a + b + c}</p>",
      "lib/tax.ts": "export const rate = 19; export const h = (...args: unknown[]) => args",
    };
    expect(await resultOf({ files })).toEqual(["p", null, 57]);
  });

  test("warns of what has no effect, and is refused where it is broken", async () => {
    const given = (text) => compile({ files: { "tsconfig.json": text, "index.ts": "1" } });
    const { warnings } = await given(
      '{"extends": "@tsconfig/node20", "compilerOptions": {"emitDecoratorMetadata": true, "target": 5}}',
    );
    expect(warnings.map(({ message }) => message)).toEqual(
      ["@tsconfig/node20", '"target"', "emitDecoratorMetadata"].map((word) => expect.stringContaining(word)),
    );
    expect(await given('{\n"a": 1 "b": 2}')).toMatchObject({ ok: false, errors: [{ file: "tsconfig.json", line: 2 }] });
  });
});

import { describe, expect, test } from "vitest";
import { SCRIPTYARD_EXPORTS } from "../core/script/scriptyard-module.ts";
import { accepted, js, rejected, run, ts } from "./test/quickjs.ts";

describe("modules", () => {
  test("JavaScript without imports passes through untouched", async () => {
    const code = "export const b = () => 1;\nexport default (n) => n";
    expect(await accepted(js(code))).toEqual({
      ok: true,
      program: { code, format: "module", map: null, entry: "script.js" },
      missing: [],
      exports: ["b", "default"],
      libraries: [],
      warnings: [],
    });
  });

  test("types are erased, and are not among the exports", async () => {
    const source = ts("export enum T { A = 2 }\ntype B = 1;\nexport { B };\nexport default (n: number) => n * T.A");
    expect((await accepted(source)).exports).toEqual(["T", "default"]);
    expect(await run(source, { input: 3 })).toBe(6);
  });

  test("a top level may await", async () => {
    const files = { "index.js": "import { n } from './n'; export default () => n", "n.js": "export const n = await 3" };
    expect(await run({ files })).toBe(3);
  });

  test("a top level may not return", async () => {
    expect((await rejected(js("export const a = 1;\nreturn 2"))).errors).toMatchObject([{ line: 2, column: 1 }]);
  });

  test("several entries run in order, and the later export wins", async () => {
    const files = {
      "a.js": "globalThis.order = ['a']; export const f = () => 0; export const g = 1",
      "b.js": "order.push('b'); export const f = () => order",
    };
    const source = { files, entries: ["a.js", "b.js"] };
    expect((await accepted(source)).exports).toEqual(["f", "g"]);
    expect(await run(source, { exportName: "f" })).toEqual(["a", "b"]);
  });

  test("functions and classes keep their names when two files use the same", async () => {
    const files = {
      "index.js":
        "import * as a from './a'; class E {} function f() {} export default () => [E, f, a.E, a.f].map((x) => x.name)",
      "a.js": "export class E {} export function f() {}",
    };
    expect(await run({ files })).toEqual(["E", "f", "E", "f"]);
  });

  test("a bundled module is strict", async () => {
    const files = { "index.js": "import './a'; export default () => { undeclared = 1 }", "a.js": "" };
    await expect(run({ files })).rejects.toThrow(/undeclared/);
  });
});

describe("imports", () => {
  test.each([
    ["./lib/a.ts", "lib/a.ts"],
    ["./lib/a", "lib/a.ts"],
    ["./lib/a.js", "lib/a.ts"],
    ["./lib", "lib/index.js"],
    ["/lib/a", "lib/a.mjs"],
    ["./lib/../ü b#?.js", "ü b#?.js"],
    ["./lib/a", "lib\\a.js"],
  ])("%s finds %s", async (specifier, path) => {
    const files = { "index.js": `export { default } from "${specifier}"`, [path]: "export default () => 1" };
    expect(await run({ files })).toBe(1);
  });

  test("`export *` lists the names behind it", async () => {
    const files = { "index.js": "export * from './a'", "a.js": "export const x = 1, y = 2" };
    expect((await accepted({ files })).exports).toEqual(["x", "y"]);
  });

  test("files may import each other", async () => {
    const files = {
      "index.js": "import { b } from './b'; export const a = 1; export default () => b()",
      "b.js": "import { a } from './index'; export const b = () => a + 1",
    };
    expect(await run({ files })).toBe(2);
  });

  test.each(["", " with { type: 'json' }", " assert { type: 'json' }"])("JSON is imported%s", async (attributes) => {
    const files = {
      "index.js": `import a from './a.json'${attributes}; Object.entries(a)`,
      "a.json": '{"z":1,"__proto__":2}',
    };
    expect(await run({ files })).toEqual(Object.entries(JSON.parse(files["a.json"])));
  });

  test("import() of a literal is bundled", async () => {
    expect(await run({ files: { "index.js": "(await import('./a.js')).n", "a.js": "export const n = 2" } })).toBe(2);
  });

  test("import() of anything else warns, and rejects when it is reached", async () => {
    const source = js("const name = 'a';\nawait import('./' + name)");
    expect((await accepted(source)).warnings).toMatchObject([{ line: 2, column: 7 }]);
    await expect(run(source)).rejects.toThrow(/only a string literal/);
  });

  test("a UMD file can be imported", async () => {
    const umd =
      "(function (f) { typeof module === 'object' ? module.exports = f() : this.lib = f() })(() => ({ n: 3 }))";
    expect(await run({ files: { "index.js": "import lib from './umd'; lib.n", "umd.js": umd } })).toBe(3);
  });

  test("a name that a file lacks is an error at the import", async () => {
    const files = { "index.js": "\nimport { b } from './lib/a'; b", "lib/a.js": "export const a = 1" };
    expect((await rejected({ files })).errors).toMatchObject([
      { file: "index.js", line: 2, column: 10, message: expect.stringContaining('"lib/a.js"') },
    ]);
  });
});

describe("JSX", () => {
  const factory = "/** @jsx h */ const h = (tag, props, ...children) => [tag, props, children];\n";

  test.each(["a.js", "a.jsx", "a.ts", "a.tsx"])("in %s calls the author's own factory", async (path) => {
    expect(await run({ files: { [path]: `${factory}<b id="x">{1}</b>` } })).toEqual(["b", { id: "x" }, [1]]);
  });

  test("comes from the library that @jsxImportSource names", async () => {
    const libraries = { "tiny/jsx-runtime": "export const jsx = (tag) => tag" };
    expect(await run({ ...js("/** @jsxImportSource tiny */\n<b />"), libraries })).toBe("b");
  });

  test("asks for react otherwise", async () => {
    expect(await rejected(js("export default () => <b />"))).toMatchObject({
      code: "import_denied",
      missing: ["react", "react/jsx-runtime"],
      errors: [{ line: 1, message: expect.stringContaining("@jsx h") }],
    });
  });
});

describe("the scriptyard module", () => {
  test("has each of its names from the global", async () => {
    const prelude = "globalThis.scriptyard = new Proxy({}, { get: (_, name) => name })";
    const value = await run(js("import * as all from 'scriptyard'; ({ ...all, default: undefined })"), { prelude });
    expect(value).toEqual(Object.fromEntries(SCRIPTYARD_EXPORTS.map((name) => [name, name])));
  });

  test("reads only the names that are used", async () => {
    const prelude = "var read = []; globalThis.scriptyard = new Proxy({}, { get: (_, name) => read.push(name) })";
    expect(await run(js("import { ok } from 'scriptyard'; export default () => ok && read"), { prelude })).toEqual([
      "ok",
    ]);
  });

  test("cannot be replaced by a library", async () => {
    const source = { ...js("import { ok } from 'scriptyard'; ok"), libraries: { scriptyard: "export const ok = 0" } };
    expect(await run(source, { prelude: "globalThis.scriptyard = { ok: 1 }" })).toBe(1);
  });

  test.each(["import { okay } from 'scriptyard'; okay", "import * as s from 'scriptyard'; s.okay"])(
    "lists its names for %s",
    async (code) => {
      expect((await rejected(js(code))).errors[0].message).toMatch(/okay.*It exports ok, err/);
    },
  );
});

describe("import.meta", () => {
  const prelude = "globalThis.scriptyard = { config: { region: 'eu' } }";

  test.each([
    js("import.meta.env.region"),
    js("export default () => import.meta.env.region"),
    ts("import.meta.env.region"),
  ])("env is the script's config", async (source) => {
    expect(await run(source, { prelude })).toBe("eu");
  });

  test("describes each file", async () => {
    const files = {
      "index.js": "import a from './lib/a b'; [import.meta.main, a.main, a.url, a.dirname]",
      "lib/a b.js": "export default import.meta",
    };
    expect(await run({ files })).toEqual([true, false, "file:///lib/a%20b.js", "/lib"]);
  });
});

describe("text from any editor", () => {
  const windows = (text) => `\ufeff#!/usr/bin/env node\r\n${text.replaceAll("\n", "\r\n")}`;

  test.each([js, ts])("may have a byte-order mark, a shebang and CRLF", async (source) => {
    expect(await run(source(windows("const a = `1\n2`; // one\na // two")))).toBe("1\n2");
    expect(await run(source(windows("export default () => 1")))).toBe(1);
    expect((await rejected(source(windows("1;\nconst = 2")))).errors).toMatchObject([{ line: 3, column: 7 }]);
  });

  test("may have them in imported files and libraries too", async () => {
    const files = {
      "index.js": windows("import a from './a'; import b from './b.json'; import c from 'c';\n[a, b, c]"),
      "a.ts": windows("export default 1"),
      "b.json": "\ufeff2\r\n",
    };
    expect(await run({ files, libraries: { c: windows("export default 3") } })).toEqual([1, 2, 3]);
  });
});

describe("the entry", () => {
  test.each([
    [["main.ts", "types.d.ts", "data.json"], "main.ts"],
    [["a.js", "src/index.js", "index.js"], "index.js"],
    [["a.js", "./src/index.ts"], "src/index.ts"],
  ])("of %j is %s", async (paths, entry) => {
    const files = Object.fromEntries(paths.map((path) => [path, "1"]));
    expect((await accepted({ files })).program.entry).toBe(entry);
  });

  test.each([
    [{ files: {} }, /no file to run/],
    [{ files: { "a.js": "", "b.js": "" } }, /a\.js, b\.js/],
    [{ files: { "a.js": "" }, entries: ["A.js"] }, /letter case/],
    [{ files: { "a.js": "" }, entries: ["../a.js"] }, /out of the script's root/],
    [{ files: { "a.json": "1" }, entries: ["a.json"] }, /not JavaScript/],
  ])("of %j cannot be chosen", async (source, reason) => {
    expect((await rejected(source)).errors[0].message).toMatch(reason);
  });

  test("may import two files whose paths differ only in letter case", async () => {
    const files = {
      "index.js": "import a from './a'; import A from './A'; [a, A]",
      "a.js": "export default 1",
      "A.js": "export default 2",
    };
    expect(await run({ files })).toEqual([1, 2]);
  });
});

import { transform } from "esbuild";
import { expect, test } from "vitest";
import { accepted, js, thrownAt, ts } from "../test/quickjs.ts";
import { locate } from "./locate.ts";

const call = "function fail() {\n  const a = '😀😀'; throw new Error(a);\n}\n";

// QuickJS places a call at its opening bracket; through esbuild's map it is the start of the callee.
test.each([
  ["a plain script", js(`${call}fail()`), 36],
  ["a module", js(`${call}export default () => { fail() }`), 36],
  ["a plain TypeScript script", ts(`${call}fail()`), 31],
  ["a TypeScript module", ts(`${call}export default (): void => { fail() }`), 31],
  ["a script with imports", js(`${call}fail(); import "scriptyard"`), 31],
  ["a script with CRLF", js(`${call}fail()`.replaceAll("\n", "\r\n")), 36],
  ["a script with CR", js(`${call}fail()`.replaceAll("\n", "\r")), 36],
  ["a module with import.meta", js(`${call}export default () => { fail(import.meta) }`), 36],
])("an error in %s is at the author's line and column", async (_, source, column) => {
  const [file] = Object.keys(source.files);
  const located = await thrownAt(source);
  expect(located).toMatchObject({ file, line: 2, column });
  expect(located.stack.split("\n")).toEqual([
    `    at fail (${file}:2:${column})`,
    expect.stringContaining(`${file}:4:`),
  ]);
});

test.each([js, ts])("an error in the last expression is on its line", async (source) => {
  expect(await thrownAt(source("const a = 1;\n\nnull.x;"))).toMatchObject({ line: 3 });
  expect(await thrownAt(source("let a; if (!a) missing"))).toMatchObject({ line: 1, column: 16 });
  expect(await thrownAt(source("missing"))).toMatchObject({ line: 1, column: 1 });
  expect(await thrownAt(source("1;\nmissing"))).toMatchObject({ line: 2, column: 1 });
  expect(await thrownAt(source("'\u2028';\nnull.x"))).toMatchObject({ line: 2 });
});

test("a stack crosses files, and its code frame shows the first", async () => {
  const files = {
    "src/index.ts": "import { check } from './check';\nexport default () => {\n  check(0);\n};",
    "src/check.ts": "type N = number;\n\nexport function check(n: N) {\n\tthrow new Error('low');\n}\n",
  };
  expect(await thrownAt({ files })).toEqual({
    stack: "    at check (src/check.ts:4:12)\n    at default (src/index.ts:3:3)",
    file: "src/check.ts",
    line: 4,
    column: 12,
    frame: "  2 |\n  3 | export function check(n: N) {\n> 4 | \tthrow new Error('low');\n    | \t          ^\n  5 | }",
  });
});

test("an error in a library is blamed on the author's call", async () => {
  const libraries = { strict: "export function check() { throw new Error('no') }" };
  const located = await thrownAt({ ...js("import { check } from 'strict';\ncheck()"), libraries });
  expect(located).toMatchObject({
    file: "script.js",
    line: 2,
    stack: expect.stringMatching(/^ {4}at check \(strict:1:/),
  });
});

test("frames of the sandbox, of built-ins and of generated code are hidden", async () => {
  const libraries = { react: "export const Fragment = 0, createElement = (type) => type()" };
  const code = "import 'scriptyard';\nconst A = () => { [1].map(viaGuest) };\n<A />";
  const { stack } = await thrownAt({ ...js(code), libraries }, { prelude: "var viaGuest = () => null.x" });
  expect(stack.match(/[\w.]+:\d+(?=:)/g)).toEqual(["script.js:2", "react:1", "script.js:3"]);
});

test("the frames of esbuild's own functions are hidden", async () => {
  const files = { "index.js": "1;\nawait import('./a')", "a.js": "export const a = 1;\n\nnull.x" };
  expect((await thrownAt({ files })).stack.match(/[\w.]+:\d+(?=:)/g)).toEqual(["a.js:3", "index.js:2"]);
});

test.each(["inline", "external"])("a bundle made elsewhere is followed through its %s map", async (sourcemap) => {
  const text = "type A = 1;\nexport default () => {\n  throw new Error('here');\n};";
  const { code, map } = await transform(text, { loader: "ts", minify: true, sourcemap, sourcefile: "../src/a.ts" });
  const files = map ? { "out.js": `${code}//# sourceMappingURL=out.js.map`, "out.js.map": map } : { "out.js": code };
  expect(await thrownAt({ files })).toMatchObject({
    file: "src/a.ts",
    line: 3,
    frame: expect.stringContaining("type A"),
  });
});

test("the map of a plain script costs little more than its text", async () => {
  const code = `[${"{ a: 1 }, ".repeat(10_000)}].length`;
  expect((await accepted(js(code))).program.map.length).toBeLessThan(code.length + 500);
});

test("a broken map is ignored", async () => {
  const files = { "a.js": "null.x\n//# sourceMappingURL=a.map", "a.map": '{"mappings":"!!","sources":7}' };
  expect(await thrownAt({ files })).toMatchObject({ file: "a.js", line: 1 });
});

test("the code frame of a very long line shows only what is near the error", async () => {
  const { frame } = await thrownAt(js(`${"0;".repeat(5_000)}null.x;${"0;".repeat(5_000)}`));
  const [row, caret] = frame.split("\n");
  expect(row.length).toBeLessThan(120);
  expect(row.slice(caret.indexOf("^") - 4)).toMatch(/^null\.x/);
});

test("a forged stack gives no position outside the source, and a bounded answer", async () => {
  const { program } = await accepted(js("export default 1"));
  const nowhere = { stack: "", file: null, line: null, column: null, frame: null };
  for (const stack of ["", "words", "at f (program:0:0)", "at f (program:99:1)", "at f (other:1:1)"]) {
    expect(locate(program, stack)).toEqual(nowhere);
  }
  expect(locate(program, "    at f (program:1:1)\n".repeat(1e5)).stack.split("\n")).toHaveLength(100);
});

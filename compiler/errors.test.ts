import { describe, expect, test } from "vitest";
import { js, rejected, run, ts } from "./test/quickjs.ts";

describe("syntax errors", () => {
  test.each([
    ["script.js", "const a = 1;\nconst = 2;", 2, 7],
    ["script.js", "export default () => {\n  '😀' 1 }", 2, 7],
    ["script.js", "let a;\nlet a;", 2, 5],
    ["script.ts", "let a: 1;\n'é😀'; let a;", 2, 12],
    ["script.ts", "export const a = 1;\nconst b: = 2", 2, 10],
    ["script.js", "export { nothing }", 1, 10],
  ])("in %s %j have their place", async (file, code, line, column) => {
    expect(await rejected({ files: { [file]: code } })).toMatchObject({
      code: "syntax_error",
      errors: [{ file, line, column }],
    });
  });

  test.each([
    ["a.ts", "\nexport const = 1"],
    ["a.json", '{\n"a": }'],
  ])("in the imported %s name that file", async (file, text) => {
    const { errors } = await rejected({ files: { "index.js": `import "./${file}"`, [file]: text } });
    expect(errors).toMatchObject([{ file, line: 2 }]);
  });

  test("in a file that nothing imports do not matter", async () => {
    expect(await run({ files: { "index.js": "1", "draft.js": "const =" } })).toBe(1);
  });

  test("say so when JavaScript turns out to be TypeScript", async () => {
    expect((await rejected(js("const n: number = 1; n"))).errors[0].message).toMatch(/TypeScript/);
    expect((await rejected(js("let a; let a"))).errors[0].message).not.toMatch(/TypeScript/);
  });

  test("name the token", async () => {
    expect((await rejected(js("const = 2"))).errors[0].message).toBe('Unexpected "="');
    expect((await rejected(js("f(1,"))).errors[0].message).toBe("Unexpected end of file");
  });
});

describe("advice", () => {
  test.each([
    ["import 'node:constructor'", "import_denied", /do not have that module/],
    ["import 'https://cdn.invalid/a.js'", "import_denied", /Nothing is downloaded/],
    ["import 'left-pad'", "import_denied", /PUT \/libraries\/left-pad/],
    ["import 'constructor'", "import_denied", /no library of that name/],
    ["import 'lib'", "import_denied", /write "\.\/lib"/],
    ["import './Lib.js'", "import_denied", /"lib\.js", which differs in letter case/],
    ["import './notes.txt'", "import_denied", /Only JavaScript, TypeScript, JSON and WebAssembly/],
  ])("for %s", async (text, code, advice) => {
    const rejection = await rejected({ files: { "index.js": `\n${text}`, "lib.js": "", "notes.txt": "" } });
    expect(rejection).toMatchObject({
      code,
      errors: [{ file: "index.js", line: 2, message: expect.stringMatching(advice) }],
    });
  });

  test("is not given for names that only look like CommonJS", async () => {
    expect(await run(js("const module = {}; module.exports = 2; const require = (n) => n; require(3)"))).toBe(3);
    expect(await run(ts("typeof require === 'string' ? require('x') : 'none'"))).toBe("none");
  });

  test("names every missing library at once, so that the caller can fetch them", async () => {
    const files = { "index.js": "import 'b'; import './a'; import 'has'", "a.js": "import '@scope/a/sub'" };
    expect((await rejected({ files, libraries: { has: "import 'c'" } })).missing).toEqual(["@scope/a/sub", "b", "c"]);
  });
});

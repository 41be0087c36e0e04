import { describe, expect, test } from "vitest";
import { openSandbox } from "../test/sandbox.ts";
import { compile } from "./compile.ts";
import { locate } from "./maps/locate.ts";

const { run, resultOf } = openSandbox();
const calling = (name) => ({ invocation: { kind: "export", name, spread: false } });

describe("CommonJS", () => {
  test.each([
    ["module.exports = (n) => n + 1", undefined, 2],
    ["exports.handler = async (n) => n + 2", "handler", 3],
    ["module.exports = { a: () => 'a', b: () => 'b' }", "b", "b"],
    ['Object.defineProperty(exports, "__esModule", { value: true }); exports.default = () => 4', undefined, 4],
    ["module.exports = () => [__filename, __dirname, this === exports]", undefined, ["/script.js", "/", true]],
  ])("%s", async (code, name, value) => {
    expect(await resultOf(code, { input: 1, ...(name && calling(name)) })).toEqual(value);
  });

  test("a file is strict only if Node would make it so", async () => {
    const probe = "(function () { return this === undefined })()";
    const files = {
      "index.js": `module.exports = () => { total = 5; return [total, ${probe}, require("./strict.js"), require("./placed.js"), require("./module.js").default] }`,
      "strict.js": `"use strict"; module.exports = ${probe}`,
      "placed.js": `"use strict"; module.exports = __dirname && ${probe}`,
      "module.js": `export default ${probe}`,
    };
    expect(await resultOf({ files })).toEqual([5, false, true, true, true]);
    const imported = {
      "index.js": `import loose from "./loose.js"; export default [loose, ${probe}]`,
      "loose.js": `module.exports = ${probe}`,
    };
    expect(await resultOf({ files: imported })).toEqual([false, true]);
    expect(await resultOf(`require("node:path"); ${probe}`)).toBe(false);
    expect(await resultOf(`import "node:path"; ${probe}`)).toBe(true);
  });

  test("require reaches files, JSON, libraries and Node's modules, each when it is called", async () => {
    const files = {
      "index.ts": `import path = require("node:path");
        export = () => [seen.length, require("./lib/a").value, seen, require("./data.json"), require("pad")(1), path.sep];
        const seen = ((globalThis as any).seen = []);`,
      "lib/a.js": "seen.push(__dirname); exports.value = require('../b.mjs').default;",
      "b.mjs": "export default 'b'",
      "data.json": "[1]",
    };
    const libraries = { pad: "export default (n) => `0${n}`" };
    expect(await resultOf({ files, libraries })).toEqual([0, "b", ["/lib"], [1], "01", "/"]);
  });

  test("a plain script can require, and one that tests for module stays plain", async () => {
    expect(await resultOf('require("path").join("a", input)', { input: "b" })).toBe("a/b");
    expect(await resultOf('if (typeof module !== "undefined") module.exports = 1; 2')).toBe(2);
  });

  test("a function of the script's own that is named require is left alone", async () => {
    expect(await resultOf('const load = (require) => require("left-pad"); load((name) => name)')).toBe("left-pad");
  });
});

describe("a module that is not there", () => {
  test.each([
    'try { require("left-pad"); } catch (error) { return error.code; }',
    'try { await import("left-pad"); } catch (error) { return error.code; }',
    'import("./none.js").catch((error) => error.code)',
    'const later = () => require("left-pad"); try { later(); } catch (error) { return error.code; }',
    'try { require("left" + input); } catch (error) { return error.code; }',
  ])("fails when it is reached: %s", async (code) => {
    expect(await resultOf(code)).toBe("MODULE_NOT_FOUND");
  });

  test("is refused at once where the top level needs it", async () => {
    const compiled = await compile({ files: { "index.js": 'const pad = require("left-pad"); module.exports = pad' } });
    expect(compiled).toMatchObject({ code: "import_denied", missing: ["left-pad"], errors: [{ line: 1 }] });
  });

  test("is asked for though it is optional, since a library may have its name", async () => {
    expect(await compile({ files: { "index.js": 'try { require("a"); } catch {} require("events")' } })).toMatchObject({
      ok: true,
      missing: ["a", "events"],
    });
  });

  test.each(["require", "module.require", "(0, require)"])("is never looked for on the disk by %s", async (callee) => {
    const compiled = await compile({
      files: { "index.js": `module.exports = (name) => ${callee}("./core/" + name + ".ts")` },
    });
    expect(compiled).toMatchObject({ ok: true, warnings: [] });
    expect(compiled.program.code).not.toMatch(/glob[A-Z(]/);
  });
});

test.each([
  ["for (const n of (yield 0)) seen.push(n);", [1, 2]],
  ["outer: for (const n of yield) for (const m of [n]) { if (m === 1) continue outer; seen.push(m); }", [2]],
  ["if (seen) for (const a of(yield))for (const b of [a, ...(yield)])seen.push(b)\n else throw 1;", [1, 1, 2, 2, 1, 2]],
  ["for await (const n of yield* (async function* () { return yield; })()) { seen.push(n); }", [1, 2]],
])("yield in the head of a loop: %s", async (loop, value) => {
  const body = `const seen = []; async function* walk() { ${loop} } const steps = walk(); while (!(await steps.next([1, 2])).done);`;
  for (const code of [`${body} seen`, `${body} export default () => seen`]) expect(await resultOf(code)).toEqual(value);
});

test("an error after such a loop is still at its own line", async () => {
  const { program } = await compile({
    files: { "a.js": "function* g() {\n  for (const n of (\nyield 1)) {}\n}\nexport default () => null.x" },
  });
  const { failure } = await run({
    files: { "a.js": "function* g() {\n  for (const n of (\nyield 1)) {}\n}\nexport default () => null.x" },
  });
  expect(locate(program, failure.stack).line).toBe(5);
});

describe("a require that a module creates", () => {
  const made = 'import { createRequire } from "node:module"; import module from "node:module";';
  const resultWith = (code, more) =>
    resultOf({
      files: { "index.js": 'export { default } from "./lib/own.js";', "lib/own.js": made + code, ...more },
      libraries: { pad: "export default (n) => '0' + n" },
    });

  test.each([
    'const require = createRequire(import.meta.url); export default () => require("pad")(require("./n.json"));',
    'const load = module.createRequire(import.meta.filename); export default load("pad")(load("../lib/n.json"));',
    'export default createRequire(import.meta.url)("pad")(createRequire(import.meta.url)("./n.json"));',
    'export default () => { const require = createRequire(import.meta.url); return require("pad")(require("./n")); };',
    'const require = createRequire(import.meta.url); export default require("pad")(require("o" + "s").EOL.length * 7);',
  ])("is linked: %s", async (code) => {
    expect(await resultWith(code, { "lib/n.json": "7" })).toBe("07");
  });

  test("is told from other functions of the same name", async () => {
    const code = `const load = createRequire(import.meta.url), require = createRequire(import.meta.url);
      export default [((load) => load("a"))(String), ((require) => require("b"))(String), load("pad")(1)];`;
    expect(await resultWith(code)).toEqual(["a", "b", "01"]);
  });

  test("can be exported", async () => {
    const code =
      'const require = createRequire(import.meta.url); export { require }; export default require("path").sep;';
    expect(await resultWith(code)).toBe("/");
  });

  test("resolves the script's files and Node's modules, as import.meta does", async () => {
    const code = `const require = createRequire(import.meta.url);
      const failure = (find) => { try { find(); } catch ({ code }) { return code; } };
      export default [
        require.resolve("./n"), require.resolve("../a b.txt"), require.resolve("fs"),
        import.meta.resolve("../a b.txt"), import.meta.resolve("fs"), import.meta.url,
        failure(() => require.resolve("./none")), failure(() => require.resolve("left-pad")),
        await Promise.resolve("./n"),
      ];`;
    // biome-ignore format: as in the script
    expect(await resultWith(code, { "lib/n.json": "7", "a b.txt": "text" })).toEqual([
      "/lib/n.json", "/a b.txt", "fs",
      "file:///a%20b.txt", "node:fs", "file:///lib/own.js",
      "MODULE_NOT_FOUND", "MODULE_NOT_FOUND",
      "./n",
    ]);
  });
});

test("a plain script can resolve a file", async () => {
  const files = { "index.js": '[require.resolve("./a.txt"), import.meta.resolve("./a.txt")]', "a.txt": "" };
  expect(await resultOf({ files })).toEqual(["/a.txt", "file:///a.txt"]);
});

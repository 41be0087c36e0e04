import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { compile } from "./compile.ts";
import { js, rejected, run, ts } from "./test/quickjs.ts";

const MARK = "read_from_disk";
const folder = mkdtempSync(join(tmpdir(), "scriptyard-compiler-"));
const file = join(folder, "outside.js");
const map = join(folder, "outside.map");
writeFileSync(file, `export default "${MARK}"`);
writeFileSync(
  map,
  JSON.stringify({ version: 3, sources: [MARK], sourcesContent: [MARK], names: [], mappings: "AAAA" }),
);
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ["an absolute path", file],
  ["a relative path", relative(process.cwd(), file)],
  ["a path that climbs and returns", `./a/../${relative(process.cwd(), file)}`],
  ["a path with backslashes", relative(process.cwd(), file).replaceAll("/", "\\")],
  ["a file URL", pathToFileURL(file).href],
  ["a data URL", "data:text/javascript,export default 1"],
  ["a file of the service", "./package.json"],
  ["an installed package", "zod"],
  ["the compiler's own name for a file", "scriptyard:file-script.js"],
])("%s cannot be imported", async (_, specifier) => {
  const quoted = JSON.stringify(specifier);
  for (const code of [`import ${quoted}`, `export * from ${quoted}`, `await import(${quoted})`]) {
    expect((await rejected(js(code))).code).toBe("import_denied");
    expect((await rejected({ ...js("import 'a'"), libraries: { a: code } })).code).toBe("import_denied");
  }
});

const inlineMap = btoa(JSON.stringify({ version: 3, sources: [file], names: [], mappings: "AAAA" }));

test.each([
  ["require", `globalThis.f = () => require(${JSON.stringify(file)})`],
  ["a pattern in require", `globalThis.f = (name) => require("./${relative(process.cwd(), folder)}/" + name + ".js")`],
  ["a pattern in import()", `globalThis.f = (name) => import(\`./${relative(process.cwd(), folder)}/\${name}.js\`)`],
  ["a map comment", `globalThis.a = 1\n//# sourceMappingURL=${map}`],
  ["a map comment with a URL", `globalThis.a = 1\n//# sourceMappingURL=${pathToFileURL(map)}`],
  ["a map's sources", `globalThis.a = 1\n//# sourceMappingURL=data:application/json;base64,${inlineMap}`],
])("%s reads nothing from disk", async (_, code) => {
  const files = { "index.js": "import './a.js'", "a.js": code };
  for (const source of [js(code), ts(code), { files }, { ...js("import 'a'"), libraries: { a: code } }]) {
    const compiled = await compile(source);
    expect(compiled.ok).toBe(true);
    expect(JSON.stringify(compiled)).not.toContain(MARK);
    expect(JSON.stringify(compiled)).not.toContain(`${process.cwd()}/`);
  }
});

test.each([
  ["../a.js", /out of the script's root/],
  ["a/../../a.js", /out of the script's root/],
  ["..\\a.js", /out of the script's root/],
  ["/a.js", /absolute/],
  ["C:\\a.js", /absolute/],
  ["a\0.js", /control character/],
  ["a\n.js", /control character/],
  ["", /names no file/],
  ["a/", /names no file/],
  ["./index.js", /Two files/],
  [`${"a".repeat(300)}.js`, /longer than 255/],
])("the path %j is refused", async (path, reason) => {
  expect((await rejected({ files: { "index.js": "1", [path]: "" } })).errors[0].message).toMatch(reason);
});

test.each(["__proto__/a.js", "node_modules/a/b.js", "a-2f-b.js", `q"'\`\${x}.js`, "*/ 1.js", "😀.js", "<stdin>.js"])(
  "the path %j is an ordinary one",
  async (path) => {
    const files = {
      "index.js": `import a from ${JSON.stringify(`./${path}`)}; import b from "./a/b.js"; [a, b]`,
      "a/b.js": "export default 2",
      [path]: "export default import.meta.filename",
    };
    expect(await run({ files })).toEqual([`/${path}`, 2]);
  },
);

test("an uploaded tsconfig.json or package.json changes nothing", async () => {
  const files = {
    "index.ts": "import 'a'",
    "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { a: [file] } } }),
    "package.json": JSON.stringify({ browser: { a: file } }),
  };
  expect(await rejected({ files })).toMatchObject({ code: "import_denied", missing: ["a"] });
});

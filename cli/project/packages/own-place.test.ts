import { randomBytes } from "node:crypto";
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { PACKAGE_DATA } from "../../../core/limits.ts";
import { sourceOf } from "../../../sandbox/protocol/runner.ts";
import { openTerminal } from "../../../test/command.ts";
import { installed } from "../../../test/installed.ts";
import { openSandbox } from "../../../test/sandbox.ts";
import { build } from "../build.ts";
import { loadProject } from "../project.ts";
import { bundlePackage } from "./installed.ts";

const folderWith = openTerminal();
// Its runs fail on any host call, so the data must come from the program itself.
const { resultOf } = openSandbox();

const ENTRY = { "index.mjs": 'import value from "it"; export default () => value;' };
const BYTES = Uint8Array.from([0, 255, 128, 10]);
const DATA = {
  "lib/data.bin": BYTES,
  "lib/words.txt": "\ufeffé\r\n",
  "fonts/a.afm": "A",
  "fonts/b.afm": "B".repeat(10_000),
  "fonts/more/c.txt": "C",
  "lib/runtime.js": "// as text",
  "lib/table.json": "[1]",
  "unread.txt": "never named",
};

const programIn = async (folder) => (await build(loadProject(folder.path("index.mjs")))).program;
const commonJs = (value) => ({
  "lib/index.js": `"use strict"; const fs = require("fs"), path = require("path"); module.exports = ${value};`,
});
const esModule = (value) => ({
  "lib/index.mjs": `import fs from "node:fs"; import { dirname, join as j } from "node:path"; import { fileURLToPath } from "node:url";
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url), load = createRequire(import.meta.url);
    const font = (name) => j(__dirname, "..", "fonts", name + ".afm"), __dirname = dirname(fileURLToPath(import.meta.url));
    export default ${value};`,
});

test.each([
  [
    "__dirname",
    commonJs(`[
      fs.readFileSync(__dirname + "/data.bin").toString("hex"),
      fs.readFileSync(path.join(__dirname, "words.txt"), "utf8"),
      fs.statSync(path.resolve(path.dirname(__filename), "words.txt")).size,
      fs.readFileSync(path.join(__dirname, "runtime.js"), "utf8"),
      JSON.parse(fs.readFileSync(\`\${__dirname}/../package.json\`)).version,
      require(path.join(__dirname, "table.json")),
      path.basename(__filename),
    ]`),
  ],
  [
    "a folder",
    commonJs(
      `fs.readdirSync(path.join(__dirname, "../fonts"), { withFileTypes: true }).map((one) => [one.name, one.isFile()])`,
    ),
  ],
  [
    "a name that is passed on",
    commonJs(`((base) => (name) => fs.readFileSync(base + name).length)(__dirname + "/")("data.bin")`),
  ],
  ["require.resolve", commonJs(`fs.readFileSync(require.resolve("other/own.txt"), "utf8")`)],
  [
    "import.meta.url",
    esModule(`[
      fs.readFileSync(new URL("./data.bin", import.meta.url)).toString("hex"),
      await fs.promises.readFile(fileURLToPath(new URL("words.txt", import.meta.url).href), "utf8"),
      ["a", "b"].map((name) => fs.readFileSync(font(name), "utf8")),
      typeof import.meta.env,
    ]`),
  ],
  [
    "createRequire",
    esModule(`[require("./table.json"), load("other"), createRequire(import.meta.url)("../package.json").name]`),
  ],
])("a package finds its files through %s, as in Node", async (_, code) => {
  const folder = folderWith({
    ...ENTRY,
    ...installed("it", { ...DATA, ...code }, { main: Object.keys(code)[0] }),
    ...installed("other", { "index.js": "module.exports = 7;", "own.txt": "another's" }),
  });
  const call = 'import("./index.mjs").then((script) => console.log("%j", script.default()))';
  const [inNode, program] = await Promise.all([folder.shell(`node -e '${call}'`), programIn(folder)]);
  expect(await resultOf(sourceOf(program, {}, false))).toEqual(inNode.json);
  expect(program.code).not.toContain("never named");
});

test("a folder is within the limit if it is so once compressed", async () => {
  const files = {
    "index.js":
      'module.exports = ["a", "b"].map((name) => require("fs").readFileSync(__dirname + "/fonts/" + name).length);',
    "fonts/a": "a".repeat(PACKAGE_DATA.folderBytes),
    "fonts/b": "b".repeat(PACKAGE_DATA.folderBytes),
  };
  const program = await programIn(folderWith({ ...ENTRY, ...installed("it", files) }));
  expect(await resultOf(sourceOf(program, {}, false))).toEqual([PACKAGE_DATA.folderBytes, PACKAGE_DATA.folderBytes]);
});

test("a stored library carries its files too", async () => {
  const files = { ...DATA, ...commonJs('fs.readFileSync(__dirname + "/data.bin").length') };
  const it = await bundlePackage(folderWith(installed("it", files, { main: "lib" })).path(), "it", []);
  expect(await resultOf({ files: ENTRY, libraries: { it } })).toBe(BYTES.length);
});

test("the data of a module that is not used is left out", async () => {
  const files = {
    "index.js": 'export { read } from "./read.js"; export default 1;',
    "read.js": 'export const read = () => new URL("unread.txt", import.meta.url);',
  };
  const program = await programIn(
    folderWith({ ...ENTRY, ...installed("it", { ...DATA, ...files }, { type: "module" }) }),
  );
  expect(program.code).not.toContain("never named");
});

test("a workspace's package has its data, but no private file and nothing that a link leads to", async () => {
  const folder = folderWith({
    ...ENTRY,
    "outside.txt": "private",
    "node_modules/.keep": "",
    "../it/package.json": { name: "it" },
    "../it/index.js": 'module.exports = require("fs").readdirSync(__dirname + "/data");',
    "../it/data/a.txt": "public",
    "../it/data/.token": "private",
    "../it/data/prod.env": "private",
    "../it/data/key.pem": "-----BEGIN PRIVATE KEY-----\nprivate\n",
  });
  symlinkSync(folder.path("../it"), folder.path("node_modules/it"));
  symlinkSync(folder.path("outside.txt"), folder.path("../it/data/link.txt"));
  expect(await resultOf(sourceOf(await programIn(folder), {}, false))).toEqual(["a.txt"]);
});

test("a file over the limit is left out, and reading it says so", async () => {
  const files = {
    "index.js": 'module.exports = require("fs").readFileSync(__dirname + "/large.bin");',
    "large.bin": randomBytes(PACKAGE_DATA.fileBytes + 1),
  };
  const { json } = await folderWith({ ...ENTRY, ...installed("it", files) }).run("run index.mjs --json");
  expect(json.error.message).toMatch(/ENOENT.*'\/node_modules\/it\/large.bin'.*size limit/);
});

test("a package's .wasm file is imported as a module, in a bundle and in a library", async () => {
  const files = {
    "index.mjs": `import first from "./empty.wasm"; import other from "./other.cjs"; import last from "./empty.wasm?module";
      export default [first, other, last].map(String);`,
    "other.cjs": 'module.exports = require("./empty.wasm");',
    "empty.wasm": Uint8Array.from([0, 97, 115, 109, 1, 0, 0, 0]),
  };
  const folder = folderWith({ ...ENTRY, ...installed("it", files, { main: "index.mjs" }) });
  const expected = Array(3).fill("[object WebAssembly.Module]");
  expect(await resultOf(sourceOf(await programIn(folder), {}, false))).toEqual(expected);
  expect(await resultOf({ files: ENTRY, libraries: { it: await bundlePackage(folder.path(), "it", []) } })).toEqual(
    expected,
  );
});

test.each([
  ['require("it")', 7],
  ['[...readFileSync(require.resolve("it/lib/data.bin"))]', [...BYTES]],
  ['[...readFileSync(new URL(import.meta.resolve("it/lib/data.bin")))]', [...BYTES]],
  ['readFileSync(require.resolve("it/lib/runtime"), "utf8")', "// as text"],
  ['Promise.resolve().then(() => require.resolve("it/none")).catch(({ code }) => code)', "MODULE_NOT_FOUND"],
])("a script's own file reaches into a package with %s", async (value, expected) => {
  const program = await programIn(
    folderWith({
      "index.mjs": `import { readFileSync } from "node:fs"; import { createRequire } from "node:module";
        const require = createRequire(import.meta.url);
        export default () => ${value};`,
      ...installed("it", { ...DATA, "index.js": "module.exports = 7;" }),
    }),
  );
  expect(await resultOf(sourceOf(program, {}, false))).toEqual(expected);
  expect(program.code).not.toContain("never named");
});

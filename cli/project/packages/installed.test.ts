import { expect, test } from "vitest";
import { SOURCE } from "../../../core/limits.ts";
import { openTerminal } from "../../../test/command.ts";
import { installed } from "../../../test/installed.ts";
import { sharedService } from "../../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const folderWith = openTerminal({ SCRIPTYARD_URL: service.url, SCRIPTYARD_KEY: admin.key });

const PACKAGES = {
  ...installed("counter", { "index.js": "let count = 0; exports.next = () => ++count;" }),
  ...installed("left", { "index.js": 'module.exports = () => require("counter").next();' }),
  ...installed("right", { "index.js": 'import { next } from "counter"; export default next;' }, { type: "module" }),
  ...installed("apart", {
    "index.js": 'module.exports = require("counter").next;',
    ...installed("counter", { "index.js": 'exports.next = () => "its own";' }),
  }),
  ...installed(
    "dual",
    { "a.mjs": 'export const kind = "import";', "a.cjs": 'exports.kind = "require";' },
    { exports: { import: "./a.mjs", require: "./a.cjs" } },
  ),
  ...installed("optional", {
    "index.js": `const codeOf = (load) => { try { return load(); } catch (error) { return error.code; } };
      let native;
      try { native = require("./addon.node"); } catch { native = "in JavaScript"; }
      exports.facts = [native, codeOf(() => require("absent")) && codeOf(() => require("absent")), require("path").join("a", "b"), Buffer.from("hi").toString("hex")];`,
    "addon.node": "not code",
  }),
  ...installed("broken", { "index.js": '// It fails as it loads.\nthrow new Error("no licence key");' }),
};

let count = 0;
const project = (files) => folderWith({ ...PACKAGES, "mod-manifest.json": { name: `linked-${++count}` }, ...files });

/** The value of a script, which must be the same here and once deployed. */
async function valueBothWays(files) {
  const folder = project(files);
  const [local, { script }] = await Promise.all([folder.json("run"), folder.json("deploy")]);
  expect(await admin.run({ script })).toEqual(local.value);
  return local.value;
}

test("packages share one copy of a dependency, unless one has its own", async () => {
  const source = `import left from "left"; import right from "right"; import apart from "apart"; import { next } from "counter";
    export default () => [left(), right(), next(), apart()];`;
  expect(await valueBothWays({ "index.js": source })).toEqual([1, 2, 3, "its own"]);
});

test("a CommonJS package is strict only if it says so", async () => {
  const probe = "module.exports = (function () { return this === undefined })();";
  const files = {
    ...installed("loose", { "index.js": probe }),
    ...installed("tight", { "index.js": `"use strict"; ${probe}` }),
    "index.js": 'import loose from "loose"; import tight from "tight"; export default [loose, tight];',
  };
  expect(await valueBothWays(files)).toEqual([false, true]);
});

test("require and import each get the build that is meant for them", async () => {
  const source =
    'import { kind } from "dual"; import other from "./other.cjs"; export default () => [kind, other, (import("dual")) instanceof Promise];';
  expect(await valueBothWays({ "index.js": source, "other.cjs": 'module.exports = require("dual").kind;' })).toEqual([
    "import",
    "require",
    true,
  ]);
});

test("what is optional and missing fails only where it is reached, in a package and in the script", async () => {
  const source = `import { facts } from "optional";
    export default async () => { try { await import("absent"); } catch { return facts; } };`;
  expect(await valueBothWays({ "index.js": source })).toEqual(["in JavaScript", "MODULE_NOT_FOUND", "a/b", "6869"]);
});

test.each([
  ["module.exports", 'const left = require("left"); module.exports = () => left();', 1],
  ["a plain script that requires", 'const left = require("left"); left() + left()', 3],
  [
    "a fetch handler",
    'import left from "left"; export default { fetch: () => new Response(left()) };',
    expect.objectContaining({ status: 200, body: "1" }),
  ],
])("%s is an entry", async (_, source, value) => {
  expect(await valueBothWays({ "index.js": source })).toEqual(value);
});

test("exports.handler is an export, once deployed with its packages", async () => {
  const { script } = await project({
    "index.js": 'const left = require("left"); exports.handler = async () => left();',
  }).json("deploy");
  expect(await admin.run({ script, export: "handler" })).toBe(1);
});

test("an error in a package's top level names the package", async () => {
  const folder = project({ "index.js": 'import "broken";\nexport default () => 1;' });
  for (const { code, stdout, stderr } of await Promise.all([folder.run("run"), folder.run("deploy")])) {
    expect([code, stdout + stderr]).toEqual([1, expect.stringContaining("no licence key")]);
    expect(stdout + stderr).toMatch(/"broken"|node_modules\/broken/);
  }
});

test.each([
  ["imported", 'import "left"; import "endless"; export default 1;'],
  ["required", 'require("left"); require("endless"); exports.run = () => 1;'],
])("a limit that is met while a package is %s names the package", async (how, source) => {
  const { stderr } = await project({
    ...installed("endless", { "index.js": "for (;;);" }),
    "mod-manifest.json": { name: how, limits: { fuel: 3_000_000 } },
    "index.js": source,
  }).run("deploy");
  expect(stderr).toContain('fuel of 3000000. It was loading the package "endless".');
});

test("a limit names a stored library that is loading, and no package that has loaded or failed", async () => {
  await admin.put("/libraries/spinning", { version: "1.0.0", source: "for (;;);" });
  await admin.put("/libraries/throwing", { version: "1.0.0", source: "throw 1;" });
  await admin.put("/libraries/quick", { version: "1.0.0", source: "export default 1;" });
  const messageOf = async (code) => (await admin.execute({ code, limits: { fuel: 1_000_000 } })).error.message;
  const plain = "The run used up its fuel of 1000000.";
  expect(await messageOf('import "spinning";')).toBe(`${plain} It was loading the package "spinning".`);
  expect(await messageOf('import "quick"; for (;;); export default 1;')).toBe(plain);
  expect(await messageOf('await import("throwing").catch(() => {}); for (;;);')).toBe(plain);
});

test("a program that is too large to compile within its memory names its largest packages", async () => {
  const { error } = await project({
    ...installed("heavy", { "index.js": `module.exports = [${"()=>0,".repeat(40_000)}];` }),
    "mod-manifest.json": { name: "heavy", limits: { memory_mb: 12 } },
    "index.js": 'import "left"; import heavy from "heavy"; export default () => heavy.length;',
  })
    .run("run --json")
    .then(({ json }) => json);
  expect(error.message).toMatch(/memory_mb of 12.*being compiled. Its largest packages: "heavy" \(2\d\d KB\), /);
});

test("a bundle that is too large does without optional packages, and otherwise names the largest", async () => {
  const files = (fields) => ({
    ...installed("huge", { "index.js": `module.exports = "${"x".repeat(SOURCE.filesBytes)}";` }),
    ...installed("user", { "index.js": 'exports.rarely = () => require("huge"); exports.value = 1;' }, fields),
    "index.js": 'import { value } from "user"; export default () => value;',
  });
  const optional = { peerDependencies: { huge: "1" }, peerDependenciesMeta: { huge: { optional: true } } };
  expect(await project(files(optional)).json("run")).toMatchObject({ value: 1 });
  const { stderr } = await project(files({ dependencies: { huge: "1" } })).run("deploy");
  expect(stderr).toContain('the limit is 12 MB. Its largest packages: "huge" (12.0 MB)');
});

test("a package that is not installed gets advice", async () => {
  const { code, stderr } = await project({
    "index.js": 'import left from "left"; import a from "absent/part"; export default () => [left, a];',
  }).run("run");
  expect([code, stderr]).toEqual([1, expect.stringContaining("npm install absent")]);
});

test("a test has the packages and Node's modules too", async () => {
  const folder = project({
    "index.js": 'const left = require("left"); exports.handler = () => left();',
    "index.test.js": `import assert from "node:assert"; import { expect, run, test } from "scriptyard/test"; import right from "right";
      test("both", async () => { assert.equal(right(), 1); expect((await run({ export: "handler" })).value).toBe(1); });`,
  });
  expect(await folder.json("test")).toMatchObject({ passed: 1, failed: 0 });
});

test("libraries add stores a CommonJS package that uses Node's modules and optional ones", async () => {
  const tenant = await service.newTenant();
  const folder = folderWith(PACKAGES, { SCRIPTYARD_KEY: tenant.key });
  expect(await folder.json("libraries add optional")).toMatchObject({ version: "1.2.3" });
  for (const code of [
    'import { facts } from "optional"; facts',
    'import all from "optional"; all.facts',
    'require("optional").facts',
  ])
    expect(await tenant.run({ code }), code).toEqual(["in JavaScript", "MODULE_NOT_FOUND", "a/b", "6869"]);
});

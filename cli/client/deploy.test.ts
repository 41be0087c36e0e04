import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { openTerminal, SHOP } from "../../test/command.ts";
import { sharedService } from "../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const folderWith = openTerminal({ SCRIPTYARD_URL: service.url, SCRIPTYARD_KEY: admin.key });
const filesOf = async ({ script, version }) => (await admin.get(`/scripts/${script}/versions/${version}`)).files;

test("private, ignored and outside files are never uploaded", async () => {
  const stayBehind = [
    ".env",
    ".env.local",
    "src/.env",
    "prod.env",
    ".git/config",
    "node_modules/a/index.js",
    "../outside.txt",
    "notes.md",
    "out/a.txt",
    "index.test.js",
    "data/keys.json",
    "data/local.json",
  ];
  const folder = folderWith({
    ...Object.fromEntries(stayBehind.map((path) => [path, "PRIVATE"])),
    ".gitignore": "out/\r\ngenerated.js\r\n",
    ".scriptyardignore": "notes.md\n!.env\n!.git\n!node_modules",
    "index.js": 'import n from "./generated.js"; export default () => n;',
    "generated.js": "export default 1;",
    "rates.csv": "eur,2",
  });
  const links = {
    "out.txt": "../outside.txt",
    up: "..",
    "settings.txt": ".env",
    loop: ".",
    "same.csv": "rates.csv",
    gone: "nothing",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, folder.path(name));

  const deployment = await folder.json("deploy --name private");
  expect(Object.keys(await filesOf(deployment)).sort()).toEqual(["generated.js", "index.js", "rates.csv", "same.csv"]);
  expect(deployment.warnings.map(({ path }) => path)).toEqual(["gone", "out.txt", "settings.txt", "up"]);

  folder.write({
    ".env.json": '"PRIVATE"',
    "../outside.json": '"PRIVATE"',
    "index.js": 'import a from "./.env.json"; import b from "./up/outside.json"; [a, b]',
  });
  expect((await folder.run("deploy --name private --json")).json.error.details).toHaveLength(2);
});

test("npm imports are bundled, and errors still name the author's lines", async () => {
  const source = `import { z } from "zod";
import { double } from "twice";

export const name = () => "mine";
export default (input: unknown) => {
  const n = z.number().parse(input);
  if (n < 0) throw new Error("negative");
  return double(n);
};`;
  const folder = folderWith({
    "src/index.ts": source,
    "node_modules/twice/package.json": { name: "twice" },
    "node_modules/twice/index.js": "exports.double = (n) => 2 * n;",
  });
  folder.install("zod");
  const deployment = await folder.json("deploy --name bundled");
  expect(deployment).toMatchObject({ exports: ["default", "name"], snapshot: true, warnings: [] });
  expect((await filesOf(deployment))["src/index.ts"]).toBe(source);
  const elsewhere = await folder.shell(
    "mkdir ../copy; cp -a . ../copy/deeper; cd ../copy/deeper; scriptyard deploy --name bundled",
  );
  expect(elsewhere.stdout).toContain("Nothing has changed");
  expect(await admin.run({ script: "bundled", input: 4 })).toBe(8);
  const errorFor = async (input) => (await admin.execute({ script: "bundled", input })).error;
  expect(await errorFor(-1)).toMatchObject({
    file: "src/index.ts",
    line: 7,
    frame: expect.stringContaining("(input: unknown)"),
  });
  expect(await errorFor("a")).toMatchObject({ name: "ZodError", file: "src/index.ts", line: 6 });
});

test("a plain script can mix a bundled package with a stored library", async () => {
  const folder = folderWith({
    "lib/money.js": 'export default "€"; export const cents = (n) => n * 100;',
    "total.js": 'import sign, { cents } from "money";\nimport { sum } from "lodash-es";\nsign + cents(sum(input))',
  });
  folder.install("lodash-es");
  await folder.json("libraries add money --file lib/money.js --version 1.0.0");
  expect(await folder.json("deploy total.js")).toMatchObject({ script: "total", libraries: ["money"] });
  expect(await admin.run({ script: "total", input: [1, 2] })).toBe("€300");
});

test("React's hooks see one React, here and once deployed", async () => {
  const folder = folderWith({
    "index.tsx": `import { useState } from "react"; import { renderToString } from "react-dom/server";
      const Count = () => <b>{useState(7)[0]}</b>;
      export default () => renderToString(<Count />);`,
  });
  for (const name of ["react", "react-dom"]) folder.install(name);
  const [local] = await Promise.all([folder.json("run"), folder.json("deploy --name page")]);
  expect([local.value, await admin.run({ script: "page" })]).toEqual(["<b>7</b>", "<b>7</b>"]);
});

test("a package that the app offers is left to the service, with its gate", async () => {
  const app = { ...SHOP, name: "gated", libraries: { uuid: { description: "Ids.", capability: "orders" } } };
  const folder = folderWith({ "app-manifest.json": app, "index.js": 'import { NIL } from "uuid"; NIL' });
  folder.install("uuid");
  await Promise.all([folder.json("libraries add uuid"), folder.json("manifests push")]);
  expect(await folder.json("deploy --name ids")).toMatchObject({ app: "gated", libraries: ["uuid"] });
  expect((await admin.execute({ script: "ids" })).error.code).toBe("capability_denied");
});

test("a deploy shows the grants that wait, and a later one keeps the app", async () => {
  await admin.put("/manifests/shop", SHOP);
  const folder = folderWith({ "mod-manifest.json": { name: "asks", capabilities: ["read:orders"] }, "index.js": "1" });
  const first = await folder.run("deploy --app shop");
  expect(first.stdout).toMatch(/asks v1[\s\S]*read:orders +low +pending[\s\S]*scriptyard grants approve --script asks/);
  folder.write({ "index.js": "2" });
  expect(await folder.json("deploy --no-release")).toMatchObject({ app: "shop", version: 2, released: false });
});

test("a bext plugin deploys, and a top level that throws is shown with its frame", async () => {
  const folder = folderWith({
    "plugin.toml": '[manifest]\nname = "greeter"\n',
    "src/index.js": "export const hi = () => typeof bext;",
  });
  await folder.json("deploy");
  expect(await admin.run({ script: "greeter", export: "hi" })).toBe("object");
  folder.write({ "src/index.js": "export const a = 1;\nnull.b;" });
  expect(await folder.run("deploy")).toMatchObject({ code: 1, stderr: expect.stringContaining("> 2 | null.b;") });
  folder.write({ "plugin.toml": '[manifest]\n[sandbox]\nmax_time_secs = "2"\n' });
  expect((await folder.run("deploy")).stderr).toContain("plugin.toml: sandbox.max_time_secs: must be a number");
});

test("the script that init makes deploys with a snapshot, and no warning", async () => {
  const folder = folderWith();
  await folder.json("init fresh");
  expect(await folder.json("deploy fresh")).toMatchObject({ snapshot: true, warnings: [] });
});

import { readdirSync, readFileSync } from "node:fs";
import { marked } from "marked";
import { expect, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { AS_SAVED, openTerminal, SHOP } from "../../test/command.ts";

const folderWith = openTerminal({}, { isInProcess: true });

test("what init makes passes the type checker, and a second init overwrites nothing", async () => {
  const folder = folderWith();
  await Promise.all([folder.json("init hello"), folder.json("init shop --type app")]);
  const tsc = `node '${packagePath("node_modules", "typescript", "bin", "tsc")}'`;
  expect(await folder.shell(`${tsc} -p hello; ${tsc} -p shop/scripts/rebate`)).toMatchObject({ code: 0, stdout: "" });
  expect(await folder.json("test shop/scripts/rebate")).toMatchObject({ passed: 2 });

  folder.write({ "hello/src/index.ts": "mine" });
  expect((await folder.run("init hello")).stderr).toContain("Nothing was written");
  expect(readFileSync(folder.path("hello/src/index.ts"), "utf8")).toBe("mine");
});

test("init --mod fills a slot of the app nearby, in JavaScript too, and --tier 3 has one", async () => {
  const folder = folderWith();
  await folder.json("init shop --tier 3 --javascript --yes");
  const { files } = await folder.json("init shop/scripts/note --mod --javascript");
  expect(files).toEqual(expect.arrayContaining(["mod-manifest.json", "src/mod.js", "fragments/panel.html"]));
  expect(files.filter((path) => /(?<!\.d)\.ts$|app-manifest/.test(path))).toEqual([]);
  const { data } = await folder.json("validate shop/scripts/note shop/scripts/limit shop/scripts/rebate");
  expect(data).toMatchObject(Array(3).fill({ valid: true, warnings: [] }));
  expect(await folder.json("test shop/scripts/note")).toMatchObject({ passed: 1 });
});

test("a repeated key is refused in a manifest and in its base", async () => {
  const folder = folderWith({
    "base.json": '{"capabilities": [], "capabilities": ["platform.kv"]}',
    "mod-manifest.json": { extends: "./base.json" },
    "index.js": "1",
  });
  for (const command of ["validate base.json", "run ."]) {
    const { code, stdout, stderr } = await folder.run(command);
    expect([code > 0, stdout + stderr]).toEqual([true, expect.stringMatching(/capabilities.*given twice/)]);
  }
});

test("a local run checks a value on a thread, and then ends", async () => {
  const folder = folderWith({ "mod-manifest.json": { input: { pattern: "^(?!a)" } }, "index.js": "input" });
  expect((await folder.json('run . --input "b"')).value).toBe("b");
  expect((await folder.run('run . --input "a"')).stderr).toContain("must match");
});

test("validate judges each file, and --cross holds a script against its app", async () => {
  const folder = folderWith({
    "shop.json": AS_SAVED["UTF-16"](JSON.stringify(SHOP, null, 2)),
    "outlet.json": { xript: "0.7", name: "outlet", extends: "./shop.json" },
    "mod.json": { capabilities: ["ordres"] },
    "broken.json": '{\n  "name": "a",\n}',
  });
  expect((await folder.json("validate shop.json outlet.json mod.json")).valid).toBe(true);
  const crossed = await folder.run("validate --cross mod.json outlet.json");
  expect(crossed).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/✓ outlet.json[\s\S]*✗ mod.json[\s\S]*"orders"/),
  });
  expect((await folder.run("validate broken.json --json")).json.data[0].errors).toMatchObject([
    { file: "broken.json", line: 3 },
  ]);
  expect((await folder.run("validate --cross mod.json")).code).toBe(2);
});

test("typegen and docgen print, or write where they are told", async () => {
  const folder = folderWith({ "app-manifest.json": SHOP, "mod-manifest.json": {} });
  expect((await folder.run("typegen app-manifest.json")).stdout).toContain("declare const orders");
  expect((await folder.json("typegen")).files).toEqual(
    expect.arrayContaining(["types/app.d.ts", "types/manifest-config.d.ts"]),
  );
  await folder.json(["docgen", "-o", "pages/", "--link-format", "no-extension", "--frontmatter", "layout: doc"]);
  expect(readFileSync(folder.path("pages/index.md"), "utf8")).toMatch(
    /^---\nlayout: doc\n---\n\n# .*\(bindings\/orders\)/s,
  );
  await folder.json("docgen -o docs/shop.md");
  expect(readFileSync(folder.path("docs/shop.md"), "utf8")).toContain("orders.cancel");
  expect((await folder.run("docgen mod-manifest.json")).stderr).toContain("is a script's manifest");
});

test("docgen removes its own stale pages, and no other file", async () => {
  const app = {
    ...SHOP,
    types: { Order: { description: "One.", fields: {} } },
    slots: [{ id: "side", accepts: ["text/html"] }],
  };
  const folder = folderWith({ "app-manifest.json": app, "pages/guide.md": "Mine", "pages/types/notes.md": "Mine" });
  expect((await folder.json("docgen -o pages")).removed).toEqual([]);
  const page = readFileSync(folder.path("pages/bindings/orders.md"), "utf8");
  expect(marked.parse(page)).not.toContain("docgen");
  folder.write({
    "pages/bindings/copy.md": page,
    "pages/bindings/orders.md": page.replaceAll("\n", "\r\n"),
    "app-manifest.json": { ...SHOP, bindings: { sales: SHOP.bindings.orders } },
  });
  expect((await folder.json("docgen -o pages")).removed).toHaveLength(3);
  const left = readdirSync(folder.path("pages"), { recursive: true }).filter((path) => path.endsWith(".md"));
  expect(left.sort()).toEqual(["bindings/copy.md", "bindings/sales.md", "guide.md", "index.md", "types/notes.md"]);
});

test("sanitize says what it removed, and --check fails only then", async () => {
  const folder = folderWith({
    "safe.html": '<p class=a style="color: red">Hi<br/></p><style>p { margin: 0 }</style>\r\n',
  });
  expect((await folder.run("sanitize safe.html --check")).code).toBe(0);
  const { code, json } = await folder.run("sanitize --check --json", {
    stdin: '<p onclick="go()">Hi</p><script>go()</script>',
  });
  expect([code, json]).toEqual([1, { text: "<p>Hi</p>", removed: ["onclick of <p>", "<script>"] }]);
  const quiet = await folder.run("sanitize --quiet", { stdin: '["p", {"onclick": "go()"}, "Hi"]' });
  expect(quiet).toMatchObject({ code: 0, stdout: "<p>Hi</p>\n", stderr: "" });
});

test("scan adds annotated functions to the manifest, and --check sees when it is behind", async () => {
  const source =
    "/**\n * Refunds one.\n * @xript orders.refund\n * @xript-cap orders\n */\nexport async function refund(id: string) {}";
  const folder = folderWith({ "app-manifest.json": SHOP, "src/orders.ts": AS_SAVED["UTF-16"](source) });
  expect((await folder.run("scan --check")).code).toBe(1);
  expect((await folder.json("scan src --write")).added).toEqual(["orders.refund"]);
  const { members } = JSON.parse(readFileSync(folder.path("app-manifest.json"), "utf8")).bindings.orders;
  expect(members).toMatchObject({ get: {}, refund: { capability: "orders", async: true } });
  expect((await folder.run("scan --check")).code).toBe(0);
});

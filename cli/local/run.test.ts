import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { AS_SAVED, openTerminal, SHOP } from "../../test/command.ts";
import { until } from "../../test/processes.ts";

const folderWith = openTerminal({}, { isInProcess: true });

test("input comes from a flag, a file or a pipe, and long integers keep their digits", async () => {
  const input = '{"id": 12345678901234567890}';
  const folder = folderWith({ "next.js": "console.log(navigator.userAgent); input.id + 1n", "in.json": input });
  const results = await Promise.all([
    folder.run(["run", "next.js", "--input", input]),
    folder.run("run next.js --input-file in.json"),
    folder.shell("cat in.json | scriptyard run next.js"),
  ]);
  for (const result of results)
    expect(result).toEqual({
      code: 0,
      stdout: "12345678901234567891\n",
      stderr: expect.stringContaining("log   Scriptyard"),
    });
});

test("a script's error has a frame of its own source, and exit code 1", async () => {
  const folder = folderWith({
    "index.ts": 'import { check } from "./check";\nexport default () => check(1);',
    "check.ts": 'type N = number;\nexport function check(n: N) {\n  throw new RangeError("too " + n);\n}',
  });
  const { code, stdout, stderr } = await folder.run("run");
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("RangeError: too 1");
  expect(stderr).toContain('> 3 |   throw new RangeError("too " + n);');
  expect(stderr).not.toContain("dist/");

  folder.write({ "check.ts": 'import pad from "absent-package";\nexport const check = pad;' });
  const refused = await folder.run("run");
  expect(refused.stderr).toMatch(/npm install absent-package[\s\S]*check\.ts:1:17[\s\S]*> 1 \| import pad/);
});

test("a folder within a script stands for the whole script", async () => {
  const folder = folderWith({
    "mod-manifest.json": { name: "whole", config: { word: { type: "string", defaultValue: "set" } } },
    "src/index.js": "scriptyard.config.word",
  });
  expect((await folder.json("run", { cwd: "src" })).value).toBe("set");
  expect((await folder.json("run src")).value).toBe("set");
  expect((await folder.json("deploy --dry-run", { cwd: "src" })).script).toBe("whole");
});

test("a folder that is no script says so, and names the scripts in it", async () => {
  const folder = folderWith();
  expect((await folder.run("run")).stderr).toContain("There is no script in this folder.");
  folder.write({ "scripts/a/mod-manifest.json": {} });
  expect((await folder.run("run")).stderr).toContain("Name one of the scripts in this folder: scripts/a");
});

test("a script cannot send control codes to the terminal", async () => {
  const folder = folderWith({
    "a.js": `const text = "\\x1b]0;x\\x07\\x9b2J\\r\\b\\u202e";
      console.log(text); if (input) throw Object.assign(new Error(text), { name: text }); ({ [text]: text })`,
  });
  const results = await Promise.all(["run a.js", "run a.js -i 1", "run a.js --json"].map((words) => folder.run(words)));
  for (const { stdout, stderr } of results) {
    expect(stdout + stderr).toContain("\\u001b]0;x");
    expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  }
  expect(Object.values(results[2].json.value)).toEqual(["\x1b]0;x\x07\x9b2J\r\b\u202e"]);
});

test.each(Object.entries(AS_SAVED))("files saved as %s give the same result", async (_, save) => {
  const folder = folderWith({
    "Mod-Manifest.json": save('{\n"entry": "a.ts",\n"config": {"end": {"type": "string", "defaultValue": "…"}}\n}'),
    "a.ts": save(
      'import { config } from "scriptyard";\nexport default (name: string) => `Grüß\n${name}${config.end}`;',
    ),
    "in.json": save('"Zoë"\n'),
  });
  expect((await folder.json("run --input @in.json")).value).toBe("Grüß\nZoë…");
  expect((await folder.json("run --input -", { stdin: save('"Zoë"\n') })).value).toBe("Grüß\nZoë…");
});

test("a file in a legacy code page is refused by name", async () => {
  const folder = folderWith({ "a.js": Buffer.from('"Grüße"', "latin1") });
  expect((await folder.run("run a.js")).stderr).toContain("a.js is not valid UTF-8");
});

test("a limit ends a run, and a misspelt binding is refused", async () => {
  const folder = folderWith({ "index.js": "for (;;);", "app-manifest.json": SHOP });
  expect((await folder.run("run --timeout 50ms --json")).json.error.code).toBe("timeout");
  expect((await folder.run(["run", "--bindings", '{"orders.gte": 1}'])).stderr).toContain('did you mean "orders.get"');
});

test("dev runs again on each save, outlasts a broken one, and keeps its store", async () => {
  const count = (word) => `const n = await scriptyard.kv.increment("runs"); "${word} " + n`;
  const folder = folderWith({ "src/index.js": count("first"), "mod-manifest.json": { capabilities: ["platform.kv"] } });
  const dev = folder.start("dev");
  await until(() => dev.output.includes('"first 1"'));
  folder.write({ "src/index.js": "const = ;" });
  await until(() => dev.output.includes("does not compile"));
  folder.write({ "src/index.js": count("second") });
  await until(() => /"second \d"/.test(dev.output));
  expect(dev.output).not.toContain('"second 1"');
});

test("with --blobs a run reads a folder's files and writes its blobs there, but nowhere else", async () => {
  const folder = folderWith({
    "job/mod-manifest.json": { capabilities: ["platform.blobs"] },
    "job/index.js": `const { blobs } = scriptyard;
      await blobs.put("out/copy.bin", await blobs.get("in/raw.bin"));
      await blobs.put("../outside", "x");
      await blobs.delete("in/raw.bin");`,
    "store/in/raw.bin": Buffer.from([0, 255, 128]),
  });
  const { code, stderr } = await folder.run("run job --blobs store");
  expect([code, stderr]).toEqual([0, expect.stringContaining('The blob "../outside" cannot be a file.')]);
  for (const key of ["in/raw.bin", "out/copy.bin"])
    expect([...readFileSync(folder.path("store", key))]).toEqual([0, 255, 128]);
  expect(readdirSync(folder.path()).sort()).toEqual(["job", "store"]);
});

import { expect, test } from "vitest";
import { deployGranted } from "../../../test/granted.ts";
import { sharedService } from "../../../test/service.ts";

const admin = await (await sharedService()).newTenant();
const index = `import { files } from "scriptyard";
  export default (calls) => calls.map(([method, path]) => { try { return files[method](path) } catch (error) { return error.code } })`;
const script = await deployGranted(admin, {
  "index.js": index,
  "./data\\rates.json": '\ufeff{"a": 1}\r\n',
  "data/deep/é.txt": "\0",
});

test("a script reads its own files, however their paths were written", async () => {
  const calls = [
    ["readFile", "/data/deep/../rates.json"],
    ["readFile", "./data/deep/é.txt"],
    ["readDir"],
    ["readDir", "data/"],
    ["exists", "data/deep"],
  ];
  expect(await script.run(calls)).toEqual(['{"a": 1}\r\n', "\0", ["data", "index.js"], ["deep", "rates.json"], true]);
});

test("nothing else is there", async () => {
  const calls = [
    ["readFile", "../index.js"],
    ["readFile", "package.json"],
    ["readDir", ".."],
    ["exists", "__proto__"],
    ["readFile", "data"],
    ["readDir", "index.js"],
    ["exists", 1],
  ];
  expect(await script.run(calls)).toEqual([...Array(3).fill("E_NOT_FOUND"), false, ...Array(3).fill("E_INVALID_ARG")]);
  expect((await admin.execute({ code: "scriptyard.files.readDir()" })).error.message).toContain("inline code has no");
});

test("a replay on another version reads that version's files", async () => {
  const { name, execute } = await deployGranted(admin, { "index.js": index, "a.txt": "one" });
  const { id } = await execute([["readFile", "a.txt"]]);
  await admin.deploy(name, { "index.js": index, "a.txt": "two" });
  expect(await admin.post(`/executions/${id}/replay`, { version: 2 })).toMatchObject({
    same: false,
    diverged_at: null,
    execution: { value: ["two"] },
  });
});

test("node:fs reads the version's own files and no others, writes none, and replays", async () => {
  const index = `import fs from "node:fs";
    import { readFile } from "node:fs/promises";
    import { text } from "node:stream/consumers";
    const codeOf = (work) => { try { work(); } catch (error) { return error.code; } };
    export default async () => [
      fs.readFileSync("data/a.txt", "utf8"), [...(await readFile("/data/a.txt"))], await text(fs.createReadStream("./data/a.txt")),
      fs.readdirSync("data"), fs.statSync("data/a.txt").size, fs.statSync("data").isDirectory(), fs.existsSync("package.json"),
      codeOf(() => fs.readFileSync("../package.json")), codeOf(() => fs.readFileSync("data")), codeOf(() => fs.writeFileSync("b.txt", "")),
    ];`;
  const script = await deployGranted(admin, { "index.js": index, "data/a.txt": "é", "data/more/b.txt": "" });
  const { id, value } = await script.execute();
  expect(value).toEqual([
    "é",
    [195, 169],
    "é",
    ["a.txt", "more"],
    2,
    true,
    false,
    "ENOENT",
    "EISDIR",
    "ERR_NOT_SUPPORTED",
  ]);
  await admin.deploy(script.name, { "index.js": index, "data/a.txt": "new" });
  expect((await script.run())[0]).toBe("new");
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true });
});

test("looking at a file that is larger than a record does not read it, so the run still replays", async () => {
  const index = `import fs from "node:fs";
    export default () => [
      fs.existsSync("large.txt"), fs.statSync("large.txt").size,
      fs.readdirSync(".", { withFileTypes: true }).map((entry) => entry.isFile()),
    ];`;
  const script = await deployGranted(admin, { "index.js": index, "large.txt": "é".repeat(1_500_000) });
  const { id, value } = await script.execute();
  expect(value).toEqual([true, 3_000_000, [true, true]]);
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true });
});

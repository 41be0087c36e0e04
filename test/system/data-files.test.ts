import { expect, test } from "vitest";
import { createScriptyard } from "../../sdk/index.ts";
import { AS_SAVED, openTerminal } from "../command.ts";
import { sharedService } from "../service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const folderWith = openTerminal({ SCRIPTYARD_URL: service.url, SCRIPTYARD_KEY: admin.key });

const DATA = {
  "table.bin": Buffer.from("010002000300e803", "hex"),
  "every-byte.dat": Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
  "zeros.dat": Buffer.alloc(4),
  "starts-like-a-mark.bin": Buffer.from("fffe00d8", "hex"),
  "utf-16.csv": Buffer.from("\ufeffZoë;1\r\n", "utf16le"),
  "utf-16be.csv": Buffer.from("\ufeffZoë;1\r\n", "utf16le").swap16(),
  "unmarked.csv": Buffer.from("Zoe;1\r\n", "utf16le"),
  "latin-1.json": Buffer.from('"Zoë"', "latin1"),
  "marked.csv": Buffer.from("\ufeffZoë;1\r\n"),
  "plain.csv": Buffer.from("Zoë;1\r\n"),
  "empty.txt": Buffer.alloc(0),
};
const mapData = (change) =>
  Object.fromEntries(Object.entries(DATA).map(([path, bytes]) => [path, change(bytes, path)]));
const bytesOf = (file) => (typeof file === "string" ? Buffer.from(file) : Buffer.from(file.base64, "base64"));
const asBase64 = (bytes) => ({ base64: bytes.toString("base64") });

const READER = `import fs from "node:fs";
  import { buffer } from "node:stream/consumers";
  export default async () => {
    const read = {};
    for (const path of ${JSON.stringify(Object.keys(DATA))}) read[path] = [
      fs.readFileSync(path).toString("hex"), await fs.promises.readFile(path, "utf8"), fs.readFileSync(path, "latin1"),
      fs.statSync(path).size, (await buffer(fs.createReadStream(path, { start: 1 }))).toString("hex"),
    ];
    return read;
  };`;
const AS_IN_NODE = mapData((bytes) => [
  bytes.toString("hex"),
  bytes.toString(),
  bytes.toString("latin1"),
  bytes.length,
  bytes.subarray(1).toString("hex"),
]);

async function expectKept(script) {
  const { id, value } = await admin.execute({ script });
  expect(value).toEqual(AS_IN_NODE);
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true });
  const { files } = await admin.get(`/scripts/${script}/versions/1`);
  expect(mapData((_, path) => bytesOf(files[path]))).toEqual(DATA);
}

test("data files keep their bytes in a local run, in a test and through a deploy", async () => {
  const folder = folderWith({
    ...DATA,
    "index.js": READER,
    "index.test.js": `import { expect, run, test } from "scriptyard/test";
      test("reads", async () => expect((await run()).value).toEqual(${JSON.stringify(AS_IN_NODE)}));`,
  });
  expect((await folder.json("run")).value).toEqual(AS_IN_NODE);
  expect((await folder.run("test")).code).toBe(0);
  expect((await folder.json("deploy --name from-cli")).warnings).toEqual([]);
  await expectKept("from-cli");
});

test("the API takes a file as base64, and the SDK as bytes", async () => {
  await admin.deploy("from-api", { ...mapData(asBase64), "index.js": READER });
  await expectKept("from-api");
  await createScriptyard({ url: service.url, key: admin.key }).deploy("from-sdk", {
    files: { ...DATA, "index.js": READER },
  });
  await expectKept("from-sdk");
});

test("a file of several megabytes arrives whole", async () => {
  const bytes = Buffer.alloc(3_000_001, DATA["every-byte.dat"]);
  const index =
    'import fs from "node:fs"; export default () => { const all = fs.readFileSync("a.bin"); return [all.length, all.at(-1)] }';
  await admin.deploy("large", { "a.bin": asBase64(bytes), "index.js": index });
  expect(await admin.run({ script: "large" })).toEqual([bytes.length, bytes.at(-1)]);
});

test("files.readFile gives text without its mark, or an error that names the file", async () => {
  const index = "export default (path) => scriptyard.files.readFile(path)";
  await admin.deploy("texts", { ...mapData(asBase64), "string.csv": "\ufeffZoë;1\r\n", "index.js": index });
  for (const input of ["utf-16.csv", "utf-16be.csv", "marked.csv", "plain.csv", "string.csv"])
    expect(await admin.run({ script: "texts", input })).toBe("Zoë;1\r\n");
  for (const input of ["table.bin", "zeros.dat", "unmarked.csv", "latin-1.json"])
    expect((await admin.execute({ script: "texts", input })).error.message).toMatch(new RegExp(`"${input}" .*node:fs`));
});

test("node:fs follows a record in which a file's text answered one call", async () => {
  const index = 'import fs from "node:fs"; export default () => fs.readFileSync("a.txt", "utf8")';
  await admin.deploy("recorded", { "a.txt": "é", "index.js": index });
  const { id } = await admin.execute({ script: "recorded" });
  const [{ record }] = await service.sql("select record from executions where id = $1", [id]);
  expect(JSON.parse(record).calls).toMatchObject([
    { name: "platform.files.readFile", args: '["a.txt"]', answer: { text: '{"value":"é"}' } },
  ]);
});

test.each(Object.entries(AS_SAVED))(
  "source, an import and a manifest work as %s, and keep their bytes",
  async (_, saved) => {
    const sent = {
      "mod-manifest.json": saved('{"entry": "main.js", "extends": "base"}'),
      "base.json": saved('{"config": {"word": {"type": "string", "defaultValue": "é"}}}'),
      "main.js": saved(
        '#!/usr/bin/env node\nimport n from "./n.json";\nexport default () => scriptyard.config.word + n;',
      ),
      "n.json": saved("2\n"),
    };
    const files = Object.fromEntries(
      Object.entries(sent).map(([path, file]) => [path, file.buffer ? asBase64(file) : file]),
    );
    const { version } = await admin.deploy("saved", files);
    expect(await admin.run({ script: "saved" })).toBe("é2");
    expect((await admin.get(`/scripts/saved/versions/${version}`)).files).toEqual(files);
    expect((await folderWith(sent).json("run")).value).toBe("é2");
  },
);

const LATIN_1 = asBase64(DATA["latin-1.json"]);

test.each([
  [{ "index.js": LATIN_1 }, /index\.js is not valid UTF-8/],
  [{ "index.js": 'import a from "./a.json"; a', "a.json": LATIN_1 }, /a\.json is not valid UTF-8/],
  [{ "index.js": "1", "mod-manifest.json": LATIN_1 }, /mod-manifest\.json.* is not valid UTF-8/],
  [{ "index.js": "1", "plugin.toml": LATIN_1 }, /plugin\.toml.* is not valid UTF-8/],
  [{ "index.js": "1", "a.bin": { base64: "not base64!" } }, /a\.bin.* is not valid base64/],
  [{ "index.js": "1", "a.bin": { type: "Buffer", data: [1] } }, /a\.bin.* must be the file's text, or its bytes/],
])("a file that cannot be read is refused by name: %#", async (files, message) => {
  const { status, body } = await admin.send("POST", "/scripts/refused/versions", { files });
  expect([status, body.error.message]).toEqual([422, expect.stringMatching(message)]);
});

// What a job in CI relies on.

import { expect, test } from "vitest";
import { openTerminal, SHOP } from "../../test/command.ts";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { sharedService } from "../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const env = { SCRIPTYARD_URL: service.url, SCRIPTYARD_KEY: admin.key, GITHUB_SHA: "", CI_COMMIT_SHA: "" };
const folderWith = openTerminal(env, { isInProcess: true });

test.each([
  ["grant", { capabilities: ["platform.kv"] }, "grants approve --script grant"],
  ["config", { config: { rate: { type: "string", required: true } } }, "config set config rate=high"],
])("a deploy that a missing %s holds back fails, and the same job releases it later", async (name, manifest, mend) => {
  await admin.deploy(name, "1");
  const folder = folderWith({ "index.js": "2", "mod-manifest.json": { name, ...manifest } });
  for (const unchanged of [false, true]) {
    const { code, json } = await folder.run("deploy --json");
    expect([code, json]).toMatchObject([1, { version: 2, released: false, unchanged }]);
  }
  expect((await folder.run("deploy")).stderr).toContain("v2 is stored, but not released");
  expect((await folder.run("deploy --no-release")).code).toBe(0);
  await folder.json(mend);
  expect(await folder.run("deploy")).toMatchObject({ code: 0, stdout: expect.stringMatching(/v2 .*and released it/) });
  expect(await admin.run({ script: name })).toBe(2);
  expect((await admin.post(`/scripts/${name}/rollback`)).version).toBe(1);
});

test("unchanged files change nothing, and leave a canary running", async () => {
  const folder = folderWith({ "index.js": "1", "mod-manifest.json": { name: "same", capabilities: ["platform.kv"] } });
  const state = async () => [
    (await admin.get("/scripts/same")).etag,
    (await admin.get("/audit?script=same")).data.length,
  ];
  const expectNoChange = async (version, released) => {
    const before = await state();
    expect(await folder.json("deploy -m Again")).toMatchObject({
      version,
      released,
      unchanged: true,
      message: null,
      warnings: [],
    });
    expect(await state()).toEqual(before);
  };
  await folder.json("deploy");
  await expectNoChange(1, true);
  await admin.approveAll("same");
  folder.write({ "index.js": "2" });
  await folder.json("deploy --no-release");
  await folder.json("release same --canary 10");
  await expectNoChange(2, false);
  expect(await folder.json("deploy --release")).toMatchObject({ version: 2, released: true });
});

test("a change of a library, a base manifest or the app makes a new version of the same code", async () => {
  const store = (rate) => admin.put("/libraries/rates", { version: "1.0.0", source: `export default ${rate}` });
  const base = (timeout_ms) => ({ limits: { timeout_ms } });
  await store(1);
  const folder = folderWith({
    "script/index.js": 'import rate from "rates"; export default () => rate',
    "script/mod-manifest.json": { name: "linked", extends: "./base.json" },
    "script/base.json": base(1_000),
  });
  const deployed = async (flags = "") => (await folder.json(`deploy script${flags}`)).version;
  expect([await deployed(), await deployed()]).toEqual([1, 1]);
  await store(2);
  expect([await deployed(), await admin.run({ script: "linked" })]).toEqual([2, 2]);
  folder.write({ "script/base.json": base(2_000) });
  expect(await deployed()).toBe(3);
  await admin.put("/manifests/shop", SHOP);
  expect([await deployed(" --app shop"), await deployed()]).toEqual([4, 4]);
});

test("the API makes a version of unchanged files, unless it is asked not to", async () => {
  const send = (more) => admin.send("POST", "/scripts/twice/versions", { files: { "index.js": "1" }, ...more });
  const answers = [await send({ skip_unchanged: true }), await send(), await send({ skip_unchanged: true })];
  expect(answers.map(({ status, body }) => `${status} v${body.version}`)).toEqual(["201 v1", "201 v2", "200 v2"]);
});

test("compare fails if it replayed nothing", async () => {
  const folder = folderWith();
  const codes = async () => [
    (await folder.run("compare idle")).code,
    (await folder.run("compare idle --allow-empty")).code,
  ];
  await admin.deploy("idle", "input");
  expect(await codes()).toEqual([1, 0]);
  await admin.run({ script: "idle", input: 1 });
  expect(await codes()).toEqual([0, 0]);
  // The recorded input does not fit this version, so the execution is skipped.
  await admin.deploy("idle", "input", { manifest: { input: { type: "string" } } });
  expect(await codes()).toEqual([1, 1]);
});

describeWith(findProgram("git"), "git")("a deploy's commit", () => {
  test("is the folder's, and says whether its files have changed since", async () => {
    const folder = folderWith({ "a/index.js": "1", "b/index.js": "1" });
    let count = 0;
    const commitOf = async (words, more) => (await folder.json(`deploy ${words} --name git-${++count}`, more)).commit;
    expect(await commitOf("a")).toBeNull();
    expect(await commitOf("a", { env: { GITHUB_SHA: "c".repeat(40) } })).toBe("c".repeat(40));

    const git = "git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false";
    const { stdout } = await folder.shell(`git init -q; git add .; ${git} commit -qnm One; git rev-parse HEAD`);
    const head = stdout.trim();
    folder.write({ "b/index.js": "2", "a/.notes": "not uploaded", "c/index.js": "1" });
    expect([
      await commitOf("a"),
      await commitOf("index.js", { cwd: "a" }),
      await commitOf("b"),
      await commitOf("c"),
    ]).toEqual([head, head, `${head}-dirty`, null]);
    folder.write({ "a/rates.csv": "eur,2" });
    expect(await commitOf("a")).toBe(`${head}-dirty`);
    expect((await folder.run(`scripts versions git-${count}`)).stdout).toContain(`${head.slice(0, 12)}-dirty`);
    expect([await commitOf("a --commit r17"), await commitOf("a --no-commit")]).toEqual(["r17", null]);
  });
});

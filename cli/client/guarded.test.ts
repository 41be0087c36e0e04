import { spawnSync } from "node:child_process";
import { expect, onTestFinished, test, vi } from "vitest";
import { openTerminal } from "../../test/command.ts";
import { sharedService } from "../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const signedIn = { SCRIPTYARD_URL: service.url, SCRIPTYARD_KEY: admin.key };
const here = openTerminal({}, { isInProcess: true })({ "index.js": "export default () => 1" }, signedIn);
const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

/** Calls `act` before each of the command's writes. */
function beforeWrites(act) {
  const send = globalThis.fetch;
  const spy = vi.spyOn(globalThis, "fetch").mockImplementation(async (request, options) => {
    if (request instanceof Request && request.method !== "GET") await act(request);
    return send(request, options);
  });
  onTestFinished(() => spy.mockRestore());
}

test("every write to something that people edit is conditional", async () => {
  await admin.deploy("all", "1", { manifest: { capabilities: ["platform.http"] } });
  await admin.deploy("all", "2", { release: false });
  here.write({ "app-manifest.json": { xript: "0.7", name: "all" } });
  const conditions = [];
  beforeWrites(({ headers }) => conditions.push(headers.get("if-match") ?? headers.get("if-none-match")));
  const twice = (words) => [words, words];
  for (const words of [
    ...twice("urls set all"),
    ...twice("schedules set all --script all --cron @daily"),
    ...twice("queues set all"),
    ...twice("alerts set all --to https://example.com/"),
    ...twice("secrets set all --sign"),
    ...twice("databases set all"),
    ...twice("libraries add all --file index.js --version 1"),
    ...twice("manifests push --endpoint https://example.com/"),
    ...["manifests endpoint all --clear", "schedules pause all", "urls rotate all", "settings set --record"],
    ...["config set all a=1", "config unset all a", "grants approve --script all", "grants revoke --script all"],
    ...["release all --canary 10", "promote all", "rollback all", "scripts disable all"],
    ...["urls", "schedules", "alerts", "secrets", "databases", "libraries"].map((group) => `${group} delete all`),
    ...["queues", "manifests", "scripts"].map((group) => `${group} delete all --yes`),
  ]) {
    await here.json(words, { stdin: "postgres://a:b@db.example.com/c" });
    expect(new Set(conditions.splice(0)).has(null), words).toBe(false);
  }
});

test("a change that comes between the read and the write is kept, and shown", async () => {
  await admin.put("/queues/raced", { concurrency: 2 });
  beforeWrites(() => admin.put("/queues/raced", { concurrency: 3 }));
  const refused = await here.run("queues set raced --concurrency 9");
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("concurrency: was 2, and is now 3") });
  expect((await admin.get("/queues/raced")).concurrency).toBe(3);
});

test("a stale --if-match shows the present state, and the etag that it offers works", async () => {
  const { etag } = await admin.put("/queues/stale", { concurrency: 2 });
  await admin.put("/queues/stale", { concurrency: 3 });
  const { stderr } = await here.run(`queues set stale --concurrency 9 --if-match ${etag}`);
  expect(stderr).toContain("concurrency: is now 3");
  const [offered] = /--if-match \w+/.exec(stderr);
  expect((await here.json(`queues set stale --concurrency 9 ${offered}`)).concurrency).toBe(9);
  expect((await here.run(`queues set absent ${offered}`)).stderr).toContain("deleted the queue absent");
  expect((await here.run("queues delete absent --yes --json")).json.error.code).toBe("not_found");
});

test("a deploy that was overtaken names the versions that it would have replaced", async () => {
  const deploy = "deploy index.js --name based --no-app";
  const first = await here.json(`${deploy} --base-version 0 --message First --commit abc123`);
  expect(first).toMatchObject({ version: 1, message: "First", commit: "abc123" });
  expect((await here.run(`${deploy} --base-version 0`)).stderr).toMatch(/--base-version 1\n +v1: by key .*: First/);
  beforeWrites(() => admin.deploy("based", "2", { message: "Theirs" }));
  expect(await here.run(deploy)).toMatchObject({ code: 1, stderr: expect.stringMatching(/v2: .*Theirs/) });
  expect((await here.json(`${deploy} --force`)).version).toBe(4);
});

test("an approval is for the version that was read", async () => {
  const asking = { manifest: { capabilities: ["platform.kv"] } };
  await admin.deploy("asks", "1", asking);
  beforeWrites(() => admin.deploy("asks", "2", asking));
  expect((await here.run("grants approve --script asks")).stderr).toContain("Version 2 has asked");
  expect((await here.run("grants approve --script asks --version 1")).stderr).toContain("again with --version 2");
  expect((await here.json("grants list --script asks")).data).toMatchObject([{ status: "pending" }]);
});

test.skipIf(!hasScript)("a typed secret outlasts a conflict (needs script, of util-linux)", async () => {
  await admin.put("/secrets/typed", { value: "the first value", urls: [] });
  const { stdout } = await here.shell(`touch screen.txt
    shown() { until grep -q "$1" screen.txt; do sleep 0.05; done; }
    { shown Enter; scriptyard secrets set typed --keep-value --sign > /dev/null
      printf 'the second value\\r'; shown y/N; printf 'y\\r'; shown Stored; } |
      script -qfc 'scriptyard secrets set typed --no-color' screen.txt`);
  expect(stdout).toMatch(/sign: was false, and is now true.*Stored the secret typed/s);
});

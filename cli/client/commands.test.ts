import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { rootCertificates } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { ALERT_TYPES } from "../../core/alert-types.ts";
import { shortId } from "../../sdk/short-id.ts";
import { AS_SAVED, openTerminal } from "../../test/command.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { openService, until } from "../../test/service.ts";

const service = await openService();
const admin = await service.newTenant();
const signedIn = { SCRIPTYARD_URL: service.url, SCRIPTYARD_KEY: admin.key };
const folderWith = openTerminal({}, { isInProcess: true });
const here = folderWith({}, signedIn);

test("execute keeps long integers, and its exit code is the execution's", async () => {
  const echoed = await here.run("execute --code input", { stdin: AS_SAVED["UTF-16"]("[12345678901234567890]") });
  expect(echoed).toMatchObject({ code: 0, stdout: "[\n  12345678901234567890\n]\n" });
  const failed = await here.run(["execute", "--code", 'console.log("\\x1b[2J"); null.a']);
  expect(failed).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("log   \\u001b[2J") });
  expect((await here.run("execute absent --json")).json.error.code).toBe("not_found");
});

test("ps shows a running execution, which can be cancelled", async () => {
  const code = "await new Promise((wake) => setTimeout(wake, 50000))";
  const id = (await here.run(["execute", "--async", "--timeout", "1m", "--code", code])).stdout.trim();
  expect((await here.run("ps")).stdout).toContain(id);
  await here.json(`executions cancel ${id}`);
  expect(await here.run(`executions get ${id} --wait`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("cancelled"),
  });
});

test("logs --follow shows each execution once, as it ends, also one that began before it", async () => {
  await admin.deploy(
    "chatty",
    "console.log(input); if (input === 'slow') await new Promise((wake) => setTimeout(wake, 50000));",
  );
  for (const input of ["older", "old"]) await admin.execute({ script: "chatty", input });
  const slow = await admin.execute({ script: "chatty", input: "slow", async: true, limits: { timeout_ms: 60_000 } });
  const follower = here.start("logs chatty --follow --limit 2 --json");
  await until(() => follower.output.includes('"old"'));
  await admin.execute({ script: "chatty", input: "new" });
  await until(() => follower.output.includes('"new"'));
  await admin.post(`/executions/${slow.id}/cancel`);
  await until(() => follower.output.includes('"cancelled"'));
  const rows = follower.output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(rows.map((row) => (row.id === slow.id ? "slow" : row.logs[0].message))).toEqual(["old", "new", "slow"]);
});

test("compare and replay show a change, with exit code 1, and a canary can be promoted and rolled back", async () => {
  await admin.deploy("price", "({ total: input })");
  const { id } = await admin.execute({ script: "price", input: 1 });
  await admin.deploy("price", "({ total: input + 1 })", { release: false });
  for (const words of ["compare price", `replay ${id} --version 2`])
    expect(await here.run(words)).toMatchObject({ code: 1, stdout: expect.stringContaining("total: 1 → 2") });
  expect((await here.run(`replay ${id}`)).code).toBe(0);

  const { canary } = await here.json("release price --canary 10% --max-failure-rate 5");
  expect(canary).toMatchObject({ version: 2, percent: 10, max_failure_rate: 0.05 });
  expect((await here.json("promote price")).version).toBe(2);
  expect((await here.run("rollback price")).stdout).toContain("price is at v1");
});

test("a set command changes only what it is given, and --reset puts a default back", async () => {
  await admin.deploy("kept", "1");
  await admin.deploy("kept", "2", { release: false });
  await here.json("secrets set kept --sign", { stdin: "a-long-value\n" });
  const terms = await here.json("secrets set kept --keep-value --in body");
  expect(terms).toMatchObject({ sign: true, in: ["body"] });

  await here.json("urls set kept --verify github --secret kept --attempts 3 --mode queue");
  expect(await here.json("urls set kept --backoff 5s --reset mode")).toMatchObject({
    mode: "wait",
    verify: { scheme: "github", secret: "kept" },
    retry: { attempts: 3, backoff_ms: 5_000 },
  });
  for (const wrong of ["--reset rate", "--mode queue --reset mode"])
    expect((await here.run(`urls set kept ${wrong}`)).code).toBe(2);

  await here.json("schedules set kept --script kept --cron @yearly --input 1 --overlap skip");
  expect(await here.json("schedules set kept --reset input")).toMatchObject({ input: null, overlap: "skip" });

  await here.json("release kept --canary 10% --max-failure-rate 5%");
  expect((await here.json("release kept --canary 50%")).canary).toMatchObject({ percent: 50, max_failure_rate: 0.05 });
  const { canary } = await here.json("release kept --reset max_failure_rate");
  expect(canary).toMatchObject({ percent: 50, max_failure_rate: null });
  expect((await here.json("release kept 1")).canary).toBe(null);
});

test("config is set field by field, by each field's type", async () => {
  const config = { zip: { type: "string" }, percent: { type: "number", defaultValue: 10 } };
  await admin.deploy("tuned", "scriptyard.config", { manifest: { config } });
  await here.json("config set tuned zip=12345");
  expect((await here.json("config set tuned percent=2.50")).values).toEqual({ zip: "12345", percent: 2.5 });
  expect((await here.json("config unset tuned percent")).effective).toEqual({ zip: "12345", percent: 10 });
  expect((await here.run("config set tuned percent=many")).stderr).toContain("percent");
});

test("kv keeps odd keys and long integers, and a list says when there is more", async () => {
  await admin.deploy("stored", "1");
  await here.json(["kv", "set", "stored", "a/b c?", "12345678901234567890"]);
  await here.json(["kv", "set", "stored", "b\n\x1b[2J", "1.10"]);
  expect((await here.run(["kv", "get", "stored", "a/b c?"])).stdout).toBe("12345678901234567890\n");
  expect((await here.run("kv list stored")).stdout.split("\n")[2]).toMatch(/^b \\u001b\[2J +"1.10"/);
  expect(await here.json("kv list stored --limit 1")).toMatchObject({ data: [{ key: "a/b c?" }], has_more: true });
  expect((await here.run("kv get stored ..")).code).toBe(2);
});

test("a secret comes from a pipe without its line break, and a new value keeps the old terms", async () => {
  await here.json("secrets set hook --sign", { stdin: "old\n" });
  expect(await here.json("secrets set hook", { stdin: AS_SAVED["UTF-16"]("key\n") })).toMatchObject({ sign: true });
  const code = 'scriptyard.sign("hook", "The quick brown fox jumps over the lazy dog", { hash: "SHA-1" })';
  await admin.deploy("signer", code, { manifest: { permissions: { secrets: ["hook"] } } });
  await here.json("grants approve --script signer --expires 1d");
  expect(await admin.run({ script: "signer" })).toBe("de7c9b85b8b78aa6bc8a7a36f70a90701c9db4d9");
  expect((await here.json("grants revoke --script signer")).data).toMatchObject([{ status: "revoked" }]);
  expect((await here.run("grants approve --script signre")).code).toBe(1);
});

test("advice names a command in place of a route, and following it works", async () => {
  const manifest = { capabilities: ["platform.kv"] };
  await admin.deploy("advised", 'scriptyard.kv.increment("n")', { manifest, release: false });
  await here.json("scripts disable advised");
  for (const expected of ["scripts enable", "release", "grants approve"]) {
    const [, advised] = /"scriptyard (.*?)"/.exec((await here.run("execute advised")).stderr);
    expect(advised).toContain(expected);
    await here.json(advised);
  }
  expect((await here.json("execute advised")).value).toBe(1);
  const own = await here.run(["execute", "--code", 'throw new Error("PUT /secrets/a failed")']);
  expect(own.stderr).toContain("Error: PUT /secrets/a failed (script_error)");
});

test.each([
  ["grants approve discount", "--script discount"],
  ["usage --since 2030-01-31 --until 2030-01-31", "give the next"],
  ["audit list --since 1h --until 2h", "later than --since"],
  ["logs --since 2030-04-31", "nor a date"],
  ["execute ./hello", "scriptyard run ./hello"],
])("%s is told what was meant", async (words, meant) => {
  expect(await here.run(words)).toMatchObject({ code: 2, stderr: expect.stringContaining(meant) });
});

test("pausing a schedule keeps its input", async () => {
  await admin.deploy("tick", "1");
  await here.json(["schedules", "set", "yearly", "--script", "tick", "--cron", "0 0 1 1 *", "--input", '{"a": 1}']);
  expect(await here.json("schedules pause yearly")).toMatchObject({ paused: true, input: { a: 1 } });
});

test("the warnings of a schedule and of a secret are shown", async () => {
  await admin.deploy("uneven", "1");
  const set = await here.run(["schedules", "set", "uneven", "--script", "uneven", "--cron", "*/45 0 1 1 *"]);
  expect(set.stderr).toContain("uneven gaps");
  expect((await here.run("secrets set pin --sign", { stdin: "1234\n" })).stderr).toContain("is shorter than 12");
});

test("what cannot be undone needs --yes where there is nobody to ask", async () => {
  await admin.deploy("doomed", "1");
  expect((await here.run("scripts delete doomed")).code).toBe(2);
  await admin.get("/scripts/doomed");
  await here.json("scripts delete doomed --yes");
  expect((await admin.send("GET", "/scripts/doomed")).status).toBe(404);
});

test("a login is checked, private, and sent to no other URL", async () => {
  const folder = folderWith();
  expect((await folder.run(`login --url ${service.url}`, { stdin: "sy_wrong" })).code).toBe(1);
  const { path } = await folder.json(`login --url ${service.url}/`, { stdin: `${admin.key}\r\n` });
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect((await folder.json("whoami")).tenant.name).toBe(admin.name);

  // The same service under another path would answer 404, had it been asked.
  const other = `${service.url}/other`;
  const unsent = { code: 1, stderr: expect.stringContaining(`There is no key for ${other}.`) };
  expect(await folder.run(`ps --url ${other}`)).toMatchObject(unsent);
  expect(await folder.run("ps", { env: { SCRIPTYARD_URL: other } })).toMatchObject(unsent);
  folder.write({ ".scriptyard/local.json": { url: other } });
  expect(await folder.run("ps")).toMatchObject(unsent);

  await folder.json("logout");
  expect((await folder.run(`whoami --url ${service.url}`)).stderr).toContain("There is no key");
});

test("a local.json that names another machine is passed over", async () => {
  const folder = folderWith({ ".scriptyard/local.json": { url: "https://elsewhere.invalid" } });
  expect((await folder.run("ps")).stderr).toContain("There is no key for http://127.0.0.1:8787.");
});

test("a queue keeps the settings that are not given, and its messages their digits", async () => {
  await admin.deploy("ship", "1");
  await here.json("queues set orders --consumer ship --attempts 3 --backoff 0s");
  expect(await here.json("queues set orders --visibility 1m")).toMatchObject({ consumer: "ship", max_attempts: 3 });
  const changed = await here.json("queues set orders --no-consumer");
  expect(changed).toMatchObject({ consumer: null, backoff_ms: 0, visibility_seconds: 60 });
  const { id } = await here.json("queues push orders", { stdin: "12345678901234567890" });
  await here.json(["queues", "push", "orders", '"\\u001b[2J"', "--delay", "1h"]);
  expect((await here.run(`queues peek orders ${shortId(id)}`)).stdout).toBe("12345678901234567890\n");
  expect((await here.run("queues messages orders")).stdout).toContain('"\\u001b[2J"');
  expect((await here.run("queues")).stdout).toMatch(/orders +- +2 +0 +0 +0/);
  expect((await here.run("queues push orders")).code).toBe(2);
  expect(await here.json(`queues drop orders ${shortId(id)}`)).toEqual({ deleted: id });
  expect((await here.run("queues delete orders")).code).toBe(2);
  await here.json("queues delete orders --yes");
  expect((await here.json("queues")).data).toEqual([]);
});

test("dead letters are listed, and redriven by id or all at once", async () => {
  await here.json("queues set letters --attempts 1");
  const ids = [];
  for (const body of ["1", "2"]) {
    ids.push((await here.json(`queues push letters ${body}`)).id);
    const { message } = await admin.post("/queues/letters/pull", { wait_seconds: 5 });
    await admin.post("/queues/letters/nack", { id: message.id });
  }
  expect(await here.json(`queues redrive letters ${shortId(ids[0])}`)).toEqual({ count: 1 });
  expect((await here.json("queues dead letters")).data).toMatchObject([{ id: ids[1], failure: "rejected" }]);
  expect((await here.run(`queues redrive letters ${ids[0]}`)).code).toBe(1);
  expect(await here.json("queues redrive letters")).toEqual({ count: 1 });
});

test("a database's URL comes from a pipe, and is never shown", async () => {
  const url = "postgres://reports:hunter2@db.invalid/shop";
  const results = [
    await here.run("databases set reports", { stdin: AS_SAVED["UTF-16"](`${url}\n`) }),
    await here.run("databases"),
    await here.run("databases set wrong", { stdin: url.replace("postgres", "mysql") }),
    await here.run(`databases set reports ${url}`),
    await here.run(`databases set reports --url ${url}`),
    await here.run(`databases set ${url}`),
    await here.run("databases delete reports"),
  ];
  expect(results.map(({ code }) => code)).toEqual([0, 0, 1, 2, 2, 2, 0]);
  expect(results[1].stdout).toContain("platform.db.reports");
  expect(JSON.stringify(results)).not.toContain("hunter2");
});

test("a database's certificate authority comes from a file, and stays until it is forgotten", async () => {
  const folder = folderWith({ "ca.pem": rootCertificates[0] }, signedIn);
  const hasCa = async (flags) =>
    (await folder.json(`databases set rented${flags}`, { stdin: "postgres://me@db.invalid/shop" })).has_ca;
  expect([await hasCa(" --ca ca.pem"), await hasCa(""), await hasCa(" --no-ca")]).toEqual([true, true, false]);
});

test("an alert can have no quiet time, and every type is offered", async () => {
  await here.json("alerts set loud --to https://hooks.invalid/a --quiet 0 --on grant.expiring");
  expect(await here.json("alerts set loud --format slack")).toMatchObject({ quiet_seconds: 0, on: ["grant.expiring"] });
  const offered = await here.run(["completion", "zsh", "--", "alerts", "set", "a", "--on", ""]);
  expect(offered.stdout.trim().split("\n")).toEqual(ALERT_TYPES);
  await here.json("alerts delete loud");
});

test.each([
  ["a top level that throws", 'throw new Error("early");\nexport default () => 1;', {}, 1],
  ["a top level that never ends", "for (;;);\nexport default () => 1;", { limits: { timeout_ms: 50 } }, 1],
  ["a top level that reads the clock", "const at = Date.now();\nexport default () => at;", {}, 0],
  ["a limit above the ceiling", "export default () => 1;", { limits: { memory_mb: 1_000 } }, 0],
])("validate says of %s what deploy does", async (_, code, manifest, exitCode) => {
  const folder = folderWith({ "index.js": code, "mod-manifest.json": { name: "checked", ...manifest } }, signedIn);
  const [validated, deployed] = [await folder.run("validate --json"), await folder.run("deploy --json")];
  expect([validated.code, deployed.code]).toEqual([exitCode, exitCode]);
  const [{ errors, warnings }] = validated.json.data;
  const messagesOf = (problems) => problems.map(({ path, message }) => `${path}: ${message}`);
  expect([...errors, ...warnings]).toHaveLength(1);
  expect(messagesOf([...errors, ...warnings])).toEqual(
    messagesOf(deployed.json.error?.details ?? deployed.json.warnings),
  );
});

test("a blob keeps its bytes through put, get and a link, and a missing one leaves no file", async () => {
  await admin.deploy("files", "1");
  const bytes = Buffer.from([0, 255, 13, 10, 128]);
  const folder = folderWith({ "raw.bin": bytes, "note.txt": "Grüße" }, signedIn);
  const stored = await folder.json("blobs put files in/raw#1 raw.bin --type application/zip --ttl 1h");
  expect(stored).toMatchObject({ size: 5, type: "application/zip", expires_at: expect.any(String) });
  await folder.json("blobs put files note note.txt");
  expect((await folder.json("blobs list files --prefix in/")).data).toEqual([stored]);
  expect((await folder.run("blobs get files note")).stdout).toBe("Grüße");
  expect((await folder.run("blobs get files note", { isTerminal: true })).code).toBe(2);
  await folder.json("blobs get files in/raw#1 --output copy.bin");
  expect(readFileSync(folder.path("copy.bin"))).toEqual(bytes);
  const link = (await folder.run("blobs url files note --ttl 10m")).stdout.trim();
  expect(await (await fetch(link)).text()).toBe("Grüße");

  await folder.json("blobs delete files note");
  expect((await folder.run("blobs get files note --output gone --json")).json.error.code).toBe("not_found");
  expect(readdirSync(folder.path()).sort()).toEqual(["copy.bin", "note.txt", "raw.bin"]);
});

test("a draft runs a folder against its script's config and kv, and changes neither", async () => {
  const manifest = { name: "tally", capabilities: ["platform.kv"], config: { step: { type: "number" } } };
  await admin.deploy("tally", "0", { manifest });
  await here.json("config set tally step=2");
  await here.json("kv set tally count 40");
  const source = `export default () => scriptyard.kv.increment("count", scriptyard.config.step);
    export const add = (a, b) => a + b;`;
  const folder = folderWith({ "mod-manifest.json": manifest, "index.js": source }, signedIn);
  expect(await folder.json("execute --draft .")).toMatchObject({ trigger: "draft", value: 42 });
  expect((await folder.json("execute --draft . --export add --args [1,2]")).value).toBe(3);
  expect((await admin.get("/scripts/tally/kv/count")).value).toBe(40);
  expect((await folder.run("execute absent --draft . --json")).json.error.code).toBe("not_found");
  expect((await folder.run("execute --draft . --version 1")).code).toBe(2);
});

test("erase needs --yes, and removes only what has all of the metadata", async () => {
  await admin.execute({ code: "1", metadata: { user: "u1", shop: "a" } });
  const { id } = await admin.execute({ code: "1", metadata: { user: "u1" } });
  expect((await here.run("erase user=u1 shop=a")).code).toBe(2);
  expect(await here.json("erase user=u1 shop=a --yes")).toMatchObject({ executions: 1, complete: true });
  expect((await admin.get("/executions?metadata=user%3Du1")).data).toMatchObject([{ id }]);
});

// A real record needs 16 MB for a second page, which takes seconds to write.
test("a large record's calls come a page at a time, or whole with --all", async () => {
  const server = await startBackend((_call, _response, request) => {
    const page = Number(new URL(request.url, service.url).searchParams.get("cursor"));
    const data = [{ name: `call${page}`, args: [], attempt: 1, outcome: "succeeded" }];
    return { data, next_cursor: page < 2 ? String(page + 1) : null, complete: page === 2 };
  });
  onTestFinished(server.close);
  const words = `executions calls ${randomUUID()} --url ${server.url}`;
  expect((await here.run(words)).stderr).toContain("Add --all, or --cursor=1");
  const data = [{ name: "call0" }, { name: "call1" }, { name: "call2" }];
  expect(await here.json(`${words} --all`)).toMatchObject({ data, next_cursor: null, complete: true });
});

test("the operator is told why it cannot act as a tenant's admin", async () => {
  const env = { SCRIPTYARD_KEY: service.operator.key };
  const { stderr } = await here.run(`connections list --tenant ${(await admin.get("/me")).tenant.id}`, { env });
  expect(stderr).toContain("The operator is a runner in a tenant");
});

// Walks openapi.yaml, so that a new route with an ETag is held to all of this without being named here.

import { afterAll, describe, expect, test } from "vitest";
import { OPERATIONS } from "../test/contract.ts";
import { call, exampleOf, furnish, isAtRoot, pathOf, THING } from "../test/operations.ts";
import { startBackend } from "../test/servers/backend.ts";
import { openService } from "../test/service.ts";
import { refusalOf } from "../test/shop.ts";

const service = await openService();
const backend = await startBackend(() => ({}));
afterAll(() => backend.close());
const admin = await service.newTenant();
const ids = { ...(await furnish(admin, backend)), tenants: (await service.newTenant()).id };

const conditional = OPERATIONS.filter(({ parameters }) => parameters?.some(({ name }) => name === "If-Match"));
const nameOf = ({ method, path }) => `${method} ${path}`;
const callerOf = (operation) => (operation["x-role"] === "operator" ? service.operator : admin);
const send = (operation, headers, name = THING) =>
  call(callerOf(operation), operation, pathOf(operation, ids, name), exampleOf(operation, backend), headers);
const operationOf = (id) => OPERATIONS.find(({ operationId }) => operationId === id);
await send(operationOf("putIssuer"));
await send(operationOf("putTenantInstall"));
await service.operator.deploy("fresh-installs", "export default () => 1;");

/** The nearest `GET` at or above the operation's path that gives an ETag. */
async function read(operation) {
  for (let path = pathOf(operation, ids); path; path = path.replace(/\/[^/]*$/, "")) {
    const answer = await callerOf(operation).send("GET", path);
    if (answer.headers.has("etag")) return { ...answer, path, etag: answer.headers.get("etag") };
  }
  throw new Error(`Nothing gives the ETag for ${nameOf(operation)}.`);
}

test("every PUT and PATCH takes a condition", () => {
  const others = OPERATIONS.filter((each) => /PUT|PATCH/.test(each.method) && !conditional.includes(each));
  expect(others.map(nameOf)).toEqual([]);
});

describe("every route with an ETag", () => {
  test("has the same one in the header, in the body and in the list", async () => {
    for (const operation of conditional) {
      const { etag, body, path } = await read(operation);
      // A blob's body is its own bytes.
      const isBlob = path.includes("/blobs/");
      if (!isBlob) expect(body.etag, path).toBe(etag);
      if (!isAtRoot(operation) && !isBlob) continue;
      const { data } = await callerOf(operation).get(path.replace(/\/[^/]*$/, ""));
      expect(
        data.map((each) => each.etag),
        path,
      ).toContain(etag);
    }
  });

  test.each([{ "if-match": '"stale"' }, { "if-none-match": "*" }])("writes nothing with %j", async (headers) => {
    const changes = async () => (await service.sql("select count(*) from audit_log"))[0].count;
    const before = await changes();
    for (const operation of conditional) {
      const { etag } = await read(operation);
      const answer = await send(operation, headers);
      expect.soft([answer.status, answer.headers.get("etag")], nameOf(operation)).toEqual([412, etag]);
      expect((await read(operation)).etag, nameOf(operation)).toBe(etag);
    }
    expect(await changes()).toBe(before);
  });

  test("creates with If-None-Match only once, and never with If-Match", async () => {
    for (const operation of conditional.filter((each) => each.method === "PUT" && isAtRoot(each))) {
      expect.soft((await send(operation, { "if-match": "*" }, "fresh")).status, nameOf(operation)).toBe(412);
      const answers = await Promise.all([1, 2, 3].map(() => send(operation, { "if-none-match": "*" }, "fresh")));
      expect.soft(answers.filter(({ status }) => status === 412).length, nameOf(operation)).toBe(2);
    }
  });
});

describe("of writers who have read the same ETag, exactly one wins", () => {
  const manifest = (n) => ({
    xript: "0.7",
    name: THING,
    description: `${n}`,
    capabilities: { notes: { description: "N." } },
  });
  test.each([
    ["putConfig", (n) => ({ percent: n })],
    ["putScriptUrl", (n) => ({ requests_per_minute: n })],
    ["rotateScriptUrl", () => undefined],
    ["updateScript", () => ({ disabled: true })],
    ["putLibrary", (n) => ({ version: "1", source: `export default ${n};` })],
    ["putSecret", (n) => ({ value: `a-long-enough-value-${n}` })],
    ["putDatabase", () => ({})],
    ["putManifest", manifest],
    ["putManifestEndpoint", (n) => ({ url: `${backend.url}/${n}` })],
    ["approveGrant", (n) => ({ note: `${n}` })],
    ["revokeGrant", (n) => ({ note: `${n}` })],
    ["denyGrant", (n) => ({ note: `${n}` })],
    ["putKvEntry", (n) => ({ value: n })],
    ["putBlob", (n) => `text ${n}`],
    ["putQueue", (n) => ({ visibility_seconds: 100 + n })],
    ["putSchedule", (n) => ({ input: { n } })],
    ["putAlert", (n) => ({ url: `${backend.url}/${n}` })],
    ["updateSettings", () => ({ two_person: true })],
    ["updateTenant", (n) => ({ name: `renamed-${n}` })],
    ["putIssuer", (n) => ({ audience: `audience-${n}` })],
  ])("%s", async (id, bodyOf) => {
    const operation = operationOf(id);
    const { etag } = await read(operation);
    const write = (n) => call(callerOf(operation), operation, pathOf(operation, ids), bodyOf(n), { "if-match": etag });
    const answers = await Promise.all([1, 2, 3].map(write));
    const [won, ...lost] = answers.toSorted((a, b) => a.status - b.status);
    expect([won.status < 300, ...lost.map(({ status }) => status)], won.text).toEqual([true, 412, 412]);
    const after = await read(operation);
    expect([won.headers.get("etag"), won.body.etag]).toEqual([after.etag, after.etag]);
  });
});

test("a release, a canary, a promotion and a rollback each make the last ETag stale", async () => {
  for (const release of [true, false, false]) await admin.deploy("released", "1", { release });
  let { etag } = await admin.get("/scripts/released");
  for (const [method, path, body] of [
    ["PUT", "release", { version: 2 }],
    ["PUT", "release", { version: 2, canary: { version: 3, percent: 10 } }],
    ["POST", "promote"],
    ["POST", "rollback"],
  ]) {
    const write = () => admin.send(method, `/scripts/released/${path}`, body, { "if-match": etag });
    const [first, second] = [await write(), await write()];
    expect([first.status, second.status], first.text).toEqual([200, 412]);
    etag = first.body.etag;
  }
});

test("what changes by itself makes no ETag stale", async () => {
  await admin.deploy("busy", "1");
  const queue = await admin.put("/queues/busy", {});
  const schedule = await admin.put("/schedules/busy", { script: "busy", cron: "0 0 1 1 *" });
  await admin.post("/queues/busy/push", { body: 1 });
  await admin.post("/schedules/busy/run");
  await admin.delete("/queues/busy", undefined, { "if-match": queue.etag });
  await admin.delete("/schedules/busy", undefined, { "if-match": schedule.etag });
});

test("a write does not bring back what was deleted, nor change its successor", async () => {
  const { etag } = await admin.put("/queues/gone", {});
  const write = () => refusalOf(admin.send("PUT", "/queues/gone", {}, { "if-match": etag }));
  await admin.delete("/queues/gone");
  expect(await write()).toMatchObject({ status: 412, message: expect.stringMatching(/deleted/) });
  await admin.put("/queues/gone", {});
  expect(await write()).toMatchObject({ status: 412, code: "precondition_failed" });
});

test("If-Match may be weak, bare, one of several, or a star", async () => {
  const { etag } = await admin.put("/queues/forms", {});
  for (const form of [`W/${etag}`, etag.slice(1, -1), `"other", ${etag}`, "*"])
    await admin.put("/queues/forms", {}, { "if-match": form });
});

test("a route with no ETag refuses a condition, rather than ignore it", async () => {
  const answer = admin.send("POST", `/queues/${THING}/push`, { body: 1 }, { "if-match": '"a"' });
  expect(await refusalOf(answer)).toMatchObject({ status: 422, message: expect.stringMatching(/If-Match/) });
});

describe("a deploy", () => {
  const deploy = (name, more) =>
    admin.send("POST", `/scripts/${name}/versions`, { files: { "index.js": "1" }, ...more });

  test("is stored only if its base_version is the latest", async () => {
    expect((await deploy("based", { base_version: 1 })).status).toBe(409);
    expect((await admin.send("GET", "/scripts/based")).status).toBe(404);
    for (const base_version of [0, 1]) {
      const answers = await Promise.all([1, 2, 3].map(() => deploy("based", { base_version, release: false })));
      expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
    }
    expect((await refusalOf(deploy("based", { base_version: 1 }))).message).toMatch(/version 1.*version 2/);
    expect((await admin.get("/scripts/based/versions")).data).toHaveLength(2);
  });

  test("keeps its message and commit", async () => {
    const said = { message: "Round down\n\nAs finance asked.", commit: "0a1b2c3" };
    expect((await deploy("said", said)).body).toMatchObject(said);
    await deploy("said");
    expect(await admin.get("/scripts/said/versions/1")).toMatchObject(said);
    expect((await admin.get("/scripts/said/versions")).data).toMatchObject([{ message: null, commit: null }, said]);
    for (const bad of [{ base_version: -1 }, { message: "x".repeat(1_001) }, { commit: "a\0" }])
      expect((await deploy("said", bad)).status).toBe(422);
  });
});

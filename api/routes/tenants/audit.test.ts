import { describe, expect, test } from "vitest";
import { sharedService } from "../../../test/service.ts";
import { newShop, openShopBackend } from "../../../test/shop.ts";

const service = await sharedService();
const backend = await openShopBackend();

/** As the database's owner can, past the trigger. */
const tamper = (admin, statement) =>
  service.sql(`set session_replication_role = replica; ${statement.replaceAll("OURS", `tenant_id = '${admin.id}'`)}`);

test("a loop's calls share rows that count them all, and name their grant", async () => {
  const admin = await newShop(service, backend);
  const source =
    'export default () => { for (let i = 0; i < 30; i++) { orders.get("private-" + i); echo(i); try { orders.add({}) } catch {} } }';
  const manifest = { capabilities: ["read:orders"], limits: { timeout_ms: 60_000 } };
  const { grants } = await admin.install("loop", source, manifest);
  const { id, error } = await admin.execute({ script: "loop" });
  expect(error).toBeNull();
  const { data } = await admin.get(`/audit?execution_id=${id}`);
  const counts = {};
  for (const { action, details } of data) {
    const key = `${action} ${details.binding} ${details.grant_id}`;
    counts[key] = (counts[key] ?? 0) + details.count;
  }
  expect(counts).toEqual({ [`call.allowed orders.get ${grants[0].id}`]: 30, "call.denied orders.add undefined": 30 });
  expect(data).toHaveLength(4);
  expect(JSON.stringify(data)).not.toContain("private");
});

test("a change that is refused leaves no entry", async () => {
  const admin = await newShop(service);
  const before = (await admin.get("/audit")).data.length;
  const body = {
    files: { "index.js": "1" },
    manifest: { capabilities: ["platform.kv"], config: { a: { type: "string", required: true } } },
    release: true,
  };
  expect((await admin.send("POST", "/scripts/s/versions", body)).status).toBe(422);
  expect([(await admin.get("/audit")).data.length, (await admin.get("/scripts")).data]).toEqual([before, []]);
});

test("the export has the list's entries, oldest first, a line each", async () => {
  const admin = await newShop(service, backend);
  expect(await admin.get("/audit/verify")).toMatchObject({ ok: true, entries: 4 });
  const lines = async (query) =>
    (await admin.get(`/audit/export${query}`))
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  expect(await lines("")).toEqual((await admin.get("/audit")).data.reverse());
  expect(await lines("?action=manifest.stored&since=2020-01-01")).toMatchObject([{ position: 3 }]);
  expect(await lines("?until=2020-01-01")).toEqual([]);
});

test("the database refuses to change or remove an entry", async () => {
  await service.newTenant();
  for (const statement of ["update audit_log set actor = 'nobody'", "delete from audit_log"])
    await expect(service.sql(statement)).rejects.toThrow(/append-only/);
});

describe("verifying finds", () => {
  const EARLY_ID = "'01000000-0000-7000-8000-000000000000'";
  const forged = (position) =>
    `insert into audit_log select tenant_id, ${EARLY_ID}, actor, 'grant.approved', script, execution_id, details, mac, ${position}, chain from audit_log where OURS and position = 1`;
  test.each([
    ["an edited entry", "update audit_log set details = 'not JSON' where OURS and position = 2", 2],
    ["an entry with another time", `update audit_log set id = ${EARLY_ID} where OURS and position = 3`, 3],
    ["a removed entry", "delete from audit_log where OURS and position = 2", 2],
    ["a cut tail", "delete from audit_log where OURS and position = 4", 4],
    ["an edited head", "update audit_heads set position = 3 where OURS", 1],
    ["an entry added to be sealed", forged("null"), 5],
    ["an entry added as if sealed", forged(5), 5],
    ["an entry added before the first", forged(0), 5],
  ])("%s", async (_, statement, position) => {
    const admin = await newShop(service, backend);
    await admin.get("/audit/verify");
    await tamper(admin, statement);
    await admin.as("runner");
    expect(await admin.get("/audit/verify")).toMatchObject({ ok: false, broken_at: { position } });
    expect((await admin.get("/audit")).data.length).toBeGreaterThan(3);
  });

  test("a log that was wound back with its head, given a head that was kept", async () => {
    const admin = await newShop(service, backend);
    const [position, chain, signature] = (await admin.get("/audit/verify")).head.split(".");
    await admin.as("runner");
    const { head } = await admin.get("/audit/verify");
    expect((await admin.get(`/audit/verify?head=${head}`)).ok).toBe(true);
    await tamper(
      admin,
      `delete from audit_log where OURS and position > ${position}; update audit_heads set (position, chain, signature) = (${position}, '${chain}', '${signature}') where OURS`,
    );
    expect((await admin.get(`/audit/verify?head=${head}`)).ok).toBe(false);
    await admin.as("runner");
    expect((await admin.get(`/audit/verify?head=${head}`)).broken_at.reason).toMatch(/rewritten/);
    expect((await (await service.newTenant()).send("GET", `/audit/verify?head=${head}`)).status).toBe(422);
  });
});

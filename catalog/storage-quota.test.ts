import { expect, it } from "vitest";
import { openService, until } from "../test/service.ts";

const service = await openService();
const KB_300 = "x".repeat(300 * 1024);
const KV = { manifest: { capabilities: ["platform.kv"] } };
const limit = (tenant, max_storage_mb) =>
  service.operator.patch(`/tenants/${tenant.id}`, { limits: { max_storage_mb } });
const storageOf = async (tenant) => (await tenant.get("/usage")).storage;

it("counts each kind of thing as it comes and goes", async () => {
  const tenant = await service.newTenant();
  expect(await storageOf(tenant)).toMatchObject({ execution_bytes: 0, max_storage_mb: 10_240 });
  await tenant.deploy("kept", `export default () => "${KB_300}"`);
  await tenant.put("/scripts/kept/kv/one", { value: KB_300 });
  await tenant.put("/libraries/big", { version: "1", source: `export default "${KB_300}"` });
  await tenant.post("/queues/inbox/push", { body: KB_300.slice(0, 150 * 1024) });
  await tenant.post("/events/news", { data: KB_300.slice(0, 150 * 1024) });
  await tenant.execute({ script: "kept", input: KB_300 });
  await tenant.finished((await tenant.execute({ script: "kept", async: true })).id);
  const inParts = async () =>
    Object.entries(await storageOf(tenant)).map(([name, bytes]) => [name, Math.round(bytes / KB_300.length)]);
  expect(Object.fromEntries(await inParts())).toMatchObject({
    kv_bytes: 1,
    version_bytes: 2,
    library_bytes: 1,
    execution_bytes: 3,
    message_bytes: 1,
    bytes: 8,
  });
  await tenant.get("/audit/verify");
  expect((await service.operator.get(`/tenants/${tenant.id}/usage`)).storage).toEqual(await storageOf(tenant));

  await tenant.delete("/libraries/big");
  await tenant.delete("/scripts/kept");
  await service.sql("delete from executions where tenant_id = $1", [tenant.id]);
  await tenant.delete("/queues/inbox");
  await tenant.delete("/events/news");
  await tenant.get("/audit/verify");
  const [{ logged }] = await service.sql(
    "select sum(length(concat(actor, person, action, script, details, mac, chain)))::int as logged from audit_log where tenant_id = $1",
    [tenant.id],
  );
  expect(await storageOf(tenant)).toMatchObject({ bytes: logged, audit_bytes: logged });
});

it("refuses every kind of write past the quota, and no read or delete", async () => {
  const tenant = await service.newTenant();
  await tenant.deploy("kept", "export default () => 1", { manifest: { permissions: { receive: ["news"] } } });
  await tenant.approveAll("kept");
  const first = await tenant.execute({ script: "kept" }, { "idempotency-key": "once" });
  for (const key of "abcd") await tenant.put(`/scripts/kept/kv/${key}`, { value: KB_300 });
  await limit(tenant, 1);
  const writes = [
    ["PUT", "/scripts/kept/kv/e", { value: 1 }],
    ["PUT", "/libraries/tiny", { version: "1", source: "export default 1" }],
    ["POST", "/scripts/kept/versions", { files: { "index.js": "export default () => 2" } }],
    ["POST", "/queues/inbox/push", { body: 1 }],
    ["POST", "/events/other", { data: 1 }],
    ["POST", "/execute", { script: "kept" }],
    ["POST", "/execute", { code: "1", async: true }],
    ["POST", "/execute/batch", { script: "kept", inputs: [1, 2] }],
    ["POST", `/executions/${first.id}/replay`, {}],
  ];
  for (const write of writes) {
    const { status, body } = await tenant.send(...write);
    expect([write[1], status, body.error?.code]).toEqual([write[1], 429, "quota_exceeded"]);
    expect(body.error.message).toMatch(/max_storage_mb of 1\. It has 1\.2 MB in kv/);
  }
  await tenant.put("/schedules/often", { script: "kept", cron: "* * * * * *" });
  await until(async () => (await tenant.send("GET", "/schedules/often")).text.includes("max_storage_mb"));
  await tenant.delete("/schedules/often");
  expect((await tenant.execute({ script: "kept" }, { "idempotency-key": "once" })).id).toBe(first.id);
  expect((await tenant.get("/scripts/kept/kv/a")).value).toBe(KB_300);

  await tenant.delete("/scripts/kept/kv/a");
  for (const write of writes) expect([write[1], (await tenant.send(...write)).status < 300]).toEqual([write[1], true]);
});

it("stops a script at the write that would pass it", async () => {
  // Each value is stored twice: in kv, and in the run's record.
  const tenant = await service.newTenant({ max_storage_mb: 2 });
  const source = `export default async () => {
    const outcomes = [];
    for (const key of "abcde") outcomes.push(...(await Promise.allSettled([scriptyard.kv.set(key, "x".repeat(300 * 1024))])));
    return outcomes;
  }`;
  await tenant.deploy("fill", source, KV);
  await tenant.approveAll("fill");
  const outcomes = await tenant.run({ script: "fill" });
  expect(outcomes.filter(({ status }) => status === "fulfilled")).toHaveLength(3);
  expect(outcomes.at(-1).reason.message).toContain("max_storage_mb of 2");
});

it("counts the inputs of executions that still wait", async () => {
  const tenant = await service.newTenant({ max_storage_mb: 1, max_concurrency: 1 });
  const body = {
    code: "await new Promise((resolve) => setTimeout(resolve, 60_000))",
    input: KB_300,
    async: true,
    limits: { timeout_ms: 90_000 },
  };
  const statuses = [];
  for (let count = 0; count < 4; count++) statuses.push((await tenant.send("POST", "/execute", body)).status);
  expect(statuses).toEqual([202, 202, 202, 429]);
  await service.operator.delete(`/tenants/${tenant.id}`);
});

it("stores no more of a batch's results than take the tenant past it", async () => {
  const tenant = await service.newTenant({ max_storage_mb: 1 });
  const { data } = await tenant.post("/execute/batch", { code: "'x'.repeat(200 * 1024)", inputs: Array(100).fill(0) });
  const refused = data.filter(({ status }) => status === "failed");
  expect(refused.length).toBeLessThan(100);
  for (const { error } of refused)
    expect(error).toMatchObject({ code: "result_too_large", message: expect.stringContaining("max_storage_mb of 1") });
  expect((await storageOf(tenant)).bytes).toBeLessThan(1.5 * 2 ** 20);
});

it("past it, keeps a small value and gives up the run's log and record", async () => {
  const tenant = await service.newTenant({ max_storage_mb: 1 });
  const code = "console.log('x'.repeat(200 * 1024)); input";
  const { data } = await tenant.post("/execute/batch", { code, inputs: [...Array(20).keys()] });
  expect(data.map(({ value }) => value)).toEqual([...Array(20).keys()]);
  expect(data.filter(({ logs, logs_truncated }) => logs_truncated && logs.length === 0).length).toBeGreaterThan(12);
});

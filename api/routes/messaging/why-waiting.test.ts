import { expect, test } from "vitest";
import { sharedService, until } from "../../../test/service.ts";

const service = await sharedService();
const SLOW = "await new Promise((end) => setTimeout(end, 60_000))";
const manifest = { limits: { timeout_ms: 90_000 } };
const codeOf = async (admin) => (await admin.get("/queues/jobs")).why_waiting?.code ?? null;

async function stopRuns(admin) {
  await admin.delete("/queues/jobs");
  for (const { id } of (await admin.get("/executions")).data) await admin.post(`/executions/${id}/cancel`);
}

test("a queue says what holds its waiting messages back", async () => {
  const admin = await service.newTenant();
  await admin.put("/queues/jobs", { concurrency: 1 });
  expect(await codeOf(admin)).toBeNull();
  await admin.post("/queues/jobs/push", { body: 0, delay_seconds: 600 });
  expect(await codeOf(admin)).toBe("not_due");
  for (const body of [1, 2]) await admin.post("/queues/jobs/push", { body });
  expect(await codeOf(admin)).toBe("no_consumer");

  await admin.deploy("work", SLOW, { manifest, release: false });
  expect((await admin.put("/queues/jobs", { consumer: "work" })).why_waiting.code).toBe("consumer_unreleased");
  await admin.patch("/scripts/work", { disabled: true });
  await admin.put("/scripts/work/release", { version: 1 });
  expect(await codeOf(admin)).toBe("consumer_disabled");
  await admin.patch("/scripts/work", { disabled: false });
  await until(async () => (await codeOf(admin)) === "at_concurrency");
  await service.operator.patch(`/tenants/${admin.id}`, { suspended: true });
  expect((await admin.get("/queues")).data[0].why_waiting.code).toBe("tenant_suspended");
  await stopRuns(admin);
});

test("a tenant's full queue of runs is named", async () => {
  const admin = await service.newTenant({ max_concurrency: 1, max_queued: 1 });
  await admin.deploy("work", SLOW, { manifest });
  await admin.put("/queues/jobs", { consumer: "work" });
  for (const body of [1, 2, 3, 4]) await admin.post("/queues/jobs/push", { body });
  await expect.poll(() => codeOf(admin), { timeout: 20_000 }).toBe("at_max_queued");
  await stopRuns(admin);
});

test("a message has the error of its last attempt, unless that was a pull", async () => {
  const admin = await service.newTenant();
  await admin.deploy("work", "throw new TypeError('No address')");
  await admin.put("/queues/jobs", { consumer: "work", max_attempts: 1 });
  const { id } = await admin.post("/queues/jobs/push", { body: 1 });
  const read = () => admin.get(`/queues/jobs/messages/${id}`);
  await until(async () => (await read()).status === "dead");
  expect((await read()).error).toEqual({ code: "script_error", name: "TypeError", message: "No address" });
  await admin.put("/queues/jobs", { consumer: null });
  await admin.post("/queues/jobs/redrive", {});
  await admin.post("/queues/jobs/pull");
  await admin.post("/queues/jobs/nack", { id });
  expect(await read()).toMatchObject({ failure: "rejected", error: null });
});

import { expect, test } from "vitest";
import { sharedService, until } from "../../../test/service.ts";

const service = await sharedService();

const push = (tenant, body, more) => tenant.post("/queues/q/push", { body, ...more });
const pull = async (tenant, options = {}) => (await tenant.post("/queues/q/pull", options)).message;
const counts = async (tenant) => (await tenant.get("/queues/q")).messages;
const isEmpty = async (tenant) => Object.values(await counts(tenant)).every((count) => count === 0);
const deadLetter = (tenant) => until(async () => (await tenant.get("/queues/q/messages?status=dead")).data[0]);
const runs = async (tenant) => (await tenant.get("/executions?trigger=queue&limit=250")).data;
const makeDue = (tenant) => service.sql("update messages set due_at = now() where tenant_id = $1", [tenant.id]);

async function consuming(source, settings = {}, manifest = {}) {
  const tenant = await service.newTenant();
  await tenant.deploy("eat", source, { manifest });
  await tenant.approveAll("eat");
  await tenant.put("/queues/q", { consumer: "eat", backoff_ms: 0, ...settings });
  return tenant;
}

test("messages are pulled oldest first, as they were sent, and go when they are acknowledged", async () => {
  const tenant = await service.newTenant();
  const runner = await tenant.as("runner");
  expect(await pull(runner)).toBeNull();
  const body = '{"z":12345678901234567890,"a":"\\u0000\\ud800"}';
  const { id } = await runner.post("/queues/q/push", `{"body":${body}}`);
  const second = await push(runner, null);
  expect((await runner.send("POST", "/queues/q/ack", { id })).status).toBe(404);
  expect(await pull(await service.newTenant())).toBeNull();
  expect((await runner.send("POST", "/queues/q/pull")).text).toContain(`"id":"${id}","body":${body}`);
  expect(await pull(runner)).toMatchObject({ id: second.id, body: null, attempts: 1 });
  expect(await pull(runner)).toBeNull();
  await runner.post("/queues/q/ack", { id });
  expect(await counts(tenant)).toEqual({ waiting: 0, pulled: 1, running: 0, dead: 0 });
  expect((await tenant.get("/queues")).data.map(({ name }) => name)).toEqual(["q"]);
  await tenant.delete(`/queues/q/messages/${second.id}`);
  expect(await isEmpty(tenant)).toBe(true);
  await tenant.delete("/queues/q");
  expect((await tenant.send("GET", "/queues/q")).status).toBe(404);
});

test("callers who pull at once each get a message of their own", async () => {
  const tenant = await service.newTenant();
  const pushed = await Promise.all(Array.from({ length: 30 }, (_, n) => push(tenant, n)));
  const pulled = await Promise.all(pushed.map(() => pull(tenant, { wait_seconds: 10 })));
  expect(pulled.map(({ id }) => id).sort()).toEqual(pushed.map(({ id }) => id).sort());
});

test("a tenant's waiting pulls are bounded", async () => {
  const tenant = await service.newTenant();
  const pulls = Array.from({ length: 150 }, () => tenant.send("POST", "/queues/q/pull", { wait_seconds: 20 }));
  expect((await Promise.race(pulls)).body.error.message).toContain("100 pulls");
  await Promise.all(pulls.map(() => push(tenant, 1)));
  await Promise.all(pulls);
});

test("a message that is not acknowledged comes back, then is a dead letter, and can be redriven", async () => {
  const tenant = await service.newTenant();
  await tenant.put("/queues/q", { max_attempts: 3, backoff_ms: 600_000 });
  const { id } = await push(tenant, "x", { delay_seconds: 600 });
  for (const attempts of [1, 2, 3]) {
    expect(await pull(tenant)).toBeNull();
    await makeDue(tenant);
    expect(await pull(tenant)).toMatchObject({ id, attempts });
    if (attempts === 1) await tenant.post("/queues/q/nack", { id });
  }
  await makeDue(tenant);
  expect(await deadLetter(tenant)).toMatchObject({ id, failure: "not_acknowledged", visible_at: null });
  expect(await tenant.post("/queues/q/redrive", {})).toEqual({ count: 1 });
  expect(await pull(tenant)).toMatchObject({ id, attempts: 1 });
});

test("a consumer that fails is run again, until the message is a dead letter", async () => {
  const tenant = await consuming("export default (n) => { if (n < 0) throw new Error('\\0'); return n }", {
    max_attempts: 3,
  });
  const [good, bad] = [await push(tenant, 1), await push(tenant, -1)];
  const dead = await deadLetter(tenant);
  expect(dead).toMatchObject({ id: bad.id, attempts: 3, failure: "script_error" });
  expect((await tenant.finished(dead.execution_id)).metadata).toEqual({ queue: "q", message_id: bad.id, attempt: "3" });
  await until(async () => (await tenant.send("GET", `/queues/q/messages/${good.id}`)).status === 404);
  expect(await runs(tenant)).toHaveLength(4);
});

test("a consumer has no more runs than its concurrency, and a cancelled one leaves a dead letter", async () => {
  const source = "export default () => new Promise((done) => setTimeout(done, 60_000))";
  const tenant = await consuming(source, { concurrency: 2 }, { limits: { timeout_ms: 60_000 } });
  await Promise.all([1, 2, 3, 4].map((n) => push(tenant, n)));
  const [run] = await until(async () => (await counts(tenant)).running === 2 && runs(tenant));
  await tenant.post(`/executions/${run.id}/cancel`);
  await until(async () => (await runs(tenant)).length > 2);
  expect(await counts(tenant)).toEqual({ waiting: 1, pulled: 0, running: 2, dead: 1 });
});

test("all of a tenant's queues are consumed, also where its max_queued is reached", async () => {
  const tenant = await service.newTenant({ max_queued: 2 });
  await tenant.deploy("eat", "export default (n) => n");
  const names = [..."abcdef"];
  for (const name of names) await tenant.put(`/queues/${name}`, { consumer: "eat" });
  await Promise.all([...names, ...names].map((name) => tenant.post(`/queues/${name}/push`, { body: name })));
  await until(async () => (await runs(tenant)).filter(({ status }) => status === "succeeded").length === 12);
  expect((await runs(tenant)).map(({ value }) => value).sort()).toEqual([...names, ...names].sort());
});

test("messages wait while their consumer is disabled, and outlive it", async () => {
  const tenant = await consuming("export default (n) => n");
  await tenant.patch("/scripts/eat", { disabled: true });
  await push(tenant, 1);
  const other = await consuming("export default (n) => n");
  await push(other, 1);
  await until(() => isEmpty(other));
  await tenant.delete("/scripts/eat");
  expect(await tenant.get("/queues/q")).toMatchObject({ consumer: null, messages: { waiting: 1 } });
  expect(await runs(tenant)).toEqual([]);
});

test("a script pushes only to the queue that it was granted", async () => {
  const tenant = await service.newTenant();
  const source = "export default ([name, size, options]) => scriptyard.queue.push(name, 'x'.repeat(size), options)";
  await tenant.deploy("feed", source, { manifest: { capabilities: ["platform.queue.q"] } });
  const errorOf = async (...input) => (await tenant.execute({ script: "feed", input })).error;
  expect((await errorOf("q", 1)).code).toBe("capability_denied");
  await tenant.approveAll("feed");
  const id = await tenant.run({ script: "feed", input: ["q", 1] });
  expect(await pull(tenant)).toMatchObject({ id, body: "x" });
  expect((await errorOf("q.eu", 1)).code).toBe("capability_denied");
  expect((await errorOf("q", 300_000)).message).toContain("256 KB");
  expect((await errorOf("q", 1, { dealy: 1 })).name).toBe("TypeError");
  expect((await errorOf("no name", 1)).name).toBe("TypeError");
});

test("a consumer that feeds itself is cut off after 16 runs", async () => {
  const source = "export default (n) => scriptyard.queue.push('q', n + 1)";
  const tenant = await consuming(source, { max_attempts: 1 }, { capabilities: ["platform.queue.q"] });
  await push(tenant, 1);
  const dead = await deadLetter(tenant);
  expect(dead.body).toBe(16);
  expect((await tenant.finished(dead.execution_id)).error.message).toContain("limit on a chain's depth");
});

test("a tenant's queues refuse more than their quota, until there is room again", async () => {
  const tenant = await service.newTenant();
  const { id } = await push(tenant, 0);
  await service.sql(
    `insert into messages (id, tenant_id, queue_id, body, depth, status)
     select gen_random_uuid(), tenant_id, queue_id, '0', 0, 'waiting' from messages, generate_series(2, 100000)
     where id = $1`,
    [id],
  );
  await service.sql("update tallies set count = 100000 where tenant_id = $1", [tenant.id]);
  const refused = await tenant.send("POST", "/queues/other/push", { body: 1 });
  expect(refused.body.error).toMatchObject({ code: "quota_exceeded", message: expect.stringContaining("100000") });
  await tenant.delete(`/queues/q/messages/${id}`);
  await until(async () => (await tenant.send("POST", "/queues/q/push", { body: 1 })).status === 201);
  expect((await tenant.send("POST", "/queues/q/push", { body: 1 })).status).toBe(429);
});

test("a bad message or setting is refused by name", async () => {
  const tenant = await service.newTenant();
  const messageOf = async (...request) => (await tenant.send(...request)).body.error.message;
  expect(await messageOf("POST", "/queues/q/push", {})).toContain("body");
  expect(await messageOf("POST", "/queues/q/push", { body: "x".repeat(300_000) })).toContain("256 KB");
  expect(await messageOf("POST", "/queues/a%20b/push", { body: 1 })).toContain("name");
  expect(await messageOf("PUT", "/queues/q", { consumer: "nobody" })).toContain('no script "nobody"');
});

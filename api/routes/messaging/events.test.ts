import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "vitest";
import { client } from "../../../test/client.ts";
import { follow } from "../../../test/event-stream.ts";
import { openService, until } from "../../../test/service.ts";

const service = await openService();

const publish = (tenant, data, topic = "t") => tenant.post(`/events/${encodeURIComponent(topic)}`, { data });

async function receiving(source, permissions, limits) {
  const tenant = await service.newTenant(limits);
  await tenant.deploy("hear", source, { manifest: { permissions, limits: { timeout_ms: 60_000 } } });
  return tenant;
}

test("a subscriber gets its own tenant's events on its own topic, from then on, each on one line", async () => {
  const [tenant, other] = [await service.newTenant(), await service.newTenant()];
  const topic = "orders/€:paid";
  await publish(tenant, "before", topic);
  const stream = await follow(tenant, topic);
  await publish(other, "theirs", topic);
  await publish(tenant, "elsewhere");
  const body = '{"data": {\r\n"n": 12345678901234567890,\n"text": "a\\n\\ndata: b"}}';
  const { id } = await tenant.post(`/events/${encodeURIComponent(topic)}`, body);
  await stream.values(1);
  expect(stream.events).toMatchObject([{ id, data: '{"n":12345678901234567890,"text":"a\\n\\ndata: b"}' }]);
  expect((await tenant.get("/events")).data).toMatchObject([{ name: "t" }, { name: topic, last_event_id: id }]);
  stream.close();
});

test("a subscriber resumes after its last event, and is told of those that are no longer kept", async () => {
  const tenant = await service.newTenant();
  const [first] = [await publish(tenant, 1), await publish(tenant, 2), await publish(tenant, 3)];
  expect(await (await follow(tenant, "t", { "last-event-id": first.id })).values(2)).toEqual([2, 3]);
  expect(await (await follow(tenant, "t", { "last-event-id": "0" })).values(3)).toEqual([1, 2, 3]);
  await tenant.delete("/events/t");
  await publish(tenant, 4);
  const late = await follow(tenant, "t", { "last-event-id": first.id });
  await late.values(2);
  expect(late.events).toMatchObject([{ event: "gap" }, { value: 4 }]);
  expect((await tenant.send("GET", "/events/t", undefined, { "last-event-id": "x" })).status).toBe(422);
});

test("past a tenant's quota its oldest events go", async () => {
  const tenant = await service.newTenant();
  const { id } = await publish(tenant, 0);
  await service.sql(
    `insert into events select tenant_id, topic_id, position - n, '0', published_at - interval '1 s'
     from events, generate_series(1, 49999) n where tenant_id = $1`,
    [tenant.id],
  );
  await service.sql("update tallies set count = 50000 where tenant_id = $1", [tenant.id]);
  await publish(tenant, 1);
  const counted = "select count(*)::int, max(position)::text from events where tenant_id = $1";
  expect(await service.sql(counted, [tenant.id])).toEqual([{ count: 45_000, max: String(Number(id) + 1) }]);
});

test("a stream ends when its key is deleted, or its token expires", async () => {
  const tenant = await service.newTenant();
  const { id, key } = await tenant.post("/keys", { name: "reader", role: "runner" });
  const byToken = await until(async () => {
    const { token } = await tenant.post("/tokens", { ttl_seconds: 2 });
    // On a busy machine the token can expire before its stream is open.
    return follow(client(service.url, token), "quiet").catch((error) => {
      if (!/expired/.test(error.message)) throw error;
    });
  });
  const byKey = await follow(client(service.url, key), "t");
  await tenant.delete(`/keys/${id}`);
  await publish(tenant, "too late");
  expect(await Promise.all([byKey.ended, byToken.ended])).toEqual(["ended", "ended"]);
  expect(byKey.events).toEqual([]);
});

test("a reader that has stopped holds up nobody, and misses nothing", async () => {
  const tenant = await service.newTenant();
  const headers = { authorization: `Bearer ${tenant.key}` };
  const [slow] = await once(get(`${service.url}/events/t`, { headers }), "response");
  const quick = await follow(tenant, "t");
  for (let n = 0; n < 50; n++) await publish(tenant, "x".repeat(200_000));
  await publish(tenant, "last");
  expect(await quick.values(51)).toHaveLength(51);
  let text = "";
  for await (const chunk of slow) {
    text += chunk;
    if (chunk.includes('last"')) break;
  }
  expect(text.match(/^data: /gm)).toHaveLength(51);
});

test("a tenant's streams are bounded, and one that hangs up frees its place", async () => {
  const tenant = await service.newTenant();
  const streams = [];
  while (streams.length < 1_000) {
    streams.push(...(await Promise.all(Array.from({ length: 100 }, () => follow(tenant, "t")))));
  }
  await expect(follow(tenant, "t")).rejects.toThrow("429");
  await publish(tenant, 1);
  await until(() => streams.every(({ events }) => events.length === 1));
  for (const stream of streams) stream.close();
  (await until(() => follow(tenant, "t").catch(() => false))).close();
});

test("a script runs on a topic only while it holds the grant", async () => {
  const tenant = await receiving("export default (data) => data", { receive: ["t"] });
  expect((await publish(tenant, 1)).runs).toEqual([]);
  const [grant] = await tenant.approveAll("hear");
  const { id, runs } = await publish(tenant, { n: 2 });
  expect(await tenant.finished(runs[0].execution_id)).toMatchObject({
    trigger: "topic",
    value: { n: 2 },
    metadata: { topic: "t", event_id: id },
  });
  await tenant.post(`/grants/${grant.id}/revoke`);
  expect((await publish(tenant, 3)).runs).toEqual([]);
});

test("a run that was queued before its grant was revoked does not start", async () => {
  const source = "export default (ms) => new Promise((done) => setTimeout(done, ms))";
  const tenant = await receiving(source, { receive: ["t"] }, { max_concurrency: 1 });
  const [grant] = await tenant.approveAll("hear");
  const [blocker] = (await publish(tenant, 50_000)).runs;
  await until(async () => (await tenant.get(`/audit?execution_id=${blocker.execution_id}`)).data.length > 0);
  const [queued] = (await publish(tenant, 0)).runs;
  await tenant.post(`/grants/${grant.id}/revoke`);
  await tenant.post(`/executions/${blocker.execution_id}/cancel`);
  expect((await tenant.finished(queued.execution_id)).error).toMatchObject({
    code: "capability_denied",
    message: expect.stringContaining("receive:t"),
  });
});

test("a script publishes only where it may send, and a loop is cut off after 16 runs", async () => {
  const source = "export default ({ topic, n }) => scriptyard.publish(topic, { topic, n: n + 1 })";
  const tenant = await receiving(source, { send: ["t"], receive: ["t", "u"] });
  await tenant.approveAll("hear");
  expect((await tenant.execute({ script: "hear", input: { topic: "u", n: 0 } })).error.code).toBe("capability_denied");
  const stream = await follow(tenant, "t");
  await publish(tenant, { topic: "t", n: 1 });
  const cut = await until(async () => (await tenant.get("/executions?trigger=topic&status=failed")).data[0]);
  expect(cut.error.message).toContain("limit on a chain's depth");
  expect((await stream.values(16)).at(-1).n).toBe(16);
  expect((await tenant.get("/executions?trigger=topic")).data).toHaveLength(16);
});

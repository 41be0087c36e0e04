import { Redis } from "ioredis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { follow } from "../../test/event-stream.ts";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { newCluster, until } from "../../test/service.ts";

function acrossProcesses(hasRedis) {
  let [cluster, api, workers, redis] = [];
  const startWorkers = async () => {
    workers = await Promise.all([1, 2].map(() => cluster.start({ SCRIPTYARD_ROLE: "worker" })));
  };

  beforeAll(async () => {
    cluster = await newCluster({ redis: hasRedis });
    redis = hasRedis && new Redis(cluster.redis.url);
    api = await cluster.start({ SCRIPTYARD_ROLE: "api" });
    await startWorkers();
  }, 120_000);
  afterAll(() => {
    if (redis) redis.disconnect();
    return cluster.close();
  });

  async function ticking() {
    const tenant = await api.newTenant();
    await tenant.deploy("job", "export default () => 1");
    await tenant.put("/schedules/s", { script: "job", cron: "* * * * * mon-sun" });
    const ticks = async () =>
      (await tenant.get("/executions?status=succeeded&limit=250")).data.map((run) => run.metadata.scheduled_at);
    const moreTicks = async (count) => {
      const before = (await ticks()).length;
      await until(async () => (await ticks()).length >= before + count);
    };
    return Object.assign(tenant, { ticks, moreTicks });
  }

  test("each message is consumed once, and the events of two workers reach a subscriber in order", async () => {
    const tenant = await api.newTenant();
    const manifest = { permissions: { send: ["t"] } };
    await tenant.deploy("relay", "export default (n) => scriptyard.publish('t', n)", { manifest });
    await tenant.approveAll("relay");
    await tenant.put("/queues/q", { consumer: "relay" });
    const stream = await follow(tenant, "t");
    const numbers = Array.from({ length: 60 }, (_, n) => n);
    await Promise.all(numbers.map((body) => tenant.post("/queues/q/push", { body })));
    await until(async () => (await tenant.get("/queues/q/messages")).data.length === 0);
    expect((await stream.values(60)).sort((a, b) => a - b)).toEqual(numbers);
    expect(stream.events.map(({ id }) => id - stream.events[0].id)).toEqual(numbers);
    expect((await tenant.get("/executions?limit=250")).data).toHaveLength(60);
    stream.close();
  });

  test("a tick runs once, also after Redis has lost everything", async () => {
    const tenant = await ticking();
    await tenant.moreTicks(2);
    if (redis) await redis.flushall();
    await tenant.moreTicks(2);
    const ticks = await tenant.ticks();
    expect(ticks).toEqual([...new Set(ticks)]);
    await tenant.delete("/scripts/job");
    expect(await cluster.sql("select from schedules where tenant_id = $1", [tenant.id])).toEqual([]);
  });

  test("ticks, messages and callbacks go on after the workers have been restarted, and old rows are swept", async () => {
    const tenant = await ticking();
    const backend = await startBackend(() => (backend.requests.length > 1 ? {} : undefined));
    onTestFinished(backend.close);
    const { id } = await tenant.execute({ code: "1", callback_url: backend.url });
    await until(() => backend.requests.length === 1);
    await Promise.all(workers.map((worker) => worker.stop("SIGTERM")));

    await tenant.put("/queues/q", { consumer: "job" });
    await tenant.post("/queues/q/push", { body: 1 });
    await tenant.post("/queues/old/push", { body: 1 });
    await cluster.sql(`update messages set status = 'dead', due_at = now() - interval '15 days'
      where queue_id = (select id from queues where name = 'old')`);
    await tenant.post("/events/t", {});
    await cluster.sql("update events set published_at = now() - interval '25 hours'");
    await startWorkers();

    await until(async () => (await cluster.sql("select from messages union all select from events")).length === 0);
    await until(async () => (await tenant.get(`/executions/${id}/callback`)).status === "delivered");
    await tenant.moreTicks(2);
    expect((await tenant.get("/executions?trigger=queue")).data).toMatchObject([{ status: "succeeded" }]);
    expect(backend.requests.map(({ headers }) => headers["webhook-id"])).toEqual([id, id]);
  });

  test("a stream ends when its server stops", async () => {
    const stream = await follow(await api.newTenant(), "t");
    expect(await Promise.all([api.stop("SIGTERM"), stream.ended])).toEqual([0, "ended"]);
  });
}

describe("two workers on Postgres", () => acrossProcesses(false));
describeWith(findProgram("redis-server"), "redis-server")("two workers on Redis", () => acrossProcesses(true));

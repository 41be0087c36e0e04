import { connect } from "node:net";
import { describe, expect, it, onTestFinished } from "vitest";
import { launchRedis } from "../processes.ts";
import { describeWith, findProgram } from "../requirements.ts";
import { startEffects } from "../servers/effects.ts";
import { startProxy } from "../servers/proxy.ts";
import { newCluster, until } from "../service.ts";

const LONG = { app: "effects", async: true, limits: { timeout_ms: 100_000 } };
const statusOf = async (tenant, body = { code: "1" }) => (await tenant.send("POST", "/execute", body)).status;
const works = (tenant) => until(async () => (await statusOf(tenant)) === 200);

async function setUp(env) {
  const [cluster, effects] = await Promise.all([newCluster(env), startEffects()]);
  const proxy = await startProxy(cluster.databaseUrl);
  onTestFinished(() => Promise.all([cluster.close(), effects.close(), proxy.close()]));
  return { cluster, effects, proxy };
}

describe("Postgres", () => {
  it.each([
    ["refuse", "auto"],
    ["refuse", "queue"],
    ["freeze", "queue"],
  ])("where it is made to %s (%s), requests get 503, and a result waits for its return", async (cut, dispatch) => {
    const { cluster, effects, proxy } = await setUp({ SCRIPTYARD_DISPATCH: dispatch });
    const service = await cluster.start({ DATABASE_URL: proxy.url });
    const tenant = await effects.install(await service.newTenant());
    const { id } = await tenant.execute({ code: "await wait(); 'kept'", ...LONG });
    await until(() => effects.requests.length === 1);

    proxy[cut]();
    effects.letGo();
    const [execute, list, ready] = await Promise.all([
      statusOf(tenant),
      tenant.send("GET", "/executions"),
      tenant.send("GET", "/readyz"),
    ]);
    expect([execute, list.status, ready.status, ready.body.checks.database]).toEqual([503, 503, 503, false]);
    expect((await tenant.send("GET", "/healthz")).status).toBe(200);

    proxy.mend();
    await works(tenant);
    expect(await tenant.finished(id)).toMatchObject({ status: "succeeded", value: "kept", attempts: 1 });
    expect((await tenant.finished((await tenant.execute({ code: "2", async: true })).id)).value).toBe(2);
    expect(service.child.exitCode).toBeNull();
  });

  it("a change that is cut off mid-transaction leaves nothing behind", async () => {
    const { cluster, proxy } = await setUp();
    const tenant = await (await cluster.start({ DATABASE_URL: proxy.url })).newTenant();
    proxy.cutsAfter = /append_audit/;
    expect((await tenant.send("POST", "/scripts/half/versions", { files: { "a.js": "1" } })).status).toBe(503);
    proxy.mend();
    expect((await tenant.get("/scripts")).data).toEqual([]);
    expect((await tenant.get("/audit?script=half")).data).toEqual([]);
    expect((await tenant.deploy("half", "1")).version).toBe(1);
  });

  it("an execution whose claim was never heard of is run all the same", async () => {
    const { cluster, proxy } = await setUp();
    const tenant = await (await cluster.start({ DATABASE_URL: proxy.url })).newTenant();
    proxy.cutsAfter = /claim_executions/;
    const { id } = await tenant.execute({ code: "'found'", async: true });
    await until(async () => (await tenant.get(`/executions/${id}`)).status === "running");
    proxy.mend();
    expect(await tenant.finished(id)).toMatchObject({ status: "succeeded", value: "found", attempts: 2 });
  });
});

describeWith(findProgram("redis-server"), "redis-server")("Redis", () => {
  it("while it is away requests get 503, and when it is back empty, work resumes from Postgres", async () => {
    const { cluster, effects } = await setUp({ redis: true });
    const services = await Promise.all(["api", "worker"].map((role) => cluster.start({ SCRIPTYARD_ROLE: role })));
    const tenant = await effects.install(await services[0].newTenant({ max_concurrency: 1 }));
    const waiting = tenant.execute({ code: "await wait(); 'answered'", ...LONG, async: false });
    await until(() => effects.requests.length === 1);
    const { data } = await tenant.post("/execute/batch", { code: "input", inputs: [1, 2, 3], async: true });

    await cluster.redis.stop();
    await until(async () => (await tenant.send("GET", "/readyz")).status === 503);
    expect(await statusOf(tenant)).toBe(503);
    effects.letGo();
    expect((await waiting).value).toBe("answered");

    const redis = await launchRedis(cluster.redis.port);
    onTestFinished(() => redis.stop());
    await works(tenant);
    expect(await Promise.all(data.map(async ({ id }) => (await tenant.finished(id)).value))).toEqual([1, 2, 3]);
    expect(services.map(({ child }) => child.exitCode)).toEqual([null, null]);
  });

  it("where it stops answering without a word, requests get 503 too", async () => {
    const { cluster } = await setUp({ redis: true, SCRIPTYARD_DISPATCH: "queue" });
    const tenant = await (await cluster.start()).newTenant();
    cluster.redis.child.kill("SIGSTOP");
    await until(async () => (await statusOf(tenant, { code: "1", async: true })) === 503);
    cluster.redis.child.kill("SIGCONT");
    await works(tenant);
  });
});

describe("callers", () => {
  it("one that hangs up or stalls harms nothing, and its run is on record", async () => {
    const { cluster, effects } = await setUp();
    const service = await cluster.start();
    const tenant = await effects.install(await service.newTenant());
    const send = (body, length = body.length) => {
      const socket = connect(Number(new URL(service.url).port), "127.0.0.1").on("error", () => {});
      socket.write(
        `POST /execute HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer ${tenant.key}\r\nContent-Length: ${length}\r\n\r\n${body}`,
      );
      return socket;
    };
    const stalled = Array.from({ length: 200 }, () => send('{"code":', 1_000_000));
    const gone = send(JSON.stringify({ code: "await wait(); 'unheard'", app: "effects" }));
    await until(() => effects.requests.length === 1);
    gone.destroy();
    effects.letGo();

    expect(await tenant.run({ code: "1" })).toBe(1);
    expect((await tenant.finished(effects.requests[0].call.execution_id)).value).toBe("unheard");
    for (const socket of stalled) socket.destroy();
    // It would wait for any request that it still counted as under way.
    expect(await service.stop("SIGTERM")).toBe(0);
    expect(service.output).not.toContain('"level":"error"');
  });
});

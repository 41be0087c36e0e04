import { connect } from "node:net";
import { describe, expect, it, onTestFinished } from "vitest";
import { client } from "../client.ts";
import { launchRedis, METRICS_KEY } from "../processes.ts";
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
    const service = await cluster.start({ DATABASE_URL: proxy.url, SCRIPTYARD_METRICS_KEY: METRICS_KEY });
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
    if (cut === "refuse")
      expect(await client(service.url, METRICS_KEY).get("/metrics")).toContain("scriptyard_workers");

    proxy.mend();
    await works(tenant);
    expect(await tenant.finished(id)).toMatchObject({ status: "succeeded", value: "kept", attempts: 1 });
    expect((await tenant.finished((await tenant.execute({ code: "2", async: true })).id)).value).toBe(2);
    expect(service.child.exitCode).toBeNull();
  });

  it("a full disk is named, and the process is not ready until a write of its own shows room", async () => {
    const { cluster } = await setUp();
    const tenant = await (await cluster.start()).newTenant();
    const refuse = "raise disk_full using message = 'No space left on device'";
    await cluster.sql(`create sequence probes;
      create function no_rows() returns trigger language plpgsql as $$ begin ${refuse}; end $$;
      create function no_tables() returns event_trigger language plpgsql as $$ begin perform nextval('probes'); ${refuse}; end $$;
      create trigger no_rows before insert on executions execute function no_rows();
      create event trigger no_tables on ddl_command_start when tag in ('CREATE TABLE AS') execute function no_tables()`);
    for (const async of [false, true]) {
      const { status, body } = await tenant.send("POST", "/execute", { code: "1", async });
      expect([status, body.error.message]).toEqual([503, expect.stringContaining("disk is full")]);
    }
    expect((await tenant.get("/executions")).data).toEqual([]);
    await until(async () => {
      const { status, body } = await tenant.send("GET", "/readyz");
      expect([status, body.checks.database, body.checks.disk]).toEqual([503, true, false]);
      return (await cluster.sql("select from probes where is_called")).length > 0;
    });

    await cluster.sql("drop function no_rows, no_tables cascade");
    await until(async () => (await tenant.send("GET", "/readyz")).status === 200);
    expect(await statusOf(tenant)).toBe(200);
    expect(await cluster.sql("select from pg_class where relname like 'disk_probe%'")).toEqual([]);
  });

  it("a database that has become read-only is named, and the process is not ready", async () => {
    const { cluster } = await setUp();
    const tenant = await (await cluster.start()).newTenant();
    await cluster.sql(
      `alter database ${new URL(cluster.databaseUrl).pathname.slice(1)} set default_transaction_read_only = on`,
    );
    // With a time given, this returns only when the sessions from before the change have ended.
    await cluster.sql(
      "select pg_terminate_backend(pid, 30000) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()",
    );
    await until(async () => /read-only/.test((await tenant.send("POST", "/execute", { code: "1" })).text));
    const { status, body } = await tenant.send("GET", "/readyz");
    expect([status, body.checks.database]).toEqual([503, false]);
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

import { once } from "node:events";
import { connect } from "node:net";
import { describe, it } from "vitest";
import { describeWith, findProgram } from "../requirements.ts";
import { startBackend } from "../servers/backend.ts";
import { nap, startEffects } from "../servers/effects.ts";
import { newCluster, until } from "../service.ts";

const LONG = { app: "effects", async: true, limits: { timeout_ms: 100_000 } };
const NAP = "await new Promise((done) => setTimeout(done, input));";

async function split({ onTestFinished }, env) {
  const [cluster, effects] = await Promise.all([newCluster(env), startEffects()]);
  onTestFinished(() => Promise.all([cluster.close(), effects.close()]));
  const startWorker = () => cluster.start({ SCRIPTYARD_ROLE: "worker" });
  const [api, worker] = await Promise.all([cluster.start({ SCRIPTYARD_ROLE: "api" }), startWorker()]);
  const tenant = await effects.install(await api.newTenant());
  const running = async (body) => {
    const { id } = await tenant.execute({ ...LONG, ...body });
    await until(async () => (await tenant.get(`/executions/${id}`)).status === "running");
    return id;
  };
  // Spares the tests the wait for a silent worker to be given up, which one of them sits out.
  const hurry = () => cluster.sql("update processes set seen_at = now() - interval '1 minute' where role = 'worker'");
  // So that the next attempt need not nap as long as the first.
  const shorten = (id) => cluster.sql("update executions set input = '0' where id = $1", [id]);
  return { cluster, effects, api, worker, tenant, running, startWorker, hurry, shorten };
}

for (const redis of [false, true]) {
  describeWith(!redis || findProgram("redis-server"), "redis-server")(
    `a killed worker, on ${redis ? "Redis" : "Postgres"}`,
    () => {
      it("has its pure runs run again, and a call in flight sent again only where the caller asked", async (context) => {
        const { effects, worker, tenant, running, startWorker, hurry, shorten } = await split(context, { redis });
        const charging = "await charge(); await wait(); 'charged'";
        const [charged, retried] = [
          await running({ code: charging }),
          await running({ code: charging, retry: { attempts: 2, backoff_ms: 0 } }),
        ];
        await until(() => effects.count(charged, "wait") && effects.count(retried, "wait"));
        const pure = await running({ code: `${NAP} 'pure'`, input: 90_000 });
        await worker.stop("SIGKILL");
        await shorten(pure);
        effects.letGo();
        if (!redis) await hurry();
        await startWorker();

        const { expect } = context;
        expect(await tenant.finished(pure)).toMatchObject({ status: "succeeded", value: "pure", attempts: 2 });
        expect(await tenant.finished(charged)).toMatchObject({
          status: "failed",
          error: { code: "worker_lost" },
          attempts: 1,
        });
        expect(await tenant.finished(retried)).toMatchObject({ status: "succeeded", attempts: 2 });
        expect([charged, retried].map((id) => [effects.count(id), effects.count(id, "wait")])).toEqual([
          [1, 1],
          [1, 2],
        ]);
        expect((await tenant.get("/usage")).data).toMatchObject([{ executions: 3, failed: 1 }]);
      });
    },
  );
}

describe("other deaths", () => {
  it("a worker that was only paused changes no settled result, and makes no call for a run that was taken from it", async (context) => {
    const { effects, worker, tenant, running, startWorker, hurry, shorten } = await split(context);
    const settled = await running({ code: "await wait(); 'late'" });
    await until(() => effects.count(settled, "wait"));
    const taken = await running({ code: `${NAP} await charge()`, input: 3_000 });
    worker.child.kill("SIGSTOP");
    await shorten(taken);
    effects.letGo();
    await hurry();
    const successor = await startWorker();
    const before = [await tenant.finished(settled), await tenant.finished(taken)];
    await successor.stop("SIGTERM");

    worker.child.kill("SIGCONT");
    await until(async () => (await worker.operator.get("/metrics")).includes("\nscriptyard_worker_executions 0"));
    context.expect(before).toMatchObject([{ error: { code: "worker_lost" } }, { status: "succeeded", attempts: 2 }]);
    context.expect([await tenant.finished(settled), await tenant.finished(taken)]).toEqual(before);
    context.expect(effects.count(taken)).toBe(1);
    context.expect(await tenant.run({ code: "'working again'" })).toBe("working again");
  });

  it("a run that keeps losing its worker is given up", async (context) => {
    const { cluster, worker, tenant, running, startWorker, hurry } = await split(context);
    const id = await running({ code: nap(90_000) });
    await cluster.sql("update executions set attempt = 3, losses = 2, strikes = 2 where id = $1", [id]);
    await worker.stop("SIGKILL");
    await hurry();
    await startWorker();
    const { error } = await tenant.finished(id);
    context.expect(error).toMatchObject({ code: "worker_lost", message: context.expect.stringContaining("3 workers") });
  });

  it("a killed api loses nothing that it had accepted, and its caller can ask again", async (context) => {
    const { cluster, effects, api, tenant } = await split(context);
    const request = [{ code: "await wait()", app: "effects", limits: LONG.limits }, { "idempotency-key": "order-1" }];
    const cut = tenant.execute(...request).catch(() => "cut");
    await until(() => effects.requests.length === 1);
    await api.stop("SIGKILL");
    const again = tenant.at((await cluster.start({ SCRIPTYARD_ROLE: "api" })).url).execute(...request);
    effects.letGo();
    context.expect([await cut, (await again).status, effects.requests.length]).toEqual(["cut", "succeeded", 1]);
  });
});

describe("SIGTERM", () => {
  for (const dispatch of ["auto", "queue"]) {
    it(`turns readiness off, refuses new work, answers waiting callers, and hands the rest over (${dispatch})`, async ({
      expect,
      onTestFinished,
    }) => {
      const [cluster, effects] = await Promise.all([newCluster({ SCRIPTYARD_DISPATCH: dispatch }), startEffects()]);
      onTestFinished(() => Promise.all([cluster.close(), effects.close()]));
      const service = await cluster.start();
      const tenant = await effects.install(await service.newTenant());
      const waiting = tenant.execute({ code: "hold(); 'answered'", app: "effects", limits: LONG.limits });
      const { id } = await tenant.execute({ code: `await wait(); ${nap(3_000)} 'stored'`, ...LONG });
      await until(() => effects.requests.length === 2);

      service.child.kill("SIGTERM");
      await until(async () => (await tenant.send("GET", "/readyz")).status === 503);
      expect((await tenant.send("GET", "/healthz")).status).toBe(200);
      expect((await tenant.send("POST", "/execute", { code: "1" })).status).toBe(503);
      effects.letGo();
      expect((await waiting).value).toBe("answered");
      expect(await service.exited).toBe(0);
      expect(await cluster.sql("select status from executions where id = $1", [id])).toEqual([{ status: "queued" }]);
      expect(await tenant.at((await cluster.start()).url).finished(id)).toMatchObject({ value: "stored", attempts: 1 });
      expect(effects.requests).toHaveLength(2);
    });
  }

  it("when time is up, runs go back to the queue and their callers are told", async ({ expect, onTestFinished }) => {
    const [cluster, effects] = await Promise.all([newCluster(), startEffects()]);
    onTestFinished(() => Promise.all([cluster.close(), effects.close()]));
    const service = await cluster.start();
    const tenant = await effects.install(await service.newTenant());
    const answers = Promise.all(
      [nap(90_000), "await wait()"].map((code) => tenant.send("POST", "/execute", { code, ...LONG, async: false })),
    );
    await until(
      async () => effects.requests.length === 1 && (await tenant.get("/executions?status=running")).data.length === 2,
    );
    // A second signal stands for the thirty seconds.
    await until(() => service.child.kill("SIGTERM") === false || service.child.exitCode !== null);
    expect(await answers).toMatchObject([
      { status: 202, body: { status: "queued" } },
      { status: 202, body: { status: "queued" } },
    ]);
  });
});

describeWith(findProgram("redis-server"), "redis-server")("after every process is killed and Redis is wiped", () => {
  it("a parked run goes on, with a signal from meanwhile, and a pending alert is delivered", async (context) => {
    const { cluster, effects, api, worker, tenant } = await split(context, { redis: true });
    let isUp = false;
    const receiver = await startBackend((_, response) => (isUp ? {} : void response.writeHead(503).end()));
    context.onTestFinished(receiver.close);
    await tenant.put("/alerts/all", { url: receiver.url, on: ["execution.failed"] });
    await tenant.execute({ code: "throw 1" });
    await until(async () => (await tenant.get("/alerts/all")).last_attempt);
    const code = `await charge(); const got = await scriptyard.waitFor("go"); await charge(); got`;
    const { id } = await tenant.execute({ code, app: "effects" });
    await worker.stop("SIGKILL");
    await tenant.post(`/executions/${id}/signals/go`, { data: "kept" });
    await api.stop("SIGKILL");
    await once(connect(cluster.redis.port, "127.0.0.1").end("FLUSHALL\r\n").resume(), "close");
    await cluster.sql("update callbacks set due_at = now()");
    const told = receiver.requests.length;
    isUp = true;

    const { expect } = context;
    expect(await tenant.at((await cluster.start()).url).finished(id)).toMatchObject({ value: "kept", attempts: 1 });
    expect(effects.count(id)).toBe(2);
    expect(await until(() => receiver.requests[told]?.call)).toMatchObject({ type: "execution.failed" });
  });
});

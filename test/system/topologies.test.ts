import { afterAll, beforeAll, expect, it } from "vitest";
import { describeWith, findProgram } from "../requirements.ts";
import { nap, startEffects } from "../servers/effects.ts";
import { newCluster, until } from "../service.ts";

for (const redis of [false, true]) {
  describeWith(!redis || findProgram("redis-server"), "redis-server")(
    `two apis and two workers on ${redis ? "Redis" : "Postgres"}`,
    () => {
      let cluster, apis, workers;
      beforeAll(async () => {
        cluster = await newCluster({ redis, isMigrated: false });
        apis = await Promise.all([0, 1].map(() => cluster.start({ SCRIPTYARD_ROLE: "api" })));
      });
      afterAll(() => cluster.close());

      /** A tenant, through each api. */
      async function both(limits) {
        const tenant = await apis[0].newTenant(limits);
        return [tenant, tenant.at(apis[1].url)];
      }

      it("executions wait for a worker, and one that waits a day expires", async () => {
        const [tenant] = await both();
        expect(await tenant.get("/readyz")).toMatchObject({ status: "ready", workers: 0 });
        const [fresh, stale, cancelled] = await Promise.all(
          [1, 2, 3].map((input) => tenant.execute({ code: "input", input, async: true })),
        );
        await cluster.sql("update executions set due_at = now() - interval '25 hours' where id = $1", [stale.id]);
        expect((await tenant.post(`/executions/${cancelled.id}/cancel`)).status).toBe("cancelled");
        expect((await tenant.get(`/executions/${fresh.id}`)).status).toBe("queued");

        workers = await Promise.all([0, 1].map(() => cluster.start({ SCRIPTYARD_ROLE: "worker" })));
        expect(await tenant.finished(fresh.id)).toMatchObject({ status: "succeeded", value: 1 });
        expect(await tenant.finished(stale.id)).toMatchObject({
          status: "failed",
          error: { code: "expired" },
          attempts: 0,
        });
      });

      it("a worker serves health and metrics, and nothing else", async () => {
        const [{ operator }] = workers;
        expect(await operator.get("/readyz")).toMatchObject({ checks: { database: true, queue: true, sandbox: true } });
        expect(await operator.get("/metrics")).toContain("scriptyard_sandbox_threads");
        expect((await operator.send("GET", "/tenants")).status).toBe(404);
      });

      it("each caller gets its own answer, from whichever worker ran it", async () => {
        const tenants = await both();
        const inputs = Array.from({ length: 200 }, (_, n) => n);
        expect(await Promise.all(inputs.map((input) => tenants[input % 2].run({ code: "input", input })))).toEqual(
          inputs,
        );
      });

      it("a run is cancelled through another api", async () => {
        const [one, other] = await both();
        const { id } = await one.execute({ code: "for (;;) {}", limits: { timeout_ms: 50_000 }, async: true });
        await until(async () => (await one.get(`/executions/${id}`)).status === "running");
        await other.post(`/executions/${id}/cancel`);
        expect(await one.finished(id)).toMatchObject({ status: "cancelled", error: { code: "cancelled" } });
      });

      it("max_concurrency holds across workers, and max_queued across apis", async () => {
        const effects = await startEffects();
        const tenants = await both({ max_concurrency: 3, max_queued: 5 });
        await effects.install(tenants[0]);
        const submit = (n) =>
          tenants[n % 2].send("POST", "/execute", {
            code: "await wait()",
            app: "effects",
            async: true,
            limits: { timeout_ms: 50_000 },
          });
        const first = await Promise.all([0, 1, 2].map(submit));
        await until(() => effects.requests.length === 3);

        const more = await Promise.all(Array.from({ length: 12 }, (_, n) => submit(n)));
        const refused = more.filter(({ status }) => status === 429);
        expect(refused).toHaveLength(7);
        expect([refused[0].body.error.code, refused[0].headers.get("ratelimit-limit")]).toEqual([
          "quota_exceeded",
          "5",
        ]);
        // Another tenant's run has been through both workers' queue meanwhile.
        await (await both())[0].run({ code: nap(300) });
        expect(effects.requests).toHaveLength(3);

        effects.letGo();
        const accepted = [...first, ...more].filter(({ status }) => status === 202);
        for (const { body } of accepted) expect((await tenants[0].finished(body.id)).status).toBe("succeeded");
        effects.close();
      });

      it("requests_per_second holds across apis", async () => {
        const tenants = await both({ requests_per_second: 5 });
        const startedMs = Date.now();
        const answers = await Promise.all(
          Array.from({ length: 80 }, (_, n) => tenants[n % 2].send("POST", "/execute", { code: "1", async: true })),
        );
        const allowed = answers.filter(({ status }) => status === 202);
        expect(allowed.length).toBeGreaterThanOrEqual(5);
        expect(allowed.length).toBeLessThanOrEqual(5 + (5 * (Date.now() - startedMs)) / 1_000);
        const refused = answers.find(({ status }) => status === 429);
        expect(refused.body.error.code).toBe("rate_limited");
        expect([refused.headers.get("ratelimit-remaining"), allowed[0].headers.get("ratelimit-limit")]).toEqual([
          "0",
          "5",
        ]);
      });

      it("a backlog does not keep another tenant's run waiting until it has drained", async () => {
        const [[noisy], [quiet]] = [await both(), await both()];
        const loops = {
          code: "for (;;) {}",
          limits: { timeout_ms: 50_000 },
          inputs: Array(1_000).fill(0),
          async: true,
        };
        await noisy.post("/execute/batch", loops);
        const { id } = await quiet.execute({ code: "1", async: true });
        expect((await quiet.finished(id)).status).toBe("succeeded");
        expect((await noisy.get("/executions?status=failed")).data).toEqual([]);
        await apis[0].operator.delete(`/tenants/${noisy.id}`);
      });
    },
  );
}

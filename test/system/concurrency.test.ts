import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished } from "vitest";
import { describeWith, findProgram } from "../requirements.ts";
import { startEffects } from "../servers/effects.ts";
import { newCluster, until } from "../service.ts";

const MOST = 20;
const WAIT = { code: "await wait(); input", app: "effects", limits: { timeout_ms: 50_000 } };

for (const [redis, roles, least] of [
  [false, ["all"], MOST],
  [false, ["all", "all"], 16],
  [true, ["api", "api", "worker"], 16],
]) {
  describeWith(!redis || findProgram("redis-server"), "redis-server")(`max_concurrency with ${roles}`, () => {
    it("holds for a burst in which some executions skip the queue, and all of them end", async () => {
      const [cluster, effects] = await Promise.all([newCluster({ redis }), startEffects()]);
      onTestFinished(() => Promise.all([cluster.close(), effects.close()]));
      const services = await Promise.all(roles.map((role) => cluster.start({ SCRIPTYARD_ROLE: role })));
      const tenant = await effects.install(await services[0].newTenant({ max_concurrency: MOST }));
      const callers = services.filter((_, at) => roles[at] !== "worker").map(({ url }) => tenant.at(url));
      // A process learns of the others when it renews its lease.
      const [{ now }] = await cluster.sql("select now()");
      await until(async () => (await cluster.sql("select from processes where seen_at <= $1", [now])).length === 0);

      const inputs = Array.from({ length: 90 }, (_, n) => n);
      const answers = inputs.map((input) =>
        callers[input % callers.length].execute(
          { ...WAIT, input, async: input % 3 === 0 },
          input % 3 === 1 ? { "idempotency-key": `key-${input}` } : {},
        ),
      );
      await until(async () => (await cluster.sql("select from executions")).length === inputs.length);
      await until(() => effects.requests.length >= least);
      // Time for a claim too many to show.
      await sleep(1_200);
      expect(effects.requests.length).toBeLessThanOrEqual(MOST);

      effects.letGo();
      const ended = await Promise.all(answers.map(async (answer) => tenant.finished((await answer).id)));
      expect(ended.map(({ value }) => value)).toEqual(inputs);
    });
  });
}

import { readdirSync, readlinkSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { SANDBOX } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import { deployGranted } from "../granted.ts";
import { cleanEnv, launch, OPERATOR_KEY, SECRET_KEY } from "../processes.ts";
import { describeWith } from "../requirements.ts";
import { readProc, sandboxesOf, signalSandboxes } from "../sandbox-processes.ts";
import { nap, startEffects } from "../servers/effects.ts";
import { openService, until } from "../service.ts";
import { standIn } from "../stand-in.ts";

const service = await openService();
const { pid } = service.child;
const metric = async (name, from = service) =>
  Number((await from.operator.get("/metrics")).split(`\nscriptyard_${name} `)[1].split("\n")[0]);
const FOREVER = { code: "for (;;) {}", limits: { timeout_ms: 100_000 } };

describeWith(process.platform === "linux", "Linux")("the sandbox's process", () => {
  it("has no environment and one socket, every thread is filtered, and the log and metrics say so", async () => {
    const [child, ...others] = sandboxesOf(pid);
    expect([others, readProc(child, "environ")]).toEqual([[], ""]);
    const threads = readdirSync(`/proc/${child}/task`).map((id) => readProc(child, `task/${id}/status`));
    expect(threads.filter((status) => status && !status.includes("Seccomp:\t2"))).toEqual([]);
    const open = readdirSync(`/proc/${child}/fd`).filter((fd) => fd > 3);
    const targets = open.map((fd) => readlinkSync(`/proc/${child}/fd/${fd}`));
    expect(targets.filter((target) => !/^(pipe:|anon_inode:\[event|\/dev\/(null|urandom))/.test(target))).toEqual([]);
    expect([await metric('sandbox_wall{wall="process"}'), await metric('sandbox_wall{wall="seccomp"}')]).toEqual([
      1, 1,
    ]);
    await until(() => service.output.includes("in a separate process, under a seccomp filter"));
  });

  it("is a tenant's own where the operator says so", async () => {
    const [shared, tenant] = [sandboxesOf(pid), await service.newTenant({ isolation: "dedicated" })];
    const running = tenant.run({ code: `${nap(500)} 1` });
    await until(() => sandboxesOf(pid).length === 2);
    process.kill(shared[0], "SIGKILL");
    expect(await running).toBe(1);
    await until(() => service.output.includes('"process":"shared","reason":"it ended with SIGKILL","runs":0'));
  });

  it.each(["SIGKILL", "SIGSTOP"])("after %s, runs go on in another, and repeat no side effect", async (signal) => {
    const effects = await startEffects();
    onTestFinished(() => effects.close());
    const tenant = await effects.install(await service.newTenant());
    const limits = { timeout_ms: 100_000 };
    const [pure, charging] = [`${nap(1_500)} 1`, "await charge(); await wait()"].map((code) =>
      tenant.execute({ code, app: "effects", limits }),
    );
    await until(() => effects.requests.length === 2);
    signalSandboxes(pid, signal);
    effects.letGo();
    expect((await service.operator.send("GET", "/healthz")).status).toBe(200);
    expect(await pure).toMatchObject({ status: "succeeded", value: 1, attempts: 1 });
    expect(await charging).toMatchObject({ status: "succeeded", attempts: 1 });
    expect(effects.requests).toHaveLength(2);
  });

  it("that is lost under a run has that run's metrics counted once", async () => {
    const tenant = await service.newTenant();
    const script = await deployGranted(tenant, `await metric("runs"); ${nap(1_500)} return 1`);
    const running = script.run();
    await until(async () => (await metric("sandbox_saved_bytes")) > 0);
    signalSandboxes(pid, "SIGKILL");
    expect(await running).toBe(1);
    expect((await tenant.get(`/scripts/${script.name}/metrics`)).data).toMatchObject([{ name: "runs", count: 1 }]);
  });

  it("that is lost under one run again and again has that run given up, retries and all", async () => {
    const [killer, neighbour] = [await service.newTenant(), await service.newTenant()];
    const waiting = await neighbour.execute({ ...FOREVER, code: nap(90_000), async: true });
    const { id } = await killer.execute({ ...FOREVER, async: true, retry: { attempts: 5, backoff_ms: 0 } });
    for (let kills = 0; kills < SANDBOX.blamedCrashes; kills++) {
      await until(
        async () => (await metric("sandbox_held_threads")) === 1 && (await metric("sandbox_saved_bytes")) > 0,
      );
      const lost = await metric("sandbox_lost_processes_total");
      const signalled = signalSandboxes(pid, "SIGKILL");
      await until(async () => (await metric("sandbox_lost_processes_total")) >= lost + signalled);
    }
    const { attempts, error } = await killer.finished(id);
    expect([attempts, error.code, error.message]).toEqual([1, "worker_lost", expect.stringContaining("given up")]);
    expect(await neighbour.post(`/executions/${waiting.id}/cancel`)).toMatchObject({
      status: "cancelled",
      attempts: 1,
    });
  });

  it("outlasts a signal to the whole group, and never its worker, even while it is paused", async () => {
    const other = await service.cluster.start();
    const [child] = sandboxesOf(other.child.pid);
    process.kill(child, "SIGINT");
    expect(await (await other.newTenant()).run({ code: "1" })).toBe(1);
    expect(sandboxesOf(other.child.pid)).toEqual([child]);
    process.kill(child, "SIGSTOP");
    await other.stop();
    await until(() => readProc(child, "cmdline") === "");
  });

  it("is not started with isolation off", async () => {
    const other = await service.cluster.start({ SCRIPTYARD_ISOLATION: "off" });
    expect(await (await other.newTenant()).run({ code: "1" })).toBe(1);
    expect([sandboxesOf(other.child.pid), await metric('sandbox_wall{wall="process"}', other)]).toEqual([[], 0]);
    await other.stop("SIGTERM");
  });

  it("where the kernel has no filter, is refused by strict and named by auto", async () => {
    const withoutSeccomp = standIn(`
      import { openLibc } from "./sandbox/seccomp/confinement.ts";
      import { without } from "./sandbox/seccomp/filter.ts";
      const libc = await openLibc(process.arch);
      libc.filter(without(process.arch, "seccomp"));
      for (const fd of [0, 1, 2]) libc.fcntl(fd, 2, 0);
      libc.execv(process.execPath, [process.execPath, ...process.argv.slice(2), null]);`);
    const keys = { SCRIPTYARD_OPERATOR_KEY: OPERATOR_KEY, SCRIPTYARD_SECRET_KEY: SECRET_KEY };
    const [strict, auto] = ["strict", "auto"].map((mode) =>
      launch(process.execPath, [withoutSeccomp, packagePath("dist", "cli", "main.js"), "serve"], {
        env: {
          ...cleanEnv(),
          ...keys,
          PORT: "0",
          DATABASE_URL: service.cluster.databaseUrl,
          SCRIPTYARD_ISOLATION: mode,
        },
      }),
    );
    onTestFinished(() => auto.stop());
    expect([await strict.exited, strict.output]).toEqual([1, expect.stringMatching(/=strict.*no system-call filter/)]);
    await until(() => auto.output.includes('"walls":{"process":true,"seccomp":false}'));
  });
});

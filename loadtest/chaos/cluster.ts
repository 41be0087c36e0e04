// Two apis, two workers and an all-in-one process on real Redis and Postgres, and the faults that can befall them.

import { existsSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { freePort, type Launched, launchRedis, launchService, until } from "../../test/processes.ts";
import { signalSandboxes } from "../../test/sandbox-processes.ts";
import { startProxy } from "../../test/servers/proxy.ts";
import { newFolder } from "../scratch.ts";
import type { Random } from "./random.ts";

type Role = "api" | "worker" | "all";

interface Node {
  role: Role;
  port: number;
  service?: Launched;
}

type Step = () => unknown;

export async function startCluster(roles: Role[], random: Random) {
  const folder = newFolder();
  const postgres = await startEmbeddedPostgres(folder);
  const proxy = await startProxy(postgres.url);
  let redis = await launchRedis();
  const env = {
    DATABASE_URL: proxy.url,
    REDIS_URL: redis.url,
    SCRIPTYARD_EGRESS_ALLOW: "127.0.0.1",
    SCRIPTYARD_LOG_LEVEL: "error",
  };
  /** What no process may do: exit unasked, or log an error of its own. */
  const complaints: string[] = [];
  const askedToEnd = new Set<Launched | undefined>();

  async function start(node: Node) {
    const service = launchService({ ...env, SCRIPTYARD_ROLE: node.role, PORT: String(node.port) });
    node.service = service;
    service.exited.then((code) => {
      if (!askedToEnd.has(service))
        complaints.push(`a ${node.role} process exited with ${code}: ${service.output.slice(-500)}`);
      for (const line of service.output.split("\n")) if (line.includes('"level":"error"')) complaints.push(line);
    });
    await service.ready;
  }
  const end = ({ service }: Node, signal: NodeJS.Signals) => {
    askedToEnd.add(service);
    return service?.stop(signal);
  };

  const nodes: Node[] = [];
  for (const role of roles) nodes.push({ role, port: await freePort() });
  await Promise.all(nodes.map(start));

  const any = (role: Role) => random.pick(nodes.filter((node) => node.role === role));
  const anyRunner = () => random.pick(nodes.filter((node) => node.role !== "api")).service?.child.pid;
  const restart = (role: Role, signal: NodeJS.Signals) => async () => {
    const node = any(role);
    await end(node, signal);
    await start(node);
  };
  const briefly =
    (begin: Step, finish: Step, [least, most]: [number, number] = [500, 3_000]) =>
    async () => {
      await begin();
      await sleep(random.between(least, most));
      await finish();
    };
  const pidFile = join(folder, "postgres", "postmaster.pid");
  const postmaster = () => Number(readFileSync(pidFile, "utf8").split("\n")[0]);
  const postgresIsBack = async () => {
    await sleep(1_500);
    await until(() => existsSync(pidFile) && /ready/.test(readFileSync(pidFile, "utf8")));
  };
  let paused: Launched | undefined;

  const faults: Record<string, Step> = {
    "kill -9 a worker": restart("worker", "SIGKILL"),
    "kill -9 an api": restart("api", "SIGKILL"),
    ...(roles.includes("all") && { "kill -9 the all-in-one": restart("all", "SIGKILL") }),
    "SIGTERM a worker": restart("worker", "SIGTERM"),
    "SIGTERM an api": restart("api", "SIGTERM"),
    "pause a worker until it is given up": briefly(
      () => {
        paused = any("worker").service;
        paused?.child.kill("SIGSTOP");
      },
      () => paused?.child.kill("SIGCONT"),
      [11_500, 13_000],
    ),
    "kill -9 a sandbox process": () => signalSandboxes(anyRunner(), "SIGKILL"),
    // For longer or shorter than its worker waits.
    "pause a sandbox process": async () => {
      const pid = anyRunner();
      const signal = (name: NodeJS.Signals) => () => signalSandboxes(pid, name);
      await briefly(signal("SIGSTOP"), signal("SIGCONT"), [3_000, 8_000])();
    },
    // Embedded Postgres starts itself again.
    "crash Postgres": () => process.kill(postmaster(), "SIGQUIT") && postgresIsBack(),
    "reset all connections to Postgres": briefly(proxy.refuse, proxy.mend),
    "cut Postgres off in silence": briefly(proxy.freeze, proxy.mend, [2_000, 5_000]),
    "cut connections mid-statement": briefly(
      () => Object.assign(proxy, { cutsAfter: /commit|(insert|settle|claim)_executions|append_pieces|kv_write/ }),
      proxy.mend,
      [200, 600],
    ),
    "restart Redis, empty": briefly(
      () => redis.stop(),
      async () => {
        redis = await launchRedis(redis.port);
      },
    ),
    "wipe Redis": () =>
      new Promise((resolve) => connect(redis.port, "127.0.0.1").end("FLUSHALL\r\n").on("close", resolve).resume()),
  };

  return {
    databaseUrl: postgres.url,
    urls: nodes.filter(({ role }) => role !== "worker").map(({ port }) => `http://127.0.0.1:${port}`),
    faults,
    complaints,
    async close() {
      await Promise.all([...nodes.map((node) => end(node, "SIGKILL")), redis.stop()]);
      proxy.close();
      await postgres.stop();
    },
  };
}

import { type Env, launchService, OPERATOR_KEY } from "../test/processes.ts";
import { readProc, sandboxesOf } from "../test/sandbox-processes.ts";
import { caller, type NewTenant } from "./caller.ts";
import { createTenant } from "./requests.ts";
import { newFolder } from "./scratch.ts";

export type Service = Awaited<ReturnType<typeof startService>>;

/** With that of its children that have ended. Linux gives it in hundredths. */
export function cpuSecondsOf(pid: number | undefined): number {
  const fields = readProc(pid, "stat").split(") ")[1]?.split(" ") ?? [];
  return fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0) / 100;
}

/** With no settings, it is what `npm start` runs. Its log is read and thrown away. */
export async function startService(env: Env = {}) {
  const service = launchService({ SCRIPTYARD_DATA_DIR: newFolder(), ...env });
  const url = await service.ready;
  service.child.stdout?.removeAllListeners("data").resume();
  const operator = caller(url, OPERATOR_KEY);
  let tenants = 0;
  return Object.assign(service, {
    url,
    operator,
    async newTenant() {
      const name = `load-${process.pid}-${service.child.pid}-${tenants++}`;
      const { id, admin_key } = await operator<NewTenant>(createTenant(name));
      return Object.assign(caller(url, admin_key), { id });
    },
    /** With its sandbox's processes. */
    used() {
      const { pid } = service.child;
      const all = [pid, ...sandboxesOf(pid)];
      const sum = (read: (pid: number | undefined) => number) =>
        all.reduce((total: number, each) => total + read(each), 0);
      return {
        residentMb: sum((each) => Number(/VmRSS:\s+(\d+)/.exec(readProc(each, "status"))?.[1])) / 1_024,
        cpuSeconds: sum(cpuSecondsOf),
      };
    },
    async metric(name: string) {
      const found = new RegExp(`^${name} (.*)$`, "m").exec(await operator<string>("/metrics"));
      if (!found) throw new Error(`There is no metric ${name}.`);
      return Number(found[1]);
    },
  });
}

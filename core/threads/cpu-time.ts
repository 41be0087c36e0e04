// A deadline by the clock cannot tell slow work from a busy machine. The CPU time that the work has had can.

import { readFileSync, readlinkSync } from "node:fs";

const MS_PER_TICK = 10;

/** The calling thread's path under /proc, by which other threads can ask about it. Only Linux has one. */
export function ownTask(): string | undefined {
  try {
    return readlinkSync("/proc/thread-self");
  } catch {
    return undefined;
  }
}

/** Of a thread, or of a process by its id. 0 where the system does not tell. */
export function cpuMsOf(task: string | number): number {
  try {
    const stat = readFileSync(`/proc/${task}/stat`, "latin1");
    const [user, system] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(12, 14);
    return (Number(user) + Number(system)) * MS_PER_TICK;
  } catch {
    return 0;
  }
}

/** Of a thread in this process. Without its task, the whole process's time has to do. */
export function threadCpuMs(task: string | undefined): number {
  if (task) return cpuMsOf(task);
  const { user, system } = process.cpuUsage();
  return (user + system) / 1_000;
}

import { getPriority, setPriority } from "node:os";

const lowered = (): number => Math.min(getPriority() + 5, 19);

/**
 * For a thread that computes for tenants. Every answer passes through the main thread and the database several times,
 * so those come first. Only on Linux is a priority the thread's own.
 */
export function lowerThreadPriority(): void {
  if (process.platform === "linux") setPriority(lowered());
}

/** The same for a process that has just been started. */
export function lowerProcessPriority(pid: number): void {
  try {
    setPriority(pid, lowered());
  } catch {
    // It has ended already.
  }
}

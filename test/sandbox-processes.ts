import { readdirSync, readFileSync } from "node:fs";

/** Of a file in Linux's /proc. Empty where the process has gone. */
export function readProc(pid: number | undefined, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

/** The live sandbox processes of one service. */
export const sandboxesOf = (pid: number | undefined): number[] =>
  readdirSync("/proc")
    .map(Number)
    .filter((each) => each && readProc(each, "status").includes(`\nPPid:\t${pid}\n`))
    .filter((each) => readProc(each, "cmdline").includes("sandbox/process.js"));

/** Gives how many there were. */
export function signalSandboxes(pid: number | undefined, signal: NodeJS.Signals): number {
  const signalled = (each: number): boolean => {
    try {
      return process.kill(each, signal);
    } catch {
      return false;
    }
  };
  return sandboxesOf(pid).filter(signalled).length;
}

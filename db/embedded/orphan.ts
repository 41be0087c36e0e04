import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { StartupError } from "../../core/errors.ts";
import type { Cluster } from "./cluster.ts";
import { writePrivateFile } from "./data-folder.ts";

const PATIENCE_MS = 20_000;

/** Goes on the server's command line, as proof of whose it is. A copy of the folder has another. */
export function clusterMark(folder: string): string {
  const { dev, ino } = statSync(folder, { bigint: true });
  return `cluster_name=scriptyard-${dev}-${ino}`;
}

/** The lines of postmaster.pid: the pid is the first, and the state the eighth. */
export function readPidFile(folder: string): string[] | undefined {
  try {
    return readFileSync(join(folder, "postmaster.pid"), "utf8").split("\n");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** Stops a server that an earlier process left running, and defuses a stale postmaster.pid. Needs the folder's lock. */
export async function clearOrphan({ folder, account }: Cluster): Promise<void> {
  // There a server ends with its parent, and Postgres tells a reused pid by itself.
  if (process.platform === "win32") return;
  // Single-user mode writes its pid negated.
  const pid = Math.abs(Number(readPidFile(folder)?.[0]));
  if (Number.isInteger(pid) && pid > 0) {
    const mark = clusterMark(folder);
    const isOurs = () => commandLine(pid).includes(mark);
    if (isOurs()) await shutDown(pid, isOurs);
    else if (worksIn(pid, folder) && /postgres$/.test(commandLine(pid)[0] ?? "")) {
      throw new StartupError(
        `A Postgres that Scriptyard did not start (pid ${pid}) is using ${folder}. Stop it first.`,
      );
    }
  }

  const lines = readPidFile(folder);
  if (!lines) return;
  const path = join(folder, "postmaster.pid");
  // Postgres would take any live process with the old pid for a rival, but never its own parent. Keeping the
  // other lines keeps its check that no backend of the dead server is still writing.
  if (lines.length > 6) writePrivateFile(path, [process.pid, ...lines.slice(1)].join("\n"), { owner: account });
  else rmSync(path, { force: true });
}

async function shutDown(pid: number, isOurs: () => boolean): Promise<void> {
  for (const signal of ["SIGINT", "SIGQUIT"]) {
    try {
      process.kill(pid, signal);
      process.kill(pid, "SIGCONT");
    } catch {
      // It was already on its way out.
    }
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(10)) {
      if (!isOurs()) return;
    }
  }
  throw new StartupError(`The Postgres left by an earlier start (pid ${pid}) will not stop. End it, then start again.`);
}

function commandLine(pid: number): string[] {
  if (!existsSync("/proc/self/cmdline")) {
    const { stdout } = spawnSync("ps", ["-ww", "-o", "command=", "-p", String(pid)], { encoding: "utf8" });
    return (stdout ?? "").split(/\s+/);
  }
  try {
    return readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0");
  } catch {
    return [];
  }
}

function worksIn(pid: number, folder: string): boolean {
  try {
    const [theirs, ours] = [statSync(`/proc/${pid}/cwd`), statSync(folder)];
    return theirs.dev === ours.dev && theirs.ino === ours.ino;
  } catch {
    return false;
  }
}

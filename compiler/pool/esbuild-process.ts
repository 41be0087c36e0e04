import { type ChildProcessByStdio, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Socket } from "node:net";
import type { Readable, Writable } from "node:stream";
import type { MessagePort } from "node:worker_threads";
import { KB } from "../../core/limits.ts";
import { cpuMsOf } from "../../core/threads/cpu-time.ts";
import { lowerProcessPriority } from "../../core/threads/priority.ts";

/** A thread's request for a process. The port carries its input and output, and closing either end ends it. */
export interface SpawnRequest {
  command: string;
  args: string[];
  port: MessagePort;
}

/**
 * A compiler thread's esbuild, started on the main thread. Only the thread that started a process can reap it, and a
 * compiler thread may be ended by force.
 */
export class EsbuildProcess {
  readonly exited: Promise<void>;
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;

  constructor({ command, args, port }: SpawnRequest) {
    const child = spawn(command, args, { windowsHide: true, stdio: ["pipe", "pipe", "inherit"] });
    this.#child = child;
    if (child.pid) lowerProcessPriority(child.pid);
    this.exited = new Promise((resolve) => child.once("exit", () => resolve()).on("error", () => resolve()));
    child.on("close", () => port.close());
    child.stdin.on("error", () => {});
    child.stdout.on("data", (bytes) => port.postMessage(bytes));
    port.on("message", (bytes) => child.stdin.write(bytes));
    port.on("close", () => this.kill());
    for (const handle of [port, child, child.stdin as Socket, child.stdout as Socket]) handle.unref();
  }

  // Only Linux tells. Elsewhere the deadline alone bounds esbuild.
  get memoryMb(): number {
    if (this.#child.exitCode !== null || this.#child.signalCode) return 0;
    try {
      const status = readFileSync(`/proc/${this.#child.pid}/status`, "latin1");
      return Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1] ?? 0) / KB;
    } catch {
      return 0;
    }
  }

  get cpuMs(): number {
    const { pid, exitCode, signalCode } = this.#child;
    return pid && exitCode === null && !signalCode ? cpuMsOf(pid) : 0;
  }

  kill(): void {
    this.#child.ref();
    this.#child.kill("SIGKILL");
  }
}

import { SANDBOX } from "../../core/limits.ts";
import type { RunControl, RunEvents, Start } from "../../sandbox/protocol/runner.ts";
import { DeferredRun } from "./deferred-run.ts";
import { type Loss, type ProcessOptions, SandboxProcess } from "./process.ts";

export interface GroupOptions extends ProcessOptions {
  maxProcesses: number;
  idleMs: number;
  started(process: SandboxProcess): void;
  lost(name: string, loss: Loss): void;
  threadFailed(kind: string): void;
}

interface Member {
  process: SandboxProcess;
  startedMs: number;
  usedMs: number;
}

/** A limited number of processes, each under a name. One is started when a run needs it, and ended when it is idle. */
export class ProcessGroup {
  readonly #options: GroupOptions;
  /** The processes that take new runs, oldest first. */
  readonly #named = new Map<string, Member>();
  /** These only finish the runs that they have, and then make room for another process. */
  readonly #retiring = new Set<SandboxProcess>();
  readonly #waiting = new Map<string, DeferredRun[]>();
  #isServing = false;

  constructor(options: GroupOptions) {
    this.#options = options;
  }

  get processes(): SandboxProcess[] {
    return [...[...this.#named.values()].map(({ process }) => process), ...this.#retiring];
  }

  start(name: string, start: Start, events: RunEvents): RunControl {
    const member = this.#named.get(name);
    if (member) return member.process.start(start, events);
    const run = new DeferredRun(start, events);
    if (this.#waiting.has(name)) this.#waiting.get(name)?.push(run);
    else this.#waiting.set(name, [run]);
    this.#serve();
    return run;
  }

  /** Returns the process of this name, and starts it if need be, even if that goes over the limit. */
  open(name: string): SandboxProcess {
    const known = this.#named.get(name);
    if (known) return known.process;
    const process: SandboxProcess = new SandboxProcess(this.#options, {
      threadFailed: this.#options.threadFailed,
      idle: () => {
        member.usedMs = performance.now();
        if (this.#retiring.has(process)) process.close();
        else if (this.#waiting.size > 0) this.#serve();
      },
      lost: (loss) => {
        if (!this.#retiring.delete(process)) this.#named.delete(name);
        this.#options.lost(name, loss);
        this.#serve();
      },
    });
    const member = { process, startedMs: performance.now(), usedMs: performance.now() };
    this.#named.set(name, member);
    this.#options.started(process);
    return process;
  }

  /** To be called about once a second. */
  closeIdle(): void {
    for (const { process, usedMs } of this.#named.values())
      if (process.isIdle && performance.now() > usedMs + this.#options.idleMs) process.close();
    this.#serve();
  }

  async close(): Promise<void> {
    const [waiting, { processes }] = [[...this.#waiting.values()].flat(), this];
    this.#waiting.clear();
    for (const run of waiting) run.stop();
    for (const process of processes) process.close();
    await Promise.all(processes.map(({ exited }) => exited));
  }

  #serve(): void {
    // Closing a process calls this again.
    if (this.#isServing) return;
    this.#isServing = true;
    for (const [name, runs] of this.#waiting) {
      const isWanted = runs.some((run) => !run.isDropped);
      if (isWanted && !this.#makeRoom()) break;
      this.#waiting.delete(name);
      if (isWanted) for (const run of runs) run.startOn(this.open(name));
    }
    this.#isServing = false;
  }

  #makeRoom(): boolean {
    if (this.#named.size + this.#retiring.size < this.#options.maxProcesses) return true;
    const [unused] = [...this.#named.values()]
      .filter(({ process }) => process.isIdle)
      .sort((a, b) => a.usedMs - b.usedMs);
    unused?.process.close();
    if (unused) return true;
    // A process that is never idle is retired after a while, or the waiting runs would wait for ever.
    const [name, oldest] = this.#named.entries().next().value ?? [];
    if (
      name &&
      oldest &&
      this.#retiring.size < this.#waiting.size &&
      performance.now() > oldest.startedMs + SANDBOX.turnMs
    ) {
      this.#named.delete(name);
      this.#retiring.add(oldest.process);
    }
    return false;
  }
}

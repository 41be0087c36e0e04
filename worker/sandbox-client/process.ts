import { type ChildProcess, spawn } from "node:child_process";
import type { Duplex } from "node:stream";
import { LRUCache } from "lru-cache";
import { SlotTable } from "../../core/concurrency/slot-table.ts";
import { CACHE, KB, SANDBOX } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import { decoder, type Handlers, Sender } from "../../sandbox/protocol/channel.ts";
import { Violation } from "../../sandbox/protocol/codec.ts";
import { FROM_SANDBOX, type FromSandbox, TO_SANDBOX, type ToSandbox } from "../../sandbox/protocol/message-schema.ts";
import { longestMs, type Source } from "../../sandbox/protocol/messages.ts";
import type { Figures, RunControl, RunEvents, Runner, Start } from "../../sandbox/protocol/runner.ts";
import type { PoolSize } from "../../sandbox/scheduler/size.ts";
import { RemoteRun } from "./remote-run.ts";

export interface ProcessOptions {
  size: PoolSize;
  /** If true, a process that has no system-call filter is ended before it gets a run. */
  mustFilter: boolean;
  /** For tests: a program to run instead of the sandbox's own. */
  path?: string;
}

export interface Loss {
  reason: string;
  wasReady: boolean;
  /** The runs that were in the process. They have not been told yet. */
  runs: RemoteRun[];
}

export interface ProcessEvents {
  /** Called when the process's last run has ended. */
  idle(): void;
  /** Called once, even if the process was closed on purpose. */
  lost(loss: Loss): void;
  threadFailed(kind: string): void;
}

export const CLOSED = "it was closed";
const WATCH_MS = 500;

/** The worker's end of one sandbox process. It trusts nothing that it hears, and ends a process that breaks a rule. */
export class SandboxProcess implements Runner {
  /** Resolves to why the process has no system-call filter, or to null if it has one. Rejects if it did not start. */
  readonly ready: Promise<string | null>;
  readonly exited: Promise<unknown>;
  figures: Figures = { threads: 0, heldThreads: 0, savedBytes: 0, snapshotBytes: 0 };
  readonly #child: ChildProcess;
  readonly #events: ProcessEvents;
  readonly #sender: Sender<ToSandbox>;
  readonly #runs = new SlotTable<RemoteRun>();
  readonly #programs = new LRUCache<Source, { id: number; tenantId: string }>({
    maxSize: CACHE.programBytes,
    dispose: ({ id, tenantId }) => this.#sender.send("forget", id, tenantId),
  });
  readonly #watch = setInterval(() => this.#inspect(), WATCH_MS).unref();
  #state: "starting" | "ready" | "lost" = "starting";
  #settleReady!: { resolve(problem: string | null): void; reject(error: Error): void };
  /** Corked until the process is ready, so that no run reaches a process that turns out to have no filter. */
  readonly #socket: Duplex | undefined;
  #lastProgram = 0;
  /**
   * How many inspections have passed since the process said anything, and since it spoke of a run. Counting these, and
   * not time, means that a pause of the worker itself is not held against the process.
   */
  #silentLooks = 0;
  #stalledLooks = 0;
  #unansweredPings = 0;

  constructor(
    { size, mustFilter, path = packagePath("dist", "sandbox", "process.js") }: ProcessOptions,
    events: ProcessEvents,
  ) {
    this.#events = events;
    this.ready = new Promise((resolve, reject) => {
      this.#settleReady = { resolve, reject };
    });
    this.ready.catch(() => {});
    const child = spawn(process.execPath, [path, JSON.stringify(size)], {
      env: {},
      stdio: ["ignore", "ignore", "pipe", "overlapped"],
      windowsHide: true,
    });
    this.#child = child;
    // Output is kept only during the start. Later output could quote a tenant's data.
    let printed = "";
    child.stderr?.on("data", (text) => {
      if (this.#state === "starting") printed = (printed + text).slice(0, 4 * KB);
    });
    this.exited = new Promise((resolve) => child.on("close", resolve).on("error", resolve));
    child.on("error", (error) => this.#lose(error.message));
    child.on("close", (code, signal) => {
      // A warning from a start that went well is not why it ended.
      if (this.#state !== "starting") printed = "";
      const cause = /^\w*Error\b.*/m.exec(printed)?.[0] ?? printed.trim().split("\n")[0];
      this.#lose(`it ended with ${signal ?? `code ${code}`}${cause ? `: ${cause}` : ""}`);
    });

    // If no file descriptor was left, there is no socket, and an "error" event follows.
    this.#socket = child.stdio?.[3] as Duplex | undefined;
    this.#sender = new Sender(this.#socket ?? { write: () => false }, TO_SANDBOX);
    const decode = decoder(FROM_SANDBOX, this.#handlers(mustFilter), SANDBOX.messageBytes);
    this.#socket?.cork();
    this.#socket?.on("error", () => {});
    this.#socket?.on("data", (chunk) => {
      try {
        if (this.#state !== "lost") decode(chunk);
      } catch (error) {
        this.#reject(error);
      }
    });
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  get isIdle(): boolean {
    return this.#runs.size === 0;
  }

  start(start: Start, events: RunEvents): RunControl {
    const program = this.#define(start);
    const run = new RemoteRun(this.#runs.newId(), this.#sender, start, events);
    this.#runs.set(run.id, run);
    const { input, config, history } = start;
    const chars = [input, config, history?.record, history?.heap].reduce((sum, part) => sum + (part?.length ?? 0), 0);
    this.#sender.send("start", [run.id, program, start], start.tenantId, chars);
    return run;
  }

  close(): void {
    this.#lose(CLOSED);
  }

  #define({ source, tenantId }: Start): number {
    const known = this.#programs.get(source);
    if (known?.tenantId === tenantId) return known.id;
    const { code, ...rest } = source;
    const id = ++this.#lastProgram;
    this.#sender.send("define", [id, code, rest], tenantId, code.length);
    const size = 2 * KB + 2 * code.length + 200 * (rest.environment.bindings?.length ?? 0);
    this.#programs.set(source, { id, tenantId }, { size });
    return id;
  }

  #handlers(mustFilter: boolean): Handlers<FromSandbox> {
    let failedThreads = 0;
    return {
      ready: (problem) => {
        if (this.#state !== "starting") throw new Violation("it said twice that it was ready");
        if (problem !== null && mustFilter) return this.#lose(`it has no system-call filter: ${problem}`);
        this.#state = "ready";
        this.#silentLooks = 0;
        this.#socket?.uncork();
        this.#settleReady.resolve(problem);
      },
      pong: (figures) => {
        if (this.#unansweredPings-- === 0) throw new Violation("it answered a question that was not asked");
        this.#silentLooks = 0;
        this.figures = figures;
      },
      call: ([id, call]) => this.#runOf(id).addCall(call),
      paused: ([id, pause]) => {
        const run = this.#runOf(id);
        run.checkPause(pause);
        run.events.paused(pause);
      },
      ended: ([id, end]) => {
        const run = this.#runOf(id);
        const finish = (): void => {
          if (!this.#runs.delete(id)) return;
          run.events.ended(end);
          if (this.isIdle) this.#events.idle();
        };
        const check = run.checkEnd(end);
        if (check) check.then(finish, (error) => this.#reject(error));
        else finish();
      },
      threadFailed: (kind) => {
        if (++failedThreads > SANDBOX.failedThreads) throw new Violation("its threads keep failing");
        this.#events.threadFailed(kind);
      },
    };
  }

  #runOf(id: number): RemoteRun {
    const run = this.#state === "ready" ? this.#runs.get(id) : undefined;
    if (!run || run.hasEnded) throw new Violation("it spoke of a run that it does not have");
    this.#silentLooks = this.#stalledLooks = 0;
    return run;
  }

  #inspect(): void {
    const silentMs = ++this.#silentLooks * WATCH_MS;
    if (silentMs > (this.#state === "ready" ? SANDBOX.silenceMs : SANDBOX.startMs)) {
      this.#lose("it stopped answering");
      return;
    }
    this.#stalledLooks = this.isIdle ? 0 : this.#stalledLooks + 1;
    // Every run has a deadline, so a process that reports on none of its runs for longer than that is stuck.
    const overMs = this.#stalledLooks * WATCH_MS - SANDBOX.startMs;
    const isOverdue = ({ start }: RemoteRun): boolean => overMs > longestMs(start);
    if (overMs > 0 && this.#runs.values().every(isOverdue)) this.#lose("its runs did not end");
    else {
      this.#unansweredPings++;
      this.#sender.send("ping", []);
    }
  }

  #reject(error: unknown): void {
    this.#lose(error instanceof Violation ? `it broke the protocol: ${error.message}` : `its message met ${error}`);
  }

  #lose(reason: string): void {
    if (this.#state === "lost") return;
    const loss = { reason, wasReady: this.#state === "ready", runs: this.#runs.values() };
    this.#state = "lost";
    for (const { id } of loss.runs) this.#runs.delete(id);
    clearInterval(this.#watch);
    this.#child.kill("SIGKILL");
    this.#socket?.destroy();
    this.#settleReady.reject(new Error(reason));
    this.#events.lost(loss);
  }
}

import { LRUCache } from "lru-cache";
import { SANDBOX } from "../../core/limits.ts";
import { loadAssets } from "../../sandbox/protocol/assets.ts";
import { failure } from "../../sandbox/protocol/failures.ts";
import {
  endedBy,
  type Figures,
  type RunControl,
  type RunEvents,
  type Runner,
  type Start,
} from "../../sandbox/protocol/runner.ts";
import { Pool } from "../../sandbox/scheduler/pool.ts";
import type { PoolSize } from "../../sandbox/scheduler/size.ts";
import { OneAwake } from "./one-awake.ts";
import { CLOSED, type Loss, type SandboxProcess } from "./process.ts";
import { ProcessGroup } from "./process-group.ts";

export interface SandboxOptions {
  isolation: "auto" | "strict" | "off";
  size: PoolSize;
  dedicatedProcesses: number;
  /** What the processes run, in place of the sandbox's own program. */
  path?: string;
  warn(fields: object, message: string): void;
}

const LOST = failure("worker_lost", "The sandbox process that ran the script was lost.", "WorkerLostError");
const SHARED = "shared";
const MIXED = "mixed ";
const MIXED_PROCESSES = 4;

/**
 * Decides which process a run goes to, and narrows down which run it is that ends them. When a process is lost, the
 * tenants that had a run awake in it are spread over others. When one tenant's own is lost, its runs that were awake go
 * on trial, where only one is awake at a time.
 */
export class Sandbox implements Runner {
  /** Why the latest process has no system-call filter, if it has none. */
  filterProblem: string | null = null;
  lostProcesses = 0;
  readonly #options: SandboxOptions;
  /** With no wall, what the shared process would be. */
  #pool: Pool | undefined;
  readonly #shared: ProcessGroup;
  readonly #dedicated: ProcessGroup;
  readonly #apart: ProcessGroup;
  /** By tenant, the name of its process. */
  readonly #setApart = new LRUCache<string, string>({ ttl: SANDBOX.quarantineMs, ttlAutopurge: true });
  readonly #trials = new Map<string, OneAwake>();
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(options: SandboxOptions) {
    const { size, isolation, path, warn } = options;
    const group = (most: number, idleMs: number = SANDBOX.idleMs): ProcessGroup =>
      new ProcessGroup({
        ...{ size, mustFilter: isolation === "strict", most, idleMs, ...(path && { path }) },
        started: (process) => this.#heed(process),
        lost: (name, loss) => this.#blame(name, loss),
        threadFailed: (kind) => warn({ kind }, "a sandbox thread failed"),
      });
    this.#options = options;
    this.#shared = group(1, Number.POSITIVE_INFINITY);
    this.#dedicated = group(options.dedicatedProcesses);
    this.#apart = group(SANDBOX.quarantineProcesses);
  }

  /** Rejects, with the reason, where the shared process does not start. */
  async open(): Promise<void> {
    const { isolation, size, warn } = this.#options;
    if (isolation === "off") {
      this.filterProblem = "SCRIPTYARD_ISOLATION is off";
      this.#pool = new Pool(await loadAssets(), size, { onError: (err) => warn({ err }, "a sandbox thread failed") });
    } else this.filterProblem = await this.#shared.open(SHARED).ready;
    this.#timer = setInterval(() => {
      if (!this.#pool) this.#shared.open(SHARED);
      this.#dedicated.tidy();
      this.#apart.tidy();
    }, 1_000).unref();
  }

  get walls(): Record<"process" | "seccomp", boolean> {
    return { process: !this.#pool, seccomp: !this.#pool && this.filterProblem === null };
  }

  get processes(): SandboxProcess[] {
    return this.#groups.flatMap((group) => group.processes);
  }

  /** Summed over the processes, as each last told them. */
  figure(name: keyof Figures): number {
    return this.processes.reduce((sum, { figures }) => sum + figures[name], this.#pool?.figures[name] ?? 0);
  }

  start(start: Start, events: RunEvents): RunControl {
    const { tenantId } = start;
    if (this.#isClosed) {
      events.ended(endedBy(LOST));
      return { wake() {}, stop() {}, withdraw() {} };
    }
    if (start.suspicion?.isSuspect) return this.#trialOf(tenantId).start(start, events);
    if (start.isDedicated) return this.#dedicated.start(tenantId, start, events);
    const apart = this.#setApart.size > 0 && this.#setApart.get(tenantId);
    if (apart) return this.#apart.start(apart, start, events);
    return this.#pool ? this.#pool.start(start, events) : this.#shared.start(SHARED, start, events);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await Promise.all([this.#pool?.close(), ...this.#groups.map((group) => group.close())]);
  }

  get #groups(): ProcessGroup[] {
    return [this.#shared, this.#dedicated, this.#apart];
  }

  #heed({ ready }: SandboxProcess): void {
    const note = (reason: string | null): void => {
      if (reason !== null && this.filterProblem === null && this.#timer)
        this.#options.warn({ reason }, "a sandbox process has no system-call filter");
      if (!this.#pool) this.filterProblem = reason;
    };
    // One that does not start is reported as lost.
    ready.then(note, () => {});
  }

  #trialOf(tenantId: string): OneAwake {
    const runner: Runner = {
      start: (start, events) =>
        this.#isClosed ? this.start(start, events) : this.#apart.start(`trial ${tenantId}`, start, events),
    };
    const trial = this.#trials.get(tenantId) ?? new OneAwake(runner, () => this.#trials.delete(tenantId));
    this.#trials.set(tenantId, trial);
    return trial;
  }

  #blame(name: string, { reason, wasReady, runs }: Loss): void {
    if (reason !== CLOSED && this.#timer) {
      this.lostProcesses++;
      this.#options.warn({ process: name, reason, runs: runs.length }, "a sandbox process was lost");
    }
    if (reason === CLOSED || !wasReady) {
      for (const { events } of runs) events.ended(endedBy(LOST));
      return;
    }
    const awake = runs.filter((run) => run.isAwake);
    const tenants = [...new Set(awake.map(({ start }) => start.tenantId))];
    const wasOwn = name !== SHARED && !name.startsWith(MIXED);
    for (const [index, tenantId] of tenants.entries()) {
      const mixed = `${MIXED}${this.lostProcesses} ${index % MIXED_PROCESSES}`;
      this.#setApart.set(tenantId, tenants.length > MIXED_PROCESSES ? mixed : tenantId);
    }
    // Those that were asleep first, or the end of one on trial would wake another in the process that is gone.
    for (const { start, events, isAwake } of runs.toSorted((a, b) => Number(a.isAwake) - Number(b.isAwake))) {
      const { losses = 0, kills = 0, isSuspect = false } = start.suspicion ?? {};
      const suspicion = {
        losses: losses + 1,
        kills: kills + Number(isAwake && awake.length === 1),
        isSuspect: isSuspect || (isAwake && wasOwn),
      };
      events.ended({ ...endedBy(LOST), suspicion });
    }
  }
}

import { LRUCache } from "lru-cache";
import { FairSemaphore, perKey } from "../../core/concurrency/fair-semaphore.ts";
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
import { DeferredRun } from "./deferred-run.ts";
import { CLOSED, type Loss, type SandboxProcess } from "./process.ts";
import { ProcessGroup } from "./process-group.ts";

export interface SandboxOptions {
  isolation: "auto" | "strict" | "off";
  size: PoolSize;
  dedicatedProcesses: number;
  /** For tests: a program for the processes to run instead of the sandbox's own. */
  path?: string;
  warn(fields: object, message: string): void;
}

const LOST = failure("worker_lost", "The sandbox process that ran the script was lost.", "WorkerLostError");
const SHARED = "shared";
/** If more tenants than this are quarantined by one crash, they are spread over this many processes, named "mixed …". */
const MIXED_PROCESSES = 4;
const MIXED = "mixed ";

/**
 * The worker's side of the sandbox. It sends each run to the shared process, or to its tenant's own.
 *
 * When a process crashes, any run that was computing there may be the cause. The tenants of those runs are quarantined:
 * for a while they use other processes than the shared one. A run is blamed for the crash if the process was its
 * tenant's own, or no other run was computing. The caller gives a run up once it has been blamed three times.
 */
export class SandboxClient implements Runner {
  /** Why the latest process has no system-call filter, if it has none. */
  filterProblem: string | null = null;
  lostProcesses = 0;
  readonly #options: SandboxOptions;
  /** With isolation off, this takes the place of the shared process. */
  #pool: Pool | undefined;
  readonly #shared: ProcessGroup;
  readonly #dedicated: ProcessGroup;
  readonly #quarantine: ProcessGroup;
  /** For each quarantined tenant, the name of its process. */
  readonly #quarantined = new LRUCache<string, string>({ ttl: SANDBOX.quarantineMs, ttlAutopurge: true });
  readonly #lastTries = new FairSemaphore(perKey(1));
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(options: SandboxOptions) {
    const { size, isolation, path, warn } = options;
    const group = (maxProcesses: number, idleMs: number = SANDBOX.idleMs): ProcessGroup =>
      new ProcessGroup({
        size,
        mustFilter: isolation === "strict",
        maxProcesses,
        idleMs,
        ...(path && { path }),
        started: (process) => this.#watchFilter(process),
        lost: (name, loss) => this.#handleLoss(name, loss),
        threadFailed: (kind) => warn({ kind }, "a sandbox thread failed"),
      });
    this.#options = options;
    this.#shared = group(1, Number.POSITIVE_INFINITY);
    this.#dedicated = group(options.dedicatedProcesses);
    this.#quarantine = group(SANDBOX.quarantineProcesses);
  }

  /** Rejects, with the reason, if the shared process does not start. */
  async open(): Promise<void> {
    const { isolation, size, warn } = this.#options;
    if (isolation === "off") {
      this.filterProblem = "SCRIPTYARD_ISOLATION is off";
      this.#pool = new Pool(await loadAssets(), size, { onError: (err) => warn({ err }, "a sandbox thread failed") });
    } else this.filterProblem = await this.#shared.open(SHARED).ready;
    this.#timer = setInterval(() => {
      if (!this.#pool) this.#shared.open(SHARED);
      this.#dedicated.closeIdle();
      this.#quarantine.closeIdle();
    }, 1_000).unref();
  }

  /** Which layers of isolation stand around QuickJS. */
  get layers(): Record<"process" | "seccomp", boolean> {
    return { process: !this.#pool, seccomp: !this.#pool && this.filterProblem === null };
  }

  get processes(): SandboxProcess[] {
    return this.#groups.flatMap((group) => group.processes);
  }

  /** The sum of what the processes last reported. */
  figure(name: keyof Figures): number {
    return this.processes.reduce((sum, { figures }) => sum + figures[name], this.#pool?.figures[name] ?? 0);
  }

  start(start: Start, events: RunEvents): RunControl {
    const { tenantId } = start;
    if (this.#isClosed) {
      events.ended(endedBy(LOST));
      return { wake() {}, stop() {}, withdraw() {} };
    }
    if (start.crashes?.blamed === SANDBOX.blamedCrashes - 1) return this.#startLastTry(start, events);
    if (start.isDedicated) return this.#dedicated.start(tenantId, start, events);
    const quarantine = this.#quarantined.size > 0 && this.#quarantined.get(tenantId);
    if (quarantine) return this.#quarantine.start(quarantine, start, events);
    return this.#pool ? this.#pool.start(start, events) : this.#shared.start(SHARED, start, events);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await Promise.all([this.#pool?.close(), ...this.#groups.map((group) => group.close())]);
  }

  get #groups(): ProcessGroup[] {
    return [this.#shared, this.#dedicated, this.#quarantine];
  }

  /** A run has its last try alone in a process, so that it is never given up for what another run did. */
  #startLastTry(start: Start, events: RunEvents): RunControl {
    const { tenantId } = start;
    const permit = this.#lastTries.acquire(tenantId);
    const run = new DeferredRun(start, {
      paused: (pause) => events.paused(pause),
      ended(end) {
        void permit.then((release) => release?.());
        events.ended(end);
      },
    });
    const alone: Runner = {
      start: (...args) => (this.#isClosed ? this.start(...args) : this.#quarantine.start(`alone ${tenantId}`, ...args)),
    };
    void permit.then(() => run.startOn(alone));
    return run;
  }

  #watchFilter({ ready }: SandboxProcess): void {
    const note = (reason: string | null): void => {
      if (reason !== null && this.filterProblem === null && this.#timer)
        this.#options.warn({ reason }, "a sandbox process has no system-call filter");
      if (!this.#pool) this.filterProblem = reason;
    };
    // A process that does not start is reported as lost instead.
    ready.then(note, () => {});
  }

  #handleLoss(name: string, { reason, wasReady, runs }: Loss): void {
    if (reason !== CLOSED && this.#timer) {
      this.lostProcesses++;
      this.#options.warn({ process: name, reason, runs: runs.length }, "a sandbox process was lost");
    }
    if (reason === CLOSED || !wasReady) {
      for (const { events } of runs) events.ended(endedBy(LOST));
      return;
    }
    const computing = runs.filter((run) => run.isAwake);
    const tenantIds = [...new Set(computing.map(({ start }) => start.tenantId))];
    for (const [index, tenantId] of tenantIds.entries()) {
      const mixed = `${MIXED}${this.lostProcesses} ${index % MIXED_PROCESSES}`;
      this.#quarantined.set(tenantId, tenantIds.length > MIXED_PROCESSES ? mixed : tenantId);
    }
    const isBlameClear = computing.length === 1 || (name !== SHARED && !name.startsWith(MIXED));
    for (const { start, events, isAwake } of runs) {
      const { total = 0, blamed = 0 } = start.crashes ?? {};
      events.ended({
        ...endedBy(LOST),
        crashes: { total: total + 1, blamed: blamed + Number(isAwake && isBlameClear) },
      });
    }
  }
}

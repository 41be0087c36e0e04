import type { Lease } from "../../catalog/lease.ts";
import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import type { ExecutionView } from "../../core/execution.ts";
import type { Sql } from "../../db/database.ts";
import { findResting } from "../../db/executions/reads.ts";
import type { Backend } from "../backends/backend.ts";
import { ID_CHARS, PARKED, readReply, writeReply } from "./short-reply.ts";

const MESSAGE_BYTES = 7_800;
const POLL_MS = 1_000;

export interface Wait {
  /** Resolves when all have ended, at the deadline, or on `end`. Rejects if the database cannot be reached. */
  done: Promise<void>;
  /** The executions in order, if every announcement carried its result. Otherwise they must be read from Postgres. */
  results(): ExecutionView[] | undefined;
  /** Whether all are known to have ended. */
  isOver: boolean;
  /** Notes that these executions have ended. */
  heard(ids: string[]): void;
  end(): void;
}

interface Waiter extends Wait {
  tenantId: string;
  outlastsParks: boolean;
  views: Map<string, ExecutionView>;
  fail(error: unknown): void;
  /** Whether it has waited for a whole polling interval. Only such waiters are polled for. */
  isOld: boolean;
}

/**
 * Tells waiting callers that their executions have ended. Announcements go over the bus, which may lose them, so the
 * rows of long waiters are polled too.
 */
export class Replies {
  readonly #sql: Sql;
  readonly #backend: Backend;
  readonly #lease: Pick<Lease, "isAlone">;
  readonly #waiters = new Map<string, Set<Waiter>>();
  readonly #poll: RepeatingTask;
  #unsent: string[] = [];

  constructor(sql: Sql, backend: Backend, lease: Pick<Lease, "isAlone">) {
    this.#lease = lease;
    this.#sql = sql;
    this.#backend = backend;
    backend.subscribe("done", (ids) => this.#hear(ids.split("\n")));
    this.#poll = new RepeatingTask(
      POLL_MS,
      () => this.#pollRows(),
      (error) => {
        for (const waiter of this.#all()) waiter.fail(error);
      },
    );
  }

  /** The tenants whose callers are waiting in this process. */
  get tenants(): Set<string> {
    return new Set([...this.#all()].map((waiter) => waiter.tenantId));
  }

  /** Pass the execution itself only if it is exactly as Postgres has it. Otherwise pass its id. */
  announce(ended: string | ExecutionView): void {
    // If another process has started without our knowing yet, its callers find out by polling.
    const { isAlone } = this.#lease;
    if (isAlone && !this.#waiters.has(typeof ended === "string" ? ended.slice(0, ID_CHARS) : ended.id)) return;
    const line = typeof ended === "string" ? ended : writeReply(ended);
    this.#hear([line]);
    if (isAlone || this.#unsent.push(line) > 1) return;
    setImmediate(() => this.#send());
  }

  /** Whether a caller in this process is waiting for the execution. */
  isAwaited(id: string): boolean {
    return this.#waiters.has(id);
  }

  announcePark(id: string): void {
    this.announce(id + PARKED);
  }

  /** Starts to wait for executions to end or park. Call it before they can end, or read their rows afterwards. */
  expect(tenantId: string, ids: string[], timeoutMs: number, { outlastsParks = false } = {}): Wait {
    const left = new Set(ids);
    let [resolve, reject] = [(): void => {}, (_: unknown): void => {}];
    const done = new Promise<void>((...settlers) => {
      [resolve, reject] = settlers;
    });
    // The caller may still be inserting the rows when this rejects, and that must not count as an unhandled rejection.
    done.catch(() => {});
    const forget = (id: string): void => {
      left.delete(id);
      const waiters = this.#waiters.get(id);
      if (waiters?.delete(waiter) && waiters.size === 0) this.#waiters.delete(id);
    };
    const waiter: Waiter = {
      done,
      tenantId,
      outlastsParks,
      isOver: false,
      isOld: false,
      views: new Map(),
      results: () =>
        ids.every((id) => waiter.views.has(id)) ? ids.flatMap((id) => waiter.views.get(id) ?? []) : undefined,
      heard(ended) {
        for (const id of ended) forget(id);
        if (left.size > 0) return;
        waiter.isOver = true;
        waiter.end();
      },
      end() {
        clearTimeout(timer);
        for (const id of left) forget(id);
        resolve();
      },
      fail(error) {
        reject(error);
        waiter.end();
      },
    };
    const timer = setTimeout(waiter.end, timeoutMs);
    for (const id of ids) this.#waiters.set(id, (this.#waiters.get(id) ?? new Set()).add(waiter));
    return waiter;
  }

  /** Ends every wait, so that callers get their executions in whatever state they are. */
  release(): void {
    for (const waiter of this.#all()) waiter.end();
  }

  close(): Promise<void> {
    this.#send();
    return this.#poll.stop();
  }

  #all(): Set<Waiter> {
    return new Set([...this.#waiters.values()].flatMap((waiters) => [...waiters]));
  }

  #send(): void {
    let [message, bytes] = ["", 0];
    for (const line of this.#unsent.splice(0)) {
      const size = Buffer.byteLength(line) + 1;
      if (bytes + size > MESSAGE_BYTES) {
        this.#backend.publish("done", message);
        [message, bytes] = ["", 0];
      }
      message += bytes > 0 ? `\n${line}` : line;
      bytes += size;
    }
    if (message) this.#backend.publish("done", message);
  }

  #hear(lines: string[]): void {
    for (const line of lines) {
      const id = line.slice(0, ID_CHARS);
      for (const waiter of this.#waiters.get(id) ?? []) {
        if (waiter.outlastsParks && line[ID_CHARS] === PARKED) continue;
        const view = readReply(line);
        if (view?.tenantId === waiter.tenantId) waiter.views.set(id, view);
        waiter.heard([id]);
      }
    }
  }

  async #pollRows(): Promise<void> {
    const refs = [...this.#waiters].flatMap(([id, waiters]) => {
      const old = [...waiters].find((waiter) => waiter.isOld);
      return old ? [{ id, tenantId: old.tenantId }] : [];
    });
    for (const waiter of this.#all()) waiter.isOld = true;
    if (refs.length === 0) return;
    const over = await findResting(this.#sql, refs);
    this.#hear(over.map(({ id, isOver }) => (isOver ? id : id + PARKED)));
  }
}

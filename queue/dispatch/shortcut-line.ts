import { performance } from "node:perf_hooks";
import { ADMISSION } from "../../core/limits.ts";
import type { Shipment } from "./transport.ts";

const LOOK_MS = 50;
/** So many going ahead between two looks show that runs are short. */
const BRISK = 32;
const BUSY_SHARE = 0.8;
/** A line that stands this long waits for its own slow runs, whoever keeps the main thread busy. */
const STANDSTILL_MS = 500;

interface Waiter {
  admit(): Shipment | undefined;
  go(shipment: Shipment | undefined): void;
  sinceMs: number;
}

interface Line {
  waiters: Waiter[];
  /** Since the last look. */
  admitted: number;
  movedMs: number;
}

/**
 * Callers that have found their tenant's share of a shortcut taken. The queue costs two more writes, so they wait
 * here while that is likely quicker: while places come free briskly, or at all on a main thread with no time to spare.
 */
export class ShortcutLine {
  readonly #lines = new Map<string, Line>();
  #timer: NodeJS.Timeout | undefined;
  #usage = performance.eventLoopUtilization();

  has(tenantId: string): boolean {
    return this.#lines.size > 0 && this.#lines.has(tenantId);
  }

  /** Gives nothing where the caller is to take the queue after all. */
  join(tenantId: string, admit: Waiter["admit"]): Promise<Shipment | undefined> {
    const line = this.#lines.get(tenantId) ?? { waiters: [], admitted: 0, movedMs: performance.now() };
    this.#lines.set(tenantId, line);
    if (!this.#timer) {
      this.#usage = performance.eventLoopUtilization();
      this.#timer = setInterval(() => this.#look(), LOOK_MS);
    }
    return new Promise((go) => void line.waiters.push({ admit, go, sinceMs: performance.now() }));
  }

  /** A place of this tenant's may have come free. */
  advance(tenantId: string): void {
    const line = this.#lines.size > 0 && this.#lines.get(tenantId);
    if (!line) return;
    for (let shipment = line.waiters[0]?.admit(); shipment; shipment = line.waiters[0]?.admit()) {
      line.waiters.shift()?.go(shipment);
      line.admitted++;
    }
    if (line.waiters.length === 0) this.#lines.delete(tenantId);
  }

  #look(): void {
    const before = this.#usage;
    this.#usage = performance.eventLoopUtilization();
    const isBusy = performance.eventLoopUtilization(this.#usage, before).utilization > BUSY_SHARE;
    const now = performance.now();
    for (const [tenantId, line] of this.#lines) {
      if (line.admitted > 0) line.movedMs = now;
      const isMoving = now - line.movedMs < STANDSTILL_MS;
      const patienceMs = (isBusy && isMoving) || line.admitted >= BRISK ? ADMISSION.lineMs : LOOK_MS;
      line.admitted = 0;
      while (now - (line.waiters[0]?.sinceMs ?? now) >= patienceMs) line.waiters.shift()?.go(undefined);
      this.advance(tenantId);
    }
    if (this.#lines.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}

import { Counter } from "../../core/concurrency/counter.ts";
import { UnorderedSet } from "../../core/concurrency/unordered-set.ts";
import { ADMISSION } from "../../core/limits.ts";
import type { FastPathSlots } from "../../queue/dispatch/fast-path-slots.ts";
import type { TenantRef } from "../../queue/dispatch/transport.ts";
import type { Attempt } from "./attempt.ts";

/** The attempts that a worker has in hand, and how many more it has room for. */
export class Load {
  /** Slots for runs that have been promised a place on the fast path, and have yet to start. */
  readonly reserved = new Counter();
  /** The most runs that the claims now under way can bring from the queue. */
  readonly claiming = new Counter();
  count = 0;
  readonly #attempts = new Map<string, UnorderedSet<Attempt>>();
  readonly #onFastPath = new Counter();
  readonly #inputBytes = new Counter();

  add(attempt: Attempt): void {
    const { tenantId } = attempt.row;
    const attempts = this.#attempts.get(tenantId) ?? new UnorderedSet<Attempt>();
    attempts.add(attempt);
    this.#attempts.set(tenantId, attempts);
    this.#tally(attempt, 1);
  }

  delete(attempt: Attempt): void {
    const attempts = this.#attempts.get(attempt.row.tenantId);
    attempts?.delete(attempt);
    if (attempts?.size === 0) this.#attempts.delete(attempt.row.tenantId);
    this.#tally(attempt, -1);
  }

  countOf(tenantId: string): number {
    return this.#attempts.get(tenantId)?.size ?? 0;
  }

  /** One tenant's attempts, or all of them. */
  attempts(tenantId?: string): Attempt[] {
    if (tenantId !== undefined) return [...(this.#attempts.get(tenantId) ?? [])];
    return [...this.#attempts.values()].flatMap((attempts) => [...attempts]);
  }

  /** How many more runs of this tenant the worker's memory allows. No tenant gets more than half. */
  roomFor(tenantId: string): number {
    const bytes = this.#inputBytes;
    if (bytes.total >= ADMISSION.inputBytes || bytes.of(tenantId) >= ADMISSION.inputBytes / 2) return 0;
    return Math.min(ADMISSION.runs - this.count, ADMISSION.runs / 2 - this.countOf(tenantId));
  }

  hasFastPathRoom({ id, limits }: TenantRef, count: number, slots: FastPathSlots): boolean {
    if (this.count >= ADMISSION.runs || this.#inputBytes.total >= ADMISSION.inputBytes) return false;
    const coming = this.reserved.of(id) + count;
    if (this.#onFastPath.of(id) + coming > slots.perProcess) return false;
    return this.countOf(id) + this.claiming.of(id) + coming <= limits.max_concurrency;
  }

  /** How many of the tenant's rows may be running, given that runs with no row yet count against the limit too. */
  concurrencyForRows({ id, limits }: TenantRef, slots: FastPathSlots): number {
    const rowless = this.attempts(id).filter(({ writes }) => writes.rowState !== "stored").length;
    return limits.max_concurrency - Math.max(slots.reserved, this.reserved.of(id) + rowless);
  }

  #tally({ row, route, inputBytes }: Attempt, change: 1 | -1): void {
    this.count += change;
    this.#inputBytes.add(row.tenantId, change * inputBytes);
    if (route === "fast path") this.#onFastPath.add(row.tenantId, change);
  }
}

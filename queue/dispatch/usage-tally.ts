import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import type { ExecutionView } from "../../core/execution.ts";
import type { Sql } from "../../db/database.ts";
import { addTallies, binOf, type Tally } from "../../db/executions/usage.ts";

const EVERY_MS = 2_000;
const HOUR_MS = 3_600_000;

/**
 * Counts the usage that no execution's row holds: cache hits, and the histogram of durations. It is written every two
 * seconds, so a crash loses that much.
 */
export class UsageTally {
  readonly #sql: Sql;
  readonly #task: RepeatingTask;
  #tallies = new Map<string, Tally>();
  #writing: Promise<unknown> = Promise.resolve();

  constructor(sql: Sql, onError: (error: unknown) => void) {
    this.#sql = sql;
    this.#task = new RepeatingTask(EVERY_MS, () => this.flush(), onError);
  }

  addHit({ tenantId, script }: ExecutionView): void {
    this.#tallyOf(tenantId, script ?? "").hits++;
  }

  addDuration({ tenantId, script, trigger, durationMs }: ExecutionView): void {
    if (durationMs === null || trigger === "replay") return;
    const { bins } = this.#tallyOf(tenantId, script ?? "");
    const bin = binOf(durationMs);
    bins.set(bin, (bins.get(bin) ?? 0) + 1);
  }

  /** Resolves once everything counted so far is stored. If the write fails, the counts are kept for the next one. */
  flush(): Promise<void> {
    const written = this.#writing.then(async () => {
      const tallies = this.#tallies;
      if (tallies.size === 0) return;
      this.#tallies = new Map();
      await addTallies(this.#sql, [...tallies.values()]).catch((error) => {
        for (const { tenantId, script, hour, hits, bins } of tallies.values()) {
          const tally = this.#tallyOf(tenantId, script, hour);
          tally.hits += hits;
          for (const [bin, count] of bins) tally.bins.set(bin, (tally.bins.get(bin) ?? 0) + count);
        }
        throw error;
      });
    });
    this.#writing = written.catch(() => {});
    return written;
  }

  async close(): Promise<void> {
    this.#task.nudge();
    await this.#task.stop();
  }

  #tallyOf(tenantId: string, script: string, hour = Math.floor(Date.now() / HOUR_MS)): Tally {
    const key = `${tenantId} ${hour} ${script}`;
    let tally = this.#tallies.get(key);
    if (!tally) {
      tally = { tenantId, script, hour, hits: 0, bins: new Map() };
      this.#tallies.set(key, tally);
    }
    return tally;
  }
}

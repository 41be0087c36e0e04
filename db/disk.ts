import { randomUUID } from "node:crypto";
import { MB } from "../core/limits.ts";

/** Writes that fit into existing pages go on succeeding, so the disk counts as full for this long after one has failed. */
const QUIET_MS = 5_000;
const ROW_BYTES = 1_000;
const PROBE_ROWS = Math.ceil((8 * MB) / ROW_BYTES);

/** Runs the statements in one transaction. */
type Run = (statements: string) => Promise<unknown>;

/** Whether Postgres has room on its disk. It has no way to say so, but for failing a write. */
export class Disk {
  readonly #run: Run;
  #fullAtMs: number | undefined;

  constructor(run: Run) {
    this.#run = run;
  }

  noteFull(): void {
    this.#fullAtMs = performance.now();
  }

  /** A process that is not ready gets no requests, so only a write of its own can show that there is room again. */
  async hasRoom(): Promise<boolean> {
    if (this.#fullAtMs === undefined) return true;
    if (performance.now() < this.#fullAtMs + QUIET_MS) return false;
    // So that callers who come meanwhile start no second probe.
    this.noteFull();
    const probedAtMs = this.#fullAtMs;
    await this.#probe();
    if (this.#fullAtMs === probedAtMs) this.#fullAtMs = undefined;
    return this.#fullAtMs === undefined;
  }

  /** A new table has no free pages to use. An unlogged one spares the write-ahead log, whose failure stops Postgres. */
  #probe(): Promise<unknown> {
    const table = `disk_probe_${randomUUID().replaceAll("-", "")}`;
    return this.#run(
      `create unlogged table ${table} as select repeat('x', ${ROW_BYTES}) from generate_series(1, ${PROBE_ROWS});
         drop table ${table}`,
    );
  }
}

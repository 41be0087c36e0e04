import type { RunRecord } from "../../core/record.ts";

export interface ArrivedSignal {
  /** Its place among all of the run's signals, from 1. */
  number: number;
  name: string;
  /** JSON text. */
  data: string;
  ageMs: number;
}

/** Asks for up to `count` signals of this name, from those whose number is above `after`. */
export interface WantedSignals {
  name: string;
  after: number;
  count: number;
}

/** Where a run that may wait finds its signals and its earlier record: in Postgres, or in memory for a local run. */
export interface WaitStore {
  /** The record from the run's last park, if it has been parked. */
  readonly earlier: { text: string; record: RunRecord } | undefined;
  /** The run is parked when it has nothing to do for at least this long. */
  readonly parkAfterMs: number;
  /** How far the run's clock is ahead of the real one. Local runs skip their waits this way. */
  readonly aheadMs: number;
  /** Oldest first, and no more than `WAITS.signalsAtOnce`. */
  findSignals(wanted: WantedSignals[]): Promise<ArrivedSignal[]>;
  whyNotPark(): Promise<string | undefined>;
  /** Whether the run's record may grow to this size. */
  hasRoom(recordBytes: number): boolean;
}

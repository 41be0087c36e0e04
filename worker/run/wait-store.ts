import type { LinkRange } from "../../core/record.ts";

export interface ArrivedSignal {
  /** Its place among all of the run's signals, from 1. */
  number: number;
  name: string;
  /** The id of the call that made the link by which it came. */
  link: number | null;
  /** JSON text. */
  data: string;
  ageMs: number;
}

export interface WantedSignals {
  name: string;
  /** Of the signals that came by no link, up to `count` whose number is above `after`. */
  after: number;
  count: number;
  /** And the signals of these links, except for the links in `taken`. */
  links: LinkRange[];
  taken: number[];
}

/** Where a run that may wait finds its signals: in Postgres, or in memory for a local run. */
export interface WaitStore {
  /** The run is parked when it has nothing to do for at least this long. */
  readonly parkAfterMs: number;
  /** How far the run's clock is ahead of the real one. Local runs skip their waits this way. */
  readonly aheadMs: number;
  /** Oldest first, and no more than `WAITS.signalsAtOnce`. */
  findSignals(wanted: WantedSignals[]): Promise<ArrivedSignal[]>;
  whyNotPark(): Promise<string | undefined>;
}

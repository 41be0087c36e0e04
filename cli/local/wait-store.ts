// Waiting, off the service. A run is parked and woken as it is there, but its clock is moved on in between.

import { parseDuration } from "../../core/duration.ts";
import type { Spec } from "../../core/execution.ts";
import { isRecord, writeJson } from "../../core/json.ts";
import { RECORD, WAITS } from "../../core/limits.ts";
import type { Carried, Parked, RunRecord } from "../../core/record.ts";
import { type JoinedRecord, joinPieces } from "../../core/record-pieces.ts";
import { SIGNAL_NAME, SIGNAL_NAME_RULE } from "../../core/script/signal-name.ts";
import { dueTimesOf } from "../../worker/execution/next-state.ts";
import type { SavedHeap } from "../../worker/execution/saved-heaps.ts";
import { whyCallerCannotWait } from "../../worker/execution/wait-store.ts";
import { bytesOfRecord, type RecordKeeper } from "../../worker/run/recorder.ts";
import type { ArrivedSignal, WaitStore, WantedSignals } from "../../worker/run/wait-store.ts";
import { misuse } from "../failure.ts";

interface GivenSignal {
  name: string;
  data: string;
  /** From the run's start. */
  afterMs: number;
}

const SHAPE = 'Signals are {"NAME": data}, or a list of {"name", "data", "after"}';

function readSignal(given: unknown): GivenSignal {
  if (!isRecord(given)) throw misuse(`${SHAPE}.`);
  const { name, data = null, after = 0, ...rest } = given;
  const [stray] = Object.keys(rest);
  if (stray !== undefined) throw misuse(`${SHAPE}, which has no ${JSON.stringify(stray)}.`);
  if (typeof name !== "string" || !SIGNAL_NAME.test(name)) throw misuse(`A signal's name ${SIGNAL_NAME_RULE}.`);
  const afterMs = typeof after === "string" ? parseDuration(after) : after;
  if (typeof afterMs !== "number" || afterMs < 0)
    throw misuse(`"after" is ${writeJson(after)}, which is not a duration such as "2h" or "3 days".`);
  return { name, data: writeJson(data), afterMs };
}

function readSignals(given: unknown): GivenSignal[] {
  const list = isRecord(given) ? Object.entries(given).map(([name, data]) => ({ name, data })) : given;
  if (!Array.isArray(list)) throw misuse(`${SHAPE}.`);
  return list.map(readSignal).sort((a, b) => a.afterMs - b.afterMs);
}

/** Holds one segment of a local run to the limits of a record. Nothing is stored. */
export function localKeeper(earlier?: RunRecord): RecordKeeper {
  let total = earlier ? bytesOfRecord(earlier) + (earlier.omitted?.bytes ?? 0) : 0;
  const most = Math.min(total + RECORD.segmentBytes, RECORD.bytes);
  const hasRoom = (bytes: number): boolean => {
    total += bytes;
    return total <= most;
  };
  return { attempt: 1, hasRoom, answered() {} };
}

export class LocalWaitStore implements WaitStore {
  /** What the run goes on from, once it has been parked. */
  earlier: JoinedRecord | undefined;
  readonly parkAfterMs = 0;
  aheadMs = 0;
  carried: Carried = {};
  readonly #spec: Spec;
  readonly #signals: GivenSignal[];

  constructor(spec: Spec, signals: unknown = []) {
    this.#spec = spec;
    this.#signals = readSignals(signals);
  }

  async findSignals(wanted: WantedSignals[]): Promise<ArrivedSignal[]> {
    const elapsedMs = this.earlier?.record ? Date.now() + this.aheadMs - this.earlier.record.origin : 0;
    const arrived = this.#signals
      .map(({ name, data, afterMs }, at) => ({ number: at + 1, name, link: null, data, ageMs: elapsedMs - afterMs }))
      .filter(({ ageMs }) => ageMs >= 0);
    return wanted
      .flatMap(({ name, after, count }) =>
        arrived.filter((each) => each.name === name && each.number > after).slice(0, count),
      )
      .sort((a, b) => a.number - b.number)
      .slice(0, WAITS.signalsAtOnce);
  }

  async whyNotPark(): Promise<string | undefined> {
    return whyCallerCannotWait(this.#spec, this.carried);
  }

  /** Moves on to what wakes it. False where only a signal could, and none is left. */
  skip(record: RunRecord, parked: Parked, saved?: SavedHeap): boolean {
    this.earlier = { ...joinPieces(JSON.stringify(saved?.record ?? record)), heap: saved?.heap ?? this.earlier?.heap };
    const given = new Map(parked.given);
    const next = this.#signals.find(
      ({ name }, at) => at >= (given.get(name) ?? 0) && parked.waits.some((wait) => wait.signal === name),
    );
    const signalMs = next ? record.origin + next.afterMs : Number.POSITIVE_INFINITY;
    const { untilMs, dueMs } = dueTimesOf(parked);
    if (!next && untilMs === Number.POSITIVE_INFINITY) return false;
    this.aheadMs = Math.max(this.aheadMs, Math.min(signalMs, dueMs) + 1 - Date.now());
    return true;
  }
}

import type { FailureCode } from "./errors.ts";
import { codeOf, type Execution } from "./execution.ts";
import { MB, RECORD, RUN } from "./limits.ts";

/** What may be done about a side effect that was sent and never answered. */
export type Sending =
  /** Nothing, since it may have taken effect. */
  | "once"
  /** It is safe to send again. */
  | "repeatable"
  /** It is one of the service's own writes, which took effect only if it left a `receipt`. */
  | "own";

export interface RecordedCall {
  id: number;
  name: string;
  /** JSON text. */
  args: string;
  /** JSON text of `{value}` or `{error}`. Null until the call has been answered. */
  answer: { text: string; code?: FailureCode } | null;
  atMs: number;
  tookMs: number | null;
  /** The attempt that made it, counted from 1. Records of formats 1 and 2 lack it, and `sent` too. */
  attempt?: number;
  /** Set, and stored, before a side effect leaves. */
  sent?: Sending | null;
  /** The attempts that sent it again. */
  resentIn?: number[];
  /** An own write's answer, which was stored in the write's transaction. */
  receipt?: string;
  /** Only as it is stored: the credentials that were taken out of `args` and `answer`, encrypted. */
  sealed?: string;
}

/** Something that a service will need if the run goes on in another segment. Its text is stored encrypted. */
export type Note = [subject: string, text: string];

/** Some of a run's signal links, by the ids of the first and last calls that made them. */
export type LinkRange = [first: number, last: number];

/** What one of Node's own functions gave that has randomness in it, such as a key pair, by a hash of its arguments. */
export type BuiltinResult = [hash: string, text: string];

/** A `sleep`, or with `signal` a `waitFor`, that has no answer yet. */
export interface PendingWait {
  id: number;
  untilMs: number;
  signal?: string;
  /** Of those that wait for the same signal, the highest gets it, and then the oldest. */
  rank?: number;
  /** It has no timeout but the limit of all waiting. */
  isOpenEnded?: true;
  /** The links that may answer it. Waits of format 2 lack this, and any link answers them. */
  links?: LinkRange;
}

/** A run's session with one database, once its connection has ended. */
export interface CarriedSession {
  /** To be set on the next connection, in this order. */
  settings?: [name: string, value: string][];
  /** What cannot be restored: a `transaction`, `locks`, `settings`, or something with a name, such as a `cursor`. */
  losses?: { kind: string; name?: string; cause: "park" | "connection" }[];
  /** What it had called, with unknown effect on the session, when its connection was lost. */
  functions?: string[];
  /** It began one transaction inside another. */
  hasOverlapped?: true;
}

/** What a run's services remember when the run goes on in another segment. */
export interface Carried {
  /** By the secret's name. */
  placeholders?: [name: string, placeholder: string][];
  /** By the database's name, its session. A word alone is the one thing that was lost. */
  databases?: [name: string, session: CarriedSession | "transaction" | "settings"][];
  /** It held instances of host classes at a park, which released them. */
  hadHandles?: true;
  /** The caller of its URL has had its answer. */
  hasAnswered?: true;
}

/** What a run that has not ended is waiting for, besides its unanswered calls. Times are in milliseconds since 1970. */
export interface Parked {
  waits: PendingWait[];
  timers: [id: number, dueMs: number][];
  /** By name, the number of the last signal that was given out, of those that came by no link. */
  given: [name: string, number: number][];
  /** By name, the links of the latest wait, and whether that wait lost a race to another link. */
  links?: [name: string, links: LinkRange, isOutrun: boolean][];
  /** It has not looked for the signals that it waits for. */
  isBehind?: true;
  /** The timers that have fired and the calls that have been answered, which the script has yet to hear of. */
  due?: number[];
  /**
   * Set if the script stands in its last call, which blocks. This is how many wakes it had had when it last awaited,
   * or -1 if it never has.
   */
  blockedAfter?: number;
}

/**
 * What an **abridged** record leaves out. Such a record goes with a saved heap, and holds only what the run still needs
 * of all that it did before that heap was saved.
 */
export interface Omitted {
  /** How many calls, wakes and bytes are left out. */
  calls: number;
  wakes: number;
  bytes: number;
  /** For each call that was kept, its place in the whole record. */
  places: number[];
  /** The record's `parks` and `cpuMs` when it was abridged. */
  parks: number;
  cpuMs: number;
}

/** With the code and the input, all that a run depended on. What a run did not use is left out. */
export interface RunRecord {
  /** The build of the engine that ran it. For diagnosis only: a record replays on any. */
  engine: string;
  /** When it started, in milliseconds since 1970. */
  origin: number;
  seed?: string;
  /** Pairs of a time and how often it was read. */
  clock?: number[];
  calls?: RecordedCall[];
  /** The ids of the timers and calls that woke it, in order. */
  order?: number[];
  /** The results of host built-ins that no seed can reproduce. */
  borrowed?: BuiltinResult[];
  notes?: Note[];
  /** It could make code from text. */
  eval?: true;
  /** The names that `process.env` had. */
  env?: { config: string[]; secrets: string[] };
  /** JSON text. */
  config?: string;
  /** The manifest's id and revision. */
  app?: string;
  /** For inline code with imports: the fingerprint of the tenant's libraries. */
  libraries?: string;
  isCut?: true;
  /**
   * Set by a migration: the run's start and this many of its wakes happened in an earlier release. What was done then
   * cannot be undone, so going over that part again refuses no fault, such as NaN in a call. The same calls must be made,
   * but their arguments may differ, as a stack trace in them will.
   */
  uncheckedWakes?: number;
  omitted?: Omitted;
  /** How often it has been parked. */
  parks?: number;
  /** How often it has gone on from its record without a park, as after a crash. */
  resumes?: number;
  /** The length of the execution's `logs` at its latest park. */
  logChars?: number;
  /** Until the run has ended. `cpuMs` is what it has computed so far, and `program` a hash of code that has `libraries`. */
  parked?: Parked & { carried: Carried; cpuMs: number; program?: string | undefined };
}

export interface Difference {
  path: string;
  /** JSON text, shortened. Null where there is no such path. */
  before: string | null;
  after: string | null;
}

/** `executions.record` of a replay. */
export interface Comparison {
  /** Why it did not run. */
  refusal?: string;
  changes: Difference[];
  divergedAt?: { name: string; args: string; reason: string };
  fuelBefore: number;
  /** The version's requests that its calls needed, whether they were granted or not. */
  used: string[];
}

export const RECORD_LIMITS = `${RECORD.bytes / MB} MB in all and ${RECORD.segmentBytes / MB} MB between two parks`;

const BY_THE_CLOCK: Partial<Record<FailureCode, string>> = {
  timeout: "it timed out, so its record stops at a point that only the clock decided",
  cancelled: "it was cancelled",
  worker_lost: "its worker was lost",
  expired: "it never ran",
  diverged: "it no longer followed its record",
};

/** Says why not, if it cannot be replayed. */
export function whyNotReplayable(row: Execution, record: RunRecord | undefined): string | undefined {
  if (row.finishedAt === null) return "it has not ended yet";
  if (row.trigger === "replay") return "it is a replay itself; replay the original";
  const code = codeOf(row.error);
  const byTheClock = code && BY_THE_CLOCK[code];
  if (byTheClock) return byTheClock;
  if (!record) return 'it has no record: "record" was off, or it failed before it ran';
  if (record.parked) return "it could not be woken";
  const small = `${RUN.recordBytes / MB} MB for a run with no side effect and no wait`;
  return record.isCut ? `its record was cut at the limit of ${RECORD_LIMITS}, or ${small}` : undefined;
}

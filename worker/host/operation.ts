import type { BlobStore } from "../../catalog/blobs/store.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import type { Connections } from "../../catalog/oauth/connections.ts";
import type { Plan } from "../../catalog/plan.ts";
import type { Need } from "../../catalog/rights.ts";
import type { AbortSignalLike } from "../../core/concurrency/abort.ts";
import type { FailureCode } from "../../core/errors.ts";
import type { Execution } from "../../core/execution.ts";
import type { Log } from "../../core/log.ts";
import type { Carried, Note, RecordedCall, Sending } from "../../core/record.ts";
import type { JoinedRecord } from "../../core/record-pieces.ts";
import type { AnswerPart } from "../../db/executions/answer-parts.ts";
import type { Receipt } from "../../db/executions/pieces.ts";
import type { Dispatcher } from "../../queue/dispatch/dispatcher.ts";
import type { HostError } from "../../sandbox/protocol/guest.ts";
import type { EgressClient } from "../egress/client.ts";
import type { Guard } from "../egress/guard.ts";

/** What a worker has for all of its runs' calls. */
export interface HostDependencies {
  catalog: Catalog;
  dispatcher: Dispatcher;
  egress: EgressClient;
  connections: Connections;
  guard: Guard;
  log: Log;
  /** Where the api is reached, if that is known. */
  publicUrl: string | undefined;
}

/** How a segment ends. An `interrupted` run goes on from its record, and a `restarted` one does the segment again. */
export type Ending = "ended" | "parked" | "interrupted" | "restarted";

export const isOrderly = (ending: Ending): boolean => ending === "ended" || ending === "parked";

/** Something that a service holds for a run in this process, such as a connection. */
export interface Holding {
  /** Whether the run could go on in another worker without missing it. */
  isMovable(): boolean;
  /** Resolves once what is arriving for the run is whole, if anything is. */
  arrived?(): Promise<unknown> | undefined;
}

/** One run, as the things that it can call see it. */
export interface CallContext extends HostDependencies {
  execution: Execution;
  plan: Plan;
  /** For a replay: the execution that it replays. */
  replayed: Execution | undefined;
  /** The record that this segment goes on from. */
  earlier: JoinedRecord | undefined;
  /** This is stored with each piece of the record, and is there again in the next segment. Replace a member to change it. */
  carried: Carried;
  /** Like `carried`, for what is large or only grows. `note` adds one, if the record has room. */
  notes: readonly Note[];
  note(subject: string, text: string): void;
  hold(holding: Holding): void;
  /** What continues the run's trace from this call, or else from the attempt. */
  traceOf(call?: CallFacts): string | null;
  /** Checks and audits a further need that turns up during a call, such as a redirect's. Throws the denial. */
  admit(name: string, need: Need): Promise<void>;
  /** For what is stored without being a side effect. Rejects where the run turns out to be a repeat. */
  flush(): Promise<unknown>;
  /** Stores this as the value so far, and lets the caller go with it. */
  answerEarly(value: string): Promise<void>;
  /** Sends a part of an answer that streams. Resolves to false if the caller takes none for too long. */
  sendPart(part: AnswerPart, signal: AbortSignalLike): Promise<boolean>;
  /** For a local run: these take the place of the script's stored blobs. */
  blobs: BlobStore | undefined;
  tagResult(tags: string[]): Promise<void>;
  /** What one service keeps for as long as the run is awake. */
  stateOf<T>(create: (context: CallContext) => T): T;
  /** Done once the segment is over, before its result is written. */
  atEnd(task: (ending: Ending) => Promise<void>): void;
}

/** What a call would do. The gate decides whether it does. */
export interface Operation {
  /** How the script wrote it, for messages: `kv.get`. */
  name: string;
  need?: Need | undefined;
  /** Whether its arguments may hold a secret's placeholder. */
  takesPlaceholders?: true;
  /** Runs once the need is met. It may throw a `CallError`. */
  check?(): void;
  /**
   * - `outside`: it leaves the service or changes what is stored, so the record is stored before it is sent.
   * - `read`: it changes nothing, but its answer can change.
   * - `fixed`: it depends on the version alone, so a replay performs it again.
   * - `silent`: it has no answer, and a replay skips it.
   */
  effect: "outside" | "read" | "fixed" | "silent";
  /** For an `outside` call: what may be done if it is in flight when its worker is lost. By default, `once`. */
  sending?: Sending;
  /** It would send again what an earlier call sent, in a segment that was interrupted. */
  isRepeat?: boolean;
  /** For a call of the app's backend, once `check` has passed: the arguments that a person would be approving. */
  sentArgs?(): [param: string | null, value: unknown][];
  /** The steps that can fail before anything has been sent. It may throw a `CallError`. */
  prepare?(): Promise<unknown>;
  /** An `own` write gets a receipt, which it must store in its transaction. */
  perform(signal: AbortSignalLike, receipt?: Receipt): Promise<unknown>;
}

/** Stops a run that cannot go on without repeating a call whose outcome is unknown. */
export class OutcomeUnknown extends Error {}

export type CallFacts = Pick<RecordedCall, "id" | "attempt" | "sent">;

/** Tells a call from all of its execution's others, and stays the same if the call is sent again. */
export const callKey = ({ execution }: CallContext, { id, attempt }: CallFacts): string =>
  `${execution.id}-${attempt ?? 1}-${id}`;

/** The arguments are the script's, so nothing about them can be assumed. It may throw a `CallError`. */
export type Service = (args: unknown[], context: CallContext, call: CallFacts) => Operation;

/** A failure that the script sees, and may catch. */
export class CallError extends Error {
  readonly error: HostError;
  /** How the run fails if the script lets it through. */
  readonly failure: FailureCode | undefined;

  constructor(error: HostError, failure?: FailureCode) {
    super(error.message);
    this.error = error;
    this.failure = failure;
  }
}

export function typeError(message: string): CallError {
  return new CallError({ name: "TypeError", message, code: "E_INVALID_ARG" });
}

export function bindingError(binding: string, reason: string, code?: string, data?: unknown): CallError {
  return new CallError(
    { name: "BindingError", message: `${binding}(): ${reason}`, binding, code, data },
    "binding_error",
  );
}

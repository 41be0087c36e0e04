import type { Catalog } from "../../catalog/catalog.ts";
import type { Plan } from "../../catalog/plan.ts";
import type { Need } from "../../catalog/rights.ts";
import type { AbortSignalLike } from "../../core/concurrency/abort.ts";
import type { FailureCode } from "../../core/errors.ts";
import type { Execution } from "../../core/execution.ts";
import type { Log } from "../../core/log.ts";
import type { Carried } from "../../core/record.ts";
import type { Dispatcher } from "../../queue/dispatch/dispatcher.ts";
import type { HostError } from "../../sandbox/protocol/guest.ts";
import type { EgressClient } from "../egress/client.ts";
import type { Guard } from "../egress/guard.ts";

/** What a worker has for all of its runs' calls. */
export interface HostDependencies {
  catalog: Catalog;
  dispatcher: Dispatcher;
  egress: EgressClient;
  guard: Guard;
  log: Log;
  /** Where the api is reached, if that is known. */
  publicUrl: string | undefined;
}

/** One run, as the things that it can call see it. */
export interface CallContext extends HostDependencies {
  execution: Execution;
  plan: Plan;
  /** What a service notes here, by the end of its `atEnd`, is there again after a park. */
  carried: Carried;
  /** Checks and audits a further need that turns up during a call, such as a redirect's. Throws the denial. */
  admit(name: string, need: Need): Promise<void>;
  /** For what is stored without being a side effect. Rejects where the run turns out to be a repeat. */
  flush(): Promise<unknown>;
  /** Stores this as the value so far, and lets the caller go with it. */
  answerEarly(value: string): Promise<void>;
  tagResult(tags: string[]): Promise<void>;
  /** What one service keeps for as long as the run is awake. */
  stateOf<T>(create: (context: CallContext) => T): T;
  /** Done once the run has ended or parked, before its result is written. It may be about to run again. */
  atEnd(task: (runsAgain: boolean, isParked: boolean) => Promise<void>): void;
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
   * - `outside`: it leaves the service or changes what is stored, so it must never be repeated unasked.
   * - `read`: it changes nothing, but its answer can change.
   * - `fixed`: it depends on the version alone, so a replay performs it again.
   * - `silent`: it has no answer, and a replay skips it.
   */
  effect: "outside" | "read" | "fixed" | "silent";
  perform(signal: AbortSignalLike): Promise<unknown>;
}

/** The arguments are the script's, so nothing about them can be assumed. It may throw a `CallError`. */
export type Service = (args: unknown[], context: CallContext, callId: number) => Operation;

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

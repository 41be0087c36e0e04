import type { FailureCode } from "../../core/errors.ts";

/** The host's answer to a call. */
export interface Answer {
  /** JSON: `{value}` or `{error}`. */
  text: string;
  /** How the run fails if the script lets this error through. `script_error` otherwise. */
  code?: FailureCode;
  /** For the parts of a response: whether more are to come. */
  isPartial?: boolean;
}

/** The host's reply to a call that it will not send until a person has approved it. */
export interface Awaited {
  /** The approval's id, and when it expires, in milliseconds since 1970. */
  approval: string;
  untilMs: number;
  /** The execution's count of signals when the approval was seen to be pending. A decision adds to that count. */
  seenSignals: number;
}

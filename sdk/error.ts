import type { Schemas } from "./types.ts";

/**
 * The service's own codes, and three for where it did not answer: nothing did, something else did, such as a proxy,
 * or the answer to a conditional write was lost.
 */
export type ErrorCode = Schemas["Refusal"]["error"]["code"] | "unreachable" | "unexpected_answer" | "outcome_unknown";

interface Facts {
  status: number;
  code: ErrorCode;
  requestId?: string | undefined;
  details?: Schemas["Problem"][] | undefined;
  retryAfterMs?: number | undefined;
  cause?: unknown;
}

/** A request that was refused or not answered. A script that fails is no such error: see its execution's `status`. */
export class ScriptyardError extends Error {
  override readonly name = "ScriptyardError";
  /** The HTTP status, or 0 where there was no answer. */
  readonly status: number;
  readonly code: ErrorCode;
  /** What the service's log knows the request by. */
  readonly requestId: string | undefined;
  /** Each thing that is wrong with the request. */
  readonly details: Schemas["Problem"][];
  readonly retryAfterMs: number | undefined;

  constructor(message: string, { status, code, requestId, details = [], retryAfterMs, cause }: Facts) {
    super(message, cause === undefined ? {} : { cause });
    this.status = status;
    this.code = code;
    this.requestId = requestId;
    this.details = details;
    this.retryAfterMs = retryAfterMs;
  }
}

/** `Retry-After` is a number of seconds or a date. */
export function retryAfterMsOf({ headers }: Response): number | undefined {
  const text = headers.get("retry-after") ?? "";
  const ms = /^\d+$/.test(text) ? Number(text) * 1_000 : Date.parse(text) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(ms, 0);
}

/** `body` is the answer's JSON, or else its text. */
export function errorOf(response: Response, body: unknown): ScriptyardError {
  const facts = { status: response.status, retryAfterMs: retryAfterMsOf(response) };
  const error = (body as Partial<Schemas["Refusal"]> | null | undefined)?.error;
  if (typeof error?.code === "string" && typeof error.message === "string") {
    const { code, request_id: requestId, details } = error;
    return new ScriptyardError(error.message, { ...facts, code, requestId, details });
  }
  const location = response.headers.get("location");
  const advice = location ? `It redirects to ${location}.` : "Check the URL, and any proxy in between.";
  return new ScriptyardError(`The answer (HTTP ${response.status}) is not one of Scriptyard's. ${advice}`, {
    ...facts,
    code: "unexpected_answer",
  });
}

/** Node's fetch says only "fetch failed", and keeps the reason in the cause. */
export function reasonOf(error: unknown): string {
  const { message, cause } = (error ?? {}) as { message?: string; cause?: { code?: string; message?: string } };
  return cause?.code ?? cause?.message ?? message ?? String(error);
}

export function unreachable(url: string, cause: unknown): ScriptyardError {
  const message = `No answer from Scriptyard at ${new URL(url).origin} (${reasonOf(cause)}).`;
  return new ScriptyardError(message, { status: 0, code: "unreachable", cause });
}

export function outcomeUnknown(): ScriptyardError {
  const message =
    "The answer to this change was lost, and by the next try the thing had changed. That may have been this very change, or someone else's. Read it to see.";
  return new ScriptyardError(message, { status: 0, code: "outcome_unknown" });
}

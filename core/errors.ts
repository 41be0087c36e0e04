/** Why the service refused a request, with the HTTP status of each. */
export const API_ERROR_STATUS = {
  invalid_json: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  precondition_failed: 412,
  too_large: 413,
  invalid_request: 422,
  invalid_manifest: 422,
  compile_error: 422,
  rate_limited: 429,
  quota_exceeded: 429,
  internal: 500,
  unavailable: 503,
} as const;

export type ApiErrorCode = keyof typeof API_ERROR_STATUS;

/** One thing wrong with a request. `path` is dotted, with indexes in brackets: `slots[0].id`. */
export interface Problem {
  path: string;
  message: string;
  file?: string;
  line?: number;
  column?: number;
  frame?: string;
}

/** A request that the service will not carry out. The message says what to do. */
export class ApiError extends Error {
  readonly code: ApiErrorCode;
  readonly details: Problem[] | undefined;
  readonly headers: Record<string, string> | undefined;

  constructor(
    code: ApiErrorCode,
    message: string,
    more: { details?: Problem[]; headers?: Record<string, string> } = {},
  ) {
    super(message);
    this.code = code;
    this.details = more.details;
    this.headers = more.headers;
  }
}

/** Why an execution failed. */
export const FAILURE_CODES = [
  "script_error",
  "syntax_error",
  "import_denied",
  "capability_denied",
  "binding_error",
  "timeout",
  "memory_limit",
  "fuel_limit",
  "host_call_limit",
  "result_too_large",
  "result_not_serializable",
  "invalid_output",
  "cancelled",
  "expired",
  "worker_lost",
  "diverged",
] as const;

export type FailureCode = (typeof FAILURE_CODES)[number];

/** A reason not to start. It is shown as one line, without a stack. */
export class StartupError extends Error {}

export function formatPath(parts: readonly PropertyKey[]): string {
  return parts
    .map((part, index) => (typeof part === "number" ? `[${part}]` : `${index ? "." : ""}${String(part)}`))
    .join("");
}

export function unavailable(message: string): ApiError {
  return new ApiError("unavailable", message, { headers: { "Retry-After": "1" } });
}

/** Its line in a file, else its key with any file. */
export function placeOf({ path, file, line, column }: Problem): string {
  return file && line ? [file, line, column].filter(Boolean).join(":") : [file, path].filter(Boolean).join(": ");
}

/** The message repeats the first problem, for clients that show nothing else. */
export function refuseWith(code: ApiErrorCode, details: Problem[]): ApiError {
  const [first = { path: "", message: "Invalid." }] = details;
  const place = placeOf(first);
  const others = details.length > 1 ? ` (and ${details.length - 1} more in "details")` : "";
  return new ApiError(code, `${place && `${place}: `}${first.message}${others}`, { details });
}

export function invalid(path: string, message: string): ApiError {
  return refuseWith("invalid_request", [{ path, message }]);
}

/** A refusal, also where a library has wrapped it. */
export function apiErrorIn(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error;
  return error instanceof Error && error.cause instanceof ApiError ? error.cause : undefined;
}

/** Nobody reads it. */
export const hungUp = (): ApiError => new ApiError("invalid_request", "The caller hung up.");

export const suspended = (): ApiError =>
  new ApiError("forbidden", "The tenant is suspended, so it starts no work. The operator can lift that.");

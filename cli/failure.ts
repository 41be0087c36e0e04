import type { Problem } from "../core/errors.ts";
import type { ScriptyardError } from "../sdk/error.ts";

export const EXIT = { ok: 0, failed: 1, usage: 2, unreachable: 3 } as const;

/** Ends a command with a message for its user, and no stack. */
export class Failure extends Error {
  readonly code: string;
  readonly details: Problem[] | undefined;

  constructor(code: string, message: string, details?: Problem[]) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export const misuse = (message: string): Failure => new Failure("usage", message);

const FILE_ERRORS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
  ELOOP: "its links go round in a circle",
};

const ADVICE: Record<string, string> = {
  unreachable: 'Check the URL, or start a service here with "scriptyard serve".',
  unauthenticated: 'Check --key or SCRIPTYARD_KEY, or run "scriptyard login".',
};

const HEADINGS: Record<string, string> = {
  compile_error: "The service refused the source.",
  invalid_manifest: "The service refused the manifest.",
};

function fromRefusal({ code, message, details, requestId }: ScriptyardError): Failure {
  // The service's message repeats the first of its details.
  if (details.length > 0) return new Failure(code, HEADINGS[code] ?? "The service refused the request.", details);
  const advice = code === "internal" ? `The request's id is ${requestId}.` : ADVICE[code];
  return new Failure(code, advice ? `${message}\n${advice}` : message);
}

/** Whatever was thrown, in words for the user. */
export function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  // By name, so that a command which needs no server does not load the SDK.
  if ((error as Error)?.name === "ScriptyardError") return fromRefusal(error as ScriptyardError);
  const { code = "", path, message = String(error) } = (error ?? {}) as NodeJS.ErrnoException;
  // The SDK's own check, of a name that would lead to another route.
  const [, argument] = /needs "(\w+)", which cannot be empty/.exec(message) ?? [];
  if (argument) return misuse(`The ${argument} cannot be empty, "." or "..".`);
  if (path) return new Failure("file_error", `Cannot use ${path}: ${FILE_ERRORS[code] ?? code}.`);
  if (process.env.SCRIPTYARD_DEBUG) return new Failure("internal", (error as Error)?.stack ?? message);
  return new Failure("internal", `${message}\nThis is a bug in Scriptyard. SCRIPTYARD_DEBUG=1 shows where it is.`);
}

export function exitCodeOf({ code }: Failure): number {
  if (code === "usage") return EXIT.usage;
  return ["unreachable", "unavailable", "unexpected_answer", "outcome_unknown"].includes(code)
    ? EXIT.unreachable
    : EXIT.failed;
}

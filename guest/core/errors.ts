import { RUN } from "../../core/limits.ts";
import type { HostError } from "../../sandbox/protocol/guest.ts";
import { defineProperty, stringify } from "./host.ts";
import { encodeForError } from "./values.ts";

export class BindingError extends Error {}
export class CapabilityDeniedError extends Error {}

for (const kind of [BindingError, CapabilityDeniedError]) {
  defineProperty(kind.prototype, "name", { value: kind.name, writable: true, configurable: true });
}

const KINDS: Record<string, new (message: string) => Error> = {
  BindingError,
  CapabilityDeniedError,
  TypeError,
  RangeError,
};

// The host knows how each call failed. An error only says which call it came from.
const origins = new WeakMap<object, number>();

/** The lines of an error's stack that are frames. Its message is left out, since that may quote another stack. */
export function framesOf({ stack, message }: Partial<Error>): string[] {
  if (typeof stack !== "string") return [];
  const quotedAt = typeof message === "string" && message.includes("\n") ? stack.indexOf(message) : -1;
  const rest = quotedAt < 0 ? stack : stack.slice(quotedAt + (message as string).length);
  return rest.split("\n").filter((line) => line.startsWith("    at "));
}

/** `caller` is an error that was made where the call was, for its frames. */
export function rebuildError({ name, message, ...fields }: HostError, callId: number, caller?: Error): Error {
  const error = Object.assign(new (KINDS[name] ?? Error)(message), fields);
  if (error.name !== name) error.name = name;
  error.stack = [`${name}: ${message}`, ...framesOf(caller ?? error)].join("\n");
  origins.set(error, callId);
  return error;
}

function attempt<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

function textOf(read: () => unknown, fallback: string): string {
  return attempt(() => String(read() ?? fallback).slice(0, RUN.errorTextChars), fallback);
}

/** Whatever was thrown, as JSON. Reading it runs the script's getters, and any of those may throw. */
export function describeThrown(thrown: unknown): string {
  const isError = attempt(() => thrown instanceof Error, false);
  const error = thrown as Error & { data?: unknown };
  const data = attempt(() => encodeForError(isError ? error.data : thrown), "null");
  const summary = typeof thrown === "object" && thrown !== null ? data.slice(0, 200) : thrown;
  const fields = stringify({
    __proto__: null,
    name: isError ? textOf(() => error.name, "Error") : "Error",
    message: isError ? textOf(() => error.message, "") : textOf(() => error?.message ?? String(summary), ""),
    stack: isError ? textOf(() => framesOf(error).join("\n"), "") : "",
    callId: isError ? origins.get(error) : undefined,
  });
  const cause = isError
    ? attempt(
        () => (error.cause === undefined ? "" : `"cause":${encodeForError(error.cause)},`),
        '"cause":"(not JSON)",',
      )
    : "";
  return `{"data":${data},${cause}${fields.slice(1)}`;
}

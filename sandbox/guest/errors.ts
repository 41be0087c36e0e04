import { RUN } from "../../core/limits.ts";
import type { HostError } from "../protocol/guest.ts";
import { defineProperty, stringify } from "./host.ts";
import { encode } from "./values.ts";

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

export function rebuildError({ name, message, ...fields }: HostError, callId: number, stack?: string): Error {
  const error = Object.assign(new (KINDS[name] ?? Error)(message), fields);
  if (error.name !== name) error.name = name;
  if (stack !== undefined) error.stack = stack;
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
  const data = attempt(() => encode(isError ? error.data : thrown), "null");
  const summary = typeof thrown === "object" && thrown !== null ? data.slice(0, 200) : thrown;
  const fields = stringify({
    __proto__: null,
    name: isError ? textOf(() => error.name, "Error") : "Error",
    message: isError ? textOf(() => error.message, "") : textOf(() => error?.message ?? String(summary), ""),
    stack: isError ? textOf(() => error.stack, "") : "",
    callId: isError ? origins.get(error) : undefined,
  });
  const cause = isError
    ? attempt(() => (error.cause === undefined ? "" : `"cause":${encode(error.cause)},`), '"cause":"(not JSON)",')
    : "";
  return `{"data":${data},${cause}${fields.slice(1)}`;
}

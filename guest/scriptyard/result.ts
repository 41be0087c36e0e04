// Failures as values: the part of the "scriptyard" module that needs nothing of the host.

import { encodeForError } from "../core/bridge.ts";

export function panic(message: string): never {
  throw Object.assign(new Error(message), { name: "Panic" });
}

type Result = Ok | Err;

class Ok {
  readonly ok = true;
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }

  map(change: (value: unknown) => unknown): Result {
    return new Ok(change(this.value));
  }

  mapErr(): Result {
    return this;
  }

  andThen(next: (value: unknown) => Result): Result {
    return next(this.value);
  }

  match(cases: { ok(value: unknown): unknown }): unknown {
    return cases.ok(this.value);
  }

  orDefault(): unknown {
    return this.value;
  }

  orPanic(): unknown {
    return this.value;
  }
}

class Err {
  readonly ok = false;
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }

  map(): Result {
    return this;
  }

  mapErr(change: (error: unknown) => unknown): Result {
    return new Err(change(this.error));
  }

  andThen(): Result {
    return this;
  }

  match(cases: { err(error: unknown): unknown }): unknown {
    return cases.err(this.error);
  }

  orDefault(fallback: unknown): unknown {
    return fallback;
  }

  orPanic(message?: string): never {
    const error = new Error(message ?? `The result is an error: ${encodeForError(this.error)}`, { cause: this.error });
    throw Object.assign(error, { name: "Panic", data: this.error });
  }
}

export const ok = (value: unknown): Result => new Ok(value);
export const err = (error: unknown): Result => new Err(error);

type Variant = (...args: unknown[]) => object;

/** Each variant makes a plain object with the variant's name. The family's name is for the types. */
export function defineError(_family: string, variants: Record<string, Variant>): Record<string, Variant> {
  const named = Object.entries(variants).map(([name, make]): [string, Variant] => [
    name,
    (...args) => Object.assign({ name }, make(...args), { name }),
  ]);
  return Object.freeze(Object.fromEntries(named));
}

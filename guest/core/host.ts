import { Ask, LOG_LEVELS, type LogLevel, type Preparation } from "../../sandbox/protocol/guest.ts";

type Crossing = number | string | object | undefined;

/** The parameter of the function that the bundle is wrapped in. Text must be JSON, which has no raw NUL. */
declare const askHost: (op: number, first?: Crossing, second?: Crossing) => unknown;

export const ask = askHost;

// Kept from before any script ran, since a script may replace them.
export const { parse, stringify } = JSON;
export const { apply, defineProperty } = Reflect;

/** What the host has said of the program, as far as features need it. */
export const prepared: Partial<Pick<Preparation, "env">> = {};

let isLogFull = false;

/** `message` is only built while the log has room. */
export function log(level: LogLevel, message: () => string): void {
  if (!isLogFull) isLogFull = ask(Ask.log, LOG_LEVELS.indexOf(level), stringify(message())) === 0;
}

/** Asked before a fault is refused. False only while a woken run goes over something that it has already done. */
export const mayRefuse = (): boolean => ask(Ask.mayRefuse) === 1;

/** Bytes from the run's secret seed, at most 65,536. */
export function randomBytes(length: number): Uint8Array {
  return new Uint8Array(ask(Ask.randomBytes, length) as ArrayBuffer);
}

/** When the run started, in milliseconds since 1970. */
export function timeOrigin(): number {
  return Number(ask(Ask.timeOrigin));
}

/**
 * Calls one of the pure functions in sandbox/builtins/, on this thread. Arguments and answer are JSON, and either may
 * have bytes: an answer of bytes comes as a Uint8Array. What the function throws is thrown here.
 */
export function callBuiltin(name: string, args: unknown[], bytes?: Uint8Array): unknown {
  const isWhole = bytes && bytes.byteLength === bytes.buffer.byteLength && bytes.buffer instanceof ArrayBuffer;
  const buffer = bytes && ((isWhole ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer);
  const answer = ask(Ask.builtin, stringify([name, args]), buffer);
  if (typeof answer !== "string") return new Uint8Array(answer as ArrayBuffer);
  const { value, error } = parse(answer);
  if (!error) return value;
  const kinds: Record<string, ErrorConstructor> = { TypeError, RangeError, SyntaxError };
  throw Object.assign(new (kinds[error.name] ?? Error)(error.message), error.code && { code: error.code });
}

export function defineGlobal(name: string, value: unknown): void {
  defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

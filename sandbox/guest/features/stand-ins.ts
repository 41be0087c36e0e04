// What crosses in place of a value whose content JSON would lose. Where nothing can, the script hears of it.

import { encode, log, prepared } from "../bridge.ts";

const warned = new Set<string>();

function warn(message: string): void {
  if (warned.size < 20 && !warned.has(message)) log("warn", () => message);
  warned.add(message);
}

const placeOf = (key: string): string => (/^\d*$/.test(key) ? "" : ` at ${JSON.stringify(key.slice(0, 100))}`);

/** A program of the first platform goes on as it did. */
function refuse(message: string): void {
  if (prepared.platform) throw new TypeError(message);
  warn(`A value was lost: ${message}`);
}

export function warnOfNull(what: string, key: string): void {
  warn(`${what}${placeOf(key)} left the run as null, since JSON has no such value.`);
}

/** A whole number beyond 2^53 gets an exponent, since digits alone would come back as a BigInt. */
export function forNumber(value: number, key: string, unquoted: (text: string) => string): unknown {
  if (!Number.isFinite(value)) warnOfNull(`${value}`, key);
  else if (prepared.platform) return unquoted(value.toExponential());
  return value;
}

function forMap(map: Map<unknown, unknown>, key: string): object {
  const entries = Object.create(null);
  for (const [given, item] of map) {
    const name = typeof given === "object" && given ? encode(given) : String(given);
    if (name in entries)
      refuse(`the Map${placeOf(key)} has two keys that are both written ${JSON.stringify(name.slice(0, 100))}.`);
    entries[name] = item;
  }
  return entries;
}

/** With the members that say what happened. Other objects on an error, such as a request, are often huge or circular. */
function forError(error: Error): object {
  const { name, message, cause, errors, data } = error as Error & Record<string, unknown>;
  if (!prepared.platform) return { name, message };
  const plain = Object.entries(error).filter(([field, value]) => field !== "stack" && Object(value) !== value);
  return { name, message, ...Object.fromEntries(plain), data, cause, errors };
}

const ADVICE: Record<string, string> = {
  Promise: "Await it first, as in `await Promise.all(…)`.",
  Response: "Read it first, as in `await response.json()`.",
  Request: "Read it first, as in `await request.text()`.",
  Blob: "Read it first, as in `await blob.text()`.",
  File: "Read it first, as in `await file.text()`.",
};

/** Whether its class says that there is more to it than its own members. */
function hasHiddenContent(value: object, tag: unknown): boolean {
  if (typeof tag === "string" && /^(Promise|(Readable|Writable|Transform)Stream)$/.test(tag)) return true;
  if (Object.keys(value).length > 0 || Array.isArray(value) || tag === "Module") return false;
  if ([Number, String, Boolean, BigInt].some((kind) => value instanceof kind)) return false;
  const members = Object.values(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value) ?? {}));
  return tag !== undefined || Symbol.iterator in value || members.some((member) => member.get);
}

export function forObject(value: object, key: string): unknown {
  if (value instanceof Map) return forMap(value, key);
  if (value instanceof Error) return forError(value);
  if (value instanceof Set) return [...value];
  if (value instanceof ArrayBuffer || value instanceof SharedArrayBuffer) return [...new Uint8Array(value)];
  if (value instanceof DataView) return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  if (ArrayBuffer.isView(value)) return [...(value as Uint8Array)];
  const tag = Reflect.get(value, Symbol.toStringTag);
  if (value instanceof RegExp || tag === "URLSearchParams") return `${value}`;
  if (tag === "Headers") {
    const headers = value as Iterable<[string, string]> & { getSetCookie?(): string[] };
    // Cookies cannot be joined by commas, so several are a list.
    const cookies = headers.getSetCookie?.() ?? [];
    return { ...Object.fromEntries(headers), ...(cookies.length > 1 && { "set-cookie": cookies }) };
  }
  if (hasHiddenContent(value, tag)) {
    const name = `${tag ?? value.constructor?.name}`;
    refuse(
      `the ${name}${placeOf(key)} would be written as {}. ${ADVICE[name] ?? "Turn it into plain data first, or give it a toJSON method."}`,
    );
  }
  return value;
}

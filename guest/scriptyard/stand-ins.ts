// What crosses in place of a value whose content JSON would lose. Where nothing can, the script hears of it.

import { encode, mayRefuse } from "../core/bridge.ts";
import type { Place } from "../core/values.ts";

function pathText(keys: string[]): string {
  const steps = keys.map((key, at) => {
    if (/^\d+$/.test(key)) return `[${key}]`;
    return /^[a-z_$][\w$]{0,99}$/i.test(key) ? `${at > 0 ? "." : ""}${key}` : `[${JSON.stringify(key.slice(0, 100))}]`;
  });
  return steps.length > 0 ? ` at ${steps.join("")}` : "";
}

/** As in `kv.set(): NaN at lines[2].total in argument 2 has no form in JSON.` */
function refusal(what: string, { call, path }: Place, problem: string): TypeError {
  const keys = path();
  if (call === undefined) return new TypeError(`${what}${pathText(keys)} ${problem}`);
  // A call on an instance of a host class has that instance before its arguments.
  const position = Number(keys[0]) + (call.includes("#") ? 0 : 1);
  const message = `${call.replace(/^platform\./, "")}(): ${what}${pathText(keys.slice(1))} in argument ${position} ${problem}`;
  return Object.assign(new TypeError(message), { code: "E_INVALID_ARG" });
}

/** For what JSON would turn into null. */
export function forUnwritable(what: string, place: Place): unknown {
  if (place.isLenient) return what;
  if (mayRefuse()) throw refusal(what, place, "has no form in JSON, and would become null.");
  return null;
}

/** A whole number beyond 2^53 gets an exponent, since digits alone would come back as a BigInt. */
export function forNumber(value: number, place: Place, unquoted: (text: string) => string): unknown {
  return Number.isFinite(value) ? unquoted(value.toExponential()) : forUnwritable(`${value}`, place);
}

function forMap(map: Map<unknown, unknown>, place: Place): object {
  const entries = Object.create(null);
  for (const [given, item] of map) {
    const name = typeof given === "object" && given ? encode(given) : String(given);
    if (name in entries)
      throw refusal("the Map", place, `has two keys that are both written ${JSON.stringify(name.slice(0, 100))}.`);
    entries[name] = item;
  }
  return entries;
}

/** With the members that say what happened. Other objects on an error, such as a request, are often huge or circular. */
function forError(error: Error): object {
  const { name, message, cause, errors, data } = error as Error & Record<string, unknown>;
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

export function forObject(value: object, place: Place): unknown {
  if (value instanceof Map) return forMap(value, place);
  if (value instanceof Number && !Number.isFinite(+value)) return forUnwritable(`${value}`, place);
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
    const advice = ADVICE[name] ?? "Turn it into plain data first, or give it a toJSON method.";
    throw refusal(`the ${name}`, place, `would be written as {}. ${advice}`);
  }
  return value;
}

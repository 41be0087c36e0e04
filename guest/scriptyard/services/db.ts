// Parameters travel as JSON, so whatever that would turn into null is written as Postgres reads it, or refused.

import { REQUEST } from "../../../core/limits.ts";
import { call, callNow } from "../../core/bridge.ts";
import { follow, type Outcome } from "./db-transactions.ts";

const QUERY = "platform.db.query";
const RESULT_MEMBERS = ["rows", "columns", "changes"];

function refuse(place: string, reason: string): never {
  throw Object.assign(new TypeError(`db.query(): ${place} ${reason}`), { code: "E_INVALID_ARG" });
}

const isInvalidDate = (value: unknown): boolean => value instanceof Date && Number.isNaN(value.getTime());
const isNotFinite = (value: unknown): boolean => typeof value === "number" && !Number.isFinite(value);
const isSequence = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && !(value instanceof DataView));

function checkJson(value: unknown, place: string, seen: Set<object>): void {
  if (isNotFinite(value)) refuse(place, `holds ${value}, which JSON cannot`);
  if (isInvalidDate(value)) refuse(place, "holds an invalid Date");
  if (typeof value !== "object" || value === null || "toJSON" in value || seen.has(value)) return;
  seen.add(value);
  const items = value instanceof Map || value instanceof Set ? value.values() : Object.values(value);
  for (const item of items) checkJson(item, place, seen);
}

function bytea(bytes: Uint8Array): string {
  return `\\x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** Postgres has no year 0, and reads no year with a sign. */
function timestamp(date: Date): Date | string {
  const year = date.getUTCFullYear();
  if (year >= 1 && year <= 9999) return date;
  const digits = String(year < 1 ? 1 - year : year).padStart(4, "0");
  return `${digits}${date.toISOString().slice(-20)}${year < 1 ? " BC" : ""}`;
}

function parameter(value: unknown, place: string, depth: number, noteNotFinite: () => void): unknown {
  if (typeof value === "function" || typeof value === "symbol") refuse(place, `is a ${typeof value}`);
  if (isNotFinite(value)) {
    if (depth > 1) noteNotFinite();
    return `${value}`;
  }
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return isInvalidDate(value) ? refuse(place, "is an invalid Date") : timestamp(value);
  if (value instanceof Uint8Array || value instanceof ArrayBuffer) return bytea(new Uint8Array(value));
  if (value instanceof DataView) return bytea(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  if (!isSequence(value) || "toJSON" in value) {
    checkJson(value, place, new Set());
    return value;
  }
  if (depth > REQUEST.jsonDepth) refuse(place, `is nested more than ${REQUEST.jsonDepth} levels deep`);
  return Array.from(value, (item) => parameter(item, place, depth + 1, noteNotFinite));
}

/** NaN in a list is right for an array of floats and wrong for JSON, so the host is told which lists hold one. */
function argumentsOf(name: string, sql: string, params: unknown[] | undefined): unknown[] {
  if (!Array.isArray(params)) return [name, sql, params];
  const notFinite = new Set<number>();
  const values = params.map((value, index) => parameter(value, `$${index + 1}`, 1, () => notFinite.add(index)));
  return notFinite.size > 0 ? [name, sql, values, [...notFinite]] : [name, sql, values];
}

/** Reading a name that several columns share throws, since either value could be the wrong one. */
function guardAmbiguous({ rows = [], ambiguous = [] }: { rows?: object[]; ambiguous?: [string, string[]][] }): void {
  for (const [name, keys] of ambiguous) {
    const get = (): never => {
      const message = `db.query(): several columns are named "${name}". Read ${keys.join(" or ")}, or give each an alias with AS.`;
      throw Object.assign(new TypeError(message), { code: "E_INVALID_ARG" });
    };
    function set(this: object, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true });
    }
    for (const row of rows) Object.defineProperty(row, name, { get, set, configurable: true });
  }
}

/** Whatever else the host has put in an answer is not for the script. */
function resultOf(answer: unknown, outcome: Outcome): unknown {
  outcome.answered(answer);
  if (typeof answer !== "object" || answer === null || Array.isArray(answer)) return answer;
  guardAmbiguous(answer);
  for (const key of Object.keys(answer)) if (!RESULT_MEMBERS.includes(key)) Reflect.deleteProperty(answer, key);
  return answer;
}

function rethrow(error: unknown, outcome: Outcome): never {
  outcome.failed(error);
  throw error;
}

export function query(name: string, sql: string, params?: unknown[]): Promise<unknown> {
  try {
    const args = argumentsOf(name, sql, params);
    const outcome = follow(name);
    return call(QUERY, args).then(
      (answer) => resultOf(answer, outcome),
      (error) => rethrow(error, outcome),
    );
  } catch (error) {
    return Promise.reject(error);
  }
}

/** The same, holding the thread until it is answered. */
export function queryNow(name: string, sql: string, params: unknown[]): unknown {
  const args = argumentsOf(name, sql, params);
  const outcome = follow(name);
  let answer: unknown;
  try {
    answer = callNow(QUERY, args);
  } catch (error) {
    rethrow(error, outcome);
  }
  return resultOf(answer, outcome);
}

// Parameters travel as JSON, so whatever that would turn into null is written as Postgres reads it, or refused.

import { REQUEST } from "../../../../core/limits.ts";
import { call, log } from "../../bridge.ts";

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

function parameter(value: unknown, place: string, depth: number): unknown {
  if (typeof value === "function" || typeof value === "symbol") refuse(place, `is a ${typeof value}`);
  if (typeof value !== "object" || value === null) return isNotFinite(value) ? `${value}` : value;
  if (value instanceof Date) return isInvalidDate(value) ? refuse(place, "is an invalid Date") : timestamp(value);
  if (value instanceof Uint8Array || value instanceof ArrayBuffer) return bytea(new Uint8Array(value));
  if (value instanceof DataView) return bytea(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  if (!isSequence(value) || "toJSON" in value) {
    checkJson(value, place, new Set());
    return value;
  }
  if (depth > REQUEST.jsonDepth) refuse(place, `is nested more than ${REQUEST.jsonDepth} levels deep`);
  return Array.from(value, (item) => parameter(item, place, depth + 1));
}

function withoutWarnings(answer: unknown): unknown {
  const result = answer as { warnings?: string[] } | null;
  if (!result?.warnings) return answer;
  for (const warning of result.warnings) log("warn", () => warning);
  delete result.warnings;
  return result;
}

export function query(name: string, sql: string, params?: unknown[]): Promise<unknown> {
  try {
    const values = Array.isArray(params) ? params.map((value, index) => parameter(value, `$${index + 1}`, 1)) : params;
    return call("platform.db.query", [name, sql, values]).then(withoutWarnings);
  } catch (error) {
    return Promise.reject(error);
  }
}

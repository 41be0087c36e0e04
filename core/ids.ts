import { randomUUID } from "node:crypto";

/** Owns what the operator stores for all tenants. */
export const OPERATOR_ID = "00000000-0000-0000-0000-000000000000";

let lastMs = 0;
let counter = 0;

// Small integers are converted much faster than large ones.
const hex = (number: number, digits: number): string => (number | 0).toString(16).padStart(digits, "0");

function timePart(ms: number): string {
  const high = Math.floor(ms / 0x10000);
  return `${hex(high >>> 16, 4)}${hex(high & 0xffff, 4)}-${hex(ms % 0x10000, 4)}`;
}

/** A version 7 UUID. Those of one process sort in the order that they were made. */
export function newId(): string {
  const now = Date.now();
  if (now > lastMs) [lastMs, counter] = [now, 0];
  else if (++counter > 0xfff) [lastMs, counter] = [lastMs + 1, 0];
  return `${timePart(lastMs)}-7${hex(counter, 3)}${randomUUID().slice(18)}`;
}

/** Sorts before every id made at this time or later. */
export function firstIdAt(ms: number): string {
  return `${timePart(Math.min(Math.max(Math.floor(ms), 0), 2 ** 48 - 1))}-0000-0000-000000000000`;
}

export function timeOfId(id: string): number {
  return Number.parseInt(id.slice(0, 8) + id.slice(9, 13), 16);
}

/** The millisecond and the last digits of an id in the form that `sdk/short-id.ts` writes. */
export function readShortId(text: string): { ms: number; end: string } | undefined {
  const [, time, end] = /^([0-9a-z]{8,9})-([0-9a-f]{6})$/.exec(text.toLowerCase()) ?? [];
  return time && end ? { ms: Number.parseInt(time, 36), end } : undefined;
}

export function isId(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}

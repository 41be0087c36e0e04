// Callers' JSON travels as text, so that digits, key order and odd characters arrive as they were sent.

import { randomBytes } from "node:crypto";
import { REQUEST } from "./limits.ts";

const [SPACE, QUOTE, BACKSLASH, COMMA, COLON] = [0x20, 0x22, 0x5c, 0x2c, 0x3a];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

/** JSON text, to be written out as it is. */
export class RawJson {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export const raw = (text: string | null): RawJson | null => (text === null ? null : new RawJson(text));

/** The index of the quote that closes the string opened at `start`, or the text's length. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

function countUpTo(text: string, char: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0 && count <= most; at = text.indexOf(char, at + 1)) count++;
  return count;
}

/** Safe on any text, so it can come before parsing. */
export function isNestedDeeper(text: string, limit: number): boolean {
  if (text.length <= 2 * limit || countUpTo(text, "[", limit) + countUpTo(text, "{", limit) <= limit) return false;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++depth > limit) return true;
  }
  return false;
}

/** Visits the members of a valid JSON object, or the items of a list (with no key), as text, while `visit` gives true. */
function forEachPart(text: string, visit: (key: string, value: string) => boolean): void {
  let [depth, start, key] = [0, 0, ""];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth === 1) start = at + 1;
    } else if (code === COLON && depth === 1) {
      key = JSON.parse(text.slice(start, at));
      start = at + 1;
    } else if (code === COMMA ? depth === 1 : (code === CLOSE_LIST || code === CLOSE_OBJECT) && --depth === 0) {
      const value = text.slice(start, at).trim();
      if (value && !visit(key, value)) return;
      start = at + 1;
    }
  }
}

export function rawMembers(objectText: string, most = Number.POSITIVE_INFINITY): Map<string, string> {
  const members = new Map<string, string>();
  forEachPart(objectText, (key, value) => members.set(key, value).size < most);
  return members;
}

/** Each member in turn, a repeated key as often as it is there. */
export function rawEntries(objectText: string): [key: string, value: string][] {
  const entries: [string, string][] = [];
  forEachPart(objectText, (key, value) => entries.push([key, value]) > 0);
  return entries;
}

export function rawItems(listText: string): string[] {
  const items: string[] = [];
  forEachPart(listText, (_, value) => items.push(value) > 0);
  return items;
}

/**
 * Turns each number that is written in digits only and lies beyond 2^53 into a string that starts with a new marker.
 * Null where the JSON has none.
 */
export function markBigIntegers(text: string): { marker: string; text: string } | null {
  if (!/\d{16}/.test(text)) return null;
  const marker = randomBytes(8).toString("hex");
  const parts: string[] = [];
  const token = /"|-?\d[\d.eE+-]*/g;
  let copied = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') token.lastIndex = endOfString(text, match.index) + 1;
    else if (found.length >= 16 && !/[.eE]/.test(found) && isBeyondSafe(found)) {
      parts.push(text.slice(copied, match.index), `"${marker}${found}"`);
      copied = token.lastIndex;
    }
  }
  return copied === 0 ? null : { marker, text: parts.join("") + text.slice(copied) };
}

function isBeyondSafe(integer: string): boolean {
  const digits = integer.replace("-", "");
  return digits.length > 16 || (digits.length === 16 && digits > "9007199254740992");
}

/** As `JSON.parse`, but long integers become BigInts. One too long to convert quickly stays text, as a `RawJson`. */
export function parseJson(text: string): unknown {
  const value = JSON.parse(text);
  const marked = markBigIntegers(text);
  if (!marked) return value;
  return JSON.parse(marked.text, (_, item) => {
    if (typeof item !== "string" || !item.startsWith(marked.marker)) return item;
    const digits = item.slice(marked.marker.length);
    return digits.length > REQUEST.bigIntDigits ? new RawJson(digits) : BigInt(digits);
  });
}

const isText = (value: unknown): boolean => typeof value === "string";

/** As `JSON.stringify`, but a BigInt is its digits and a `RawJson` its text. */
export function writeJson(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  // In digits alone it would be read back as a BigInt.
  if (typeof value === "number" && Math.abs(value) > 2 ** 53 && Number.isFinite(value)) return value.toExponential();
  if (typeof value !== "object" || value === null || value instanceof Date) return JSON.stringify(value) ?? "null";
  if (value instanceof RawJson) return value.text;
  if (Array.isArray(value)) return value.every(isText) ? JSON.stringify(value) : `[${value.map(writeJson).join(",")}]`;
  let members = "";
  for (const [key, item] of Object.entries(value)) {
    if (item !== undefined) members += `${members && ","}${JSON.stringify(key)}:${writeJson(item)}`;
  }
  return `{${members}}`;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof RawJson);
}

/** The same JSON without the white space between its tokens. */
export function compactJson(text: string): string {
  if (!/\s/.test(text)) return text;
  // Characters are moved in place, since joining millions of pieces takes a second.
  const codes = new Uint16Array(text.length);
  Buffer.from(codes.buffer).write(text, "utf16le");
  let [length, isInString, isEscaped] = [0, false, false];
  for (let at = 0; at < codes.length; at++) {
    const code = codes[at] as number;
    if (isInString || code > SPACE) codes[length++] = code;
    if (code === QUOTE && !isEscaped) isInString = !isInString;
    isEscaped = code === BACKSLASH && !isEscaped;
  }
  return length === text.length ? text : Buffer.from(codes.buffer).toString("utf16le", 0, 2 * length);
}

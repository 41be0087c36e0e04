// From Postgres's text to a script's values. Whatever a number or a Date would change stays text.

import { isNestedDeeper } from "../../../core/json.ts";
import { REQUEST } from "../../../core/limits.ts";
import { queryError } from "./errors.ts";

/** From Postgres's text to JSON. The server is the tenant's, so nothing is passed on unchecked. */
export type Read = (text: string) => string;

const TIMESTAMP = /^(\d{4,6})(-\d\d-\d\d) (\d\d:\d\d:\d\d)(\.\d+)?(?:([+-])(\d\d)(?::(\d\d))?(?::(\d\d))?)?( BC)?$/;
const ARRAY_DIMENSIONS = 6;

const unreadable = (what: string) => queryError(`the database sent ${what}`, "E_INVALID_DATA");
const notIso = () => unreadable("a date that is not in the ISO style. A statement may not change DateStyle as it runs");

export const asText: Read = (text) => JSON.stringify(text);
const asBoolean: Read = (text) => String(text === "t");
const asInteger: Read = (text) => (/^-?(0|[1-9]\d{0,18})$/.test(text) ? text : asText(text));

function asFloat(text: string): string {
  const value = Number(text);
  if (!Number.isFinite(value)) return asText(text);
  // In digits alone, a large one would arrive as a BigInt.
  return Object.is(value, -0) ? "-0" : Math.abs(value) > 2 ** 53 ? value.toExponential() : String(value);
}

function asDate(text: string): string {
  if (!/^(\d{4,}-|-?infinity$)/.test(text)) throw notIso();
  return asText(text);
}

/** In the form that `new Date` reads. */
function asTime(text: string): string {
  const [, digits, day, time, fraction = "", sign, hours, minutes = "00", seconds, era] = TIMESTAMP.exec(text) ?? [];
  if (!digits) return asDate(text);
  const year = era ? 1 - Number(digits) : Number(digits);
  const isPlain = year >= 0 && year <= 9999;
  const padded = `${isPlain ? "" : year < 0 ? "-" : "+"}${String(Math.abs(year)).padStart(isPlain ? 4 : 6, "0")}`;
  const local = `${padded}${day}T${time}`;
  const offset = sign ? `${sign}${hours}:${minutes}` : "";
  if (!seconds) return `"${local}${fraction}${offset === "+00:00" ? "Z" : offset}"`;
  // Before standard time, zones had offsets with seconds, which ISO has no way to write.
  const utc = new Date(Date.parse(local + offset) - Number(sign + seconds) * 1_000);
  return `"${utc.toISOString().slice(0, -5)}${fraction}Z"`;
}

function asJson(text: string): string {
  if (isNestedDeeper(text, REQUEST.jsonDepth)) {
    const reason = `a JSON value is nested deeper than the limit of ${REQUEST.jsonDepth} levels. Cast it to text`;
    throw queryError(reason, "E_OUT_OF_RANGE");
  }
  JSON.parse(text);
  return text;
}

/** Every array starts at 0 in a script, so bounds such as `[2:3]=` are passed over. */
export function arrayOf(read: Read, delimiter: string): Read {
  return (text) => {
    let at = text.indexOf("{");
    function quoted(): string {
      const start = ++at;
      while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
      return read(text.slice(start, at++).replace(/\\(.)/gs, "$1"));
    }
    function bare(): string {
      const start = at;
      while (at < text.length && text[at] !== delimiter && text[at] !== "}") at++;
      const item = text.slice(start, at);
      return item === "NULL" ? "null" : read(item);
    }
    function list(depth: number): string {
      const items: string[] = [];
      if (text[at + 1] === "}") at++;
      while (text[at++] !== "}") {
        if (at >= text.length || depth > ARRAY_DIMENSIONS) throw unreadable("an array that cannot be read");
        items.push(text[at] === "{" ? list(depth + 1) : text[at] === '"' ? quoted() : bare());
      }
      return `[${items.join(",")}]`;
    }
    return list(1);
  };
}

/** Each type's OID, that of an array of it, and how it is read. Any other is looked up in the database. */
export const KNOWN_TYPES = {
  bool: [16, 1000, asBoolean],
  int2: [21, 1005, asInteger],
  int4: [23, 1007, asInteger],
  int8: [20, 1016, asInteger],
  float4: [700, 1021, asFloat],
  float8: [701, 1022, asFloat],
  json: [114, 199, asJson],
  jsonb: [3802, 3807, asJson],
  timestamp: [1114, 1115, asTime],
  timestamptz: [1184, 1185, asTime],
  date: [1082, 1182, asDate],
  numeric: [1700, 1231, asText],
  uuid: [2950, 2951, asText],
  text: [25, 1009, asText],
  varchar: [1043, 1015, asText],
} satisfies Record<string, [number, number, Read]>;

export const READERS: ReadonlyMap<number, Read> = new Map(
  Object.values(KNOWN_TYPES).map(([oid, , read]) => [oid, read]),
);

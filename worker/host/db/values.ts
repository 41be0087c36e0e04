// Between Postgres's text and a script's values. Whatever a number or a Date would change stays text.

import pg from "pg";
import { isNestedDeeper, RawJson, writeJson } from "../../../core/json.ts";
import { REQUEST } from "../../../core/limits.ts";

type Parse = (text: string) => unknown;

const TEXT_ARRAY_OID = 1009;
const splitArray: Parse = pg.types.getTypeParser(TEXT_ARRAY_OID as never);

const asText: Parse = (text) => text;
const asBoolean: Parse = (text) => text === "t";
const asInteger: Parse = (text) => (/^-?\d{1,19}$/.test(text) ? BigInt(text) : text);
const asFloat: Parse = (text) => (Number.isFinite(Number(text)) ? Number(text) : text);
const asTime: Parse = (text) =>
  text
    .replace(/^(\d{4}-\d\d-\d\d) (\S+)$/, "$1T$2")
    .replace(/(:\d\d(?:\.\d+)?[+-]\d\d)$/, "$1:00")
    .replace(/\+00:00$/, "Z");

/** The server is the tenant's, so its JSON is checked before it is passed on as it is. */
const asJson: Parse = (text) => {
  if (isNestedDeeper(text, REQUEST.jsonDepth)) return text;
  JSON.parse(text);
  return new RawJson(text);
};

function arrayOf(parse: Parse): Parse {
  const each = (item: unknown): unknown =>
    Array.isArray(item) ? item.map(each) : item === null ? null : parse(item as string);
  return (text) => each(splitArray(text));
}

/** Each type's OID, that of an array of it, and how it is read. */
const TYPES: Record<string, [number, number, Parse]> = {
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
  date: [1082, 1182, asText],
  numeric: [1700, 1231, asText],
  uuid: [2950, 2951, asText],
  text: [25, TEXT_ARRAY_OID, asText],
  varchar: [1043, 1015, asText],
  bpchar: [1042, 1014, asText],
  name: [19, 1003, asText],
};

const PARSERS = new Map<number, Parse>();
for (const [oid, arrayOid, parse] of Object.values(TYPES)) PARSERS.set(oid, parse).set(arrayOid, arrayOf(parse));

export const parserOf = (oid: number): Parse => PARSERS.get(oid) ?? asText;

/** A list is a Postgres array, and an object is JSON. */
export function toParameter(value: unknown): unknown {
  if (value === null || typeof value === "string") return value;
  return Array.isArray(value) ? value.map(toParameter) : writeJson(value);
}

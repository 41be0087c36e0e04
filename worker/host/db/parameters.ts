// From a script's values to Postgres's text. What a list or a string means depends on the type that receives it.

import { writeJson } from "../../../core/json.ts";
import { type CallError, typeError } from "../operation.ts";
import type { Statement } from "./statement.ts";
import type { Type } from "./types.ts";
import { KNOWN_TYPES } from "./values.ts";

const JSON_SCALAR = /^\s*(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null)\s*$/;

const isJson = (type: Type | undefined): boolean =>
  type?.oid === KNOWN_TYPES.json[0] || type?.oid === KNOWN_TYPES.jsonb[0];
const refusal = (place: string, reason: string): CallError => typeError(`db.query(): ${place} ${reason}`);

/** Any other value is written the same way for every type, which saves asking the server. */
export const dependsOnType = (value: unknown): boolean =>
  Array.isArray(value) || (typeof value === "string" && JSON_SCALAR.test(value));

function stringText(value: string, type: Type | undefined, place: string): string {
  if (/\p{Cs}/u.test(value)) throw refusal(place, "has half of a surrogate pair, which Postgres cannot hold");
  if (!isJson(type) || !JSON_SCALAR.test(value)) return value;
  throw refusal(
    place,
    `is JSON, where the string ${JSON.stringify(value.slice(0, 40))} could mean a string or the value that it spells. ` +
      "Pass the value itself, or JSON.stringify the string. For JSON text of any kind, cast it: ::text::jsonb",
  );
}

function arrayText(list: unknown[], items: Type["items"], place: string): string {
  // An inner list is a further dimension, unless an item can itself be a list.
  const hasDimensions = !isJson(items?.type) && !items?.type.items;
  const texts = list.map((item) => {
    if (Array.isArray(item) && hasDimensions) return arrayText(item, items, place);
    const text = textOf(item, items?.type, place);
    return text === null ? "NULL" : `"${text.replace(/["\\]/g, "\\$&")}"`;
  });
  return `{${texts.join(items?.delimiter ?? ",")}}`;
}

function textOf(value: unknown, type: Type | undefined, place: string): string | null {
  if (value === null) return null;
  if (typeof value === "string") return stringText(value, type, place);
  if (!Array.isArray(value) || isJson(type)) return writeJson(value);
  if (!type || type.items) return arrayText(value, type?.items, place);
  throw refusal(
    place,
    `is a list, but the statement takes neither an array nor JSON there. Write "= any(${place})" for IN, or cast it: ${place}::text[]`,
  );
}

/** `types` has the type of each parameter that depends on it. */
export function writeParameters({ params, notFinite }: Statement, types: Map<number, Type>): (string | null)[] {
  for (const index of notFinite) {
    const type = types.get(Number(index));
    if (isJson(type)) throw refusal(`$${Number(index) + 1}`, "holds NaN or Infinity, which JSON cannot");
  }
  return params.map((value, index) => textOf(value, types.get(index), `$${index + 1}`));
}

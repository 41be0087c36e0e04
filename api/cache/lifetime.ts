// How long a result may be shared. A result that is an HTTP response follows the rules for shared caches (RFC 9111).

import { isRecord, rawMembers } from "../../core/json.ts";
import { RESPONSE_VALUE } from "../../core/script/response-value.ts";

export interface Lifetime {
  freshSeconds: number;
  /** For how long after that it is still served, while a new one is made. */
  staleSeconds: number;
}

/** An `error` is a passing fault, which leaves an earlier result standing. An `unshareable` answer outdates that too. */
export type Unkept = "error" | "unshareable";

/** Any other status is kept only if its headers ask for that (RFC 9110, section 15.1). */
const CACHEABLE_STATUSES = new Set([200, 203, 204, 206, 300, 301, 308, 404, 405, 410, 414]);
/** Beside every 5xx. RFC 6585 forbids keeping the last three. */
const ERROR_STATUSES = new Set([408, 425, 428, 429, 431]);

type Fields = Map<string, string>;

/** From an object or a list of pairs, by lower-case name, with repeated headers joined. */
function fieldsOf(headersText = "null"): Fields {
  const given: unknown = JSON.parse(headersText);
  const pairs: unknown[] = isRecord(given) ? Object.entries(given) : Array.isArray(given) ? given : [];
  const fields: Fields = new Map();
  for (const [name, value] of pairs.filter(Array.isArray)) {
    const key = String(name).toLowerCase();
    const text = typeof value === "string" ? value : JSON.stringify(value);
    fields.set(key, fields.has(key) ? `${fields.get(key)},${text}` : text);
  }
  return fields;
}

const itemsOf = (header = ""): string[] => header.split(",").map((item) => item.trim().toLowerCase());

/** Where a directive is repeated, the first counts. `Pragma: no-cache` is the older spelling of the same. */
function directivesOf(fields: Fields): Fields {
  const directives: Fields = new Map();
  for (const item of [...itemsOf(fields.get("cache-control")), ...itemsOf(fields.get("pragma"))]) {
    const [name = "", value = ""] = item.split("=", 2).map((part) => part.replaceAll('"', "").trim());
    if (!directives.has(name)) directives.set(name, value);
  }
  return directives;
}

const secondsIn = (text = ""): number => (/^\d+$/.test(text) ? Number(text) : 0);

/** Undefined where the response says nothing of it. A time that cannot be read counts as past. */
function statedSeconds(fields: Fields, directives: Fields): number | undefined {
  const [maxAge, expires] = [directives.get("s-maxage") ?? directives.get("max-age"), fields.get("expires")];
  if (maxAge !== undefined) return secondsIn(maxAge) - secondsIn(fields.get("age"));
  if (expires === undefined) return undefined;
  // `Date.parse` would take a bare number for a year.
  return (expires.endsWith("GMT") && (Date.parse(expires) - Date.now()) / 1_000) || 0;
}

/** The request is part of the cache's key. So one whose answer is never kept is never answered from the cache either. */
function mayShareAnswerTo(input: string | null): boolean {
  const request = input?.startsWith("{") ? rawMembers(input) : new Map<string, string>();
  const method: unknown = JSON.parse(request.get("method") ?? '"GET"');
  if (typeof method === "string" && !/^(GET|HEAD)$/i.test(method)) return false;
  const directives = directivesOf(fieldsOf(request.get("headers")));
  return !directives.has("no-store") && !directives.has("no-cache") && directives.get("max-age") !== "0";
}

/** `input` and `value` are JSON text. A response can shorten what the manifest allows, and never lengthen it. */
export function lifetimeOf(
  allowed: Lifetime,
  input: string | null,
  value: string | null,
  isByUrl: boolean,
): Lifetime | Unkept {
  const response = value !== null && RESPONSE_VALUE.test(value) ? rawMembers(value, 2) : undefined;
  if (!response) return isByUrl && !mayShareAnswerTo(input) ? "unshareable" : allowed;
  const status = Number(response.get("status"));
  if (status >= 500 || ERROR_STATUSES.has(status)) return "error";

  const fields = fieldsOf(response.get("headers"));
  const directives = directivesOf(fields);
  const hasAny = (...names: string[]): boolean => names.some((name) => directives.has(name));
  const isPrivate =
    hasAny("no-store", "no-cache", "private") || fields.has("set-cookie") || itemsOf(fields.get("vary")).includes("*");
  const stated = statedSeconds(fields, directives);
  const isCacheable = stated === undefined ? CACHEABLE_STATUSES.has(status) || hasAny("public") : stated > 0;
  if (isPrivate || !isCacheable || !mayShareAnswerTo(input)) return "unshareable";
  return {
    freshSeconds: Math.min(allowed.freshSeconds, stated ?? allowed.freshSeconds),
    staleSeconds: hasAny("must-revalidate", "proxy-revalidate", "s-maxage") ? 0 : allowed.staleSeconds,
  };
}

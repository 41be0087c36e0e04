import { BUILTINS } from "../../core/limits.ts";
import type { Builtin } from "./arguments.ts";

const ISO = /^(?:[+-]\d{6}|\d{4})(?:-\d\d){0,2}(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?$/i;
const ZONE = /(?<![a-z])(?:UTC?|GMT|Z|[ECMP][SD]T)(?![a-z])|:\d*(?:\.\d+)?\s*(?:[ap]m\s*)?[+-]/i;

/** As Node reads it where local time is UTC, whatever this server's is. */
const parse: Builtin = ([given]) => {
  const text = String(given);
  const time = text.length > BUILTINS.chunk ? Number.NaN : Date.parse(text);
  if (Number.isNaN(time)) return null;
  const [iso, withTime] = ISO.exec(text) ?? [];
  // What precedes the first number, and what is in parentheses, is ignored.
  const counted = text.replace(/\([^)]*\)?/g, " ").replace(/^\D*/, "");
  if (ZONE.test(counted) || (iso && !withTime && time % 86_400_000 === 0)) return time;
  const inUtc = Date.parse(withTime ? `${text}Z` : `${text.replace(/\([^)]*$/, "")} UTC`);
  // Where a zone cannot follow, only a time that the server's clock skips comes out wrong.
  return Number.isNaN(inUtc) ? time - 60_000 * new Date(time).getTimezoneOffset() : inUtc;
};

export const dates: Record<string, Builtin> = { "date.parse": parse };

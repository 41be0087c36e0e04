// A query as it is written for SQLite's driver, put to Postgres. Only its placeholders are translated, never its SQL.

import { feature } from "../../core/bridge.ts";
import type * as Services from "../../scriptyard/services.ts";

interface Result {
  rows: Record<string, unknown>[];
  columns: string[];
  changes: number;
}

/** Text, quoted names and comments, in which nothing is a placeholder or a keyword. */
const INERT = /\b[eE]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|--[^\n]*|\/\*.*?\*\/|(\$(?:[A-Za-z_]\w*)?\$).*?\1/gs;
const INERT_OR_PLACEHOLDER = new RegExp(`${INERT.source}|\\?(\\d*)`, "gs");

/** `./data/shop.db` is the database `shop`. */
const nameOf = (path: string): string => path.replace(/^.*[\\/]/s, "").replace(/\.(?:db|sqlite3?)$/i, "");

function numbered(sql: string): string {
  let last = 0;
  return sql.replace(INERT_OR_PLACEHOLDER, (whole, _, number: string | undefined) => {
    if (number === undefined) return whole;
    const place = Number(number) || last + 1;
    last = Math.max(last, place);
    return `$${place}`;
  });
}

export function queryNow(path: unknown, given: unknown, params: unknown[]): object {
  const text = String(given);
  const words = text.replace(INERT, (inert) => (/^[-/]/.test(inert) ? " " : "_").repeat(inert.length));
  // Postgres has no row ids, so an insert is asked for its row.
  const wantsId = /^\s*insert\b.*\bvalues\b/is.test(words) && !/\breturning\b/i.test(words);
  const whole = wantsId ? `${text.slice(0, words.replace(/[\s;]+$/, "").length)} returning *` : text;
  // With `$1`, or with nothing to fill in, a question mark is Postgres's operator.
  const sql = params.length > 0 && !/\$\d/.test(words) ? numbered(whole) : whole;
  const { rows, columns, changes } = feature<typeof Services>("services").queryNow(
    nameOf(String(path)),
    sql,
    params,
  ) as Result;
  if (columns.length > 0 && !wantsId) return { rows, columns };
  return { changes, last_insert_rowid: rows.at(-1)?.id ?? null };
}

// What a statement's own text tells about it. The server has the last word wherever it can be asked.

import { leadingWords, type Token, tokensOf } from "./tokens.ts";

/** Bounds the work on the main thread. A statement this long is a list of values. */
const MOST_TOKENS = 20_000;
const QUERIES = ["select", "with", "values", "table", "show", "explain"];
const FOR_ONE_TRANSACTION = ["local", "transaction", "constraints"];
const SESSION_LOCK = /^pg_(try_)?advisory_lock(_shared)?$/;
/** In PL/pgSQL, a statement starts after one of these. */
const BEFORE_STATEMENT = [";", "begin", "then", "else", "loop"];

/** Something that stays in a session after its statement. */
export type Lasting = "setting" | "advisory lock" | "temporary table" | "prepared statement" | "cursor";
export type Control = "begin" | "commit" | "rollback" | "rollback to savepoint";

export interface Statement {
  sql: string;
  /** The words that it starts with, and the first of them. */
  words: string[];
  keyword: string;
  control: Control | undefined;
  lasting: Lasting | undefined;
  params: unknown[];
  /** The indexes of the lists among `params` in which the guest wrote NaN or Infinity as text. */
  notFinite: unknown[];
  isReadOnly: boolean;
}

export const isQuery = (keyword: string): boolean => QUERIES.includes(keyword);

export const needsTransaction = ({ words: [first, second = ""] }: Statement): boolean =>
  first === "set" && FOR_ONE_TRANSACTION.includes(second);

/** With the body of a `DO` block read as code. */
export function codeOf({ sql, keyword }: Pick<Statement, "sql" | "keyword">): Token[] {
  const tokens = tokensOf(sql, MOST_TOKENS);
  const body = keyword === "do" && tokens.find(({ kind }) => kind === "text");
  return body ? tokensOf(body.value, MOST_TOKENS) : tokens;
}

/** Each call of `set_config(name, value, is_local)`. Its name is given only where that is a single token. */
export function setConfigCalls(tokens: Token[]): { name: Token | undefined; isLocal: boolean }[] {
  const calls: ReturnType<typeof setConfigCalls> = [];
  const open: number[] = [];
  for (const [at, { kind, value }] of tokens.entries()) {
    if (kind !== "sign") continue;
    if (value === "(") open.push(at);
    const start = value === ")" ? open.pop() : undefined;
    if (start === undefined || tokens[start - 1]?.value !== "set_config") continue;
    const isAlone = [",", ":"].includes(tokens[start + 2]?.value ?? "");
    const isLocal = tokens[at - 2]?.value === "," && /^t(rue)?$/.test(tokens[at - 1]?.value ?? "");
    calls.push({ name: isAlone ? tokens[start + 1] : undefined, isLocal });
  }
  return calls;
}

function controlOf([first = "", ...rest]: string[]): Control | undefined {
  if (first === "begin" || first === "start") return "begin";
  // COMMIT PREPARED and ROLLBACK PREPARED are about another transaction than the session's.
  if (rest[0] === "prepared") return undefined;
  if (first === "commit" || first === "end" || (first === "prepare" && rest[0] === "transaction")) return "commit";
  if (first === "rollback" || first === "abort") return rest.includes("to") ? "rollback to savepoint" : "rollback";
  return undefined;
}

function lastingOf(sql: string, [keyword = "", second = ""]: string[]): Lasting | undefined {
  if (keyword === "set") return FOR_ONE_TRANSACTION.includes(second) ? undefined : "setting";
  if (keyword === "prepare") return second === "transaction" ? undefined : "prepared statement";
  if (keyword === "declare") return "cursor";
  if (keyword !== "do" && !/set_config|advisory_lock|\b(pg_)?temp(orary)?\b/i.test(sql)) return undefined;
  const tokens = codeOf({ sql, keyword });
  const words = tokens.map(({ kind, value }) => (kind === "text" ? "" : value));
  if (words.some((word) => SESSION_LOCK.test(word))) return "advisory lock";
  const startsSet = (word: string, at: number): boolean =>
    word === "set" &&
    BEFORE_STATEMENT.includes(words[at - 1] ?? "") &&
    !FOR_ONE_TRANSACTION.includes(words[at + 1] ?? "");
  if (setConfigCalls(tokens).some(({ isLocal }) => !isLocal) || words.some(startsSet)) return "setting";
  const temporary = /^create (or replace )?((global |local )?temp|\w+ pg_temp )|^select .* into temp(orary)? /;
  return keyword !== "do" && temporary.test(words.join(" ")) ? "temporary table" : undefined;
}

export function readSql(sql: string): Pick<Statement, "sql" | "words" | "keyword" | "control" | "lasting"> {
  const words = leadingWords(sql);
  return { sql, words, keyword: words[0] ?? "", control: controlOf(words), lasting: lastingOf(sql, words) };
}

/** A query can write through a function or a `WITH`, and either needs a bracket. */
export const mayWrite = ({ sql, keyword, isReadOnly }: Statement): boolean =>
  !isReadOnly && (!isQuery(keyword) || sql.includes("("));

import type { Signal } from "../../../core/concurrency/abort.ts";
import { DATABASES } from "../../../core/limits.ts";
import type { Connection } from "./connection.ts";
import { queryError } from "./errors.ts";
import type { Answer, Request, Row } from "./exchange.ts";

export interface Statement {
  sql: string;
  /** Its first word. */
  keyword: string;
  values: Request["values"];
  isReadOnly: boolean;
}

/** How values are written must not depend on the server. `ISO` leaves alone the order in which it reads day and month. */
const SETTINGS = Object.entries({
  client_encoding: "UTF8",
  datestyle: "ISO",
  intervalstyle: "postgres",
  extra_float_digits: 3,
  bytea_output: "hex",
  array_nulls: "on",
  statement_timeout: DATABASES.queryMs,
});

/**
 * The service's database is known by what is in it, which holds for any name, address, pooler or replica. The
 * connection check ends a statement that outlives its cancel, or this process; it came with Postgres 14.
 */
const SURVEY = `select pg_catalog.pg_backend_pid(),
  exists (select from pg_catalog.pg_class c join pg_catalog.pg_attribute a on a.attrelid = c.oid
    where c.relname = 'installation' and a.attname = 'root_key'),
  (select pg_catalog.set_config(name, '1000', false) from pg_catalog.pg_settings
    where name = 'client_connection_check_interval' and pg_catalog.version() like '%linux%')`;

// After its first query, a transaction can no longer be made writable.
const BEGIN_READING = ["begin read only", "select 1"];
// The same with no BEGIN, which an error would leave open.
const READING_UNTIL_SYNC = "select pg_catalog.set_config('transaction_read_only', 'on', true)";
const COMMITTING = ["commit", "end", "prepare"];
const ENDING = [...COMMITTING, "rollback", "abort"];

const toSet = ([name, value]: [string, unknown]): string => `set ${name} = '${value}'`;

/**
 * A session on the server that is one run's alone, with its settings and its transaction.
 *
 * A pooler hands a session to its next client, settings and all, whenever no transaction is open and nothing is left
 * to answer. So behind one, an empty transaction holds the session between statements, ended and begun again in the
 * same write as each. A pooler closes a session whose client leaves it so.
 *
 * In statement mode a pooler lets no transaction stay open, and a session lasts for one write. That write then makes
 * our settings, runs the statement and discards what is left.
 */
export class ServerSession {
  readonly connection: Connection;
  readonly isPerStatement: boolean;
  /** Of the script's own transaction. */
  #status: Answer["status"] = "I";
  #isPooled = true;
  #isHeld = false;
  /** Those of `SETTINGS` that the script has put back to the server's defaults. */
  #wereReset: string[] = [];

  constructor(connection: Connection, isPerStatement: boolean) {
    this.isPerStatement = isPerStatement;
    this.connection = connection;
  }

  get isInTransaction(): boolean {
    return this.#status !== "I";
  }

  /** Gives whether the database is the service's own. */
  async setUp(signal: Signal): Promise<{ isOwn: boolean }> {
    const [[processId, isOwn] = []] = await this.ask(SURVEY, signal, this.isPerStatement ? [] : SETTINGS.map(toSet));
    this.#isPooled = Number(processId) !== this.connection.processId;
    // The script is in no transaction, whatever holds its session.
    if (this.#isPooled && !this.isPerStatement) await this.ask("set idle_in_transaction_session_timeout = 0", signal);
    return { isOwn: isOwn !== "f" };
  }

  /** For our own statements. */
  async ask(sql: string, signal: Signal, before: string[] = []): Promise<Row[]> {
    return (await this.#send({ before, sql, values: [], after: [] }, false, signal)).rows;
  }

  async run({ sql, keyword, values, isReadOnly }: Statement, signal: Signal): Promise<Answer> {
    if (this.isPerStatement) {
      const reading = isReadOnly && { before: [READING_UNTIL_SYNC], closing: "rollback" };
      return this.#sendAlone({ before: [], sql, values, after: [], ...reading }, signal);
    }
    const restoring = this.#status === "E" ? [] : this.#takeLostSettings();
    // A read is never committed, so not even a setting outlasts it.
    const [before, after] = isReadOnly ? [[...restoring, ...BEGIN_READING], ["rollback"]] : [restoring, []];
    const answer = await this.#send({ before, sql, values, after }, ENDING.includes(keyword), signal);
    if (keyword === "reset" || keyword === "discard" || (keyword === "set" && /\bdefault\W*$/i.test(sql.slice(-100)))) {
      this.#wereReset = SETTINGS.map(([name]) => name).filter((name) =>
        new RegExp(`\\b(all|${name})\\b`, "i").test(sql),
      );
    }
    if (answer.tag === "ROLLBACK" && COMMITTING.includes(keyword)) {
      throw queryError(
        "the transaction was rolled back, since one of its statements had failed. Nothing of it is saved",
        "E_INVALID_STATE",
      );
    }
    return answer;
  }

  /** A script may change the others, but text and times can only be read in these two forms. */
  #takeLostSettings(): string[] {
    const lost = this.#wereReset.splice(0);
    if (!this.connection.dateStyle.startsWith("ISO")) lost.push("datestyle");
    if (this.connection.encoding !== "UTF8") lost.push("client_encoding");
    return SETTINGS.filter(([name]) => lost.includes(name)).map(toSet);
  }

  async #sendAlone(request: Request, signal: Signal): Promise<Answer> {
    // Committed first, since such statements as VACUUM must begin their own transaction.
    const before = ["begin", ...SETTINGS.map(toSet), "commit", ...request.before];
    const answer = await this.connection.send({ ...request, before, after: ["discard all"] }, signal);
    if (answer.error) throw answer.error;
    return answer;
  }

  async #send(request: Request, mayEndTransaction: boolean, signal: Signal): Promise<Answer> {
    if (this.isPerStatement) return this.#sendAlone(request, signal);
    const isRolledBack = request.after.length > 0;
    const mustHold = this.#isPooled && (this.#status === "I" || mayEndTransaction);
    const before = this.#isHeld ? ["commit", ...request.before] : request.before;
    const after = mustHold ? [...request.after, "begin"] : request.after;
    const answer = await this.connection.send({ ...request, before, after }, signal);
    this.#status = isRolledBack ? "I" : answer.status;
    // Within the script's own transaction, our BEGIN has changed nothing.
    this.#isHeld = mustHold && this.#status === "I";
    if (answer.error) throw answer.error;
    return answer;
  }
}

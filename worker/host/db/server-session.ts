import pg from "pg";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { DATABASES } from "../../../core/limits.ts";
import type { Connection } from "./connection.ts";
import { queryError } from "./errors.ts";
import type { Answer, Request, Row } from "./exchange.ts";
import type { Statement } from "./statement.ts";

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
const SURVEY = `select pg_catalog.pg_backend_pid(), session_user,
  exists (select from pg_catalog.pg_class c join pg_catalog.pg_attribute a on a.attrelid = c.oid
    where c.relname = 'installation' and a.attname = 'root_key'),
  (select pg_catalog.set_config(name, '1000', false) from pg_catalog.pg_settings
    where name = 'client_connection_check_interval' and pg_catalog.version() like '%linux%')`;

/** What a pooler has set in the session that it lends, as by `connect_query`. It keeps track of the rest by itself. */
const POOLER_SETTINGS = `select name::text, setting from pg_catalog.pg_settings where source = 'session'
    and name !~* '^(transaction_.*|application_name|client_encoding|datestyle|timezone|standard_conforming_strings)$'
  union all select 'role', role from pg_catalog.current_setting('role') role where role <> 'none'`;

/** The driver misreads the description of a statement with more parameters, so such a one is described through SQL. */
const DESCRIBED_PARAMS = 32_767;
const PREPARED = "scriptyard_described";
const PREPARED_TYPES = `select pg_catalog.array_to_string(parameter_types::pg_catalog.oid[], ',')
  from pg_catalog.pg_prepared_statements where name = '${PREPARED}'`;

// After its first query, a transaction can no longer be made writable.
const BEGIN_READING = ["begin read only", "select 1"];
// The same with no BEGIN, which an error would leave open.
const READING_UNTIL_SYNC = "select pg_catalog.set_config('transaction_read_only', 'on', true)";

const toSet = ([name, value]: [string, unknown]): string => `set ${name} = '${value}'`;

/**
 * A session on the server that is one run's alone, with its settings and its transaction.
 *
 * A pooler hands a session to its next client, settings and all, whenever no transaction is open and nothing is left
 * to answer. So behind one, an empty transaction holds the session between statements, ended and begun again in the
 * same write as each. A pooler closes a session whose client leaves it so.
 *
 * In statement mode a pooler lets no transaction stay open, and a session lasts for one write. That write then makes
 * our settings, runs the statement, discards what is left, and puts back what the pooler itself had set.
 */
export class ServerSession {
  readonly connection: Connection;
  readonly isPerStatement: boolean;
  /** Whom the session began as. */
  user = "";
  /** Of the script's own transaction. */
  #status: Answer["status"] = "I";
  #isPooled = true;
  #isHeld = false;
  /** Those of `SETTINGS` that the script has put back to the server's defaults. */
  #wereReset: string[] = [];
  /** What follows each statement where a session lasts for only one. */
  #cleanUp = ["discard all"];

  constructor(connection: Connection, isPerStatement: boolean) {
    this.isPerStatement = isPerStatement;
    this.connection = connection;
  }

  get isInTransaction(): boolean {
    return this.#status !== "I";
  }

  /** Gives whether the database is the service's own. */
  async setUp(signal: AbortSignalLike): Promise<{ isOwn: boolean }> {
    if (this.isPerStatement) await this.#keepPoolerSettings(signal);
    const before = this.isPerStatement ? [] : SETTINGS.map(toSet);
    const survey = await this.#send({ before, sql: SURVEY, values: [], after: [] }, false, signal);
    const [[processId, user, isOwn] = []] = survey.rows;
    this.user = user ?? "";
    this.#isPooled = Number(processId) !== this.connection.processId;
    // The script is in no transaction, whatever holds its session.
    if (this.#isPooled && !this.isPerStatement) await this.ask("set idle_in_transaction_session_timeout = 0", signal);
    return { isOwn: isOwn !== "f" };
  }

  /** For our own statements. */
  async ask(sql: string, signal: AbortSignalLike, values: Request["values"] = []): Promise<Row[]> {
    return (await this.#send({ before: this.#takeLostSettings(), sql, values, after: [] }, false, signal)).rows;
  }

  async rollBack(signal: AbortSignalLike): Promise<void> {
    await this.#send({ before: [], sql: "rollback", values: [], after: [] }, true, signal);
  }

  /** Refuses a statement that sets up something which would be gone before the next one. */
  checkKeeps({ lasting, isReadOnly }: Statement): void {
    if (lasting && this.isPerStatement) {
      const reason = `the database's pooler is in statement mode, where no ${lasting} lasts beyond its own statement`;
      throw queryError(
        `${reason}. Connect directly, or through a pooler in session or transaction mode`,
        "E_NOT_SUPPORTED",
      );
    }
    if (lasting === "setting" && isReadOnly) {
      const reason = 'with only a "read:" grant each statement is rolled back, so the setting would not last';
      throw queryError(`${reason}. Ask for the full grant, or qualify the names in each query`, "E_PERMISSION_DENIED");
    }
  }

  async describe(statement: Statement, signal: AbortSignalLike): Promise<Pick<Answer, "columns" | "parameterTypes">> {
    const { sql, params } = statement;
    const request = { before: [], sql, values: [], isDescribing: true };
    if (params.length <= DESCRIBED_PARAMS) return this.#sendFor(statement, request, signal);
    const prepared = {
      before: [`prepare ${PREPARED} as ${sql}`],
      sql: `execute ${PREPARED}`,
      closing: [PREPARED_TYPES, `deallocate ${PREPARED}`],
    };
    const { columns, rows } = await this.#sendFor(statement, { ...request, ...prepared }, signal);
    return { columns, parameterTypes: rows[0]?.[0]?.split(",").map(Number) ?? [] };
  }

  async run(statement: Statement, values: Request["values"], signal: AbortSignalLike): Promise<Answer> {
    const { sql, keyword, control } = statement;
    const answer = await this.#sendFor(statement, { before: [], sql, values }, signal);
    if (keyword === "reset" || keyword === "discard" || (keyword === "set" && /\bdefault\W*$/i.test(sql.slice(-100)))) {
      this.#wereReset = SETTINGS.map(([name]) => name).filter((name) =>
        new RegExp(`\\b(all|${name})\\b`, "i").test(sql),
      );
    }
    if (answer.tag === "ROLLBACK" && control === "commit") {
      throw queryError(
        "the transaction was rolled back, since one of its statements had failed. Nothing of it is saved",
        "E_INVALID_STATE",
      );
    }
    return answer;
  }

  /** Keeps a read from writing. It is never committed, so not even a setting outlasts it. */
  #sendFor(
    { isReadOnly, control }: Statement,
    request: Omit<Request, "after">,
    signal: AbortSignalLike,
  ): Promise<Answer> {
    if (isReadOnly && this.isPerStatement) {
      const [before, closing] = [
        [READING_UNTIL_SYNC, ...request.before],
        [...(request.closing ?? []), "rollback"],
      ];
      return this.#sendAlone({ ...request, before, closing, after: [] }, signal);
    }
    const before = [...this.#takeLostSettings(), ...(isReadOnly ? BEGIN_READING : []), ...request.before];
    const mayEndTransaction = control === "commit" || control === "rollback";
    return this.#send({ ...request, before, after: isReadOnly ? ["rollback"] : [] }, mayEndTransaction, signal);
  }

  /** DISCARD ALL would take them away, from this run and from the pooler's other clients. */
  async #keepPoolerSettings(signal: AbortSignalLike): Promise<void> {
    const { rows, error } = await this.connection.send(
      { before: [], sql: POOLER_SETTINGS, values: [], after: [] },
      signal,
    );
    if (error) throw error;
    const calls = rows.map((row) => `pg_catalog.set_config(${row.map((text) => pg.escapeLiteral(text ?? ""))}, false)`);
    if (calls.length > 0) this.#cleanUp.push(`select ${calls.join(", ")}`);
  }

  /** A script may change the others, but text and times can only be read in these two forms. */
  #takeLostSettings(): string[] {
    if (this.isPerStatement || this.#status === "E") return [];
    const lost = this.#wereReset.splice(0);
    if (!this.connection.dateStyle.startsWith("ISO")) lost.push("datestyle");
    if (this.connection.encoding !== "UTF8") lost.push("client_encoding");
    return SETTINGS.filter(([name]) => lost.includes(name)).map(toSet);
  }

  async #sendAlone(request: Request, signal: AbortSignalLike): Promise<Answer> {
    // Committed first, since such statements as VACUUM must begin their own transaction.
    const before = ["begin", ...SETTINGS.map(toSet), "commit", ...request.before];
    const answer = await this.connection.send({ ...request, before, after: this.#cleanUp }, signal);
    if (answer.error) throw answer.error;
    return answer;
  }

  async #send(request: Request, mayEndTransaction: boolean, signal: AbortSignalLike): Promise<Answer> {
    if (this.isPerStatement) return this.#sendAlone(request, signal);
    const isRolledBack = request.after.length > 0;
    const mustHold = this.#isPooled && (this.#status === "I" || mayEndTransaction);
    const before = this.#isHeld ? ["commit", ...request.before] : request.before;
    // As one query, so that a pooler never finds the session free in between.
    const after = mustHold ? [[...request.after, "begin"].join(";")] : request.after;
    const answer = await this.connection.send({ ...request, before, after }, signal);
    this.#status = isRolledBack ? "I" : answer.status;
    // Within the script's own transaction, our BEGIN has changed nothing.
    this.#isHeld = mustHold && this.#status === "I";
    if (answer.error) throw answer.error;
    return answer;
  }
}

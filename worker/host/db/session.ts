import { DATABASE, type DatabaseTarget, targetOf } from "../../../catalog/databases.ts";
import { DATABASES } from "../../../core/limits.ts";
import { resolveAllowed } from "../../egress/guard.ts";
import type { CallContext } from "../operation.ts";
import { Connection, type QueryResult } from "./connection.ts";
import { ConnectionLimit } from "./connection-limit.ts";
import { explain, queryError, runEnded } from "./errors.ts";

export interface Statement {
  sql: string;
  values: unknown[];
  isReadOnly: boolean;
}

/**
 * The service's database is known by what is in it, which holds for any name, address, pooler or replica. The
 * connection check makes the server give up a statement once we have hung up; it came with Postgres 14.
 */
const SET_UP = `set statement_timeout = ${DATABASES.queryMs};
  select pg_catalog.set_config(name, '1000', false) from pg_catalog.pg_settings
    where name = 'client_connection_check_interval' and pg_catalog.version() like '%linux%';
  select 1 from pg_catalog.pg_class c join pg_catalog.pg_attribute a on a.attrelid = c.oid
    where c.relname = 'installation' and a.attname = 'root_key'`;

// After its first query, a transaction can no longer be made writable.
const BEGIN_READING = "begin read only; select 1";

const connectionLimit = new ConnectionLimit(DATABASES.connections);

/** One run's use of one database: a connection of its own, never reused, on which its statements take turns. */
export class Session {
  readonly #context: CallContext;
  readonly #name: string;
  #connection: Connection | undefined;
  #freeSlot: (() => void) | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(context: CallContext, name: string) {
    this.#context = context;
    this.#name = name;
  }

  query(statement: Statement, signal: AbortSignal): Promise<QueryResult> {
    const result = this.#last.then(() => this.#query(statement, signal));
    this.#last = result.catch(() => {});
    return result;
  }

  close(): void {
    this.#connection?.close();
    this.#freeSlot?.();
  }

  async #query({ sql, values, isReadOnly }: Statement, signal: AbortSignal): Promise<QueryResult> {
    const { catalog, execution } = this.#context;
    const name = this.#name;
    const row = await catalog.get(DATABASE, execution.tenantId, name);
    if (!row)
      throw queryError(
        `there is no database "${name}". An admin can register it: PUT /databases/${name}`,
        "E_NOT_FOUND",
      );
    // On a new connection, the rest of a transaction would be committed without its start.
    if (
      this.#connection?.isLost &&
      this.#connection.isInTransaction &&
      !isReadOnly &&
      !/^rollback\W*$/i.test(sql.trim())
    ) {
      throw queryError("the transaction was lost with its connection. Send ROLLBACK to go on", "E_INVALID_STATE");
    }
    this.#freeSlot ??= await connectionLimit.take(`${execution.tenantId} ${name}`, signal);
    if (signal.aborted) throw runEnded();
    try {
      if (!this.#connection || this.#connection.isLost)
        this.#connection = await this.#open(targetOf(catalog.keyring, row), signal);
      const connection = this.#connection;
      if (!isReadOnly) return await connection.query(sql, values, signal);
      await connection.command(BEGIN_READING, signal);
      // Never committed, so not even a setting outlasts the statement.
      const rollBack = () => connection.command("rollback", signal).catch(() => connection.close());
      return await connection.query(sql, values, signal).finally(rollBack);
    } catch (error) {
      throw explain(error);
    }
  }

  async #open(target: DatabaseTarget, signal: AbortSignal): Promise<Connection> {
    const connection = new Connection(target, await resolveAllowed(target.host, target.port, this.#context.allowList));
    try {
      await connection.connect(signal);
      if ((await connection.command(SET_UP, signal)).length === 0) return connection;
      throw queryError(
        `"${this.#name}" is Scriptyard's own database, which scripts may not query`,
        "E_PERMISSION_DENIED",
      );
    } catch (error) {
      connection.close();
      const hasNoTls = (error as Error).message === "The server does not support SSL connections";
      if (hasNoTls && target.sslMode === "prefer") return this.#open({ ...target, sslMode: "disable" }, signal);
      throw error;
    }
  }
}

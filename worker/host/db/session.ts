import { DATABASE, type DatabaseTarget, targetOf } from "../../../catalog/databases.ts";
import type { Signal } from "../../../core/concurrency/abort.ts";
import { ConcurrencyLimit } from "../../../core/concurrency/concurrency-limit.ts";
import { DATABASES } from "../../../core/limits.ts";
import type { Carried } from "../../../core/record.ts";
import type { CallContext } from "../operation.ts";
import { Connection } from "./connection.ts";
import { explain, queryError, runEnded } from "./errors.ts";
import { type QueryResult, ResultReader } from "./result.ts";
import { ServerSession, type Statement } from "./server-session.ts";

const RECONNECTED =
  "db.query(): the connection had been lost, and with it any settings and temporary tables. This ran on a new one.";
const NOT_KEPT =
  "db.query(): the database's pooler is in statement mode, so no setting lasts beyond its own statement.";
const NO_TRANSACTIONS = /transaction blocks not allowed|long transactions not allowed/i;

const PARKED = "db.query(): the run was parked, which ended its connection, with any settings and temporary tables.";
const LASTING = /^(?:set|prepare|declare)$|\bcreate\s+temp/i;

type Lost = NonNullable<Carried["databases"]>[number][1];

const connectionLimit = new ConcurrencyLimit(DATABASES.connections);

/** One run's use of one database: a connection of its own, never reused, on which its statements take turns. */
export class Session {
  readonly #context: CallContext;
  readonly #name: string;
  readonly #results = new ResultReader();
  #server: ServerSession | undefined;
  #freeSlot: (() => void) | undefined;
  /** What went with the connection of an earlier stretch, until the script has been told. */
  #parkedAway: Lost | undefined;
  #hasSettings = false;
  #last: Promise<unknown> = Promise.resolve();

  constructor(context: CallContext, name: string) {
    this.#context = context;
    this.#name = name;
    this.#parkedAway = new Map(context.carried.databases).get(name);
  }

  query(statement: Statement, signal: Signal): Promise<QueryResult> {
    const result = this.#last.then(() => this.#query(statement, signal));
    this.#last = result.catch(() => {});
    return result;
  }

  /** Gives what a run that goes on would miss. */
  close(): Lost | undefined {
    const lost = this.#server?.isInTransaction ? "transaction" : this.#hasSettings ? "settings" : this.#parkedAway;
    this.#server?.connection.close();
    this.#freeSlot?.();
    return lost;
  }

  async #query(statement: Statement, signal: Signal): Promise<QueryResult> {
    const { catalog, execution } = this.#context;
    const name = this.#name;
    const row = await catalog.get(DATABASE, execution.tenantId, name);
    if (!row)
      throw queryError(
        `there is no database "${name}". An admin can register it: PUT /databases/${name}`,
        "E_NOT_FOUND",
      );
    const wasLost = this.#server?.connection.isLost;
    // On a new connection, the rest of a transaction would be committed without its start.
    const isParkedAway = this.#parkedAway === "transaction";
    if ((isParkedAway || (wasLost && this.#server?.isInTransaction)) && !/^rollback\W*$/i.test(statement.sql.trim())) {
      const how = isParkedAway ? "rolled back when the run was parked" : "lost with its connection";
      throw queryError(`the transaction was ${how}. Send ROLLBACK to go on`, "E_INVALID_STATE");
    }
    const missed = this.#parkedAway === "settings" && PARKED;
    this.#parkedAway = undefined;
    this.#hasSettings ||= LASTING.test(statement.keyword) || LASTING.test(statement.sql.slice(0, 200));
    this.#freeSlot ??= await connectionLimit.take(`${execution.tenantId} ${name}`, signal);
    if (signal.aborted) throw runEnded();
    try {
      if (!this.#server || wasLost) this.#server = await this.#open(targetOf(catalog.keyring, row), signal);
      const server = this.#server;
      const result = await this.#results.read(await server.run(statement, signal), (sql) => server.ask(sql, signal));
      const warning = server.isPerStatement
        ? statement.keyword === "set" && NOT_KEPT
        : missed || (wasLost && !statement.isReadOnly && RECONNECTED);
      return warning ? { ...result, warnings: [warning, ...(result.warnings ?? [])] } : result;
    } catch (error) {
      throw explain(error);
    }
  }

  async #open(target: DatabaseTarget, signal: Signal, isPerStatement = false): Promise<ServerSession> {
    const { guard, execution } = this.#context;
    const [address] = await guard.resolve({ tenantId: execution.tenantId }, target.host, target.port);
    const destination = { address: String(address), isListed: guard.isListed(target.host, address, target.port) };
    const connection = await Connection.open(execution.tenantId, target, destination, signal);
    try {
      const server = new ServerSession(connection, isPerStatement);
      if (!(await server.setUp(signal)).isOwn) return server;
      throw queryError(
        `"${this.#name}" is Scriptyard's own database, which scripts may not query`,
        "E_PERMISSION_DENIED",
      );
    } catch (error) {
      connection.close();
      // Only its refusal tells a pooler's mode.
      if (!isPerStatement && NO_TRANSACTIONS.test((error as Error).message)) return this.#open(target, signal, true);
      throw error;
    }
  }
}

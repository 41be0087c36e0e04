import { DATABASE, type DatabaseTarget, targetOf } from "../../../catalog/databases.ts";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { FairSemaphore, perKey } from "../../../core/concurrency/fair-semaphore.ts";
import { DATABASES } from "../../../core/limits.ts";
import type { CarriedSession } from "../../../core/record.ts";
import type { CallContext } from "../operation.ts";
import { Connection } from "./connection.ts";
import { asRollback, asUncertain, explain, queryError, runEnded } from "./errors.ts";
import type { Cause } from "./losses.ts";
import { dependsOnType, writeParameters } from "./parameters.ts";
import { type QueryResult, readResult } from "./result.ts";
import { ServerSession } from "./server-session.ts";
import { SessionState } from "./session-state.ts";
import { mayWrite, type Statement } from "./statement.ts";
import { Transaction, type TransactionReport } from "./transaction.ts";
import { type Ask, type Type, Types } from "./types.ts";

const NO_TRANSACTIONS = /transaction blocks not allowed|long transactions not allowed/i;

const connectionLimit = new FairSemaphore(perKey(DATABASES.connections));

const askOf =
  (server: ServerSession, signal: AbortSignalLike): Ask =>
  (sql, values) =>
    server.ask(sql, signal, values);

/** One run's use of one database: a connection of its own, never reused, on which its statements take turns. */
export class Session {
  readonly #context: CallContext;
  readonly #name: string;
  readonly #types = new Types();
  readonly #transaction = new Transaction();
  readonly #state: SessionState;
  #server: ServerSession | undefined;
  #freeSlot: (() => void) | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(context: CallContext, name: string) {
    this.#context = context;
    this.#name = name;
    this.#state = new SessionState(new Map(context.carried.databases).get(name));
  }

  query(statement: Statement, signal: AbortSignalLike): Promise<QueryResult & TransactionReport> {
    const result = this.#last.then(() => this.#query(statement, signal)).finally(() => this.#carry());
    this.#last = result.catch(() => {});
    return result.catch((error) => Promise.reject(explain(error)));
  }

  /** Whether another connection could take the place of this one, with nothing lost. */
  get isMovable(): boolean {
    return this.#ifLost().losses?.length === this.#state.carried.losses?.length;
  }

  close(): void {
    this.#server?.connection.close();
    this.#freeSlot?.();
  }

  /** Closes the session, and leaves what the run needs of it when it wakes. */
  async park(): Promise<void> {
    if (this.#server?.connection.isLost) this.#disconnect("connection");
    const server = this.#server;
    const wasInTransaction = server?.isInTransaction;
    if (server && !server.isPerStatement) {
      const signal = AbortSignal.timeout(DATABASES.connectMs);
      if (wasInTransaction) await server.rollBack(signal).catch(() => {});
      await this.#state.refresh(askOf(server, signal), server.user);
    }
    this.#disconnect("park", wasInTransaction);
    this.close();
    this.#carry();
  }

  #ifLost(): CarriedSession {
    return this.#server ? this.#state.ifLost(this.#server.isInTransaction) : this.#state.carried;
  }

  /** The worker can be lost at any time, so the record always says what would be left of the session then. */
  #carry(): void {
    const { carried } = this.#context;
    carried.databases = [...new Map(carried.databases).set(this.#name, this.#ifLost())];
  }

  #disconnect(cause: Cause, wasInTransaction = this.#server?.isInTransaction): void {
    if (!this.#server) return;
    this.#server.connection.close();
    this.#server = undefined;
    this.#state.lose(cause, Boolean(wasInTransaction));
  }

  async #query(statement: Statement, signal: AbortSignalLike): Promise<QueryResult & TransactionReport> {
    const { catalog, execution } = this.#context;
    const name = this.#name;
    const row = await catalog.get(DATABASE, execution.tenantId, name);
    if (!row) {
      const advice = `An admin can register it: PUT /databases/${name}`;
      throw queryError(`there is no database "${name}". ${advice}`, "E_NOT_FOUND");
    }
    if (this.#server?.connection.isLost) this.#disconnect("connection");
    const wasOpen = this.#server?.isInTransaction || this.#state.hasLostTransaction;
    if (wasOpen && statement.control === "begin") {
      this.#state.noteOverlap();
      this.#disconnect("connection", false);
    }
    this.#state.check(statement);
    this.#transaction.check(statement, wasOpen);
    this.#freeSlot ??= await connectionLimit.acquire(`${execution.tenantId} ${name}`, signal);
    if (signal.aborted) throw runEnded();
    this.#server ??= await this.#open(targetOf(catalog.keyring, row), signal);
    return this.#run(this.#server, statement, wasOpen, signal);
  }

  async #run(
    server: ServerSession,
    statement: Statement,
    wasOpen: boolean,
    signal: AbortSignalLike,
  ): Promise<QueryResult & TransactionReport> {
    const ask = askOf(server, signal);
    // Once more, since a new connection can show that something could not be restored.
    const remainingLosses = this.#state.check(statement);
    server.checkKeeps(statement);
    const values = await this.#prepare(server, statement, signal);
    let hasRun = false;
    try {
      const answer = await server.run(statement, values, signal);
      hasRun = true;
      this.#state.note(statement, remainingLosses, !server.isPerStatement);
      const report = await this.#transaction.note(statement, wasOpen, server.isInTransaction, ask);
      const result = await readResult(answer, (oid) => this.#types.lookUp(oid, ask));
      return { ...result, ...report };
    } catch (error) {
      const commits = mayWrite(statement) && (!wasOpen || statement.control === "commit");
      if (commits && (hasRun || server.connection.isLost)) throw asUncertain(explain(error));
      if (!wasOpen || server.isInTransaction) throw error;
      this.#transaction.noteRollback();
      throw asRollback(explain(error));
    } finally {
      // Not left until a park, since a connection is lost without notice.
      if (this.#state.hasChanged && !server.isInTransaction) await this.#state.refresh(ask, server.user);
    }
  }

  /** Gives the parameters as text. Where it matters, the server first describes the statement without running it. */
  async #prepare(server: ServerSession, statement: Statement, signal: AbortSignalLike): Promise<(string | null)[]> {
    const typed = statement.params.flatMap((value, index) => (dependsOnType(value) ? index : []));
    const types = new Map<number, Type>();
    if (typed.length > 0) {
      const { parameterTypes } = await server.describe(statement, signal);
      for (const index of typed) {
        const oid = parameterTypes[index];
        if (oid) types.set(index, await this.#types.lookUp(oid, askOf(server, signal)));
      }
    }
    return writeParameters(statement, types);
  }

  async #open(target: DatabaseTarget, signal: AbortSignalLike, isPerStatement = false): Promise<ServerSession> {
    const { guard, execution } = this.#context;
    const [address] = await guard.resolve({ tenantId: execution.tenantId }, target.host, target.port);
    const destination = { address: String(address), isListed: guard.isListed(target.host, address, target.port) };
    const connection = await Connection.open(execution.tenantId, target, destination, signal);
    try {
      const server = new ServerSession(connection, isPerStatement);
      if ((await server.setUp(signal)).isOwn) {
        const reason = `"${this.#name}" is Scriptyard's own database, which scripts may not query`;
        throw queryError(reason, "E_PERMISSION_DENIED");
      }
      await this.#state.restore(askOf(server, signal), !isPerStatement);
      return server;
    } catch (error) {
      connection.close();
      // Only its refusal tells a pooler's mode.
      if (!isPerStatement && NO_TRANSACTIONS.test((error as Error).message)) return this.#open(target, signal, true);
      throw error;
    }
  }
}

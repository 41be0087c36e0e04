import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import pg from "pg";
import { bytesOf } from "../core/concurrency/throttle.ts";
import { unavailable } from "../core/errors.ts";
import { PostgresClient } from "./connection/client.ts";
import { readDatabaseUrl } from "./connection/url.ts";
import { Disk } from "./disk.ts";
import { ConnectionShares, type Patience, type WorkKind } from "./shares.ts";

/** The pool, or one transaction. Every query function takes one. */
export interface Sql {
  orm: NodePgDatabase;
  rows<T>(text: string, values?: unknown[]): Promise<T[]>;
}

/** The whole pool, or a tenant's share of it. */
export interface SqlPool extends Sql {
  transaction<T>(work: (sql: Sql) => Promise<T>): Promise<T>;
}

export interface DatabaseOptions {
  connections: number;
  /** After this long a statement is given up, with its connection. 0 waits for ever. */
  timeoutMs?: number;
}

type Query = (config: pg.QueryConfig, values?: unknown[]) => Promise<pg.QueryResult>;

// Connection trouble, a shutdown, exhausted resources, a standby, or a transaction that lost to another.
const TRANSIENT = /^(08|53|57|40|25P03|25006|55P03)/;

const DISK_FULL = "53100";
const CONTENDED = "The database gave way to other work on the same data. Try again.";

/** What to say, by Postgres's error code, where the database did answer. */
const REASONS: Record<string, string> = {
  [DISK_FULL]: "The database's disk is full, so this could not be stored. The operator has to make room.",
  "53200": "The database is out of memory. Try again shortly.",
  "53300": "The database allows no more connections. Try again shortly.",
  "25006": "The database is read-only. It may be a standby, or its provider may have stopped writes to a full disk.",
  "57014": "The database took too long, so the statement was cancelled. Try again shortly.",
  "40001": CONTENDED,
  "40P01": CONTENDED,
  "55P03": CONTENDED,
};

function translate(error: unknown): unknown {
  if (error instanceof pg.DatabaseError && !TRANSIENT.test(error.code ?? "")) return error;
  if (error instanceof TypeError) return error;
  const reason = error instanceof pg.DatabaseError && REASONS[error.code ?? ""];
  return Object.assign(unavailable(reason || "The database is not answering. Try again shortly."), { cause: error });
}

function queryOn(client: pg.Pool | pg.PoolClient, disk: Disk): Query {
  return (config, values) =>
    client.query(config, values).catch((error) => {
      if (error.code === DISK_FULL) disk.noteFull();
      throw translate(error);
    });
}

function counting(query: Query, moved: { bytes: number }): Query {
  return async (config, values) => {
    const result = await query(config, values);
    moved.bytes += bytesOf(values) + bytesOf(result.rows);
    return result;
  };
}

function sqlOver(query: Query): Sql {
  let orm: NodePgDatabase | undefined;
  return {
    get orm() {
      orm ??= drizzle({ client: { query } as unknown as pg.Pool, casing: "snake_case" });
      return orm;
    },
    rows: async (text, values) => (await query({ text }, values)).rows,
  };
}

/**
 * Postgres. Whatever keeps a statement from an answer comes out as a 503 refusal. Nothing depends on a session (no
 * named statement, setting or lock), so a pooler in transaction mode may stand between.
 */
export class Database implements SqlPool {
  readonly orm: NodePgDatabase;
  readonly rows: Sql["rows"];
  readonly disk = new Disk((statements) => this.rows(statements));
  readonly #pool: pg.Pool;
  readonly #shares: ConnectionShares;
  readonly #clients = new Set<pg.PoolClient>();

  constructor(url: string, { connections, timeoutMs = 8_000 }: DatabaseOptions) {
    this.#pool = new pg.Pool({
      ...readDatabaseUrl(url),
      Client: PostgresClient,
      max: connections,
      idleTimeoutMillis: 60_000,
      query_timeout: timeoutMs,
    });
    // A lost connection also fails its statement, which is where it is handled.
    this.#pool.on("error", () => {});
    this.#pool.on("connect", (client) => this.#clients.add(client));
    this.#pool.on("remove", (client) => this.#clients.delete(client));
    ({ orm: this.orm, rows: this.rows } = sqlOver(queryOn(this.#pool, this.disk)));
    this.#shares = new ConnectionShares(connections);
  }

  /** For all that a tenant can cause much of at once. The pool itself is for the service's own work. */
  for(tenantId: string, kind: WorkKind, patience?: Patience): SqlPool {
    const claimant = { tenantId, kind, ...patience };
    const query = queryOn(this.#pool, this.disk);
    const transaction: SqlPool["transaction"] = (work) =>
      this.#shares.during(claimant, (moved) => this.#transaction((own) => work(sqlOver(counting(own, moved)))));
    const sql = sqlOver((config, values) =>
      this.#shares.during(claimant, (moved) => counting(query, moved)(config, values)),
    );
    return Object.assign(sql, { transaction });
  }

  transaction<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    return this.#transaction((query) => work(sqlOver(query)));
  }

  async #transaction<T>(work: (query: Query) => Promise<T>): Promise<T> {
    const client = await this.#pool.connect().catch((error) => {
      throw translate(error);
    });
    const query = queryOn(client, this.disk);
    try {
      // A process that is paused in here must not keep its locks.
      await query({ text: "begin; set local idle_in_transaction_session_timeout = '10s'" });
      const result = await work(query);
      await query({ text: "commit" });
      client.release();
      return result;
    } catch (error) {
      // In the background: after a timeout, this would wait as long again.
      client.query("rollback").then(() => client.release(), client.release);
      throw error;
    }
  }

  /** Fails every statement under way. A server that is cut off closes no connection, so each would wait out its time. */
  disconnect(): void {
    this.#shares.failWaiting(translate(new Error("The connections were given up")));
    for (const client of this.#clients) (client as unknown as PostgresClient).abandon();
  }

  close(): Promise<void> {
    return this.#pool.end();
  }
}

/** Waits for whoever else holds this name, until the transaction ends. */
export async function lock(sql: Sql, name: string): Promise<void> {
  await sql.rows("select pg_advisory_xact_lock(hashtextextended($1, 0))", [name]);
}

/** False on a standby, and where a provider has stopped writes. */
export async function isWritable(sql: Sql): Promise<boolean> {
  return (await sql.rows("select where current_setting('transaction_read_only') = 'off'")).length > 0;
}

export function isUniqueViolation(error: unknown): boolean {
  const cause = error instanceof pg.DatabaseError ? error : (error as Error).cause;
  return cause instanceof pg.DatabaseError && cause.code === "23505";
}

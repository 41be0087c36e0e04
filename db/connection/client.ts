import type { NetConnectOpts, Socket } from "node:net";
import pg from "pg";
import { type CancelKey, cancelStatement } from "./cancel.ts";
import { connectInTurn } from "./negotiation.ts";
import type { Way } from "./tls.ts";
import type { ConnectionConfig } from "./url.ts";

const TIMED_OUT = "Query read timeout";
/** The server's own timeout comes this much after ours, for when a cancel cannot reach it or this process has died. */
const BACKSTOP_MS = 1_000;
/** A pooler makes up the process id, and would hand the setting to its next client. A shorter timeout is left as it is. */
const SET_BACKSTOP = `select pg_catalog.set_config(name, $1::int::text, false) from pg_catalog.pg_settings
  where name = 'statement_timeout' and setting::int not between 1 and $1::int and pg_catalog.pg_backend_pid() = $2`;

type Done = (error: Error | null, result?: unknown) => void;

/** What the driver's types leave out. */
interface Driver extends CancelKey {
  readyForQuery?: boolean;
}

const Connection = pg.Connection as new (config: object) => pg.Connection;

/** A connection to our own database. It tries TLS as libpq does, and what it gives up on ends on the server too. */
export class PostgresClient extends pg.Client {
  readonly #config: ConnectionConfig;
  /** The very server, since its name may lead to another by the time of a cancel. */
  #server: NetConnectOpts | undefined;
  #abandoned: Promise<void> | undefined;

  constructor(config?: pg.ClientConfig) {
    super(config);
    this.#config = config as ConnectionConfig;
    // A lost connection also fails its statement, which is where it is handled.
    this.on("error", () => {});
  }

  override connect(): Promise<pg.Client>;
  override connect(done: (error: never, client?: never) => void): void;
  override connect(done?: unknown): unknown {
    const opened = this.#open().then(() => this);
    if (!done) return opened;
    return void opened.then((client) => (done as Done)(null, client), done as Done);
  }

  override query = ((...args: unknown[]) => {
    const heed = (error: Error | null): void => {
      if (error?.message === TIMED_OUT) this.abandon();
    };
    const done = args.at(-1);
    if (typeof done === "function") {
      args[args.length - 1] = (error: Error | null, result: unknown) => {
        done(error, result);
        heed(error);
      };
    }
    const result: Promise<unknown> | undefined = Reflect.apply(super.query, this, args);
    result?.catch(heed);
    return result;
  }) as pg.Client["query"];

  override end(): Promise<void>;
  override end(done: (error: Error) => void): void;
  override end(done?: unknown): unknown {
    if (this.#isBusy) this.abandon();
    const end = () => Reflect.apply(super.end, this, [done]);
    return this.#abandoned ? this.#abandoned.then(end) : end();
  }

  /** Fails its statements at once, has the server end the one under way, and hangs up. */
  abandon(): void {
    if (this.#abandoned) return;
    const { connection } = this;
    connection.stream.pause();
    const cancelled = this.#server && this.#isBusy && cancelStatement(this.#server, this.#driver);
    this.#abandoned = Promise.resolve(cancelled).then(() => void connection.stream.destroy());
    connection.emit("error", new Error("The connection was given up"));
  }

  get #driver(): Driver {
    return this as unknown as Driver;
  }

  get #isBusy(): boolean {
    return this.#driver.readyForQuery === false;
  }

  async #open(): Promise<void> {
    const path = this.host.startsWith("/") && `${this.host}/.s.PGSQL.${this.port}`;
    const { ways } = this.#config;
    // As in libpq, a socket has no TLS, and so fails a demand for channel binding.
    await connectInTurn(path ? ways.slice(0, 1).map((way) => ({ ...way, tls: false })) : ways, (way, prepare) => {
      this.#rewire(way);
      prepare(this);
      return this.#connectOnce();
    });
    const { remoteAddress = this.host, remotePort = this.port } = this.connection.stream as Socket;
    this.#server = path ? { path } : { host: remoteAddress, port: remotePort };
    const { query_timeout: timeoutMs, searchPath } = this.#config;
    try {
      if (searchPath) await this.query(`set search_path = ${pg.escapeIdentifier(searchPath)}`);
      if (timeoutMs) await this.query(SET_BACKSTOP, [timeoutMs + BACKSTOP_MS, this.#driver.processID]);
    } catch (error) {
      this.abandon();
      throw error;
    }
  }

  async #connectOnce(): Promise<void> {
    const wire = this.connection;
    try {
      await super.connect();
    } catch (error) {
      wire.removeAllListeners().on("error", () => {});
      wire.stream.destroy();
      throw error;
    }
  }

  /** The driver connects only once, so each try gets a new line, and the flags of a client that is new. */
  #rewire({ tls }: Way): void {
    const { sslNegotiation } = this as { sslNegotiation?: string };
    const { keepAlive, keepAliveInitialDelayMillis = 0 } = this.#config;
    const connection = new Connection({ ssl: tls, sslNegotiation, keepAlive, keepAliveInitialDelayMillis });
    Object.assign(this, { connection, ssl: tls, _connecting: false, _connectionError: false, _ended: false });
  }
}

import { isIP, Socket } from "node:net";
import type { Duplex } from "node:stream";
import pg from "pg";
import type { DatabaseTarget } from "../../../catalog/databases.ts";
import { type RawJson, raw, writeJson } from "../../../core/json.ts";
import { DATABASES, KB } from "../../../core/limits.ts";
import { queryError, runEnded, tooManyBytes } from "./errors.ts";
import { parserOf } from "./values.ts";

export interface QueryResult {
  rows: RawJson | null;
  columns: string[];
  changes: number;
}

/** The protocol takes more bytes for a short value than JSON does. */
const WIRE_BYTES = 2 * DATABASES.resultBytes + 64 * KB;
/** After the server's own timeout, whose error is the clearer one. */
const DEADLINE_MS = DATABASES.queryMs + 1_000;
const CHANGING = /^(INSERT|UPDATE|DELETE|MERGE)$/;

/** A user, a database and a password are always given, since the driver looks in PG* and .pgpass for any that is not. */
function clientFor(target: DatabaseTarget, address: string, socket: Socket): pg.Client {
  const { host, port, user, password, database, sslMode } = target;
  const tls = { rejectUnauthorized: sslMode === "verify-full", ...(!isIP(host) && { servername: host }) };
  const settings = {
    // Only for TLS to check: the socket goes to the address that the guard chose.
    host,
    port,
    user,
    database,
    password: () => password,
    ssl: sslMode !== "disable" && tls,
    sslnegotiation: "postgres",
    client_encoding: "utf8",
    enableChannelBinding: true,
    stream: () => socket,
    types: { getTypeParser: parserOf },
  };
  const connect = socket.connect.bind(socket);
  socket.connect = () => connect({ host: address, port });
  // The driver's own would add PGOPTIONS, PGAPPNAME and PGREPLICATION.
  const getStartupConf = () => ({ user, database, application_name: "scriptyard script" });
  return Object.assign(new pg.Client(settings as pg.ClientConfig), { getStartupConf });
}

/** One connection to a tenant's database. The server is not trusted: nothing that it sends may fill or end this process. */
export class Connection {
  isInTransaction = false;
  readonly #socket = new Socket();
  readonly #client: pg.Client;
  readonly #lost = new AbortController();
  #receivedBytes = 0;

  constructor(target: DatabaseTarget, address: string) {
    this.#client = clientFor(target, address, this.#socket);
    const { connection } = this.#client;
    this.#fence(this.#socket);
    connection.on("sslconnect", () => this.#fence(connection.stream));
    connection.on("readyForQuery", ({ status }) => {
      this.isInTransaction = status !== "I";
    });
    this.#client.on("error", (error) => this.#drop(error));
  }

  get isLost(): boolean {
    return this.#lost.signal.aborted;
  }

  connect(signal: AbortSignal): Promise<unknown> {
    return this.#bounded(() => this.#client.connect(), signal, DATABASES.connectMs);
  }

  /** For our own statements. Gives the last one's rows. */
  async command(sql: string, signal: AbortSignal): Promise<unknown[]> {
    const results = await this.#bounded(() => this.#client.query(sql), signal, DATABASES.connectMs);
    return [results].flat().at(-1)?.rows ?? [];
  }

  /** Always by the extended protocol, in which the server refuses more than one statement. */
  query(text: string, values: unknown[], signal: AbortSignal): Promise<QueryResult> {
    const rows: string[] = [];
    let bytes = 0;
    const work = () =>
      new Promise<QueryResult>((resolve, reject) => {
        const query = new pg.Query({ text, values, queryMode: "extended" } as pg.QueryConfig);
        query.on("row", (row) => {
          const json = writeJson(row);
          bytes += Buffer.byteLength(json) + 1;
          if (bytes > DATABASES.resultBytes) throw tooManyBytes();
          if (rows.push(json) > DATABASES.rows) {
            throw queryError(
              `the result has more than the limit of ${DATABASES.rows} rows. Add a LIMIT`,
              "E_OUT_OF_RANGE",
            );
          }
        });
        query.on("error", reject);
        query.on("end", ({ fields = [], command, rowCount }) => {
          const changes = CHANGING.test(command) ? (rowCount ?? 0) : 0;
          resolve({ rows: raw(`[${rows.join(",")}]`), columns: fields.map(({ name }) => name), changes });
        });
        this.#client.query(query);
      });
    return this.#bounded(work, signal, DEADLINE_MS);
  }

  /** The server rolls back whatever was left open. */
  close(): void {
    // Says goodbye where the line is idle, which keeps a complaint out of the server's log.
    if (!this.isLost) this.#client.end().catch(() => {});
    this.#drop(runEnded());
  }

  #drop(reason: unknown): void {
    this.#lost.abort(reason);
    this.#socket.destroy();
  }

  /** The driver holds a whole row before it shows it, and throws from the socket's listener at what it cannot parse. */
  #fence(stream: Duplex): void {
    const emit = stream.emit.bind(stream);
    stream.emit = (event: string, ...args: unknown[]): boolean => {
      if (event !== "data") return emit(event, ...args);
      try {
        this.#receivedBytes += (args[0] as Buffer).length;
        if (this.#receivedBytes > WIRE_BYTES) throw tooManyBytes();
        return !this.isLost && emit(event, ...args);
      } catch (error) {
        this.#drop(error);
        return false;
      }
    };
  }

  async #bounded<T>(work: () => Promise<T>, signal: AbortSignal, timeoutMs: number): Promise<T> {
    if (signal.aborted) this.#drop(runEnded());
    const lost = this.#lost.signal;
    lost.throwIfAborted();
    this.#receivedBytes = 0;
    const late = () => queryError(`the database did not answer within ${timeoutMs / 1000} seconds`, "E_TIMEOUT");
    const deadline = setTimeout(() => this.#drop(late()), timeoutMs);
    const onAbort = (): void => this.#drop(runEnded());
    let onLoss = (): void => {};
    signal.addEventListener("abort", onAbort);
    try {
      return await new Promise<T>((resolve, reject) => {
        onLoss = () => reject(lost.reason);
        lost.addEventListener("abort", onLoss);
        work().then(resolve, reject);
      });
    } finally {
      clearTimeout(deadline);
      signal.removeEventListener("abort", onAbort);
      lost.removeEventListener("abort", onLoss);
    }
  }
}

import { Socket } from "node:net";
import type { Duplex } from "node:stream";
import pg from "pg";
import type { DatabaseTarget } from "../../../catalog/databases.ts";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { throttle } from "../../../core/concurrency/throttle.ts";
import { DATABASES, KB } from "../../../core/limits.ts";
import { type CancelKey, cancelStatement } from "../../../db/connection/cancel.ts";
import { connectInTurn } from "../../../db/connection/negotiation.ts";
import { type Way, waysToConnect } from "../../../db/connection/tls.ts";
import { queryError, runEnded, tooManyBytes } from "./errors.ts";
import { type Answer, Exchange, type Message, type Request, takeOver } from "./exchange.ts";

/** The protocol takes more bytes for a short value than JSON does. */
const WIRE_BYTES = 2 * DATABASES.resultBytes + 64 * KB;
/** After the server's own timeout, whose error is the clearer one. */
const DEADLINE_MS = DATABASES.queryMs + 1_000;

type Client = pg.Client & CancelKey;

/** Where a database's host was found. */
export interface Destination {
  address: string;
  /** The operator has listed it in `SCRIPTYARD_EGRESS_ALLOW`, which vouches for the network in between. */
  isListed: boolean;
}

/** A user, a database and a password are always given, since the driver looks in PG* and .pgpass for any that is not. */
function clientFor(target: DatabaseTarget, address: string, { tls }: Way, socket: Socket): Client {
  const { host, port, user, password, database } = target;
  const settings = {
    // Only for TLS to check: the socket goes to the address that the guard chose.
    host,
    port,
    user,
    database,
    password: () => password,
    ssl: tls,
    sslnegotiation: "postgres",
    client_encoding: "utf8",
    stream: () => socket,
  };
  const connect = socket.connect.bind(socket);
  socket.connect = () => connect({ host: address, port });
  // The driver's own would add PGOPTIONS, PGAPPNAME and PGREPLICATION.
  const getStartupConf = () => ({ user, database, application_name: "scriptyard script", client_encoding: "UTF8" });
  return Object.assign(new pg.Client(settings as pg.ClientConfig) as Client, { getStartupConf });
}

/** One connection to a tenant's database. The server is not trusted: nothing that it sends may fill or end this process. */
export class Connection {
  /** As the server last reported it. */
  dateStyle = "";
  encoding = "";
  readonly #tenantId: string;
  readonly #socket = new Socket();
  readonly #server: { host: string; port: number };
  readonly #client: Client;
  readonly #lost = new AbortController();
  #exchange: Exchange | undefined;
  #receivedBytes = 0;

  static open(
    tenantId: string,
    target: DatabaseTarget,
    destination: Destination,
    signal: AbortSignalLike,
  ): Promise<Connection> {
    const { sslMode = destination.isListed ? "prefer" : "verify-full", channelBinding, ca } = target;
    const ways = waysToConnect({ sslMode, channelBinding, certificates: { ca }, needsTls: ca !== undefined });
    return connectInTurn(ways, async (way, prepare) => {
      const connection = new Connection(tenantId, target, destination.address, way);
      prepare(connection.#client);
      try {
        await connection.#bounded(() => connection.#client.connect(), signal, DATABASES.connectMs);
      } catch (error) {
        connection.close();
        throw error;
      }
      takeOver(connection.#client.connection);
      return connection;
    });
  }

  private constructor(tenantId: string, target: DatabaseTarget, address: string, way: Way) {
    this.#tenantId = tenantId;
    this.#server = { host: address, port: target.port };
    this.#client = clientFor(target, address, way, this.#socket);
    const { connection } = this.#client;
    this.#fence(this.#socket);
    connection.on("sslconnect", () => this.#fence(connection.stream));
    connection.on("message", (message: Message) => this.#exchange?.hear(message));
    connection.on("parameterStatus", ({ parameterName, parameterValue }) => {
      if (parameterName === "DateStyle") this.dateStyle = parameterValue;
      if (parameterName === "client_encoding") this.encoding = parameterValue;
    });
    // A server says why before it hangs up.
    this.#client.on("error", (error) => this.#drop(this.#exchange?.lastError ?? error));
  }

  get isLost(): boolean {
    return this.#lost.signal.aborted;
  }

  /** The process that the other end claims to be. A pooler makes one up. */
  get processId(): number | null {
    return this.#client.processID;
  }

  /** Throws only where the connection is lost. The server's refusal is part of the answer. */
  async send(request: Request, signal: AbortSignalLike): Promise<Answer> {
    const work = () => {
      this.#exchange = new Exchange(request);
      return this.#exchange.start(this.#client.connection);
    };
    try {
      return await this.#bounded(work, signal, DEADLINE_MS);
    } finally {
      this.#exchange = undefined;
    }
  }

  /** The server rolls back whatever was left open. */
  close(): void {
    // Says goodbye where the line is idle, which keeps a complaint out of the server's log.
    if (!this.isLost && !this.#exchange) this.#client.end().catch(() => {});
    this.#drop(runEnded());
  }

  #drop(reason: unknown): void {
    if (this.isLost) return;
    this.#lost.abort(reason);
    if (this.#exchange) this.#cancelAndHangUp();
    else this.#socket.destroy();
  }

  #cancelAndHangUp(): void {
    this.#client.connection.stream.pause();
    void cancelStatement(this.#server, this.#client).then(() => this.#socket.destroy());
  }

  /** The driver holds a whole row before it shows it, and throws from the socket's listener at what it cannot parse. */
  #fence(stream: Duplex): void {
    const emit = stream.emit.bind(stream);
    stream.emit = (event: string, ...args: unknown[]): boolean => {
      if (event !== "data") return emit(event, ...args);
      try {
        this.#receivedBytes += (args[0] as Buffer).length;
        if (this.#receivedBytes > WIRE_BYTES) throw tooManyBytes();
        const rest = throttle.waitIfLarge(this.#tenantId, "downloads", (args[0] as Buffer).length, {
          signal: this.#lost.signal,
        });
        if (rest) stream.pause();
        void rest?.then(() => this.isLost || stream.resume());
        return !this.isLost && emit(event, ...args);
      } catch (error) {
        this.#drop(error);
        return false;
      }
    };
  }

  async #bounded<T>(work: () => Promise<T>, signal: AbortSignalLike, timeoutMs: number): Promise<T> {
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

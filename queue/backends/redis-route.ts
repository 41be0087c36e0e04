import { connect, isIP, type Socket } from "node:net";
import { connect as connectTls } from "node:tls";
import { AbstractConnector, type Redis, type RedisOptions } from "ioredis";

/** How long a server gets to close a connection that we have ended. */
const HANG_UP_MS = 2_000;

interface Node {
  host: string;
  port: number;
}

/**
 * Where all of a process's connections to Redis go, BullMQ's own included, so that they can leave a server together.
 * Our keys are in one slot, so of a cluster too only one node is needed: that slot's primary.
 */
export class RedisRoute {
  /** For ioredis's option of that name. */
  readonly Connector: NonNullable<RedisOptions["Connector"]>;
  readonly #sockets = new Set<Socket>();
  /** Undefined is the URL's own address, which is looked up anew for each connection. */
  #node: Node | undefined;
  #clusterNodes: Node[] = [];
  #turn = 0;

  constructor() {
    const open = (options: RedisOptions): Socket => this.#open(options);
    this.Connector = class extends AbstractConnector {
      readonly #options: RedisOptions;

      constructor(options: unknown) {
        super(HANG_UP_MS);
        this.#options = options as RedisOptions;
      }

      async connect(): Promise<Socket> {
        this.stream = open(this.#options).once("error", (error) => (this.firstError = error));
        return this.stream;
      }
    };
  }

  /** Leaves a server whose answer says that it is not the primary. False for any other error. */
  follow(error: unknown): boolean {
    const { message } = error as Error;
    const [, host, port] = /^MOVED \d+ (.*):(\d+)$/.exec(message) ?? [];
    if (port) this.#leaveFor(this.#nodeAt(host, port));
    else if (message.startsWith("READONLY")) this.#leaveFor(undefined);
    else return false;
    return true;
  }

  /** Leaves a server that does not answer. Any node of a cluster can say which has taken its place. */
  tryNext(): void {
    const candidates = [...this.#clusterNodes, undefined];
    this.#leaveFor(candidates[this.#turn++ % candidates.length]);
  }

  /** Notes the other nodes of a cluster, for when this one has gone. */
  async learnCluster(client: Redis): Promise<void> {
    const lines = String(await client.cluster("NODES")).split("\n");
    this.#clusterNodes = lines.flatMap((line) => {
      const [, host, port, flags = ""] = /^\S+ (\S*):(\d+)@\S+ (\S+)/.exec(line) ?? [];
      return port && !/myself|fail|noaddr/.test(flags) ? this.#nodeAt(host, port) : [];
    });
  }

  /** A node that gives no host means the one that it was reached at. */
  #nodeAt(host: string | undefined, port: string): Node {
    return { host: host || (this.#node?.host ?? ""), port: Number(port) };
  }

  #leaveFor(node: Node | undefined): void {
    this.#node = node;
    for (const socket of this.#sockets) socket.destroy();
  }

  #open({ host: given = "localhost", port = 6379, path, family, tls }: RedisOptions): Socket {
    const host = this.#node?.host || given;
    const place = path ? { path } : { host, port: this.#node?.port ?? port, ...(family && { family }) };
    // A front that serves many customers tells them apart by this name, and Node sends none by itself.
    const servername = [host, given].find((name) => !isIP(name));
    const socket = tls ? connectTls({ ...place, ...(servername && { servername }) }) : connect(place);
    this.#sockets.add(socket);
    return socket.once("close", () => this.#sockets.delete(socket));
  }
}

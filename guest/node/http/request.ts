// A request is gathered, and sent through `fetch` when it ends: the same grants, secrets and limits hold.

import type { Listener } from "events/events.js";
import type { Done } from "readable-stream/lib/stream.js";
import { feature, startTimer, stopTimer } from "../../core/bridge.ts";
import type * as Abort from "../../web/abort.ts";
import type * as Fetch from "../../web/fetch.ts";
import { joinBytes } from "../../web/shared/bytes.ts";
import { typeError } from "../../web/shared/interface.ts";
import { notSupported } from "../../web/shared/unavailable.ts";
import type * as Events from "../events.ts";
import { Buffer, readData } from "../shared/buffers.ts";
import { abortError, coded } from "../shared/errors.ts";
import type * as Streams from "../stream.ts";
import { IncomingMessage } from "./incoming.ts";

const EventEmitter = feature<typeof Events>("node:events").default;
const { Writable } = feature<typeof Streams>("node:stream").default;
const { send } = feature<typeof Fetch>("fetch");
const { AbortController } = feature<typeof Abort>("abort");

export interface RequestOptions {
  protocol?: string;
  host?: string;
  hostname?: string;
  port?: number | string;
  path?: string;
  method?: string;
  headers?: Record<string, unknown> | unknown[];
  auth?: string;
  agent?: { options?: object; proxy?: unknown } | boolean;
  timeout?: number;
  signal?: Abort.AbortSignal;
}

/** The host makes the connection, so it would go elsewhere, or as someone else, than these ask. */
const CONNECTION_OPTIONS = ["socketPath", "createConnection", "localAddress", "ca", "cert", "key", "pfx"];

export function validateHeaderName(name: unknown): void {
  if (typeof name === "string" && /^[!#$%&'*+.^`|~\w-]+$/.test(name)) return;
  throw typeError(`Header name must be a valid HTTP token ["${name}"]`, "ERR_INVALID_HTTP_TOKEN");
}

export function validateHeaderValue(name: string, value: unknown): void {
  if (value === undefined)
    throw typeError(`Invalid value "undefined" for header "${name}"`, "ERR_HTTP_INVALID_HEADER_VALUE");
  if (/[^\t -~\x80-\xff]/.test(`${value}`))
    throw typeError(`Invalid character in header content ["${name}"]`, "ERR_INVALID_CHAR");
}

function checkConnection(options: RequestOptions): void {
  const { options: shared, proxy } = Object(options.agent);
  const name = CONNECTION_OPTIONS.find((each) => Reflect.get(options, each) || shared?.[each]) ?? (proxy && "proxy");
  if (name) throw notSupported(`The option "${name}" of node:http`, "The service makes the connection.");
}

/** What clients watch of a connection. It has no bytes, and nothing to tune. */
class Socket extends EventEmitter {
  readonly connecting = false;
  readonly setKeepAlive = (): this => this;
  readonly setNoDelay = (): this => this;
  readonly ref = (): this => this;
  readonly unref = (): this => this;
  readonly #request: ClientRequest;

  constructor(request: ClientRequest) {
    super();
    this.#request = request;
  }

  setTimeout(ms: number, listener?: Listener): this {
    this.#request.setTimeout(ms);
    return listener ? this.once("timeout", listener) : this;
  }

  destroy(error?: unknown): void {
    this.#request.destroy(error);
  }
}

export class ClientRequest extends Writable {
  readonly method: string;
  readonly protocol: string;
  readonly host: string;
  readonly path: string;
  readonly socket: Socket = new Socket(this);
  readonly connection = this.socket;
  res: IncomingMessage | null = null;
  headersSent = false;
  aborted = false;
  readonly #url: string;
  readonly #headers = new Map<string, unknown>();
  readonly #chunks: Uint8Array[] = [];
  readonly #abort = new AbortController();
  #timer: number | undefined;

  constructor(options: RequestOptions, onResponse?: Listener) {
    super({ autoDestroy: false });
    checkConnection(options);
    const { headers, auth, port, signal, timeout } = options;
    this.method = (options.method || "GET").toUpperCase();
    this.protocol = options.protocol || "http:";
    this.host = options.hostname || options.host || "localhost";
    this.path = options.path || "/";
    if (!this.path.startsWith("/"))
      throw notSupported("A request through a proxy", 'Its "path" must start with a slash.');
    const host = /:.*:/.test(this.host) && !this.host.startsWith("[") ? `[${this.host}]` : this.host;
    this.#url = `${this.protocol}//${host}${port ? `:${port}` : ""}${this.path}`;
    const flat = Array.isArray(headers) ? headers.flat() : Object.entries(headers ?? {}).flat();
    for (let at = 0; at < flat.length; at += 2) this.appendHeader(flat[at] as string, flat[at + 1]);
    if (auth && !this.hasHeader("authorization"))
      this.setHeader("Authorization", `Basic ${Buffer.from(auth).toString("base64")}`);
    if (onResponse) this.once("response", onResponse);
    if (timeout) this.setTimeout(timeout);
    const onAbort = (): unknown => this.destroy(abortError(signal?.reason));
    if (signal?.aborted) onAbort();
    signal?.addEventListener("abort", onAbort);
    queueMicrotask(() => {
      this.emit("socket", this.socket);
      if (this.hasHeader("expect")) this.emit("continue");
    });
  }

  setHeader(name: string, value: unknown): this {
    if (this.headersSent)
      throw coded(new Error("Cannot set headers after they are sent to the client"), "ERR_HTTP_HEADERS_SENT");
    validateHeaderName(name);
    validateHeaderValue(name, value);
    this.#headers.set(name.toLowerCase(), value);
    return this;
  }

  appendHeader(name: string, value: unknown): this {
    return this.setHeader(name, this.hasHeader(name) ? [this.getHeader(name), value].flat() : value);
  }

  getHeader(name: string): unknown {
    return this.#headers.get(name.toLowerCase());
  }

  hasHeader(name: string): boolean {
    return this.#headers.has(`${name}`.toLowerCase());
  }

  removeHeader(name: string): void {
    this.#headers.delete(name.toLowerCase());
  }

  getHeaderNames(): string[] {
    return [...this.#headers.keys()];
  }

  getHeaders(): Record<string, unknown> {
    return Object.fromEntries(this.#headers);
  }

  /** Counts until the answer's head has come. */
  setTimeout(ms: number, listener?: Listener): this {
    stopTimer(this.#timer);
    const fire = (): void => {
      for (const each of [this.socket, this]) each.emit("timeout");
    };
    if (ms > 0 && !this.res && !this.destroyed) this.#timer = startTimer(fire, ms, { quiet: true });
    return listener ? this.once("timeout", listener) : this;
  }

  /** These only tune when bytes leave, and all leave together. */
  flushHeaders(): void {}
  setNoDelay(): void {}
  setSocketKeepAlive(): void {}

  abort(): void {
    if (!this.aborted) queueMicrotask(() => this.emit("abort"));
    this.aborted = true;
    this.destroy();
  }

  _write(chunk: Uint8Array, _: unknown, done: Done): void {
    this.#chunks.push(readData(chunk));
    done();
  }

  _final(done: Done): void {
    this.headersSent = true;
    const headers = [...this.#headers].map(([name, value]) => [
      name,
      [value].flat().join(name === "cookie" ? "; " : ", "),
    ]);
    const bytes = joinBytes(this.#chunks.splice(0));
    const init = {
      method: this.method,
      headers,
      body: bytes.length > 0 ? bytes : null,
      redirect: "manual",
      signal: this.#abort.signal,
    };
    // Outside the promise, so that what a listener throws fails the run.
    send(this.#url, init, "relayed call").then(
      (response) => queueMicrotask(() => this.#answer(new IncomingMessage(response))),
      (error) => this.destroy(error),
    );
    done();
  }

  _destroy(error: unknown, done: Done): void {
    stopTimer(this.#timer);
    if (!this.res?.complete) this.#abort.abort();
    if (this.res && !this.res.complete) this.res.destroy(error ?? coded(new Error("aborted"), "ECONNRESET"));
    done(error ?? (this.res ? null : coded(new Error("socket hang up"), "ECONNRESET")));
  }

  #answer(message: IncomingMessage): void {
    if (this.destroyed) {
      message.destroy();
      return;
    }
    stopTimer(this.#timer);
    this.res = Object.assign(message, {
      req: this,
      socket: this.socket,
      connection: this.socket,
      setTimeout: () => message,
    });
    message.once("close", () => this.destroy());
    if (!this.emit("response", message)) message.resume();
  }
}

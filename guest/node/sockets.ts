// Sockets, servers and resolvers that can be made, set up and extended, as packages do while they load. Each throws only
// when it is asked to reach the network.

import { feature } from "../core/bridge.ts";
import { NO_SOCKETS, unavailable } from "../web/shared/unavailable.ts";
import type * as Events from "./events.ts";
import type * as Streams from "./stream.ts";

type Members = Record<string, unknown>;
type Kind = (this: unknown, ...args: unknown[]) => Members;

const EventEmitter = feature<typeof Events>("node:events").default;
const { Duplex } = feature<typeof Streams>("node:stream").default;

const named = (names: string, make: (name: string) => unknown): Members =>
  Object.fromEntries(names.split(" ").map((name) => [name, make(name)]));

const refusing = (owner: string, names: string): Members =>
  named(names, (name) => unavailable(`node:${owner}.${name}`, NO_SOCKETS));

/** Settings of a connection that will never be made. */
const ignoring = (names: string): Members =>
  named(
    names,
    () =>
      function (this: unknown): unknown {
        return this;
      },
  );

/** A function and not a class, since packages call it on their own `this`, or without `new`. */
function define(
  name: string,
  parent: object,
  members: Members,
  start?: (self: Members, args: unknown[]) => void,
): Kind {
  function kind(this: unknown, ...args: unknown[]): Members {
    const self = this instanceof kind ? this : Object.create(kind.prototype);
    Reflect.apply(parent as Kind, self, []);
    start?.(self, args);
    return self;
  }
  Object.setPrototypeOf(Object.assign(kind.prototype, members), (parent as Kind).prototype);
  return Object.defineProperty(Object.setPrototypeOf(kind, parent), "name", { value: name });
}

const creating =
  (kind: Kind) =>
  (...args: unknown[]): Members =>
    kind.apply(undefined, args);

const Socket = define("Socket", Duplex, {
  ...refusing("net.Socket", "connect"),
  ...ignoring("setTimeout setNoDelay setKeepAlive ref unref _read"),
  _write: unavailable("node:net.Socket.write", NO_SOCKETS),
  address: () => ({}),
  connecting: false,
  pending: true,
  bytesRead: 0,
  bytesWritten: 0,
});

/** Node wraps a stream that is no socket in a class that it does not export, and packages fish that class out. */
const JSStreamSocket = define("JSStreamSocket", Socket, {});

const TLSSocket = define(
  "TLSSocket",
  Socket,
  { ...ignoring("setServername disableRenegotiation"), encrypted: true, authorized: false },
  (self, [stream]) => {
    self._handle = { _parentWrap: stream && !(stream instanceof Socket) ? creating(JSStreamSocket)() : stream };
  },
);

function serverOf(module: string, event: string): { Server: Kind; createServer: unknown } {
  const members = {
    ...refusing(`${module}.Server`, "listen"),
    ...ignoring("setTimeout ref unref"),
    address: () => null,
    listening: false,
  };
  const Server = define("Server", EventEmitter, members, (self, args) => {
    const listener = args.find((arg) => typeof arg === "function");
    if (listener) Reflect.apply(EventEmitter.prototype.on, self, [event, listener]);
  });
  return { Server, createServer: creating(Server) };
}

function resolverOf(module: string): { Resolver: Kind } {
  const lookUps =
    "resolve resolve4 resolve6 resolveAny resolveCaa resolveCname resolveMx resolveNaptr resolveNs resolvePtr resolveSoa resolveSrv resolveTxt reverse";
  const settings = { ...ignoring("setServers setLocalAddress cancel"), getServers: () => [] };
  return { Resolver: define("Resolver", Object, { ...refusing(`${module}.Resolver`, lookUps), ...settings }) };
}

const Datagrams = define("Socket", EventEmitter, {
  ...refusing("dgram.Socket", "bind connect send"),
  ...ignoring("ref unref close"),
});

const SecureContext = define("SecureContext", Object, {});

export const MODULES: Record<string, Members> = {
  net: { Socket, Stream: Socket, ...serverOf("net", "connection") },
  tls: {
    TLSSocket,
    SecureContext,
    createSecureContext: creating(SecureContext),
    ...serverOf("tls", "secureConnection"),
  },
  http: serverOf("http", "request"),
  https: serverOf("https", "request"),
  dgram: { Socket: Datagrams, createSocket: creating(Datagrams) },
  dns: resolverOf("dns"),
  "dns/promises": resolverOf("dns/promises"),
};

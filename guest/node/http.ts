// The client side of node:http and node:https.

import type { Listener } from "events/events.js";
import { feature } from "../core/bridge.ts";
import type * as Urls from "../web/url.ts";
import type * as Events from "./events.ts";
import { IncomingMessage } from "./http/incoming.ts";
import { httpOptionsOf, type UrlParts } from "./http/options.ts";
import { ClientRequest, type RequestOptions, validateHeaderName, validateHeaderValue } from "./http/request.ts";
import { withSockets } from "./shared/with-sockets.ts";

const EventEmitter = feature<typeof Events>("node:events").default;
const { URL } = feature<typeof Urls>("url");

function moduleFor(protocol: string, defaultPort: number) {
  /** Holds options only: the host keeps the connections. Not a class, since packages call it on their own `this`. */
  function Agent(this: object | undefined, options: object = {}): object {
    const agent = this instanceof Agent ? this : Object.create(Agent.prototype);
    const idle = { sockets: {}, freeSockets: {}, requests: {}, maxSockets: Number.POSITIVE_INFINITY };
    return Object.assign(agent, idle, { options: { ...options }, protocol, defaultPort });
  }
  Object.setPrototypeOf(Agent.prototype, EventEmitter.prototype);
  Agent.prototype.destroy = () => {};

  function request(...args: unknown[]): ClientRequest {
    const url = typeof args[0] === "string" || args[0] instanceof URL ? new URL(args.shift()) : undefined;
    const [given, listener] = typeof args[0] === "function" ? [undefined, args[0]] : args;
    const options: RequestOptions = { ...(url && httpOptionsOf(url as unknown as UrlParts)), ...(given as object) };
    return new ClientRequest({ ...options, protocol: options.protocol || protocol }, listener as Listener);
  }

  return { Agent, globalAgent: Agent.call(undefined), request, get: (...args: unknown[]) => request(...args).end() };
}

export const https = withSockets(moduleFor("https:", 443), "https", "Server createServer");

const http = {
  ...moduleFor("http:", 80),
  ClientRequest,
  IncomingMessage,
  validateHeaderName,
  validateHeaderValue,
  maxHeaderSize: 16_384,
};

export default withSockets(http, "http", "Server createServer");

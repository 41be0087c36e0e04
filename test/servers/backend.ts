import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

/** The fields of a binding's call that are read by name. */
export interface Call {
  execution_id: string;
  call_id: string;
  binding: string;
  [field: string]: unknown;
}

export interface Received {
  method: string | undefined;
  url: string | undefined;
  headers: IncomingHttpHeaders;
  body: string;
  /** The body, where it is JSON. */
  call: Call | undefined;
  port: number | undefined;
}

/**
 * A tenant's server on loopback. `answer(call, response)` gets each request's JSON, and gives what to send as JSON,
 * or nothing where it writes the response itself.
 */
export async function startBackend(
  answer: (call: Call | undefined, response: ServerResponse, request: Received) => unknown,
) {
  const requests: Received[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => "");
    const call = request.headers["content-type"] === "application/json" && body ? JSON.parse(body) : undefined;
    const received: Received = {
      method: request.method,
      url: request.url,
      headers: request.headers,
      body,
      call,
      port: request.socket.remotePort,
    };
    requests.push(received);
    const given = await answer(call, response, received);
    if (given !== undefined) response.setHeader("content-type", "application/json").end(JSON.stringify(given));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    /** The calls of one execution. */
    callsOf: (id: string) => requests.map(({ call }) => call).filter((call) => call?.execution_id === id),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

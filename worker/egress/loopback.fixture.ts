import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type RequestListener } from "node:http";
import type { AddressInfo, Server, Socket } from "node:net";
import { onTestFinished } from "vitest";
import { parseAllowList } from "./allow-list.ts";
import { EgressClient, type EgressRequest } from "./client.ts";
import { Guard } from "./guard.ts";

/** Puts `server` on a free loopback port until the test ends. */
export async function listen(server: Server) {
  const sockets: Socket[] = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const { port } = server.address() as AddressInfo;
  return { port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}`, sockets };
}

/** An HTTP server that keeps every request it gets. */
export async function serve(answer: RequestListener = (_, response) => response.end("ok")) {
  const requests: { method?: string; path?: string; headers: IncomingHttpHeaders; body: Buffer }[] = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    requests.push({ method: request.method, path: request.url, headers: request.headers, body });
    answer(request, response);
  });
  return { ...(await listen(server)), requests };
}

/** A client that may reach `allowed`, and a short way to call it. */
export const clientFor = (...allowed: string[]) =>
  closedLater(new EgressClient(new Guard(parseAllowList(allowed.join(",")))));

export function closedLater(client: EgressClient) {
  onTestFinished(() => client.close());
  const send = (url: string, more: Partial<EgressRequest> = {}) =>
    client.request({
      tenantId: "a",
      url,
      method: "GET",
      headers: {},
      timeoutMs: 20_000,
      maxResponseBytes: 1000,
      ...more,
    });
  return { client, send };
}

export const textOf = ({ body }: { body: Uint8Array }) => new TextDecoder().decode(body);

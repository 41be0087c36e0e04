import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener, type Server, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { StartupError } from "../core/errors.ts";
import { REQUEST } from "../core/limits.ts";

const REASONS: Record<string, (host: string, port: number) => string> = {
  EADDRINUSE: (host, port) => `Port ${port} on ${host} is taken. Stop what is using it, or set PORT to another.`,
  EACCES: (_, port) => `This user may not listen on port ${port}. Set PORT to one above 1023.`,
};

const starting: RequestListener = (_, response) => {
  const error = { code: "unavailable", message: "The service is starting. Try again shortly.", request_id: "" };
  response.writeHead(503, { "content-type": "application/json", "retry-after": "1" }).end(JSON.stringify({ error }));
};

const CLIENT_ERRORS: Record<string, number> = { ERR_HTTP_REQUEST_TIMEOUT: 408, HPE_HEADER_OVERFLOW: 431 };

const uploading = new WeakSet<Duplex>();

/** Node has one time limit for the bodies of all requests. This gives a large one its own. */
export function allowSlowBody(incoming: IncomingMessage, ms: number): void {
  const { socket } = incoming;
  const deadline = setTimeout(() => socket.destroy(), ms);
  uploading.add(socket);
  incoming.once("close", () => {
    clearTimeout(deadline);
    uploading.delete(socket);
  });
}

function refuseClient({ code = "" }: NodeJS.ErrnoException, socket: Duplex): void {
  const status = CLIENT_ERRORS[code] ?? 400;
  if (status === 408 && uploading.has(socket)) return;
  if (socket.writable) socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`);
  socket.destroy();
}

export interface HttpServer {
  server: Server;
  url: string;
  /** Until this is called, every request gets a 503. */
  serve(listener: RequestListener): void;
}

/** Takes the port first, so that a taken one is reported before anything else has started. */
export async function listen(host: string, port: number): Promise<HttpServer> {
  const timeouts = {
    requestTimeout: REQUEST.bodyTimeoutMs,
    headersTimeout: 10_000,
    connectionsCheckingInterval: 2_000,
  };
  // Longer than a load balancer's own, or it could send on a connection that is just being closed.
  const server = createServer({ ...timeouts, keepAliveTimeout: 75_000, maxHeaderSize: 32_768 }, starting);
  server.on("clientError", refuseClient);
  try {
    await once(server.listen({ host, port, backlog: 4_096 }), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new StartupError(REASONS[code]?.(host, port) ?? `Cannot listen on ${host} (HOST): ${message}`);
  }
  const shown = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host.includes(":") ? `[${host}]` : host;
  return {
    server,
    url: `http://${shown}:${(server.address() as { port: number }).port}`,
    serve: (listener) => void server.off("request", starting).on("request", listener),
  };
}

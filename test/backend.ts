import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/**
 * A tenant's server on loopback. `answer(call, response)` gets each request's JSON, and gives what to send as JSON,
 * or nothing where it writes the response itself.
 */
export async function startBackend(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => "");
    const call = request.headers["content-type"] === "application/json" && body ? JSON.parse(body) : undefined;
    requests.push({
      method: request.method,
      url: request.url,
      headers: request.headers,
      body,
      call,
      port: request.socket.remotePort,
    });
    const given = await answer(call, response, requests.at(-1));
    if (given !== undefined) response.setHeader("content-type", "application/json").end(JSON.stringify(given));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    /** The calls of one execution. */
    callsOf: (id) => requests.map(({ call }) => call).filter((call) => call?.execution_id === id),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

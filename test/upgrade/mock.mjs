// The tenant's server, both while a dump is written and when a test opens it.

import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";

/** What a visitor sends to a script's URL. */
export const CREDENTIALS = { authorization: "Bearer made-up-visitor", cookie: "session=made-up-cookie" };

/** With `isDown`, it refuses callbacks and one alert's messages, and holds a binding's call, so that those stay pending. */
export async function startMock({ isDown = false } = {}) {
  const mock = { url: "", requests: [], heldCalls: 0, close };
  let stream;

  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    const { method, url, headers } = request;
    mock.requests.push({ url, headers, body: body.toString() });
    const json = (value) => response.setHeader("content-type", "application/json").end(JSON.stringify(value));
    const { authorization, cookie, "content-type": type } = headers;

    switch (url.split("?")[0]) {
      case "/callback":
      case "/alerts/down":
        return response.writeHead(isDown ? 500 : 200).end();
      case "/binary":
        return response.end(Buffer.from([0, 159, 146, 150, 255]));
      case "/echo":
        return json({ method, type, authorization, hex: body.toString("hex") });
      // These two say who called without repeating the credentials, which would put them in the run's record.
      case "/visitor":
        return json(authorization === CREDENTIALS.authorization && cookie === CREDENTIALS.cookie);
      case "/secret":
        return json(authorization === "Bearer made-up-secret");
      case "/silent":
        return;
      // The script asks for the rest of the stream, so the body is sure to arrive in parts.
      case "/stream":
        stream = response.setHeader("content-type", "text/event-stream");
        return stream.write("data: first\n\n");
      case "/stream/end":
        stream.end("data: last\n\n");
        return response.end();
      case "/bindings": {
        const { binding, args, context } = JSON.parse(body);
        if (isDown && args[0] === "hold") return mock.heldCalls++;
        if (binding === "refuse") return json({ error: { message: "No.", code: "E_NO", data: 1 } });
        return json({ value: [binding, args, context] });
      }
      default:
        return response.setHeader("content-type", "text/plain").end("héllo ✓");
    }
  });

  // A dump's grants, secrets and alerts name the port that the mock had then. So the mock is also a proxy whose
  // every tunnel ends at the mock itself.
  server.on("connect", (_, socket) => {
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    server.emit("connection", socket);
  });

  function close() {
    server.closeAllConnections();
    server.close();
  }

  await once(server.listen(0, "127.0.0.1"), "listening");
  mock.url = `http://127.0.0.1:${server.address().port}`;
  return mock;
}

import { execFileSync } from "node:child_process";
import { getEventListeners } from "node:events";
import { createServer as createHttpsServer } from "node:https";
import { createServer } from "node:net";
import { expect, test, vi } from "vitest";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { EgressError } from "./client.ts";
import { clientFor, listen, serve, textOf } from "./loopback.fixture.ts";

const PATIENTLY = { timeout: 20_000 };
const serveRaw = (text) => listen(createServer((socket) => socket.once("data", () => socket.end(text, "latin1"))));

test("a request and its answer cross unchanged", async () => {
  const server = await serve((_, response) => {
    response.writeEarlyHints({ link: "</a.css>; rel=preload" });
    response.writeHead(418, "Short And Stout", { "Set-Cookie": ["a=1", "b=2"] }).end(Buffer.from([0, 255]));
  });
  const answer = await clientFor(server.host).send(`${server.url}/a b?c=d#e`, {
    method: "post",
    headers: [["User-Agent", "mine"]],
    body: new Uint8Array([9, 1, 200]).subarray(1),
  });
  expect(server.requests).toMatchObject([
    { method: "POST", path: "/a%20b?c=d", headers: { "user-agent": "mine" }, body: Buffer.from([1, 200]) },
  ]);
  expect(answer).toMatchObject({ status: 418, statusText: "Short And Stout", redirected: false });
  expect(answer.url).toBe(`${server.url}/a%20b?c=d`);
  expect(answer.headers.filter(([name]) => name === "set-cookie").map(([, value]) => value)).toEqual(["a=1", "b=2"]);
  expect(new Uint8Array(answer.body.buffer)).toEqual(new Uint8Array([0, 255]));
});

test("headers named like an object's own machinery are ordinary headers", async () => {
  const { url, host } = await serveRaw("HTTP/1.1 200 OK\r\nconstructor: a\r\n__proto__: b\r\nx: \xe9\r\n\r\n");
  expect((await clientFor(host).send(url)).headers).toEqual([
    ["constructor", "a"],
    ["__proto__", "b"],
    ["x", "é"],
  ]);
});

test.each([true, false])("connections are kept alive (trusted: %s)", async (trusted) => {
  const { url, host, sockets } = await serve();
  const { send } = clientFor(host);
  const { signal } = new AbortController();
  for (let count = 0; count < 20; count++) await send(url, { trusted, signal });
  // undici rests a connection for one turn of the event loop, so two take turns.
  expect(sockets.length).toBeLessThanOrEqual(2);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("a caller cannot set the host or the framing", async () => {
  const { url, host, requests } = await serve();
  const headers = { Host: "other.invalid", "Content-Length": "1", "Transfer-Encoding": "chunked", Upgrade: "h2c" };
  await clientFor(host).send(url, { method: "PUT", headers, body: "héllo" });
  expect(requests[0].headers).toEqual({
    host,
    accept: "*/*",
    "accept-encoding": "gzip, deflate, br",
    connection: "keep-alive",
    "content-length": "6",
    "user-agent": "Scriptyard",
  });
});

test.each([
  ["no URL", () => ({ url: "hunter2" })],
  ["another scheme", (host) => ({ url: `ftp://${host}/hunter2` })],
  ["credentials in its URL", (host) => ({ url: `http://me:hunter2@${host}` })],
  ["CONNECT", () => ({ method: "connect" })],
  ["a space in its method", () => ({ method: "GET /" })],
  ["a body on a GET", () => ({ body: "hunter2" })],
  ["a line break in a header", () => ({ headers: { a: "hunter2\r\nb: c" } })],
  ["a bad header name", () => ({ headers: { "hunter2:": "b" } })],
])("a request with %s is invalid, and is not quoted", async (_, change) => {
  const { url, host, sockets } = await serve();
  const error = await clientFor(host)
    .send(url, change(host))
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(EgressError);
  expect(error.kind).toBe("invalid");
  expect(error.message).not.toContain("hunter2");
  expect(sockets).toEqual([]);
});

test.each([
  ["nothing", "", "unreachable", /closed the connection/],
  ["half a body", "HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nhalf", "unreachable", /closed the connection/],
  ["another protocol", "220 ready\r\n", "invalid", /not well-formed HTTP/],
  ["endless headers", `HTTP/1.1 200 OK\r\na: ${"b".repeat(100_000)}\r\n\r\n`, "too_large", /headers/],
])("a server that answers %s is told apart", async (_, text, kind, message) => {
  const { url, host } = await serveRaw(text);
  await expect(clientFor(host).send(url)).rejects.toMatchObject({ kind, message: expect.stringMatching(message) });
});

test("a server that has stopped is unreachable", async () => {
  const server = createServer();
  const { url, host } = await listen(server);
  server.close();
  await expect(clientFor(host).send(url)).rejects.toMatchObject({
    kind: "unreachable",
    message: `${host} is unreachable: nothing listens on that port (ECONNREFUSED).`,
  });
});

test.each([
  ["never answers", () => {}],
  ["never ends its body", (_, response) => response.write("a")],
])("a server that %s meets the timeout", async (_, answer) => {
  const { url, host } = await serve(answer);
  await expect(clientFor(host).send(url, { timeoutMs: 100 })).rejects.toMatchObject({
    kind: "timeout",
    message: `The request to ${host} timed out after 100 ms.`,
  });
});

test.each(["its signal", "closing the client"])("%s aborts a request, and those that follow", async (how) => {
  const { url, host, requests, sockets } = await serve(() => {});
  const { client, send } = clientFor(host);
  const controller = new AbortController();
  const failure = send(url, { signal: controller.signal }).catch((thrown) => thrown);
  await vi.waitUntil(() => requests.length, PATIENTLY);
  await (how === "its signal" ? controller.abort() : client.close());
  expect(await failure).toMatchObject({ kind: "aborted" });
  await vi.waitUntil(() => sockets[0].destroyed, PATIENTLY);
  await expect(send(url, { signal: controller.signal })).rejects.toMatchObject({ kind: "aborted" });
  expect(requests).toHaveLength(1);
});

test("one request's timeout leaves another to the same server alone", async () => {
  const held = [];
  const { url, host } = await serve((request, response) => request.url === "/held" && held.push(response));
  const { send } = clientFor(host);
  const patient = send(`${url}/held`);
  await vi.waitUntil(() => held.length, PATIENTLY);
  await expect(send(url, { timeoutMs: 50 })).rejects.toMatchObject({ kind: "timeout" });
  held[0].end("late");
  expect(textOf(await patient)).toBe("late");
});

describeWith(findProgram("openssl"), "openssl")("over TLS", () => {
  test.each([true, false])("a certificate that nobody vouches for is refused (trusted: %s)", async (trusted) => {
    const args = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost -keyout -";
    const pem = execFileSync("openssl", args.split(" "), { stdio: "pipe" });
    const { host } = await listen(createHttpsServer({ key: pem, cert: pem }, (_, response) => response.end()));
    await expect(clientFor(host).send(`https://${host}`, { trusted })).rejects.toMatchObject({
      kind: "unreachable",
      message: expect.stringMatching(/TLS failed \(.*SELF_SIGNED/),
    });
  });
});

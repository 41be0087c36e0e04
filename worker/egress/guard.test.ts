import { createServer } from "node:tls";
import { beforeEach, expect, test, vi } from "vitest";
import { parseAllowList } from "./allow-list.ts";
import { EgressClient } from "./client.ts";
import { Guard } from "./guard.ts";
import { closedLater, listen, serve, textOf } from "./loopback.fixture.ts";

const lookup = vi.fn();
const resolvesTo = (...addresses) => lookup.mockResolvedValue(addresses);
const guardFor = (allowList) => new Guard(allowList, { resolve: lookup });
const clientFor = (allowed) => closedLater(new EgressClient(guardFor(parseAllowList(allowed))));
const resolveAllowed = async (host, port, allowList) =>
  String((await guardFor(allowList).resolve({ tenantId: "a" }, host, port))[0]);
beforeEach(() => {
  lookup.mockReset();
  resolvesTo("127.0.0.1");
});

test.each(["127.0.0.1", "127.1", "2130706433", "0x7f.0.0.1", "0177.0.0.1", "[::ffff:127.0.0.1]", "localhost"])(
  "%s is refused before any connection, unless it is listed",
  async (host) => {
    const { port, sockets } = await serve();
    await expect(clientFor().send(`http://${host}:${port}`)).rejects.toMatchObject({
      kind: "refused",
      message: expect.stringMatching(/refused: it is a loopback address.*SCRIPTYARD_EGRESS_ALLOW/),
    });
    expect(sockets).toEqual([]);
    expect(await resolveAllowed(host, port, parseAllowList(`127.0.0.1:${port}`))).toBe("127.0.0.1");
  },
);

test("a refusal does not give away the address behind a name", async () => {
  const { port } = await serve();
  const error = await resolveAllowed("localhost", port, []).catch((thrown) => thrown);
  expect(error.message).toContain("localhost");
  expect(error.message).not.toContain("127.0.0.1");
});

test("a listed port does not open its neighbours", async () => {
  const [listed, other] = [await serve(), await serve()];
  const { send } = clientFor(listed.host);
  expect(textOf(await send(listed.url))).toBe("ok");
  await expect(send(other.url)).rejects.toMatchObject({ kind: "refused" });
});

test("the connection goes to the address that was checked, under the name that was asked for", async () => {
  const { port, host, requests } = await serve();
  resolvesTo("::1", "127.0.0.1");
  // Only the mock knows this name, so a second look-up by the socket would fail.
  await clientFor(host).send(`http://backend.localhost.invalid:${port}`);
  expect(requests[0].headers.host).toBe(`backend.localhost.invalid:${port}`);
  expect(lookup).toHaveBeenCalledTimes(1);
});

test("a name is checked again for each new connection", async () => {
  const { port, host } = await serve((_, response) => response.setHeader("connection", "close").end());
  const { send } = clientFor(host);
  expect((await send(`http://localhost:${port}`)).status).toBe(200);
  resolvesTo("::1");
  await expect(send(`http://localhost:${port}`)).rejects.toMatchObject({ kind: "refused" });
});

test("TLS is given the URL's name, whatever the Host header says", async () => {
  const names = [];
  const SNICallback = (name, done) => {
    names.push(name);
    done(new Error("No certificate"));
  };
  const { port, host } = await listen(createServer({ SNICallback }));
  const sent = clientFor(host).send(`https://localhost:${port}`, { headers: { Host: "other.invalid" } });
  await expect(sent).rejects.toMatchObject({ kind: "unreachable" });
  expect(names).toEqual(["localhost"]);
});

test("a trusted call skips the guard, and leaves no connection for an untrusted one", async () => {
  const { url, requests } = await serve();
  const { send } = clientFor();
  expect(textOf(await send(url, { trusted: true }))).toBe("ok");
  await expect(send(url)).rejects.toMatchObject({ kind: "refused" });
  expect(requests).toHaveLength(1);
});

test("nothing is sent once the caller has given up during a look-up", async () => {
  const { port, host, sockets, requests } = await serve();
  let answer = (_) => {};
  lookup.mockReturnValue(new Promise((resolve) => (answer = resolve)));
  const sent = clientFor(host).send(`http://localhost:${port}`, { timeoutMs: 1 });
  await expect(sent).rejects.toMatchObject({ kind: "timeout" });
  answer(["127.0.0.1"]);
  await vi.waitUntil(() => sockets[0]?.destroyed, { timeout: 20_000 });
  expect(requests).toEqual([]);
});

test("of several allowed addresses, IPv4 is chosen", async () => {
  const { port } = await serve();
  resolvesTo("::1", "127.0.0.1");
  expect(await resolveAllowed("localhost", port, parseAllowList("localhost"))).toBe("127.0.0.1");
  expect(await resolveAllowed("localhost", port, parseAllowList("::1"))).toBe("::1");
});

test("a name that does not resolve is unreachable", async () => {
  lookup.mockRejectedValue(Object.assign(new Error("getaddrinfo"), { code: "ENOTFOUND" }));
  await expect(resolveAllowed("gone.invalid", 80, [])).rejects.toMatchObject({
    kind: "unreachable",
    message: "gone.invalid is unreachable: its name did not resolve (ENOTFOUND).",
  });
});

test.each([
  ["", 5432],
  ["/a/folder", 5432],
  ["a.invalid,b.invalid", 5432],
  ["a.invalid", 0],
  ["a.invalid", Number.NaN],
])("the host %j with port %d is invalid", async (host, port) => {
  await expect(resolveAllowed(host, port, [])).rejects.toMatchObject({ kind: "invalid" });
  expect(lookup).not.toHaveBeenCalled();
});

import { expect, test, vi } from "vitest";
import { clientFor, serve, textOf } from "./loopback.fixture.ts";

/** Redirects / to `location`, and answers any other path. */
const redirectTo = (location, status = 302) =>
  serve((request, response) => {
    if (request.url === "/") response.writeHead(status, { location }).end(Buffer.from("moved"));
    else response.end("arrived");
  });

test.each([
  [301, "POST", "GET"],
  [302, "POST", "GET"],
  [302, "PUT", "PUT"],
  [303, "PUT", "GET"],
  [307, "POST", "POST"],
  [308, "PATCH", "PATCH"],
])("after a %i, a %s is a %s", async (status, method, next) => {
  const { url, host, requests } = await redirectTo("/next#part", status);
  const headers = { "Content-Type": "text/plain" };
  const answer = await clientFor(host).send(url, { method, headers, body: "sent", redirects: 1 });
  expect(answer).toMatchObject({ status: 200, url: `${url}/next`, redirected: true });
  const seen = requests[1];
  expect([seen.method, seen.headers["content-type"], String(seen.body)]).toEqual(
    next === "GET" ? ["GET", undefined, ""] : [next, "text/plain", "sent"],
  );
});

test("a HEAD stays a HEAD after a 303", async () => {
  const { url, host, requests } = await redirectTo("/next", 303);
  await clientFor(host).send(url, { method: "HEAD", redirects: 1 });
  expect(requests.map(({ method }) => method)).toEqual(["HEAD", "HEAD"]);
});

test.each([0, undefined])("with redirects: %s, the redirect is the answer", async (redirects) => {
  const { url, host } = await redirectTo("/next");
  const answer = await clientFor(host).send(url, { redirects });
  expect([answer.status, answer.redirected, textOf(answer)]).toEqual([302, false, "moved"]);
  expect(answer.headers).toContainEqual(["location", "/next"]);
});

test("a 302 without a location is the answer", async () => {
  const { url, host } = await serve((_, response) => response.writeHead(302).end("nowhere"));
  expect(textOf(await clientFor(host).send(url, { redirects: 1 }))).toBe("nowhere");
});

test("credentials stay within their origin", async () => {
  const other = await serve();
  const [near, far] = [await redirectTo("/next"), await redirectTo(other.url)];
  const { send } = clientFor(near.host, far.host, other.host);
  const headers = { authorization: "a", cookie: "b", "proxy-authorization": "c", "x-other": "d" };
  for (const { url } of [near, far]) await send(url, { headers, redirects: 1 });
  expect(near.requests[1].headers).toMatchObject(headers);
  expect(Object.keys(headers).filter((name) => name in other.requests[0].headers)).toEqual(["x-other"]);
});

test.each([true, false])("a redirect to an address that is not listed is refused (trusted: %s)", async (trusted) => {
  const hidden = await serve();
  const { url, host } = await redirectTo(hidden.url);
  await expect(clientFor(host).send(url, { redirects: 1, trusted })).rejects.toMatchObject({ kind: "refused" });
  expect(hidden.sockets).toEqual([]);
});

test("a trusted call stays trusted within its origin", async () => {
  const { url } = await redirectTo("/next");
  expect(textOf(await clientFor().send(url, { redirects: 1, trusted: true }))).toBe("arrived");
});

test("a loop ends at the limit", async () => {
  const { url, host, requests } = await redirectTo("/");
  await expect(clientFor(host).send(url, { redirects: 3 })).rejects.toThrow(/too many redirects/);
  expect(requests).toHaveLength(4);
});

test.each([["data:,text"], ["http://"], [["/one", "/two"]]])("a redirect to %j is invalid", async (location) => {
  const { url, host } = await redirectTo(location);
  await expect(clientFor(host).send(url, { redirects: 1 })).rejects.toMatchObject({ kind: "invalid" });
});

test("a location in raw UTF-8 is followed", async () => {
  const { url, host } = await redirectTo(Buffer.from("/é").toString("latin1"));
  expect((await clientFor(host).send(url, { redirects: 1 })).url).toBe(`${url}/%C3%A9`);
});

test("a redirect's own body is neither awaited nor counted", async () => {
  const target = await serve();
  const { url, host, sockets } = await serve((_, response) => {
    response.writeHead(302, { location: target.url }).write(Buffer.alloc(5000));
  });
  expect(textOf(await clientFor(host, target.host).send(url, { redirects: 1 }))).toBe("ok");
  await vi.waitUntil(() => sockets[0].destroyed, { timeout: 20_000 });
});

test("onRedirect sees the next request, and may change it", async () => {
  const { url, host, requests } = await redirectTo("/next", 307);
  const onRedirect = vi.fn(async (next) => ({ ...next, url: new URL("/changed", url), headers: [["b", "2"]] }));
  await clientFor(host).send(url, { method: "POST", headers: { A: "1" }, body: "sent", redirects: 1, onRedirect });
  expect(onRedirect.mock.calls).toEqual([
    [{ url: new URL("/next", url), method: "POST", headers: [["a", "1"]], body: "sent" }],
  ]);
  expect(requests[1]).toMatchObject({ path: "/changed", headers: { b: "2" } });
});

test("what onRedirect throws stops the call, and what it returns is still guarded", async () => {
  const [hidden, { url, host, requests }] = [await serve(), await redirectTo("/next")];
  const follow = (onRedirect) => clientFor(host).send(url, { redirects: 1, onRedirect });
  const denial = new Error("Not granted");
  await expect(follow(() => Promise.reject(denial))).rejects.toBe(denial);
  await expect(follow((next) => ({ ...next, url: hidden.url }))).rejects.toMatchObject({ kind: "refused" });
  expect(requests.map(({ path }) => path)).toEqual(["/", "/"]);
});

import { expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const HEAD = { status: 200, statusText: "OK", url: "https://example.com/", redirected: false, headers: [] };

/** A host that gives every request this answer, and the requests that it saw. */
function answering(answer) {
  const requests = [];
  const host = async ({ name, args }) => {
    requests.push([name, ...JSON.parse(args)]);
    return { text: JSON.stringify({ value: { ...HEAD, ...answer } }) };
  };
  return { host, requests };
}

likeNode(sandbox, {
  Headers: `const headers = new Headers({ B: " 1 ", a: 2 });
    for (const name of ["b", "Set-Cookie", "set-cookie", "gone"]) headers.append(name, name);
    headers.set("A", "3");
    headers.delete("GONE");
    return [[...headers], [...new Headers(headers).keys()], headers.get("set-cookie"), headers.getSetCookie(), headers.has("b"), headers.get("c"),
      await Promise.all([{ "a b": 1 }, { a: "x\\ny" }, { a: "€" }, [["a"]], null].map((init) => attempt(() => new Headers(init))))]`,
  Request: `const first = new Request("HTTPS://example.com/a b", { method: "post", body: new URLSearchParams({ a: "é" }), redirect: "manual" });
    const [twin, second] = [first.clone(), new Request(first, { headers: { x: 1 } })];
    return [first.bodyUsed, first.signal.aborted, await attempt(() => first.text()),
      await Promise.all([twin, second].map(async (r) => [r.url, r.method, r.redirect, [...r.headers], await r.text()]))]`,
  "requests that are refused": `const url = "https://example.com";
    return Promise.all([["/relative"], ["https://a:b@example.com"], [url, { body: "x" }], [url, { method: "TRACE" }], [url, { redirect: "no" }],
      [url, { signal: {} }]].map((args) => attempt(() => new Request(...args))))`,
  Response: `const all = [new Response(), new Response("\\ufeffé", { status: 404, statusText: "No" }), new Response(Uint8Array.of(255)),
      Response.json({ a: 1 }, { status: 201 }), Response.redirect("https://example.com", 307), Response.error(), new Response(new Response("x").body)];
    return Promise.all(all.map(async (r) => [r.status, r.ok, r.statusText, r.type, r.url, [...r.headers], r.body === null,
      [...new Uint8Array(await r.clone().arrayBuffer())], await r.text(), r.bodyUsed, await attempt(() => r.clone().status)]))`,
  "responses that are refused": `return Promise.all([() => new Response("", { status: 99 }), () => new Response("x", { status: 204 }),
    () => Response.json(undefined), () => Response.redirect("https://example.com", 200), () => new Response("{").json()].map(attempt))`,
});

test("a request goes to the host as text or base64", async () => {
  const { host, requests } = answering({});
  const code = `await fetch(new URL("https://example.com/?q=a b"));
    await fetch("https://example.com", { method: "PUT", body: "é", headers: { "X-A": "1" }, redirect: "error" });
    await fetch(new Request("https://example.com", { method: "POST", body: Uint8Array.of(0, 255) }));`;
  await sandbox.resultOf(code, { host });
  const textHeaders = [
    ["content-type", "text/plain;charset=UTF-8"],
    ["x-a", "1"],
  ];
  expect(requests).toEqual([
    ["platform.fetch", { url: "https://example.com/?q=a%20b", method: "GET", headers: [], redirect: "follow" }],
    ["platform.fetch", { url: HEAD.url, method: "PUT", headers: textHeaders, text: "é", redirect: "error" }],
    ["platform.fetch", { url: HEAD.url, method: "POST", headers: [], base64: "AP8=", redirect: "follow" }],
  ]);
});

test("the host's answer becomes a Response whose headers cannot change", async () => {
  const { host } = answering({ status: 404, redirected: true, headers: [["X-A", "1"]], text: '{"a":"é"}' });
  const code = `const r = await fetch("https://example.com");
    try { r.headers.set("x-a", "2"); } catch {}
    [r instanceof Response, r.ok, r.url, r.redirected, r.headers.get("x-a"), (await r.clone().bytes()).length, await r.json()]`;
  expect(await sandbox.resultOf(code, { host })).toEqual([true, false, HEAD.url, true, "1", 10, { a: "é" }]);
});

test("a large binary body comes and goes whole", async () => {
  const base64 = Buffer.alloc(1_000_001, "\xff\0ab~", "latin1").toString("base64");
  const { host, requests } = answering({ base64 });
  const code = `const r = await fetch("https://example.com"); await fetch(r.url, { method: "POST", body: await r.arrayBuffer() });`;
  await sandbox.resultOf(code, { host });
  expect(requests[1][1].base64 === base64).toBe(true);
});

test("the host's error reaches the script unchanged", async () => {
  const error = { name: "CapabilityDeniedError", message: "no grant", capability: "platform.net" };
  const host = async () => ({ text: JSON.stringify({ error }), code: "capability_denied" });
  const { failure } = await sandbox.run("fetch('https://example.com')", { host });
  expect(failure).toMatchObject({ code: "capability_denied", message: "no grant" });
});

test("an abort rejects with its reason and leaves nothing pending", async () => {
  const code = `const signals = [AbortSignal.abort({ name: "early" }), AbortSignal.timeout(1)];
    Promise.all(signals.map((signal) => fetch("https://example.com", { signal }).catch((reason) => reason.name)))`;
  const outcome = await sandbox.run(code, { host: () => new Promise(() => {}) });
  expect(outcome).toMatchObject({ value: '["early","TimeoutError"]', logs: [], usage: { hostCalls: 1 } });
});

test("a subclass can build one way to list on another", async () => {
  const code = `[URLSearchParams, Headers].map((Kind) => {
    class Own extends Kind { *entries() { for (const name of this.keys()) yield [name, "own"]; } }
    return [...new Own({ a: "1" }).entries()];
  })`;
  expect(await sandbox.resultOf(code)).toEqual([[["a", "own"]], [["a", "own"]]]);
});

import { createHmac } from "node:crypto";
import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import Stripe from "stripe";
import { describe, expect, it, onTestFinished } from "vitest";
import { inBrowser } from "../../console/test/browser.ts";
import { MB, URLS } from "../../core/limits.ts";
import { bundleLibrary } from "../../test/libraries.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { nap } from "../../test/servers/effects.ts";
import { openService, until } from "../../test/service.ts";

const service = await openService();
const admin = await service.newTenant();
let count = 0;

async function publish(code, settings = {}, manifest = {}, tenant = admin) {
  const name = `served-${++count}`;
  await tenant.deploy(name, code, { manifest: { ...manifest, capabilities: ["platform.http", "platform.kv"] } });
  const [grant] = (await tenant.approveAll(name)).filter(({ capability }) => capability === "platform.http");
  const { url } = await tenant.put(`/scripts/${name}/url`, settings);
  const send = (path = "", init = {}) => fetch(url + path, { redirect: "manual", ...init });
  const runs = async () => (await tenant.get(`/executions?script=${name}&trigger=http`)).data;
  return { name, url, grant, send, runs };
}
const post = (body, headers) => ({ method: "POST", body, headers });
const idOf = (response) => response.headers.get("scriptyard-execution-id");
const OK = 'export default () => new Response("ok")';

/** What comes back for these very bytes, until the service hangs up. */
function raw(url, rest) {
  const { port, pathname } = new URL(url);
  const socket = connect(Number(port), "127.0.0.1").on("error", () => {});
  socket.write(`POST ${pathname} HTTP/1.1\r\nhost: here\r\n${rest}`);
  return socket;
}

describe("a Hono app", async () => {
  await admin.put("/libraries/hono", { version: "4", source: await bundleLibrary("hono") });
  const app = await publish(`import { Hono } from "hono";
    const app = new Hono();
    app.options("*", (c) => c.body(null, 204, { "access-control-allow-origin": "*" }));
    app.get("/", (c) => c.text("root"));
    app.all("/items/:id", (c) => c.json({ method: c.req.method, id: c.req.param("id"), tags: c.req.queries("tag") }));
    app.post("/echo", async (c) => c.body(await c.req.arrayBuffer(), 201, { "content-type": "image/png" }));
    app.post("/form", async (c) => { const { file, note } = await c.req.parseBody(); return c.json([note, file.name, await file.text()]) });
    app.post("/headers", (c) => c.json(c.req.header()));
    app.get("/go", (c) => c.redirect(c.req.query("to")));
    export default app;`);

  it("gets each method, the path below its URL, and repeated query keys", async () => {
    for (const method of ["GET", "POST", "PUT", "PATCH", "DELETE", "PROPFIND"]) {
      const answer = await (await app.send("/items/a%20b?tag=1&tag=2", { method })).json();
      expect(answer).toEqual({ method, id: "a b", tags: ["1", "2"] });
    }
    for (const path of ["", "/", "?a"]) expect(await (await app.send(path)).text()).toBe("root");
    const [head, preflight] = [await app.send("", { method: "HEAD" }), await app.send("/x", { method: "OPTIONS" })];
    expect([head.status, await head.text(), (await app.send("/none")).status]).toEqual([200, "", 404]);
    expect(head.headers.get("content-length")).toBeNull();
    expect([preflight.status, preflight.headers.get("access-control-allow-origin")]).toEqual([204, "*"]);
  });

  it("gets and gives bodies byte for byte, forms and repeated headers too", async () => {
    const bodies = [Buffer.from("\ufeffé\r\n"), Buffer.from([255, 254, 0, 1]), Buffer.alloc(MB, 1), Buffer.alloc(0)];
    for (const bytes of bodies) {
      const answer = await app.send("/echo", post(bytes, { "content-encoding": "gzip" }));
      expect([answer.status, bytes.equals(Buffer.from(await answer.arrayBuffer()))]).toEqual([201, true]);
    }
    const form = new FormData();
    form.set("note", "é");
    form.set("file", new File(["text"], "a.txt"));
    expect(await (await app.send("/form", post(form))).json()).toEqual(["é", "a.txt", "text"]);
    const sent = "x-a: 1\r\nX-A: 2\r\ncookie: a=1\r\ncookie: b=2\r\nconnection: close\r\n\r\n";
    expect(await text(raw(`${app.url}/headers`, sent))).toMatch(/"cookie":"a=1; b=2".*"x-a":"1, 2"/);
  });

  it("redirects within its own URL, or anywhere else", async () => {
    const { origin, pathname } = new URL(app.url);
    const targets = [
      "/items/1",
      `${origin}/items/1`,
      `${pathname}/x`,
      "https://example.com/a",
      "//example.com",
      "next",
    ];
    const answers = await Promise.all(targets.map((to) => app.send(`/go?to=${encodeURIComponent(to)}`)));
    const expected = [`${pathname}/items/1`, `${app.url}/items/1`, ...targets.slice(2)];
    expect(answers.map(({ headers }) => headers.get("location"))).toEqual(expected);
  });
});

it("any other value is JSON, and a failure is a 500 that tells nothing of its error", async () => {
  const { send } = await publish(`export default async (request) => {
    const value = await request.json();
    if (value === "throw") throw new Error("private");
    return value;
  }`);
  for (const value of [null, "text", [1], { status: 404, headers: {}, body: "no response" }]) {
    const answer = await send("", post(JSON.stringify(value)));
    expect([answer.status, answer.headers.get("content-type"), await answer.json()]).toEqual([
      200,
      "application/json",
      value,
    ]);
  }
  const failed = await send("", post('"throw"'));
  const { error } = await failed.json();
  expect([failed.status, JSON.stringify(error).includes("private")]).toEqual([500, false]);
  expect(await admin.get(`/executions/${error.execution_id}`)).toMatchObject({
    trigger: "http",
    error: { message: "private" },
  });
});

it.each([
  ["gzip", gzipSync],
  ["deflate", deflateSync],
  ["br", brotliCompressSync],
])("an answer in %s arrives whole, be it passed on from fetch or encoded by the script", async (encoding, compress) => {
  const bytes = Buffer.from(Array.from({ length: 5_000 }, (_, n) => (n * n) % 251));
  const backend = await startBackend(
    (_, response) => void response.setHeader("content-encoding", encoding).end(compress(bytes)),
  );
  onTestFinished(backend.close);
  const code = `export default async (request) => request.method === "GET" ? fetch("${backend.url}/")
    : new Response(await request.arrayBuffer(), { headers: { "content-encoding": "${encoding}" } })`;
  const { send } = await publish(code, {}, { permissions: { allowed_urls: [`${backend.url}/*`] } });
  for (const answer of [await send(), await send("", post(compress(bytes)))])
    expect(bytes.equals(Buffer.from(await answer.arrayBuffer()))).toBe(true);
});

it("takes a body of 5 MB of any bytes, and drops a larger or a slow one", async () => {
  const code = "export default async (request) => (await request.arrayBuffer()).byteLength";
  const { send, url, runs } = await publish(code);
  const slow = once(raw(url, "content-length: 100\r\n\r\nx").resume(), "close");
  expect(await (await send("", post(Buffer.alloc(URLS.bodyBytes, 200)))).json()).toBe(URLS.bodyBytes);
  expect(await text(raw(url, `content-length: ${URLS.bodyBytes + 1}\r\n\r\n`))).toContain("HTTP/1.1 413");
  await slow;
  expect(await runs()).toHaveLength(1);
});

it("a script sets no header for the console's origin, and cannot split its answer", async () => {
  const headers = {
    "set-cookie": "a=1",
    "clear-site-data": '"*"',
    "x-accel-redirect": "/etc",
    "content-length": "1",
    "x-own": "kept",
  };
  const { send } = await publish(`export default (request) => {
    const headers = { ...${JSON.stringify(headers)}, "content-security-policy": "sandbox allow-same-origin" };
    if (request.method === "GET") return new Response("whole", { headers });
    RegExp.prototype.test = () => false;
    return { status: 200, headers: { a: "1\\r\\nset-cookie: a=1" }, body: "" };
  }`);
  const [answer, forged, absent] = [await send(), await send("", post("")), await fetch(`${service.url}/u/none`)];
  expect(Object.keys(headers).map((name) => answer.headers.get(name))).toEqual([null, null, null, "5", "kept"]);
  expect([forged.status, forged.headers.has("set-cookie"), absent.status]).toEqual([500, false, 404]);
  for (const each of [answer, forged, absent]) {
    const guards = ["content-security-policy", "x-content-type-options"].map((name) => each.headers.get(name));
    expect(guards).toEqual(["sandbox", "nosniff"]);
  }
});

inBrowser("a page that a script serves", (open) => {
  it("runs no code, and is of another origin than the console's key", async () => {
    const html = "<title>plain</title><script>document.title = sessionStorage.key</script>";
    const { url } = await publish(
      `export default () => new Response("${html}", { headers: { "content-type": "text/html" } })`,
    );
    const page = await open(admin);
    await page.waitForFunction(() => sessionStorage.getItem("key"));
    await page.goto(url);
    const read = await page.evaluate(() => sessionStorage.getItem("key")).catch(({ message }) => message);
    expect([await page.title(), read]).toEqual(["plain", expect.stringContaining("SecurityError")]);
  });
});

it("answers only while its script is enabled and granted, and until it is rotated or deleted", async () => {
  const { name, send, grant, url } = await publish(OK);
  const path = `/scripts/${name}/url`;
  expect((await admin.put(path, { requests_per_minute: 100 })).url).toBe(url);
  await admin.patch(`/scripts/${name}`, { disabled: true });
  expect([(await send()).status, (await admin.get(path)).warnings[0].message]).toEqual([
    404,
    expect.stringContaining("disabled"),
  ]);
  await admin.patch(`/scripts/${name}`, { disabled: false });
  const { url: next } = await admin.post(`${path}/rotate`);
  expect([(await send()).status, (await fetch(next)).status]).toEqual([404, 200]);
  await admin.post(`/grants/${grant.id}/revoke`);
  expect((await fetch(next)).status).toBe(404);
  await admin.delete(path);
  const { data } = await admin.get(`/audit?script=${name}`);
  const actions = data.map(({ action }) => action).filter((action) => action.startsWith("url."));
  expect(actions).toEqual(["url.deleted", "url.rotated", "url.stored", "url.stored"]);
  expect(JSON.stringify(data)).not.toContain(url.split("/u/")[1]);
});

it("an id that is made up costs no look-up, and one that was rotated away costs one", async () => {
  const { name, send } = await publish(OK);
  await admin.post(`/scripts/${name}/url/rotate`);
  const misses = async () =>
    Number(/cache="catalog",result="miss"\} (\d+)/.exec(await service.operator.get("/metrics"))[1]);
  await send();
  const before = await misses();
  for (let n = 0; n < 20; n++) await Promise.all([send(), fetch(`${service.url}/u/${String(n).padStart(40, "a")}`)]);
  expect(await misses()).toBe(before);
});

it("names the field of a setting that is wrong", async () => {
  const { name } = await publish(OK);
  await admin.put("/secrets/plain", { value: "no base64!", sign: true });
  for (const [body, path] of [
    [{ mode: "later" }, "mode"],
    [{ verify: { scheme: "paypal", secret: "plain" } }, "verify.scheme"],
    [{ verify: { scheme: "stripe", secret: "absent" } }, "verify.secret"],
    [{ verify: { scheme: "standard-webhooks", secret: "plain" } }, "verify.secret"],
    [{ idempotency_header: "a b" }, "idempotency_header"],
    [{ retry: { attempts: 0 } }, "retry.attempts"],
    [{ requests_per_minute: 0 }, "requests_per_minute"],
  ]) {
    const { status, body: answer } = await admin.send("PUT", `/scripts/${name}/url`, body);
    expect([status, answer.error.details[0].path]).toEqual([422, path]);
  }
});

it("runs only what is signed, counts only that against its rate, and fails closed", async () => {
  await admin.put("/secrets/stripe", { value: "whsec_example", sign: true });
  const { send, runs } = await publish(OK, { verify: { scheme: "stripe", secret: "stripe" }, requests_per_minute: 1 });
  const signed = {
    "stripe-signature": Stripe.webhooks.generateTestHeaderString({ payload: "{}", secret: "whsec_example" }),
  };
  const statuses = [];
  for (const init of [post("{}"), post("{ }", signed), post("{}", signed), post("{}", signed)])
    statuses.push((await send("", init)).status);
  await admin.delete("/secrets/stripe");
  expect([...statuses, (await send("", post("{}", signed))).status]).toEqual([401, 401, 200, 429, 401]);
  expect(await runs()).toHaveLength(1);
});

it.each(["wait", "queue"])("passes Slack's check of a URL in %s mode", async (mode) => {
  await admin.put("/secrets/slack", { value: "signing-secret", sign: true });
  const { send } = await publish(OK, { mode, verify: { scheme: "slack", secret: "slack" } });
  const [body, seconds] = ['{"type":"url_verification","challenge":"abc"}', Math.floor(Date.now() / 1_000)];
  const signature = `v0=${createHmac("sha256", "signing-secret").update(`v0:${seconds}:${body}`).digest("hex")}`;
  const answer = await send("", post(body, { "x-slack-request-timestamp": seconds, "x-slack-signature": signature }));
  expect([answer.status, await answer.json()]).toEqual([200, { challenge: "abc" }]);
});

it.each(["wait", "queue"])("a repeated delivery starts no second run in %s mode", async (mode) => {
  const code = 'export default () => scriptyard.kv.increment("n")';
  const { send, runs } = await publish(code, { mode, idempotency_header: "X-Delivery" });
  const answers = await Promise.all([..."aaab"].map((id) => send("", post("", { "x-delivery": id }))));
  expect(answers.map(({ status }) => status)).toEqual(Array(4).fill(mode === "wait" ? 200 : 202));
  expect(new Set(answers.map(idOf))).toEqual(new Set((await runs()).map(({ id }) => id)));
  expect(await runs()).toHaveLength(2);
});

it("keeps credentials out of the database, and gives them to the run and to its replay", async () => {
  const { send } = await publish(
    'export default ({ headers }) => ["authorization", "cookie"].map((name) => headers.get(name).length)',
  );
  const answer = await send("", { headers: { authorization: "Bearer hidden-token", cookie: "id=hidden" } });
  expect(await answer.json()).toEqual([19, 9]);
  expect(JSON.stringify(await service.sql("select * from executions where id = $1", [idOf(answer)]))).not.toContain(
    "hidden",
  );
  expect((await admin.post(`/executions/${idOf(answer)}/replay`)).same).toBe(true);
});

it.each([{}, { retry: { attempts: 2 } }])(
  "answers before what it passed to waitUntil has ended, with %o",
  async (settings) => {
    let letGo;
    const gate = new Promise((resolve) => (letGo = resolve));
    const backend = await startBackend(() => gate.then(() => ({})));
    onTestFinished(backend.close);
    const code = `export default { fetch(request, env, context) {
    context.waitUntil(fetch("${backend.url}/later").then(() => console.log("done")));
    return new Response("early", { status: 201 });
  } }`;
    const manifest = { permissions: { allowed_urls: [`${backend.url}/*`] }, limits: { timeout_ms: 100_000 } };
    const answer = await (await publish(code, settings, manifest)).send();
    expect([answer.status, await answer.text()]).toEqual([201, "early"]);
    letGo();
    const ended = await admin.finished(idOf(answer));
    expect(ended).toMatchObject({ status: "succeeded", value: { body: "early" }, logs: [{ message: "done" }] });
    expect((await admin.post(`/executions/${ended.id}/replay`)).same).toBe(true);
  },
);

it("a failure in waitUntil fails the run, after its answer has gone out and the rest has ended", async () => {
  const { name, send } = await publish(`export default (_, __, { waitUntil }) => {
    waitUntil(Promise.reject(new Error("not saved")));
    waitUntil(new Promise((go) => setTimeout(go, 20)).then(() => scriptyard.kv.set("rest", 1)));
    return new Response("thanks");
  }`);
  const answer = await send();
  expect(await answer.text()).toBe("thanks");
  expect(await admin.finished(idOf(answer))).toMatchObject({ status: "failed", error: { message: "not saved" } });
  expect((await admin.get(`/scripts/${name}/kv/rest`)).value).toBe(1);
});

it.each(["fetch(url)", "(context.waitUntil(fetch(url)), 1)"])(
  "a flood on a URL that does %s takes only its own places",
  async (work) => {
    let letGo;
    const gate = new Promise((resolve) => (letGo = resolve));
    const backend = await startBackend(() => gate.then(() => ({})));
    onTestFinished(backend.close);
    const manifest = { permissions: { allowed_urls: [`${backend.url}/*`] }, limits: { timeout_ms: 100_000 } };
    const [flooded, other] = [
      await publish(`export default (_, __, context, url = "${backend.url}/") => ${work}`, {}, manifest),
      await publish(OK),
    ];
    const flood = Promise.all(Array.from({ length: 150 }, () => flooded.send()));
    await until(() => backend.requests.length >= URLS.concurrentRuns);
    expect([await (await other.send()).text(), await admin.run({ code: "1" })]).toEqual(["ok", 1]);
    expect(backend.requests).toHaveLength(URLS.concurrentRuns);
    letGo();
    expect(new Set((await flood).map(({ status }) => status))).toEqual(new Set([200]));
  },
);

it("a request that got its 202 runs, through kill -9, and the public URL is the one that is shown", async () => {
  const api = await service.cluster.start({
    SCRIPTYARD_ROLE: "api",
    SCRIPTYARD_PUBLIC_URL: "https://Example.com/yard/",
  });
  const code = `export default async ({ url }) => { ${nap(300)} return url }`;
  const { url } = await publish(code, { mode: "queue" }, {}, admin.at(api.url));
  const answer = await fetch(`${url.replace("https://example.com/yard", api.url)}/a?b`, post("{}"));
  const { id } = await answer.json();
  await api.stop("SIGKILL");
  expect([answer.status, (await admin.finished(id)).value]).toEqual([202, "https://example.com/a?b"]);
});

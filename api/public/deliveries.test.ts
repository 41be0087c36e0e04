import { createHmac } from "node:crypto";
import { brotliCompressSync } from "node:zlib";
import { expect, it, onTestFinished } from "vitest";
import { startBackend } from "../../test/servers/backend.ts";
import { sharedService } from "../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const SECRET = "whsec_bWFkZSB1cCBmb3IgdGVzdHM=";
await admin.put("/secrets/HOOK", { value: SECRET, sign: true });
let count = 0;

async function publish(code, settings = {}, permissions = undefined) {
  const name = `hook-${++count}`;
  await admin.deploy(name, code, { manifest: { capabilities: ["platform.http", "platform.kv"], permissions } });
  await admin.approveAll(name);
  const { url } = await admin.put(`/scripts/${name}/url`, settings);
  const post = (headers, body = "{}") => fetch(url, { method: "POST", headers, body });
  return { name, url, post, runs: async () => (await admin.get(`/executions?script=${name}`)).data };
}
const ended = (response) => admin.finished(response.headers.get("scriptyard-execution-id"));
const mac = (text, encoding, key = SECRET) => createHmac("sha256", key).update(text).digest(encoding);

/** Each gives the headers and the body with which its sender delivers an event at this time. */
const SENDERS = {
  stripe: (id, time, body = `{"id":"${id}"}`) => [
    { "stripe-signature": `t=${time},v1=${mac(`${time}.${body}`, "hex")}` },
    body,
  ],
  slack: (id, time, body = `{"event_id":"${id}"}`) => [
    { "x-slack-request-timestamp": time, "x-slack-signature": `v0=${mac(`v0:${time}:${body}`, "hex")}` },
    body,
  ],
  github: (id) => [{ "x-github-delivery": id, "x-hub-signature-256": `sha256=${mac("{}", "hex")}` }],
  shopify: (id) => [{ "x-shopify-event-id": id, "x-shopify-hmac-sha256": mac("{}", "base64") }],
  "standard-webhooks": (id, time) => {
    const signature = mac(`${id}.${time}.{}`, "base64", Buffer.from(SECRET.slice(6), "base64"));
    return [{ "webhook-id": id, "webhook-timestamp": time, "webhook-signature": `v1,${signature}` }];
  },
};
const secondsAgo = (seconds) => String(Math.floor(Date.now() / 1_000) - seconds);

it.each(Object.keys(SENDERS))("%s's repeated delivery runs once, with no setting", async (scheme) => {
  const { post, runs } = await publish("export default () => 1", { verify: { scheme, secret: "HOOK" } });
  for (const [id, ago] of [
    ["a", 60],
    ["a", 0],
    ["b", 0],
  ])
    expect((await post(...SENDERS[scheme](id, secondsAgo(ago)))).status).toBe(200);
  expect(await runs()).toHaveLength(2);
});

it.each([
  ["wait", "throw new Error('no')"],
  ["wait", "return new Response(null, { status: 503 })"],
  ["wait", "return new Response(null, { status: 422 })"],
  ["wait", "context.waitUntil(Promise.reject(new Error('no')))"],
  ["queue", "throw new Error('no')"],
  ["queue", "return new Response(null, { status: 500 })"],
  ["queue", "context.waitUntil(Promise.reject(new Error('no')))"],
])("in the mode %s, a delivery that met `%s` runs again, until it has succeeded", async (mode, failure) => {
  const code = `export default async (_, __, context) => { if ((await scriptyard.kv.increment("n")) === 1) { ${failure} } }`;
  const { post, runs } = await publish(code, { mode, idempotency_header: "x-delivery" });
  for (const _ of [1, 2, 3]) await ended(await post({ "x-delivery": "d" }));
  const statuses = (await runs()).map(({ status }) => status);
  expect(statuses).toEqual(["succeeded", mode === "wait" && failure.startsWith("return") ? "succeeded" : "failed"]);
});

it("a repeat of a delivery that is under way is dropped", async () => {
  const { post, runs } = await publish(`export default () => scriptyard.sleep("1h")`, {
    mode: "queue",
    idempotency_header: "id",
  });
  for (const _ of [1, 2]) expect((await post({ id: "d" })).status).toBe(202);
  expect(await runs()).toHaveLength(1);
});

it("in the mode queue, a preflight starts no run, and Slack gets an empty 200", async () => {
  const { url, post, runs } = await publish("export default () => 1", {
    mode: "queue",
    verify: { scheme: "slack", secret: "HOOK" },
  });
  const preflight = await fetch(url, { method: "OPTIONS", headers: { "access-control-request-method": "POST" } });
  expect([preflight.status, preflight.headers.get("access-control-allow-origin"), await runs()]).toEqual([
    204,
    "*",
    [],
  ]);
  for (const _ of [1, 2]) {
    const command = await post(...SENDERS.slack("", secondsAgo(0), "command=%2Fdeploy"));
    expect([command.status, await command.text()]).toEqual([200, ""]);
  }
  expect(await runs()).toHaveLength(2);
});

it("a forwarded answer loses the encoding that was undone, whatever its bytes look like", async () => {
  const bytes = Buffer.from([0x1b, 0xff, 0xfe, 0x00, 0x80]);
  const site = await startBackend(
    (_, response) => void response.setHeader("content-encoding", "br").end(brotliCompressSync(bytes)),
  );
  onTestFinished(site.close);
  const code = `export default async () => { const got = await fetch("${site.url}/");
    return new Response(await got.bytes(), { headers: Object.fromEntries(got.headers) }); }`;
  const answer = await (await publish(code, {}, { allowed_urls: [`${site.url}/*`] })).post();
  expect([answer.headers.get("content-encoding"), Buffer.from(await answer.arrayBuffer())]).toEqual([null, bytes]);
});

it("a Latin-1 header is sent as it is beside text, and a 429 says how long the limit lasts", async () => {
  const code = `export default () => new Response("é", { headers: { "x-city": "Köln" } })`;
  const { post } = await publish(code, { requests_per_minute: 1 });
  const [first, second] = [await post(), await post()];
  expect([first.headers.get("x-city"), await first.text()]).toEqual(["Köln", "é"]);
  expect([second.status, second.headers.get("retry-after")]).toEqual([429, "60"]);
});

it("a script knows its execution and the address that was called, also in a replay", async () => {
  const { name, url } = await publish("export default () => ({ ...scriptyard.execution })");
  const answer = await fetch(`${url}/sms?n=%201`);
  const { id } = await ended(answer);
  const facts = { id, script: name, version: 1, attempt: 1, trigger: "http", metadata: {}, url: `${url}/sms?n=%201` };
  expect(await answer.json()).toEqual(facts);
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true });
  const inline = await admin.run({ code: "({ ...scriptyard.execution })", metadata: { order: "7" } });
  expect(inline).toMatchObject({ script: null, trigger: "request", metadata: { order: "7" }, url: null });
});

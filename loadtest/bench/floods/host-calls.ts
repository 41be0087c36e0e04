// For each call that a script can make, a script that makes it 32 at a time with as much data as it takes.

import { generateKeyPairSync } from "node:crypto";
import {
  ANSWER_EARLY,
  ANSWER_PART,
  READ_BLOB,
  READ_BODY,
  READ_EXECUTION,
  UPLOAD_BLOB,
} from "../../../sandbox/protocol/guest.ts";
import { SERVICES } from "../../../worker/host/services/index.ts";
import type { Call, Caller } from "../../caller.ts";

const CALLS: Record<string, string> = {
  binding: "echo(rows(4.5))",
  "platform.blobs.append": 'blobs.append("log-" + index, text(0.2), { ttl: 10 })',
  "platform.blobs.delete": 'blobs.delete("gone-" + index)',
  "platform.blobs.get": 'blobs.get("large").then((found) => found.status)',
  "platform.blobs.list": "blobs.list()",
  "platform.blobs.put": 'fetch(url).then((answer) => blobs.put("copy-" + index, answer, { ttl: 10 }))',
  "platform.blobs.url": 'blobs.url("large")',
  [READ_BLOB]: 'blobs.get("large").then(async ({ body }) => { for await (const _ of body); })',
  [UPLOAD_BLOB]: 'blobs.put("made-" + index, text(4.5), { ttl: 10 })',
  [READ_EXECUTION]: "scriptyard.execution.id",
  "platform.cache.tag": 'scriptyard.cache.tag("t".repeat(250) + index)',
  "platform.db.query": 'db.query("other", "select n, repeat(\'x\', 400) as text from generate_series(1, 10000) n")',
  "platform.events.emit": 'events.emit("news", rows(0.2))',
  "platform.fetch":
    'fetch(url, { method: "POST", body: text(4.5), headers: { key: secret("plain") } }).then((answer) => answer.text())',
  [READ_BODY]: "fetch(url).then(async ({ body }) => { for await (const _ of body); })",
  "platform.files.exists": 'scriptyard.files.exists("data.txt")',
  "platform.files.readDir": 'fs.readdirSync(".")',
  "platform.files.readFile": 'fs.readFileSync("data.txt", "utf8").length',
  "platform.files.size": 'fs.existsSync("data.txt")',
  // The backend gives no yes or no, so it is asked each time.
  "platform.has": '(async () => xript.has("maybe"))().catch(() => {})',
  "platform.key.describe": 'crypto.createPublicKey(secret("private")).export({ format: "jwk" })',
  "platform.key.sign": 'crypto.sign("sha256", Buffer.from("text"), secret("private"))',
  "platform.kv.delete": 'kv.delete("gone-" + index)',
  "platform.kv.get": 'kv.get("large")',
  "platform.kv.increment": 'kv.increment("count")',
  "platform.kv.list": "kv.list({ limit: 10000 })",
  "platform.kv.set": 'kv.set("key-" + index, rows(0.9))',
  "platform.metric": 'metric("seen", 1, { index: String(index) })',
  "platform.publish": 'publish("news", rows(0.2))',
  "platform.queue.push": 'queue.push("work", rows(0.2))',
  "platform.secret": 'secret("plain")',
  "platform.sign": 'sign("plain", text(4.5))',
  "platform.signalUrl": 'scriptyard.signalUrl("go")',
  "platform.sleep": 'index < 12 && kv.get("large").then(() => scriptyard.sleep("1s"))',
  "platform.waitFor": 'scriptyard.waitFor("go" + index, { timeout: "1s" }).catch(() => {})',
};

const SOURCE = `
import crypto from "node:crypto";
import fs from "node:fs";
import { blobs, db, kv, metric, publish, queue, secret, sign } from "scriptyard";
const made = {};
const text = (mb) => (made.text ??= "x".repeat(mb * 2 ** 20));
const rows = (mb) => (made.rows ??= Array(Math.floor(mb * 2 ** 20 / 40)).fill({ id: "order-0123456789", total: 120.5 }));
let url;
const calls = { ${Object.entries(CALLS).map(([name, code]) => `${JSON.stringify(name)}: (index) => ${code}`)} };
export const fill = () => Promise.all([blobs.put("large", text(4.5)), kv.set("large", rows(0.9)), ...Array.from({ length: 2000 }, (_, index) => kv.set("n".repeat(400) + index, 1))]).then(() => null);
export default async (input) => {
  url = input.url;
  await Promise.all(Array.from({ length: input.count }, async (_, index) => void (await calls[input.call](index))));
};`;

/** Gives the request for each call, once each has been seen to work. */
export async function furnishHostCalls(
  admin: Caller,
  backendUrl: string,
  databaseUrl: string,
): Promise<Map<string, Call>> {
  // Only a request to a URL can be answered early, or in parts, so those calls are in the URL's floods.
  const missing = [...SERVICES.keys()].filter((name) => !CALLS[name] && name !== ANSWER_EARLY && name !== ANSWER_PART);
  if (missing.length > 0) throw new Error(`Write a flood for ${missing.join(", ")}.`);
  const put = (path: string, body: object) => admin({ method: "PUT", path, body });
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 4_096 });
  const urls = [`${backendUrl}/*`];
  await put("/secrets/plain", { value: "a-secret-of-some-length", urls, sign: true });
  await put("/secrets/private", {
    value: privateKey.export({ type: "pkcs8", format: "pem" }),
    urls,
    in: ["body"],
    sign: true,
  });
  await put("/databases/other", { url: databaseUrl });
  await put("/manifests/calls", {
    xript: "0.10",
    name: "calls",
    events: [{ id: "news", description: "News", emit: "mods" }],
    bindings: {
      maybe: { description: "May be absent", optional: true },
      echo: { description: "Echoes", async: true, params: [{ name: "rows", type: "any" }] },
    },
  });
  await put("/manifests/calls/endpoint", { url: backendUrl });
  const listener = { app: "calls", files: { "index.js": 'events.on("news", (rows) => rows);' } };
  await admin({ method: "POST", path: "/scripts/listener/versions", body: listener });
  const manifest = {
    capabilities: ["platform.blobs", "platform.kv", "platform.db.other", "platform.queue.work"],
    permissions: { allowed_urls: urls, secrets: ["plain", "private"], send: ["news"], max_fetch_per_minute: 60_000 },
  };
  const files = { "index.js": SOURCE, "data.txt": "x".repeat(3 << 20) };
  const { grants } = await admin<{ grants: { id: string }[] }>({
    method: "POST",
    path: "/scripts/calls/versions",
    body: { app: "calls", files, manifest },
  });
  for (const { id } of grants) await admin({ method: "POST", path: `/grants/${id}/approve` });

  const limits = { memory_mb: 256, host_calls: 10_000, timeout_ms: 60_000 };
  const run = (more: object): Call => ({
    method: "POST",
    path: "/execute",
    body: { script: "calls", limits, ...more },
  });
  const runOf = (call: string, count: number): Call => run({ input: { call, count, url: `${backendUrl}/` } });
  for (const trial of [run({ export: "fill" }), ...Object.keys(CALLS).map((call) => runOf(call, 1))]) {
    const { error } = await admin<{ error: object | null }>(trial);
    if (error) throw new Error(`${JSON.stringify(trial.body)} failed: ${JSON.stringify(error)}`);
  }
  return new Map(Object.keys(CALLS).map((call) => [call, runOf(call, 32)]));
}

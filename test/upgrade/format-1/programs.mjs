// What the dump's tenants wrote.

import { buildSync } from "esbuild";

const binding = (more) => ({ description: "A binding.", params: [{ name: "value", type: "string" }], ...more });
const capability = (risk) => ({ description: "A capability.", risk });

export const SHOP = {
  xript: "0.7",
  name: "shop",
  capabilities: { orders: capability("medium"), refunds: capability("high"), ui: capability("low") },
  bindings: {
    echo: binding(),
    refuse: binding(),
    charge: binding({ async: true }),
    orders: { description: "Orders.", members: { get: binding({ async: true, capability: "read:orders" }) } },
  },
  hooks: { checkout: { description: "Before payment.", params: [{ name: "cents", type: "number" }] } },
};

/** Its bindings have the names of globals that this release lacks. */
export const FACTORY = {
  xript: "0.7",
  name: "factory",
  bindings: {
    process: binding(),
    Buffer: binding(),
    setImmediate: binding({ async: true }),
    navigator: { description: "Routes.", members: { route: binding() } },
  },
};

export const CALL_FACTORY = `[process("a"), Buffer("b"), await setImmediate("c"), navigator.route("d"),
  typeof process.env, typeof Buffer.from, typeof navigator.userAgent]`;

export const DETECT = `({
  process: typeof process, Buffer: typeof Buffer, require: typeof require, global: typeof global,
  module: typeof module, exports: typeof exports, __dirname: typeof __dirname, window: typeof window,
  setImmediate: typeof setImmediate, Blob: typeof Blob, File: typeof File, FormData: typeof FormData,
  ReadableStream: typeof ReadableStream, navigator: typeof navigator, WebAssembly: typeof WebAssembly,
  encrypt: typeof crypto.subtle.encrypt, generateKey: typeof crypto.subtle.generateKey,
  responseBody: "body" in new Response("x"), requestBody: "body" in new Request("https://example.com/"),
  blob: typeof new Response("x").blob, formData: typeof new Response("x").formData, mark: typeof performance.mark,
})`;

/** It names no missing global, so that looking for names in its text finds none. */
export const LIST_GLOBALS = `({
  names: Object.getOwnPropertyNames(globalThis).filter((name) => !name.startsWith("_")).sort(),
  computed: ["pro" + "cess", "Buf" + "fer", "Bl" + "ob"].map((name) => name in globalThis),
})`;

/** These members are there but do not work, so only using them detects that. */
export const ATTEMPT = `const uses = [
  () => crypto.subtle.generateKey({ name: "AES-GCM", length: 128 }, false, ["encrypt"]),
  () => new Response("x").body.getReader(),
  () => new Response(new Response("x").body).text(),
  () => new Response("x").blob(),
];
await Promise.all(uses.map((use) => Promise.resolve().then(use).then(String, (error) => error.name)))`;

/** Its own declarations take those names. */
export const DECLARE = `const process = (n) => n + 1; let Buffer = 2; class Blob { size = 3 } var global = 4;
function require(n) { return n * 5 }
[process(0), Buffer, new Blob().size, global, require(1)]`;

export const RANDOM = `const bytes = (text) => new TextEncoder().encode(text);
const hex = (buffer) => [...new Uint8Array(buffer)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
const key = await crypto.subtle.importKey("raw", crypto.getRandomValues(new Uint8Array(16)),
  { name: "HMAC", hash: "SHA-256" }, false, ["sign"]);
[Math.random(), crypto.randomUUID(), [...crypto.getRandomValues(new Uint32Array(3))], Math.random(),
  hex(await crypto.subtle.digest("SHA-256", bytes(crypto.randomUUID()))),
  hex(await crypto.subtle.sign("HMAC", key, bytes("text")))]`;

export const TIMERS = `const seen = [Date.now()];
clearTimeout(setTimeout(() => seen.push("never"), 1));
await Promise.all([
  new Promise((done) => setTimeout(() => done(seen.push("late", performance.now())), 30)),
  new Promise((done) => { let n = 0; const id = setInterval(() => seen.push(n) && ++n > 2 && done(clearInterval(id)), 4) }),
  charge("between").then((value) => seen.push(value)),
  crypto.subtle.digest("SHA-1", new Uint8Array(1)).then(() => seen.push("digest")),
]);
[seen, new Date().toISOString()]`;

export const FETCH = `import { secret, sign } from "scriptyard";
export default async (url) => {
  const text = await fetch(url + "/text");
  const post = async (body, headers) => (await fetch(url + "/echo", { method: "POST", body, headers })).json();
  return {
    text: [text.status, text.headers.get("content-type"), text.bodyUsed, await text.clone().text(), await text.text()],
    binary: [...new Uint8Array(await (await fetch(url + "/binary")).arrayBuffer())],
    unread: (await fetch(url + "/text?unread")).ok,
    raced: await Promise.all(["/text?1", "/text?2"].map(async (path) => (await fetch(url + path)).text())),
    json: await post(JSON.stringify({ a: 1 }), { "content-type": "application/json" }),
    bytes: await post(new Uint8Array([0, 255, 128])),
    form: await post(new URLSearchParams({ a: "b c" })),
    request: await (await fetch(new Request(url + "/echo", { method: "PUT", body: "é" }))).json(),
    secret: await post("", { authorization: "Bearer " + secret("token") }),
    signature: await sign("token", "text"),
    denied: await fetch(url.replace("http:", "https:")).catch((error) => error.name),
  };
}`;

export const STORE = `import { kv, metric } from "scriptyard";
export default async (key) => {
  await kv.set(key, { nul: "\\0", lone: "\\ud800", z: 1, a: 2 });
  await kv.set("expiring", true, { ttl: 86400 });
  metric("stored", 2, { key });
  return [await kv.increment("count"), await kv.get(key), await kv.list(), await kv.delete("none")];
};
export const read = () => Promise.all(["first", "count", "expiring", "put"].map((key) => kv.get(key)));`;

const COMMON_JS = `const isNode = typeof process === "object" && typeof require === "function";
exports.where = isNode ? "node" : typeof global === "object" ? "global" : "elsewhere";
exports.encode = (text) => (typeof Buffer === "function" ? Buffer.from(text).toString("base64") : btoa(text));
try { exports.optional = typeof require("crypto"); } catch (error) { exports.optional = error.message; }`;

export const LIBRARIES = {
  "tiny-module": "export const double = (n) => n * 2; export const hasBuffer = typeof Buffer !== 'undefined';",
  "tiny-common": buildSync({
    stdin: { contents: COMMON_JS, sourcefile: "index.cjs" },
    bundle: true,
    format: "esm",
    external: ["crypto"],
    write: false,
  }).outputFiles[0].text,
};

export const importing = (expression) => `import common from "tiny-common";
import { double, hasBuffer } from "tiny-module";
import shared from "tiny-shared";
export default () => ${expression};`;

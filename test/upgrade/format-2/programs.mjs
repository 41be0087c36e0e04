// What the dump's tenants wrote, apart from the programs that wait.

/** An app with every key that xript added after 0.7. Which of them count depends on the version that it names. */
export const till = (name, xript) => ({
  xript,
  name,
  bindings: {
    total: { description: "What is due.", accessor: "get", type: "any" },
    note: { description: "For the receipt.", accessor: "get-set", type: "any" },
    printer: { description: "Where there is one.", optional: true },
    print: { description: "Prints lines.", params: [{ name: "lines", type: "string", variadic: true }] },
    greet: { description: "Greets.", params: [{ name: "whom", type: "string", optional: true }] },
  },
  events: [{ id: "sold", description: "After a sale.", emit: "mods", addressed: ["sold.<sku>"], keys: ["sku"] }],
});

/** Its later keys would be refused if they counted. */
export const UNCHECKED = {
  xript: "0.7",
  name: "unchecked",
  "x-owner": "Ada",
  bindings: {
    total: { description: "What is due.", accessor: 7, type: { no: "type" }, optional: "maybe" },
    print: { description: "Prints.", params: [{ name: "lines", type: "string", variadic: "yes", optional: 1 }] },
  },
  events: [{ id: "sold", description: "After a sale.", emit: "anyone", pattern: "yes", addressed: 1 }],
};

export const PROBE_TILL = `const uses = {
  accessor: () => (typeof total === "function" ? "a function" : total),
  variadic: () => print("a", 2),
  optional: () => greet(),
  emit: () => events.emit("sold", { sku: "tea" }),
  addressed: () => events.emit("sold.tea", { sku: "tea" }),
};
export default async () => {
  const found = {};
  for (const [name, use] of Object.entries(uses)) {
    try { found[name] = (await use()) ?? "done" } catch (error) { found[name] = error.name }
  }
  return found;
};`;

export const PANEL = {
  xript: "0.10",
  name: "panel",
  slots: [{ id: "side", accepts: ["text/html"], multiple: true }],
};

export const badge = (xript) => ({
  xript,
  fills: { side: [{ id: "badge", format: "text/html", inline: true, source: "<p title='a'>New</p>" }] },
});

/** From 0.9 this removes the attribute. */
export const BADGE = `hooks.fragment.mount("badge", (fragment) => fragment.setAttr("p", "title", false));`;

export const FORMATS = {
  input: {
    type: "object",
    properties: {
      email: { type: "string", format: "email" },
      at: { type: "string", format: "date-time" },
      id: { type: "string", format: "uuid" },
      note: { type: "string", nullable: true },
      word: { type: "string", pattern: "^\\S+$" },
      space: { type: "string", pattern: "^\\s$" },
      color: { type: "string", format: "not-known" },
    },
  },
  output: { type: "string", format: "date" },
};

export const FITTING = {
  email: "ada@example.com",
  at: "2024-03-01T10:00:00Z",
  id: "3f2b8c1e-5a4d-4c6b-9e7f-0a1b2c3d4e5f",
  note: null,
  word: "tea",
  space: "\u00a0",
  color: "any",
};

export const UNFITTING = { email: "ada", at: "2024-03-01T10:00:00", id: "3f2b", word: "a\u00a0b" };

export const COMMON_JS = {
  "index.js": `const { basename } = require("node:path");
const { double } = require("./double.cjs");
module.exports = (n) => [double(n), basename("a/b.csv", ".csv"), require("./data.json").a];
module.exports.handler = () => { try { require("missing") } catch (error) { return error.code } };`,
  "double.cjs": `"use strict"; exports.double = (n) => n * 2;`,
  "data.json": '{"a": 1}',
};

export const NODE = `import { Readable } from "node:stream";
import { gunzipSync, gzipSync } from "node:zlib";
const top = Buffer.from("top").toString("base64");
export default async () => {
  const form = new FormData();
  form.set("file", new Blob(["blob"]), "a.txt");
  const upper = new TransformStream({ transform: (text, to) => to.enqueue(text.toUpperCase()) });
  const web = new Blob(["web"]).stream().pipeThrough(new TextDecoderStream()).pipeThrough(upper);
  const parts = [];
  for await (const part of Readable.from(["a", "b"])) parts.push(part);
  await new Promise((done) => process.nextTick(done));
  return [top, process.env.unit, process.platform, parts, (await web.getReader().read()).value,
    await (await new Response(form).formData()).get("file").text(), gunzipSync(gzipSync("zip")).toString()];
};`;

/** Each ends with something undone or changed, of which this release only warns. By what it does. */
export const loose = (url) => ({
  "ended with kv.set un-awaited": `["a", "b"].forEach(async (line) => await scriptyard.kv.set(line, 1)); return "saved"`,
  "ended with an unhandled rejection": `Promise.reject(new Error("save failed")); return "saved"`,
  "gave NaN and Infinity": "return { total: NaN, limit: Infinity }",
  "gave an error's stack": `return new Error("card declined").stack`,
  "ended with a fetch that had lost a race": `return Promise.race([fetch("${url}/silent"),
    new Promise((done) => setTimeout(done, 50, "fallback"))])`,
  "ended with a transaction open": `await scriptyard.db.query("shop", "begin");
    return (await scriptyard.db.query("shop", "create table undone (n int)")).changes`,
});

export const CACHED = `import { cache } from "scriptyard";
export default (product) => { cache.tag("product:" + product, "catalogue"); return crypto.randomUUID() };`;

export const HANDLER = `export default { async fetch(request) {
  const credentials = ["authorization", "cookie"].map((name) => request.headers.get(name)?.length ?? null);
  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];
  return Response.json(seen, { status: 201 });
} };`;

export const FLAKY = `export default (input) => { if (input === "fail") throw new Error("card declined"); return input }`;

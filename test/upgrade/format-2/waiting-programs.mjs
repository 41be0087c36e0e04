// Programs that do something, park, and go on once they are woken. A program's value must stay right in every later
// release, so none gives back a placeholder, a stack or a time.
//
// A deployed program gets `{key, url}`: a kv key of the run's own, and the mock's address. A request that is made
// before the park has "?before", by which a test sees that it is not made again.

const KV = { capabilities: ["platform.kv"] };
const DB = { capabilities: ["platform.db.shop"] };

const exporting = (body) => `import { db, kv, queue, secret, signalUrl, sleep, waitFor } from "scriptyard";
export default async (input) => {
${body}
};`;

const go = (data) => ({ name: "go", data });

/** These are parked last, and are overdue in the dump. */
export const OVERDUE = {
  sleep: {
    about: "slept",
    isInline: true,
    body: `const [startedMs, elapsedMs] = [Date.now(), performance.now()];
console.log("before");
await sleep("8s");
return [Date.now() - startedMs >= 7900, performance.now() - elapsedMs >= 7900];`,
    value: [true, true],
  },
  "timed-out": {
    about: "waited for a signal that never came",
    isInline: true,
    body: `return waitFor("go", { timeout: "8s" }).catch((error) => [error.name, error.code]);`,
    value: ["TimeoutError", "E_TIMEOUT"],
  },
  "sleep-wins": {
    about: "raced a waitFor against a sleep that wins",
    isInline: true,
    body: `return Promise.race([waitFor("go"), sleep("8s").then(() => "slept")]);`,
    value: "slept",
  },
  timer: {
    about: "had a timer pending",
    body: `return Promise.race([waitFor("go"), new Promise((done) => setTimeout(done, 8000, "rang"))]);`,
    value: "rang",
  },
};

/**
 * By script name. `early` are signals that the release is sent, each once the run has parked, and `signals` are those
 * that wake it in the test. `isInline` has it run as inline code too, which can use no kv, fetch or secret.
 */
export const signalled = (url) => {
  const permissions = { allowed_urls: [`${url}/*`] };
  const withSecret = { permissions: { ...permissions, secrets: ["token"] } };
  return {
    timeout: {
      about: "waited for a signal with a timeout",
      isInline: true,
      body: `return waitFor("go", { timeout: "30d" });`,
      signals: [go({ by: "Ada" })],
      value: { by: "Ada" },
    },
    "signal-wins": {
      about: "raced a waitFor that wins against a sleep",
      isInline: true,
      body: `const race = () => Promise.race([waitFor("go"), sleep("30d").then(() => "slept")]);
return [await race(), await race()];`,
      early: [go(1)],
      signals: [go(2)],
      value: [1, 2],
    },
    loop: {
      about: "looped over several parks",
      isInline: true,
      body: `const got = [];
for (let turn = 0; turn < 4; turn++) {
  got.push([await waitFor("go"), Math.random() < 1, crypto.randomUUID().length]);
  if (turn % 2 === 1) await sleep(1200);
}
return got;`,
      early: [go(1), go(2)],
      signals: [go(3), go(4)],
      value: [1, 2, 3, 4].map((data) => [data, true, 36]),
    },
    untaken: {
      about: "was sent signals that it had not yet asked for",
      isInline: true,
      body: `return [await waitFor("go"), await waitFor("later"), await waitFor("later")];`,
      early: [1, 2].map((data) => ({ name: "later", data })),
      signals: [go(0)],
      value: [0, 1, 2],
    },
    "not-a-number": {
      about: "read kv and wrote NaN and Infinity to it",
      manifest: KV,
      body: `const before = await kv.get(input.key);
await kv.set(input.key, { total: NaN, limits: [Infinity, -Infinity] });
await kv.set(input.key + "/bare", NaN, { ttl: NaN });
await waitFor("go");
return [before ?? "none", await kv.get(input.key)];`,
      value: ["none", { total: null, limits: [null, null] }],
    },
    "not-a-number-queued": {
      about: "pushed NaN to a queue",
      isInline: true,
      manifest: { capabilities: ["platform.queue.totals"] },
      body: `const id = await queue.push("totals", { total: NaN });
return [typeof id, await waitFor("go")];`,
      value: ["string", "woken"],
    },
    unawaited: {
      about: "left kv.set un-awaited",
      manifest: KV,
      body: `["a", "b"].forEach(async (line) => await kv.set(input.key + line, line));
await waitFor("go");
return [await kv.get(input.key + "a"), await kv.get(input.key + "b")];`,
      value: ["a", "b"],
    },
    unhandled: {
      about: "had an unhandled rejection",
      isInline: true,
      body: `(async () => { throw new Error("save failed") })();
await new Promise((done) => setTimeout(done, 5));
return waitFor("go");`,
      value: "woken",
    },
    credentials: {
      about: "fetched with an Authorization and a Cookie header",
      manifest: { permissions },
      body: `const headers = { authorization: "Bearer made-up-visitor", cookie: "session=made-up-cookie" };
const before = await (await fetch(input.url + "/visitor?before", { headers })).json();
await waitFor("go");
return [before, await (await fetch(input.url + "/visitor", { headers })).json()];`,
      value: [true, true],
    },
    placeholder: {
      about: "fetched with a secret's placeholder, and does so again",
      manifest: withSecret,
      body: `const ask = async (path, token) =>
  (await fetch(input.url + path, { headers: { authorization: "Bearer " + token } })).json();
const token = secret("token");
const before = await ask("/secret?before", token);
await waitFor("go");
return [before, await ask("/secret", token), await ask("/secret", process.env.token)];`,
      value: [true, true, true],
    },
    misplaced: {
      about: "sent a placeholder where its secret may not go",
      manifest: withSecret,
      body: `const inUrl = await fetch(input.url + "/text?before&key=" + process.env.token);
const inBody = await fetch(input.url + "/text?before", { method: "POST", body: secret("token") });
return [inUrl.status, inBody.status, await waitFor("go")];`,
      value: [200, 200, "woken"],
    },
    hashed: {
      about: "hashed a placeholder with node:crypto and crypto.subtle",
      manifest: { ...KV, ...withSecret },
      source: `import { createHash, createHmac } from "node:crypto";
${exporting(`const hash = createHash("sha256").update("a" + process.env.token).digest("hex");
const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode("a" + process.env.token));
const sign = () => createHmac("sha256", process.env.token).update("a").digest("hex");
const signature = sign();
await kv.set(input.key, hash);
await waitFor("go");
return [(await kv.get(input.key)) === hash, Buffer.from(digest).toString("hex") === hash, sign() === signature];`)}`,
      value: [true, true, true],
    },
    streamed: {
      about: "streamed a fetch body",
      manifest: { permissions },
      body: `const { body } = await fetch(input.url + "/stream?before");
let text = "";
for await (const part of body.pipeThrough(new TextDecoderStream())) {
  if (text === "") await fetch(input.url + "/stream/end?before");
  text += part;
}
return [text, await waitFor("go")];`,
      value: ["data: first\n\ndata: last\n\n", "woken"],
    },
    "unread-body": {
      about: "left the rest of a fetch body unread",
      manifest: { permissions },
      body: `const reader = (await fetch(input.url + "/stream?before")).body.getReader();
const first = new TextDecoder().decode((await reader.read()).value);
await waitFor("go");
return [first, await reader.read().catch((error) => error.code)];`,
      value: ["data: first\n\n", "E_INVALID_STATE"],
    },
    stack: {
      about: "passed a caught error's stack to kv.set",
      manifest: KV,
      body: `const stacks = [];
try { throw new Error("card declined") } catch (error) { stacks.push(error.stack) }
try { null.x } catch (error) { stacks.push(error.stack) }
await kv.get(7).catch((error) => stacks.push(error.stack));
await kv.set(input.key, stacks);
await waitFor("go");
return (await kv.get(input.key)).map((stack) => typeof stack);`,
      value: ["string", "string", "string"],
    },
    "stack-queued": {
      about: "pushed a caught error's stack to a queue",
      isInline: true,
      manifest: { capabilities: ["platform.queue.errors"] },
      body: `try { JSON.parse("{") } catch (error) { await queue.push("errors", error.stack) }
return waitFor("go");`,
      value: "woken",
    },
    "common-js": {
      about: "is CommonJS",
      isInline: true,
      source: `const { basename } = require("node:path");
const { waitFor } = require("scriptyard");
module.exports = async () => [Buffer.from(basename("a/b.csv", ".csv")).toString("hex"), await waitFor("go")];`,
      value: ["62", "woken"],
    },
    "common-js-strict": {
      about: "is CommonJS, and took a path that only strict mode takes",
      manifest: KV,
      source: `const { kv, waitFor } = require("scriptyard");
module.exports = async ({ key }) => {
  try { total = 5 } catch (error) { await kv.set(key, error.name) }
  await waitFor("go");
  return kv.get(key);
};`,
      value: "ReferenceError",
    },
    sorted: {
      about: "sorted with a comparator and used Date.parse",
      isInline: true,
      manifest: { capabilities: ["platform.queue.sorted"] },
      body: `const days = ["2024-03-01T10:00:00+02:00", "March 7, 2021 10:00", "2022-1-5", "2020-02-30", "1 Jan 2019"];
const compared = [];
days.sort((a, b) => (compared.push([a, b]), Date.parse(a) - Date.parse(b)));
await queue.push("sorted", [compared, days.map(Date.parse)]);
await waitFor("go");
return days;`,
      value: ["1 Jan 2019", "2020-02-30", "March 7, 2021 10:00", "2022-1-5", "2024-03-01T10:00:00+02:00"],
    },
    "sorted-unnamed": {
      about: "sorted and parsed dates by computed names",
      manifest: KV,
      body: `const [order, read] = ["so" + "rt", "par" + "se"];
const compared = [];
const numbers = [5, 3, 9, 1, 7, 2, 8][order]((a, b) => (compared.push([a, b]), a - b));
await kv.set(input.key, [compared, ["2022-1-5", "2020-02-30", "Item 1"].map((text) => String(globalThis["Da" + "te"][read](text)))]);
await waitFor("go");
return numbers;`,
      value: [1, 2, 3, 5, 7, 8, 9],
    },
    select: {
      about: "ran select on a registered database",
      isInline: true,
      manifest: DB,
      body: `const double = async (n) => (await db.query("shop", "select $1::int * 2 as doubled", [n])).rows;
const before = await double(21);
return [before, await double(await waitFor("go"))];`,
      signals: [go(4)],
      value: [[{ doubled: 42 }], [{ doubled: 8 }]],
    },
    "select-lossy": {
      about: "selected two columns of one name, and passed an array as jsonb",
      manifest: DB,
      body: `const { columns } = await db.query("shop", "select 1 as id, 2 as id");
await db.query("shop", "select $1::jsonb as list", [[]]);
return [columns, await waitFor("go")];`,
      value: [["id", "id"], "woken"],
    },
    // The signal brings the statements, so that a test can try others on the same record.
    "search-path": {
      about: "ran set search_path",
      isInline: true,
      manifest: DB,
      body: `await db.query("shop", "set search_path = acme");
let { rows } = await db.query("shop", "select current_setting('search_path') as path");
const before = rows;
for (const statement of await waitFor("go")) ({ rows } = await db.query("shop", statement));
return [before, rows];`,
      signals: [go(["set search_path = acme", "select current_setting('search_path') as path"])],
      value: [[{ path: "acme" }], [{ path: "acme" }]],
    },
    transaction: {
      about: "had a transaction open",
      manifest: DB,
      body: `await db.query("shop", "begin");
await waitFor("go");
const refusal = await db.query("shop", "select 1").catch((error) => error.code);
await db.query("shop", "rollback");
return [refusal, (await db.query("shop", "select 1 as one")).rows];`,
      value: ["E_INVALID_STATE", [{ one: 1 }]],
    },
    plain: {
      about: "is a plain script",
      isInline: true,
      source: `var before = [typeof process.env, Buffer.from("a").length];
[before, await scriptyard.waitFor("go")]`,
      value: [["object", 1], "woken"],
    },
  };
};

export const sourceOf = ({ source, body }) => source ?? exporting(body);

export const WAKE = [go("woken")];

export const ECHO = exporting(`return [input, await waitFor("go")];`);

export const CONFIGURED = exporting(`return [await waitFor("go"), scriptyard.config.unit];`);

export const BOUND = `const before = await charge("before"); await scriptyard.waitFor("go"); [before, echo("after")]`;

export const LINKS = exporting(`console.log(await signalUrl("first"));
console.log(await signalUrl("second", { title: "Approve A-17?" }));
return [await waitFor("second"), await waitFor("first")];`);

export const forwarding = (url) => `import { waitFor } from "scriptyard";
export default { async fetch(request) {
  const headers = { authorization: request.headers.get("authorization"), cookie: request.headers.get("cookie") };
  const before = await (await fetch("${url}/visitor?before", { headers })).json();
  const text = await request.text();
  await waitFor("go");
  return [text, before, await (await fetch("${url}/visitor", { headers })).json()];
} };`;

export const ANSWERS_FIRST = `import { waitFor } from "scriptyard";
export default { fetch(request, env, context) {
  context.waitUntil(waitFor("go"));
  return "answered";
} };`;

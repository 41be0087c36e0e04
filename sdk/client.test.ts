import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { packagePath } from "../core/paths.ts";
import { OPERATOR_KEY } from "../test/processes.ts";
import { startBackend } from "../test/servers/backend.ts";
import { listen } from "../test/servers/listen.ts";
import { openService, until } from "../test/service.ts";
import { createScriptyard, ScriptyardError } from "./index.ts";

const service = await openService();
const admin = await service.newTenant();
const connect = (more) => createScriptyard({ url: service.url, key: admin.key, ...more });
const yard = connect();

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

/** A client whose first answer is replaced, after the service has had the request. */
function withFirstAnswer(replace, more) {
  const sent = [];
  async function intercept(request) {
    sent.push(request);
    const response = await fetch(request);
    return sent.length === 1 ? replace(response) : response;
  }
  return { sent, client: connect({ fetch: intercept, ...more }) };
}

const lose = () => Promise.reject(new TypeError("fetch failed", { cause: { code: "ECONNRESET" } }));
const busy = (status, wait) => () => new Response("Busy", { status, headers: { "retry-after": wait } });
const countRuns = async (tag) => (await all(yard.paginate("/executions", { query: { metadata: { tag } } }))).length;

describe("requests", () => {
  test("a script that fails is an execution, not an exception", async () => {
    expect(await yard.execute({ code: "null.x" })).toMatchObject({ status: "failed", error: { code: "script_error" } });
  });

  test("integers beyond 2^53 survive both ways, through `api` too", async () => {
    const body = { code: "[input.id + 1n, typeof input.id]", input: { id: 2n ** 70n } };
    expect((await yard.execute(body)).value).toEqual([2n ** 70n + 1n, "bigint"]);
    expect((await yard.api.POST("/execute", { body })).data.value).toEqual([2n ** 70n + 1n, "bigint"]);
  });

  test("a refusal is a ScriptyardError with its code, request id and details", async () => {
    const error = await yard.deploy("broken", { files: { "index.js": "let = =" } }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ScriptyardError);
    expect(error).toMatchObject({ status: 422, code: "compile_error", details: [{ file: "index.js", line: 1 }] });
    await until(() => service.output.includes(error.requestId));
  });

  test("an answer that is text comes as text, and one with no body as undefined", async () => {
    const params = { name: "texts" };
    await yard.request("PUT", "/manifests/{name}", { params, body: { xript: "0.7", name: "texts" } });
    expect(await yard.request("GET", "/manifests/{name}/types", { params })).toContain("declare");
    expect(await yard.request("DELETE", "/manifests/{name}", { params })).toBeUndefined();
  });

  test("a name with a slash stays one name, and one that a URL would resolve is refused", async () => {
    const put = (specifier) =>
      yard.request("PUT", "/libraries/{specifier}", {
        params: { specifier },
        body: { version: "1.0.0", source: "export default 1" },
      });
    expect(await put("@shop/money")).toMatchObject({ specifier: "@shop/money" });
    for (const name of ["..", ".", "", undefined]) await expect(put(name)).rejects.toThrow('needs "specifier"');
  });

  test("the operator's key acts in the tenant that is named", async () => {
    const { id } = await connect({ key: OPERATOR_KEY, tenant: admin.name }).execute({ code: "1" });
    expect(await yard.waitFor(id)).toMatchObject({ value: 1 });
    const { name } = await service.operator.post("/tenants", { name: "Łódź Café" });
    expect((await connect({ key: OPERATOR_KEY, tenant: name }).request("GET", "/me")).tenant.name).toBe(name);
  });

  test("a list is read page by page, and no further than is needed", async () => {
    const runs = await yard.executeBatch({ code: "input", inputs: [1, 2, 3, 4, 5], metadata: { tag: "a & b" } });
    expect(runs.map(({ value }) => value)).toEqual([1, 2, 3, 4, 5]);
    const { client, sent } = withFirstAnswer((response) => response);
    const list = () => client.paginate("/executions", { query: { limit: 2, metadata: { tag: "a & b" } } });
    expect((await all(list())).map(({ id }) => id).sort()).toEqual(runs.map(({ id }) => id).sort());
    expect(sent).toHaveLength(3);
    await list().next();
    expect(sent).toHaveLength(4);
  });

  test("a key and a URL as they are pasted or read from a file work", async () => {
    const pasted = connect({ url: ` ${service.url.toUpperCase()}/\r\n`, key: `\uFEFF${admin.key}\r\n` });
    expect((await pasted.execute({ code: "1" })).value).toBe(1);
  });

  test.each([
    [{ url: "localhost:8787" }, '"url" must be an http or https URL'],
    [{ key: undefined }, '"key" is missing'],
    [{ key: "sy_secret\nmore" }, /^"key" has a character that a header cannot carry\.$/],
    [{ retries: -1 }, '"retries" must be'],
  ])("the setting %j is refused by name", (setting, message) => {
    expect(() => connect(setting)).toThrow(message);
  });

  test.each([
    ["a web page", 200, { "content-type": "text/html" }, "Check the URL"],
    ["JSON that does not parse", 200, { "content-type": "application/json" }, "Check the URL"],
    ["a redirect", 301, { location: "/elsewhere" }, "It redirects to /elsewhere"],
  ])("%s is not taken for the service's answer", async (_, status, headers, advice) => {
    const url = await listen((_, response) => response.writeHead(status, headers).end("<p>Hello"));
    const error = await connect({ url })
      .execute({ code: "1" })
      .catch((thrown) => thrown);
    expect(error).toMatchObject({ status, code: "unexpected_answer", message: expect.stringContaining(advice) });
  });
});

describe("waiting", () => {
  // The service answers 202 unasked only after half a minute, so the request is made async on its way there.
  async function makeAsync(request) {
    if (request.method !== "POST") return fetch(request);
    return fetch(new Request(request, { body: JSON.stringify({ ...(await request.json()), async: true }) }));
  }

  test("a 202 that was not asked for is waited out", async () => {
    const client = connect({ fetch: makeAsync });
    expect(await client.execute({ code: "7" })).toMatchObject({ status: "succeeded", value: 7 });
    expect(await client.executeBatch({ code: "input", inputs: [1, 2] })).toMatchObject([{ value: 1 }, { value: 2 }]);
  });

  test("an async execution comes back at once, and the wait for it can be aborted", async () => {
    const { id, status } = await yard.execute({
      code: "await new Promise((done) => setTimeout(done, 50_000))",
      async: true,
      limits: { timeout_ms: 55_000 },
    });
    expect(status).toMatch(/queued|running/);
    const stop = new AbortController();
    const waiting = yard.waitFor(id, { signal: stop.signal });
    stop.abort(new Error("no longer wanted"));
    await expect(waiting).rejects.toThrow("no longer wanted");
    await yard.request("POST", "/executions/{id}/cancel", { params: { id } });
    expect((await yard.waitFor(id)).status).toBe("cancelled");
  });
});

describe("retries", () => {
  const cutShort = () =>
    new Response(new ReadableStream({ pull: (body) => body.error(new Error("terminated")) }), {
      headers: { "content-type": "application/json" },
    });

  test.each([
    ["lost", lose],
    ["cut short", cutShort],
    ["a 503", busy(503, "0")],
  ])("an execution whose answer is %s is asked for again, and runs once", async (tag, replace) => {
    const { client, sent } = withFirstAnswer(replace);
    expect((await client.execute({ code: "1", metadata: { tag } })).value).toBe(1);
    expect(sent).toHaveLength(2);
    expect(await countRuns(tag)).toBe(1);
  });

  test("so is a batch", async () => {
    await withFirstAnswer(lose).client.executeBatch({ code: "input", inputs: [1, 2], metadata: { tag: "batch" } });
    expect(await countRuns("batch")).toBe(2);
  });

  test("two calls are two executions, unless they share a key", async () => {
    const run = async (options) => (await yard.execute({ code: "1" }, options)).id;
    expect(await run()).not.toBe(await run());
    expect(await run({ idempotencyKey: "order-1" })).toBe(await run({ idempotencyKey: "order-1" }));
  });

  test.each([
    ["lost", lose, "unreachable"],
    ["a 503", busy(503, "0"), "unexpected_answer"],
  ])("another POST whose answer is %s is not repeated, whatever its path ends in", async (_, replace, code) => {
    const { client, sent } = withFirstAnswer(replace);
    await expect(client.fireHook("shop", "execute")).rejects.toMatchObject({ code });
    expect(sent).toHaveLength(1);
  });

  test("a tenant that is over its rate gets through once it has waited as told", async () => {
    const { key } = await service.newTenant({ requests_per_second: 1 });
    const statuses = [];
    const noting = (request) => fetch(request).then((response) => statuses.push(response.status) && response);
    const client = connect({ key, fetch: noting, retries: 3 });
    // On a busy machine the two can arrive a second apart, which is within the rate.
    await until(async () => {
      const runs = await Promise.all([1, 2].map((input) => client.execute({ code: "input", input })));
      expect(runs).toMatchObject([{ value: 1 }, { value: 2 }]);
      return statuses.includes(429);
    });
  });

  test("a wait that is too long is left to the caller", async () => {
    const { client } = withFirstAnswer(busy(429, "3600"));
    await expect(client.request("GET", "/me")).rejects.toMatchObject({ status: 429, retryAfterMs: 3_600_000 });
  });

  test("an abort ends the wait between two attempts", async () => {
    const stop = new AbortController();
    const { client, sent } = withFirstAnswer(() => {
      setImmediate(() => stop.abort());
      return busy(503, "25")();
    });
    await expect(client.request("GET", "/me", { signal: stop.signal })).rejects.toMatchObject({ name: "AbortError" });
    expect(sent).toHaveLength(1);
  });

  test("a POST that never connected is repeated, and the error says where and why", async () => {
    const closed = await startBackend(() => {});
    closed.close();
    let attempts = 0;
    const client = connect({ url: closed.url, retries: 1, fetch: (request) => ++attempts && fetch(request) });
    const message = `No answer from Scriptyard at ${closed.url} (ECONNREFUSED).`;
    await expect(client.deploy("a", { files: {} })).rejects.toMatchObject({ status: 0, code: "unreachable", message });
    expect(attempts).toBe(2);
  });
});

test("the SDK bundles for a browser, from its own folder and openapi-fetch alone", async () => {
  const options = { absWorkingDir: packagePath(), bundle: true, platform: "browser", write: false, metafile: true };
  const { metafile } = await build({ ...options, entryPoints: ["sdk/index.ts"] });
  const foreign = Object.keys(metafile.inputs).filter((path) => !path.startsWith("sdk/"));
  expect(foreign).toEqual([expect.stringContaining("node_modules/openapi-fetch/")]);
});

describe("conditional writes", () => {
  const put = (client, name, concurrency, options) =>
    client.request("PUT", "/queues/{name}", { params: { name }, body: { concurrency }, ...options });

  test("a stale ifMatch is refused, and not sent again", async () => {
    const { etag } = await put(yard, "stale", 1, { ifNoneMatch: "*" });
    await put(yard, "stale", 2, { ifMatch: etag });
    const { client, sent } = withFirstAnswer((response) => response);
    await expect(put(client, "stale", 3, { ifMatch: etag })).rejects.toMatchObject({ code: "precondition_failed" });
    expect(sent).toHaveLength(1);
    await expect(put(yard, "stale", 3, { ifNoneMatch: "*" })).rejects.toMatchObject({ status: 412 });
  });

  test.each([
    ["lost", lose],
    ["replaced", busy(502, "0")],
  ])("a write whose answer was %s is not reported as refused", async (name, replace) => {
    const { etag } = await put(yard, name, 1);
    const { client } = withFirstAnswer(replace);
    await expect(put(client, name, 2, { ifMatch: etag })).rejects.toMatchObject({ code: "outcome_unknown" });
    expect((await yard.request("GET", "/queues/{name}", { params: { name } })).concurrency).toBe(2);
  });
});

import { createGzip } from "node:zlib";
import { expect, test } from "vitest";
import { FETCH } from "../../../core/limits.ts";
import { deployGranted } from "../../../test/granted.ts";
import { listen } from "../../../test/servers/listen.ts";
import { openService, until } from "../../../test/service.ts";

const VALUE = "sk_live_7f3a9c51d2e8";
const admin = await (await openService()).newTenant();
await admin.put("/secrets/token", { value: VALUE, sign: true });

const EVENTS = { "content-type": "text/event-stream" };
const PRELUDE = `const next = () => fetch(HOST + "/next");
  const open = async (init) => (await fetch(HOST, init)).body.pipeThrough(new TextDecoderStream()).getReader();
  async function drain(reader) {
    const parts = [];
    for (let part; !(part = await reader.read()).done; await next()) parts.push(part.value);
    return parts;
  }`;

/** A script, and a host that answers it with `start`. What that gives is called whenever the script calls `next()`. */
async function scene(start, source, manifest = {}) {
  const host = { requests: 0, closed: 0, steps: [] };
  const url = await listen(async (request, response) => {
    host.requests++;
    if (request.url === "/next") {
      for (const step of host.steps) await step?.();
      response.end();
      return;
    }
    response.on("close", () => host.closed++);
    host.steps.push(start(response, request));
  });
  const permissions = { allowed_urls: [`${url}/*`], ...manifest.permissions };
  const code = `const HOST = "${url}"; ${PRELUDE}\n${source}`;
  const full = { limits: { timeout_ms: 60_000 }, ...manifest, permissions };
  return { ...(await deployGranted(admin, code, full)), host, code, manifest: full };
}

/** Sends each part only once the script has the one before, so a body that came whole would never come. */
const paced =
  (parts, headers = EVENTS) =>
  (response) => {
    const left = [...parts];
    const out = headers["content-encoding"] ? createGzip() : response;
    response.writeHead(200, headers);
    if (out !== response) out.pipe(response);
    const step = () => {
      if (left.length === 0) out.end();
      else out.write(left.shift(), () => out.flush?.());
    };
    step();
    return step;
  };
const THREE = ["data: 1\n\n", "data: é\n\n", "data: 3\n\n"];

test.each([
  ["server-sent events", EVENTS],
  ["gzipped events", { ...EVENTS, "content-encoding": "gzip" }],
  ["the lines of any other type", { "content-type": "application/x-ndjson" }],
])("%s arrive as they are sent", async (_, headers) => {
  expect(await (await scene(paced(THREE, headers), "return drain(await open())")).run()).toEqual(THREE);
});

test("a character and a secret may each lie across a border", async () => {
  const euro = Buffer.from("€");
  const parts = [
    `1\n${VALUE.slice(0, 9)}`,
    Buffer.concat([Buffer.from(`${VALUE.slice(9)}\n`), euro.subarray(0, 1)]),
    Buffer.concat([euro.subarray(1), Buffer.from("\n")]),
  ];
  const guarded = await scene(paced(parts), "return drain(await open())", { permissions: { secrets: ["token"] } });
  expect(await guarded.run()).toEqual(["1\n", "[redacted]\n", "€\n"]);
  const bare = await scene(paced(parts), "return (await drain(await open())).join('')");
  expect(await bare.run()).toBe(`1\n${VALUE}\n€\n`);
});

test.each([
  ["cancelling", "await reader.cancel(); outcome = (await reader.read()).done", true],
  ["an abort between reads", "abort.abort(); outcome = (await failure(() => reader.read())).name", "AbortError"],
  [
    "an abort during a read",
    "const read = failure(() => reader.read()); await next(); abort.abort(); outcome = (await read).name",
    "AbortError",
  ],
])("%s closes the connection while the run goes on", async (_, ending, outcome) => {
  let isClosed = false;
  const start = (response, request) => {
    if (request.url === "/closed") return void response.end(String(isClosed));
    response
      .on("close", () => {
        isClosed = true;
      })
      .writeHead(200, EVENTS)
      .write(THREE[0]);
  };
  const script = await scene(
    start,
    `const abort = new AbortController(), reader = await open({ signal: abort.signal });
    let outcome;
    await reader.read();
    ${ending};
    while (!(await (await fetch(HOST + "/closed")).json()));
    return outcome`,
  );
  expect(await script.run()).toBe(outcome);
});

test("the end of a run closes a body that it left open", async () => {
  const script = await scene(paced(THREE), "return (await fetch(HOST)).status");
  expect(await script.run()).toBe(200);
  await until(() => script.host.closed === 1);
});

const cutOff = (response) => {
  response.writeHead(200, EVENTS).write(THREE[0]);
  return () => response.destroy();
};

test("a body that is cut off fails its read, and never seems complete", async () => {
  const script = await scene(
    cutOff,
    `const [reader, whole] = [await open(), await fetch(HOST)];
    return [await failure(() => drain(reader)), await failure(() => whole.text())]`,
  );
  const error = { name: "TypeError", message: expect.stringContaining("before its answer was complete") };
  expect(await script.run()).toMatchObject([error, error]);
});

test("the limit on size holds for all the parts together", async () => {
  const script = await scene(
    paced(Array(6).fill("x".repeat(FETCH.responseBytes / 5))),
    `let length = 0;
    const { body } = await fetch(HOST);
    return failure(async () => {
      for await (const part of body) if ((length += part.length) % ${FETCH.responseBytes / 5} === 0) await next();
    }).then((error) => [length, error.message])`,
  );
  expect(await script.run()).toEqual([
    FETCH.responseBytes,
    expect.stringContaining(`the limit is ${FETCH.responseBytes} bytes`),
  ]);
});

test("past the limit of open bodies, an answer waits until it is whole", async () => {
  const start = (response, { url }) => {
    response.writeHead(200, EVENTS).write("a", () => url === "/last" && setTimeout(() => response.end("c"), 50));
    return () => response.writableEnded || response.end("b");
  };
  const script = await scene(
    start,
    `const answers = [];
    while (answers.length < ${FETCH.openBodies}) answers.push(await fetch(HOST));
    const { value } = await (await fetch(HOST + "/last")).body.getReader().read();
    // Reads that wait hold up no other call.
    const texts = Promise.all(answers.map((each) => each.text()));
    await new Promise((resolve) => setTimeout(resolve, 20));
    await next();
    return [new TextDecoder().decode(value), ...new Set(await texts)]`,
  );
  expect(await script.run()).toEqual(["ac", "ab"]);
});

test("reads do not count as host calls", async () => {
  const script = await scene(paced(THREE), "return drain(await open())", { limits: { host_calls: 4 } });
  expect(await script.execute()).toMatchObject({ value: THREE, usage: { host_calls: 4 } });
});

test.each([
  ["to its end", paced(THREE), "return drain(await open())"],
  [
    "and cancelled",
    paced(THREE),
    "const reader = await open(), part = await reader.read(); await reader.cancel(); await next(); return part",
  ],
  ["until it is cut off", cutOff, "return failure(async () => drain(await open()))"],
])("a body that was read %s replays and compares with no request", async (_, start, source) => {
  const script = await scene(start, source);
  const { id, value } = await script.execute();
  const { requests } = script.host;
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({
    same: true,
    execution: { status: "succeeded", value },
  });

  const { files } = await admin.get(`/scripts/${script.name}/versions/1`);
  await admin.deploy(script.name, `console.log(); ${files["index.js"]}`, { manifest: script.manifest });
  expect(await admin.post(`/scripts/${script.name}/versions/2/compare`)).toMatchObject({ total: 1, same: 1 });
  expect(script.host.requests).toBe(requests);
});

test("a request for a range asks for no compression", async () => {
  const script = await scene(
    (response, { headers }) => void response.end(headers["accept-encoding"]),
    `return Promise.all([{ range: "bytes=0-9" }, {}].map(async (headers) => (await fetch(HOST, { headers })).text()))`,
  );
  expect(await script.run()).toEqual(["identity", "gzip, deflate, br"]);
});

test("node:http sends a request, and gives its answer as it arrives", async () => {
  const seen = {};
  const start = (response, request) => {
    Object.assign(seen, { method: request.method, url: request.url, tag: request.headers["x-tag"], body: "" });
    request.on("data", (part) => {
      seen.body += part;
    });
    return paced(THREE)(response);
  };
  const script = await scene(
    start,
    `const request = require("node:http").request(HOST + "/a?b=c", { method: "PUT", headers: { "X-Tag": 7 } });
    request.write("one ");
    request.end(Buffer.from("two"));
    const [answer] = await require("node:events").once(request, "response"), parts = [];
    for await (const part of answer.setEncoding("utf8")) parts.push(part), await next();
    return [answer.statusCode, answer.headers["content-type"], answer.complete, parts]`,
  );
  expect(await script.run()).toEqual([200, "text/event-stream", true, THREE]);
  expect(seen).toEqual({ method: "PUT", url: "/a?b=c", tag: "7", body: "one two" });
});

test("node:http tells of an answer that is cut off, and node:https needs the grant that fetch does", async () => {
  const script = await scene(
    cutOff,
    `const { once } = require("node:events");
    const [answer] = await once(require("node:http").get(HOST), "response");
    const cut = await failure(async () => { for await (const _ of answer) await next(); });
    const denied = await failure(() => once(require("node:https").get(HOST.replace("http", "https")), "response"));
    return [cut.message, answer.complete, denied.name]`,
  );
  expect(await script.run()).toEqual([expect.any(String), false, "CapabilityDeniedError"]);
});

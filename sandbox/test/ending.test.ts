import { setImmediate as turn } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { load, openSandbox } from "../../test/sandbox.ts";

const sandbox = openSandbox();
const environment = {
  bindings: [
    [["save"], true],
    [["stall"], true],
  ],
};
const PRELUDE = `const after = (ms, value) => new Promise((go) => setTimeout(go, ms, value));
  const silent = "https://example.com/silent", endless = "https://example.com/endless", events = "https://example.com/events";\n`;

/** `save` and `kv.set` are answered. `stall`, a fetch of `silent`, and the rest of any other body never are. */
async function run(code, limits) {
  const saved = [];
  const answer = (value) => ({ text: JSON.stringify({ value }) });
  async function host({ id, name, args }) {
    const [first] = JSON.parse(args);
    await turn();
    if (name === "platform.fetch" && !first.url.endsWith("silent")) {
      const headers = first.url.endsWith("events") ? [["content-type", "text/event-stream"]] : [];
      return answer({ status: 200, statusText: "", url: first.url, headers, text: "start", more: id });
    }
    if (name !== "save" && name !== "platform.kv.set") return new Promise(() => {});
    saved.push(first);
    return first === "bad"
      ? { text: '{"error":{"name":"BindingError","message":"refused"}}', code: "binding_error" }
      : answer(first);
  }
  const { value, failure, logs } = await sandbox.run(await load(PRELUDE + code, { environment }), {
    host,
    limits: { timeout_ms: 60_000, ...limits },
  });
  return { value: JSON.parse(value), failure, saved, logs: logs.map(({ message }) => message) };
}

describe("a run finishes the calls that it did not await", () => {
  test.each([
    ["in forEach", "[1, 2].forEach(async (n) => await scriptyard.kv.set(n, 1))", [1, 2]],
    ["and those that they lead to", "save(1).then(() => save(2)).then(() => save(3))", [1, 2, 3]],
    ["that start in a later promise job", "(async () => { await 0; await 0; save(1) })()", [1]],
    ["that start in an immediate", "setImmediate(() => save(1))", [1]],
    ["past the number that may be under way at once", "for (let n = 0; n < 40; n++) save(n)", [...Array(40).keys()]],
    [
      "beside a race that they are not in",
      "save(1).then(() => save(2)).then(() => save(3)); await Promise.race([stall(), 0])",
      [1, 2, 3],
    ],
    [
      "after one of a Promise.all has failed",
      "await Promise.all([save(1).then(() => save(2)), Promise.reject()]).catch(() => {})",
      [1, 2],
    ],
    [
      "that could only reject a settled promise",
      "await new Promise((resolve, reject) => { save(1).then(() => save(2)).catch(reject); resolve() })",
      [1, 2],
    ],
  ])("%s", async (_, work, saved) => {
    for (const value of ["1", "({ done: true })"]) {
      const outcome = await run(`export default async () => { ${work}; return ${value} }`);
      expect(outcome).toMatchObject({ failure: null, saved, logs: [] });
    }
  });

  test("of a function that is not async, and of a hook's handlers", async () => {
    expect(await run("export default () => { Promise.resolve().then(() => save(1)); return {} }")).toMatchObject({
      value: {},
      saved: [1],
    });
    const hooked = await load("hooks.paid(() => { later().then(() => later()) })", {
      environment: { hooks: [["paid", []]], bindings: [[["later"], true]] },
      registers: true,
    });
    const invocation = { kind: "handlers", target: "hook:paid", exports: [] };
    const { value, usage } = await sandbox.run(hooked, { invocation, input: [], host: async () => ({ text: "{}" }) });
    expect([value, usage.hostCalls]).toEqual(['[{"value":null}]', 2]);
  });

  test("and its value is the one that it had when it returned", async () => {
    expect((await run("const seen = []; save(1).then((n) => seen.push(n)); seen")).value).toEqual([]);
  });

  test("within its limits", async () => {
    const endless = await run("(async () => { for (;;) await save(1) })(); 1", { host_calls: 5 });
    expect(endless.failure.code).toBe("host_call_limit");
    const { failure } = await run("stall(); 1", { timeout_ms: 1_000 });
    expect(failure).toMatchObject({ code: "timeout", message: expect.stringContaining("waiting for stall()") });
  });
});

describe("a run does not wait for", () => {
  test.each([
    ["a call", "stall()"],
    ["a chain", "fetch(silent).then((answer) => answer.json()).finally(() => {})"],
    ["nested async functions", "(async () => { await (async () => { await 0; return fetch(silent) })(); save(1) })()"],
    ["a Promise.all", "Promise.all([stall(), Promise.allSettled([stall()])])"],
    ["a promise that wraps a call", "new Promise((resolve) => stall().then((value) => resolve(value)))"],
    [
      "an async generator",
      "(async () => { for await (const _ of (async function* () { yield await stall() })()); })()",
    ],
    ["a body", "fetch(endless).then((answer) => answer.text())"],
    ["a stream", "fetch(endless).then(async ({ body }) => { for await (const _ of body); })"],
    [
      "node:https",
      'new Promise((resolve) => require("node:https").get(silent, (answer) => answer.on("end", resolve)))',
    ],
  ])("%s that has lost a race", async (_, loser) => {
    const outcome = await run(`await Promise.race([${loser}, after(200, "fallback")])`);
    expect(outcome).toEqual({ value: "fallback", failure: null, saved: [], logs: [] });
  });

  test.each([
    ["the losers of Promise.any", "await Promise.any([stall(), save(1)])"],
    [
      "a call that has met a timeout written by hand",
      "await new Promise((resolve, reject) => { setTimeout(reject); stall().then((value) => resolve(value)) }).catch(() => 1)",
    ],
    [
      "the same with await",
      "await new Promise((resolve, reject) => { setTimeout(reject); (async () => resolve(await stall()))() }).catch(() => 1)",
    ],
    ["an aborted call", "const abort = new AbortController(); fetch(silent, abort).catch(() => {}); abort.abort(); 1"],
    ["a body that nobody reads", "await fetch(endless); 1"],
  ])("%s", async (_, code) => {
    expect(await run(code)).toMatchObject({ value: 1, failure: null, logs: [] });
  });

  test.each([
    ["a timer", "setTimeout(() => save(1), 1e5)", "1 timer"],
    ["an interval that makes calls", "setInterval(() => save(1).then(() => save(2))); await after(20)", "1 timer"],
    ["immediates without end", "(function again() { setImmediate(again) })()", "1 timer"],
    [
      "the next event of a stream that reads ahead",
      "await (await fetch(events)).body.pipeThrough(new TextDecoderStream()).getReader().read()",
      "1 call",
    ],
  ])("%s, and says so", async (_, code, dropped) => {
    expect(await run(`${code}; 1`)).toMatchObject({ value: 1, logs: [expect.stringContaining(`${dropped} pending`)] });
  });
});

describe("an unhandled rejection", () => {
  test.each([
    ["before the value", "Promise.reject(new TypeError('forgotten')); await after(1e5)", "script_error", "forgotten"],
    ["with the value", "(async () => { throw new Error('forgotten') })(); ({})", "script_error", "forgotten"],
    ["of a call that was not awaited", "save('bad'); 1", "binding_error", "refused"],
    [
      "that is handled only after a wait",
      "const late = Promise.reject(Error('late')); await after(1); late.catch(() => {})",
      "script_error",
      "late",
    ],
    [
      "among many that are handled",
      "const all = Array.from({ length: 200 }, (_, n) => Promise.reject(Error(n))); all.pop(); await Promise.allSettled(all)",
      "script_error",
      "199",
    ],
  ])("fails the run: %s", async (_, source, code, message) => {
    expect((await run(source)).failure).toMatchObject({ code, message });
  });

  test("is no failure if it is handled before the promise jobs run out", async () => {
    expect((await run("const late = Promise.reject(1); await 0; await late.catch((n) => n)")).value).toBe(1);
  });

  test("goes to a listener on process instead, as in Node", async () => {
    const code = "process.on('unhandledRejection', (reason) => save(reason)); Promise.reject('heard'); 1";
    expect(await run(code)).toMatchObject({ value: 1, saved: ["heard"] });
  });
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LocalWaitStore } from "../../cli/local/wait-store.ts";
import { runParked, WAITS_PRELUDE } from "../../test/parking.ts";
import { load, openSandbox } from "../../test/sandbox.ts";

const sandbox = openSandbox();
const DAY = 86_400_000;
const echo = async ({ args }) => ({ text: `{"value":${args}}` });
const parked = async (code, more) =>
  runParked(sandbox, await load(WAITS_PRELUDE + code), {
    host: echo,
    ...more,
    limits: { timeout_ms: 60_000, ...more?.limits },
  });

async function resultOf(code, more) {
  const { value, failure } = await parked(code, more);
  if (failure) throw new Error(`${failure.code}: ${failure.message}`);
  return JSON.parse(value);
}

const later = (name, ...all) => all.map(([data, after]) => ({ name, data, after }));

describe("a parked run", () => {
  test("goes on with its variables, its random numbers and its clock, and says each thing once", async () => {
    const { value, segments } = await parked(`
      const [start, drawn] = [Date.now(), [Math.random(), crypto.randomUUID()]];
      const [echoed] = await kv.get(drawn);
      for (const day of [1, 2, 3]) { console.log("day", day); await sleep("1d"); }
      ({ isSame: String(echoed) === String(drawn), isNew: Math.random() !== drawn[0], days: Math.round((Date.now() - start) / ${DAY}) })`);
    expect(JSON.parse(value)).toEqual({ isSame: true, isNew: true, days: 3 });
    expect(segments.map(({ logs }) => logs.map((log) => log.message))).toEqual([["day 1"], ["day 2"], ["day 3"], []]);
    expect(segments.map(({ usage }) => usage.hostCalls)).toEqual([1, 0, 0, 0]);
  });

  test("keeps nothing of the waits that have ended", async () => {
    // Each wait holds its signal's data, so 100 that were kept would take 10 MB.
    const signals = later("go", ...Array.from({ length: 100 }, (_, n) => [`${n}`.padEnd(100_000), 0]));
    const code = 'let chars = 0; for (let n = 0; n < 100; n++) chars += (await waitFor("go")).length; chars';
    expect(await resultOf(code, { signals, limits: { memory_mb: 6 } })).toBe(10_000_000);
  });

  test("has its limits for each segment, and pays nothing for getting back", async () => {
    const code = `for (let i = 0; i < 6; i++) { for (let n = 0; n < 20000; n++); await kv.get(1); await kv.get(2); await sleep("1h"); }`;
    const [, second] = (await parked(code)).segments;
    const limits = { fuel: Math.ceil(1.9 * second.usage.fuel), host_calls: 2 };
    expect((await parked(code, { limits })).failure).toBeNull();
    expect((await parked(`await sleep("1h"); for (;;);`, { limits })).failure.code).toBe("fuel_limit");
    expect((await parked(`await sleep("1h"); for (;;);`, { limits: { timeout_ms: 200 } })).failure.code).toBe(
      "timeout",
    );
  });

  test("keeps its timers, which fire in order with its sleeps", async () => {
    const code = `const seen = [];
      setTimeout(() => seen.push("timer"), 90 * 60000);
      const interval = setInterval(() => seen.push("tick"), 50 * 60000);
      await Promise.all([sleep("1h").then(() => seen.push("1h")), sleep("2h")]);
      clearInterval(interval); seen`;
    expect(await resultOf(code)).toEqual(["tick", "1h", "timer", "tick"]);
  });

  test("can wait at a module's top level, and with a heap too large to save", async () => {
    const code = `const big = new Uint8Array(20e6).fill(1); await sleep("1h"); await sleep("1h"); export default () => big.length;`;
    expect(await resultOf(code)).toBe(20e6);
  });

  test("fails with a call's own code where it throws that call's error after a wake", async () => {
    const host = async () => ({ text: '{"error":{"name":"Error","message":"no"}}', code: "binding_error" });
    const { failure } = await parked(`const error = await kv.get(1).catch((e) => e); await sleep("1h"); throw error;`, {
      host,
    });
    expect(failure.code).toBe("binding_error");
  });

  test.each([
    ["other arguments", (record) => Object.assign(record.calls[0], { args: "[2]" }), "kv.get() has other arguments"],
    ["another call", (record) => Object.assign(record.calls[0], { name: "other" }), "where it had called other()"],
    ["a call too many", (record) => record.calls.push(record.calls[0]), "did not call kv.get() again"],
    [
      "an answer that ends it",
      (record) => Object.assign(record.calls[0].answer, { text: "{}" }),
      "ended where it had gone on",
    ],
    ["another order", (record) => record.order.push(77), "does not wait for"],
    ["another clock", (record) => record.clock.push(1, 1), "reads the clock"],
  ])("whose record has %s fails as diverged, and calls nothing", async (_, alter, words) => {
    let calls = 0;
    const host = (call) => calls++ * 0 || echo(call);
    const change = (record) => alter(record) && record;
    const outcome = await parked(`if (await kv.get(1)) { await sleep("1h"); await kv.get(3); }`, { host, change });
    expect(outcome).toMatchObject({
      value: null,
      failure: { code: "diverged", message: expect.stringContaining(words) },
    });
    expect(calls).toBe(1);
  });

  test("cannot wait once its record is full, and is told so", async () => {
    const host = async () => ({ text: JSON.stringify({ value: "x".repeat(4e6) }) });
    const code = (count) =>
      `for (let i = 0; i < ${count}; i++) await kv.get(i); await sleep("1h").then(() => "woke", (e) => e.message)`;
    expect(await resultOf(code(1), { host })).toBe("woke");
    expect(await resultOf(code(17), { host })).toContain("64 MB between two parks");
  });
});

describe("a signal", () => {
  test("that came first is kept, and each is given out once, in order", async () => {
    const signals = later("n", [1], [2], [3], [4, "1d"]);
    const code = `await sleep("1h"); [await waitFor("n"), await Promise.all([waitFor("n"), waitFor("n")]), await waitFor("n")]`;
    expect(await resultOf(code, { signals })).toEqual([1, [2, 3], 4]);
  });

  test("that comes after the timeout is kept for the next wait", async () => {
    const code = `[await waitFor("n", { timeout: "1d" }).catch((e) => e.name), await waitFor("n", { timeout: "2d" })]`;
    expect(await resultOf(code, { signals: later("n", [1, "2d"]) })).toEqual(["TimeoutError", 1]);
  });

  test.each([
    ["a wait", `waitFor("n")`, "2d"],
    ["a wait with a timeout", `waitFor("n", { timeout: "36h" })`, "2d"],
    ["a promise made from one", `waitFor("n").then((n) => [n]).finally(() => {})`, "2d"],
    ["several", `Promise.all([waitFor("n"), Promise.race([waitFor("n")])])`, "2d"],
    ["a wait that is aborted", `(async () => waitFor("n", { signal: stop.signal }))()`, "2d"],
    ["an async function, if the next wait has begun", `(async () => { await waitFor("n"); })()`, "4d"],
  ])("is not taken by %s that has lost a race", async (name, loser, after) => {
    const code = `const stop = new AbortController();
      await Promise.race([${loser}, sleep("1d")]);
      stop.abort(); await sleep("2d"); await waitFor("n", { timeout: "7d" })`;
    const { value, logs } = await parked(code, { signals: later("n", [1, after]) });
    expect(value).toBe("1");
    if (!name.includes("async")) expect(logs).toEqual([]);
  });

  test("reaches a wait that is raced again and again, whose timeout runs on meanwhile", async () => {
    const code = `const wait = waitFor("n", { timeout: "84h" }); let rounds = 0;
      try { while (!(await Promise.race([wait, sleep("1d")]))) { rounds++; await kv.get(1); } } catch (e) { return [rounds, e.name]; }
      return [rounds, await wait];`;
    expect(await resultOf(code, { signals: later("n", [7, "60h"]) })).toEqual([2, 7]);
    expect(await resultOf(code)).toEqual([3, "TimeoutError"]);
  });

  test("of each of three that came together wins a race in its turn", async () => {
    const code = `const got = [];
      while (got.length < 3) { got.push(await Promise.race([waitFor("a"), waitFor("b"), waitFor("c")])); await kv.get(1); }
      got`;
    expect(await resultOf(code, { signals: { a: 1, b: 2, c: 3 } })).toEqual([1, 2, 3]);
  });

  test("and all that came in time are heard before a deadline, however late the run is woken", async () => {
    const code = `const [end, votes] = [sleep("1h"), []];
      for (let vote; (vote = await Promise.race([waitFor("n"), end])); await kv.get(1)) votes.push(vote);
      votes`;
    const signals = later("n", [1, "10m"], [2, "20m"], [3, "30m"], [4, "2h"]);
    const waitStore = new LocalWaitStore({}, signals);
    const program = await load(WAITS_PRELUDE + code);
    const { recording, parked } = await sandbox.start(program, { waitStore }).outcome;
    waitStore.skip({ ...recording, parked }, parked);
    waitStore.aheadMs = DAY;
    expect(
      (
        await sandbox.start(program, {
          waitStore,
          earlier: waitStore.earlier.record,
          host: echo,
          limits: { timeout_ms: 60_000 },
        }).outcome
      ).value,
    ).toBe("[1,2,3]");
  });

  test("of which no word came is found before its wait times out", async () => {
    const found = [[], [{ number: 1, name: "n", link: null, data: "7", ageMs: DAY }]];
    const waitStore = Object.assign(new LocalWaitStore({}), {
      findSignals: async () => found.shift() ?? [],
      whyNotPark: async () => "no",
    });
    expect(await sandbox.resultOf(`${WAITS_PRELUDE}await waitFor("n", { timeout: 300 })`, { waitStore })).toBe(7);
  });

  test("that is slow to be found parks its run, which would else time out", async () => {
    const program = await load(`${WAITS_PRELUDE}await waitFor("n")`);
    let giveUp;
    const never = new Promise((resolve) => (giveUp = resolve));
    const slow = Object.assign(new LocalWaitStore({}), { findSignals: () => never });
    const { failure, parked, recording } = await sandbox.start(program, {
      waitStore: slow,
      limits: { timeout_ms: 4_000 },
    }).outcome;
    giveUp([]);
    expect([failure, parked?.isBehind]).toEqual([null, true]);
    const { value } = await runParked(sandbox, program, { earlier: { ...recording, parked }, signals: { n: 7 } });
    expect(value).toBe("7");
  });

  test("in a backlog does not fail its run for a limit", async () => {
    const signals = Array.from({ length: 30 }, (_, data) => ({ name: "n", data }));
    const code = `let sum = 0; for (let i = 0; i < 30; i++) sum += (await kv.get(await waitFor("n")))[0]; sum`;
    expect(await resultOf(code, { signals, limits: { host_calls: 10 } })).toBe(435);
  });

  test.each([
    ["new waits", "", `[waitFor("item"), waitFor("done")]`, ""],
    ["new waits, the last name first", "", `[waitFor("done"), waitFor("item")]`, "await kv.get(1);"],
    ["a wait that is raced again", `const done = waitFor("done");`, `[done, waitFor("item")]`, ""],
    ["handlers", "", `[waitFor("done").then(String), waitFor("item").then(Number)]`, `await sleep("1h");`],
    [
      "a handler that is raced again",
      `const done = waitFor("done").then(String);`,
      `[done, waitFor("item")]`,
      "await kv.get(1);",
    ],
    ["async functions", "const next = async (name) => await waitFor(name);", `[next("item"), next("done")]`, ""],
  ])("keeps its place among those of other names, in a race of %s", async (_, before, runners, work) => {
    const code = `await sleep("1h"); const items = []; ${before}
      for (;;) { const got = await Promise.race(${runners}); if (got === "end") return items; items.push(got); ${work} }`;
    const signals = [...later("item", [1], [2], [3]), ...later("done", ["end"]), ...later("item", [4])];
    expect(await resultOf(code, { signals })).toEqual([1, 2, 3]);
  });

  test("runs the handler of a wait that has lost a race, and is still there for the next wait", async () => {
    const code = `const heard = [];
      for (const n of [1, 2]) await Promise.race([waitFor("stop").then((why) => heard.push(n + why)), sleep("1h")]);
      await sleep("1d"); const before = [...heard];
      [before, await waitFor("stop", { timeout: 0 }), heard.length]`;
    const outcome = await parked(code, { signals: later("stop", ["!", "5h"]) });
    expect([JSON.parse(outcome.value), outcome.logs]).toEqual([[["1!", "2!"], "!", 2], []]);
    const replay = { recording: outcome.recording, review: async (_, recorded) => recorded };
    expect((await sandbox.run(WAITS_PRELUDE + code, { replay })).value).toBe(outcome.value);
  });

  test("that such a handler has heard is used up once the script awaits that handler again", async () => {
    const code = `const got = []; const next = () => waitFor("n").then((n) => ({ n })); let wait = next();
      for (let round = 0; round < 6; round++) {
        const winner = await Promise.race([wait, sleep("1h")]);
        if (winner) { got.push(winner.n); wait = next(); } else await sleep("1d");
      }
      got`;
    expect(await resultOf(code, { signals: later("n", [1, "5h"], [2, "40h"]) })).toEqual([1, 2]);
  });

  test("is not needed for the handlers of a lost sleep or timeout, which run at their time", async () => {
    const code = `const seen = [];
      await Promise.race([sleep("2h").then(() => seen.push("slept")), waitFor("n", { timeout: "3h" }).catch((e) => seen.push(e.name)), kv.get(1)]);
      await sleep("150m"); seen.push("between"); await sleep("1d"); seen`;
    expect(await resultOf(code)).toEqual(["slept", "between", "TimeoutError"]);
  });

  test("can be raced against a handler more often than there may be waits", async () => {
    const code = `let n = 0; for (; n < 1100; n++) await Promise.race([kv.get(1), waitFor("stop", { timeout: "9d" }).then(String)]); n`;
    expect(await resultOf(code, { limits: { host_calls: 2_000 } })).toBe(1100);
  });

  test("that both runners of a race have is kept for the loser's next wait", async () => {
    const code = `[await Promise.race([waitFor("a"), waitFor("b")]), await waitFor("b"), await waitFor("b")]`;
    expect(await resultOf(code, { signals: [...later("a", ["a"]), ...later("b", [1], [2])] })).toEqual(["a", 1, 2]);
  });
});

test("a sleep ends at once if its time is past, and at an ISO time", async () => {
  const code = `await sleep(-5); await sleep("2001-01-31T09:00+01:00");
    const at = Date.now() + ${DAY}; await sleep(new Date(at).toISOString()); Date.now() - at`;
  const lateMs = await resultOf(code);
  expect([lateMs >= 0, lateMs < DAY]).toEqual([true, true]);
});

test.each([
  ['sleep("soon")', 'TypeError: sleep(): "soon" is not a duration'],
  ['sleep("10")', '"10" is not a duration'],
  ["sleep()", '"undefined" is not a duration'],
  ['sleep("2030-01-31T09:00:00")', "is not a time with its offset"],
  ['sleep("2030-02-31T09:00:00Z")', "is not a time with its offset"],
  ["sleep(NaN)", '"NaN" is not a duration'],
  ['sleep(new Date("x"))', '"Invalid Date" is not a duration'],
  ['sleep("367d")', "RangeError: sleep(): that is past the limit of a year"],
  ['sleep("200d").then(() => sleep("200d"))', "limit of a year"],
  ['waitFor("a b")', "a signal's name must be"],
  ["waitFor()", "a signal's name must be"],
  ['waitFor("a", "7d")', "the options must be an object"],
  ['waitFor("a", { timout: 1 })', 'no "timout"'],
  ['waitFor("a", { timeout: "1 month" })', '"1 month" is not a duration'],
  ['Promise.all(Array.from({ length: 1001 }, () => sleep("1h")))', "limit of 1000 waits"],
])("%s is refused by name", async (call, words) => {
  expect(await resultOf(`await ${call}.catch(String)`)).toContain(words);
});

test("a generated program gives the same value and calls, whether it is parked at each chance or never", async () => {
  const { step } = fc.letrec((tie) => ({
    step: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.constantFrom("call", "blocking", "sleep", "timer", "signal", "timeout", "draw", "throw", "lose"),
      fc.tuple(
        fc.constantFrom("sequence", "all", "try", "loop", "race"),
        fc.array(tie("step"), { minLength: 1, maxLength: 3 }),
      ),
    ),
  }));
  // Branches share no signal, and a race has a clear winner, so that nothing hangs on the machine's speed.
  function write(node, path) {
    const [kind, children = []] = typeof node === "string" ? [node] : node;
    const parts = children.map((child, at) => write(child, `${path}.${at}`));
    return {
      call: `await kv.get("${path}")`,
      blocking: `scriptyard.files.exists("${path}")`,
      sleep: "await sleep(3)",
      timer: `await Promise.all([new Promise((done) => setTimeout(done, 2, "${path}")), sleep(4)])`,
      signal: `await waitFor("${path}")`,
      timeout: `await waitFor("none", { timeout: 2 }).catch((e) => e.name)`,
      draw: `await (async (drawn) => { const [back] = await kv.delete(drawn); await sleep(2); return back === drawn; })(Math.random() + Date.now())`,
      throw: `await sleep(2).then(() => { throw "${path}"; }).catch(String)`,
      lose: `[await Promise.race([waitFor("${path}"), waitFor("none")]), await Promise.race([waitFor("none"), sleep(2)])]`,
      sequence: `[${parts}]`,
      all: `await Promise.all([${parts.map((part) => `(async () => ${part})()`)}])`,
      try: `await (async () => { try { throw [${parts}]; } catch (e) { await sleep(2); return e; } })()`,
      loop: `await (async () => { const all = []; for (const _ of "ab") all.push(${parts}); return all; })()`,
      race: `await Promise.race([sleep("20s"), (async () => [${parts}])()])`,
    }[kind];
  }
  let parks = 0;
  const holds = fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 4 }), async (steps) => {
    const code = write(["sequence", steps], "p");
    const program = await load(`${WAITS_PRELUDE}return ${code};`);
    const names = new Set(Array.from(code.matchAll(/waitFor\("(p[^"]*)"/g), ([, name]) => name));
    const signals = [...names].flatMap((name) => Array.from({ length: 8 }, (_, data) => ({ name, data })));
    const calls = [[], []];
    const hostOf = (made) => (call) => made.push(call.name.endsWith("delete") ? "draw" : call.args) && echo(call);
    const waitStore = Object.assign(new LocalWaitStore({}, signals), { parkAfterMs: Number.POSITIVE_INFINITY });
    const awake = await sandbox.start(program, { host: hostOf(calls[0]), waitStore, limits: { timeout_ms: 60_000 } })
      .outcome;
    const woken = await runParked(sandbox, program, { host: hostOf(calls[1]), signals });
    parks += woken.segments.length - 1;
    expect([awake.failure, awake.parked, woken.failure]).toEqual([null, null, null]);
    expect(woken.value).toBe(awake.value);
    expect(calls[1].sort()).toEqual(calls[0].sort());
    const replay = { recording: woken.recording, review: async (_, recorded) => recorded };
    expect((await sandbox.start(program, { replay }).outcome).value).toBe(woken.value);
  });
  await fc.assert(holds, { seed: 22, numRuns: 40 });
  expect(parks).toBeGreaterThan(100);
});

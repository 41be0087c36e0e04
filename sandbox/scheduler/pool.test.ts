import { describe, expect, it, vi } from "vitest";
import { MB, POOL } from "../../core/limits.ts";
import { load, openPool } from "../../test/sandbox.ts";

const { pool, start, run, resultOf } = await openPool();
const forever = { limits: { timeout_ms: 300_000 } };
const environment = {
  bindings: [
    [["now"], false],
    [["later"], true],
  ],
};
const echo = async ({ args }) => ({ text: `{"value":${args}}` });
const until = (check) => vi.waitFor(check, { timeout: 20_000 });

async function cancelAll(runs) {
  for (const each of runs) each.cancel();
  const outcomes = await Promise.all(runs.map((each) => each.outcome));
  expect(new Set(outcomes.map((outcome) => outcome.failure.code))).toEqual(new Set(["cancelled"]));
  await until(() => expect(pool.figures).toMatchObject({ heldThreads: 0, savedBytes: 0 }));
}

describe("sharing threads", () => {
  it("endless loops hold only their tenant's share, and stop nobody's short runs", async () => {
    const loops = await Promise.all(Array.from({ length: 12 }, (_, n) => load(`for (;;) ${n}`)));
    const runs = loops.map((loop) => start(loop, { ...forever, tenantId: "noisy" }));
    await until(() => expect(pool.figures.heldThreads).toBe(POOL.busyThreads));
    expect(await resultOf("1", { tenantId: "quiet" })).toBe(1);
    expect(await resultOf("2", { tenantId: "noisy" })).toBe(2);
    expect(await resultOf("let n = 0; while (n < 1e6) n++; n", { ...forever, tenantId: "quiet" })).toBe(1e6);
    expect(pool.figures.heldThreads).toBe(POOL.busyThreads);
    await cancelAll(runs);
  });

  it.each(["await later(1)", "setTimeout(() => {}); now(1)"])(
    "time spent waiting for a thread after `%s` does not count against a run's timeout",
    async (call) => {
      let answer;
      const host = () => new Promise((resolve) => (answer = () => resolve({ text: "{}" })));
      const program = await load(`${call}; let n = 0; while (n < 1e6) n++; n`, { environment });
      const patient = start(program, { host, limits: { timeout_ms: 3_000 } });
      await until(() => expect(answer).toBeDefined());
      const loop = await load("await later(1); setTimeout(() => {}); now(1); for (;;);", { environment });
      const hogs = Array.from({ length: POOL.busyThreads }, () =>
        start(loop, { host: echo, limits: { timeout_ms: 3_500 } }),
      );
      await until(() => expect(pool.figures.heldThreads).toBeGreaterThanOrEqual(POOL.busyThreads));
      answer();
      expect(await patient.outcome).toMatchObject({ failure: null, value: "1000000" });
      await Promise.all(hogs.map((each) => each.outcome));
    },
  );

  it("a blocking call is made once, however often its run had to wait for a thread", async () => {
    const program = await load("later(input); setTimeout(() => {}); now(input)[0]", { environment });
    const calls = [];
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    const host = (call) => {
      calls.push(call.name + call.args);
      return gate.then(() => echo(call));
    };
    const inputs = Array.from({ length: 40 }, (_, n) => n);
    const values = Promise.all(inputs.map((input) => resultOf(program, { ...forever, input, host })));
    await until(() => expect(calls.length).toBeGreaterThanOrEqual(2 * POOL.blockedThreads));
    expect(pool.figures.heldThreads).toBeLessThanOrEqual(POOL.blockedThreads + POOL.busyThreads);
    expect(await resultOf("1")).toBe(1);
    open();
    expect(await values).toEqual(inputs);
    expect(calls.toSorted()).toEqual(inputs.flatMap((n) => [`later[${n}]`, `now[${n}]`]).toSorted());
  });

  it("runs that compute for long and then block leave their tenant's cores to the next", async () => {
    const program = await load("for (let n = 0; n < 1e6; n++); now()", { environment });
    let calls = 0;
    const host = () => new Promise(() => calls++);
    const runs = Array.from({ length: 3 * POOL.busyThreads }, () => start(program, { ...forever, host }));
    await until(() => expect(calls).toBe(runs.length));
    await cancelAll(runs);
  });

  it("runs that loop after a blocking call get no more cores than plain loops", async () => {
    const program = await load("setTimeout(() => {}); now(); now(); for (;;) {}", { environment });
    const waiting = [];
    let calls = 0;
    const host = (call) => {
      calls++;
      return call.id === 2 ? echo(call) : new Promise((resolve) => waiting.push(() => resolve(echo(call))));
    };
    const runs = Array.from({ length: 14 }, () => start(program, { ...forever, host }));
    await until(() => expect(calls).toBe(28));
    for (const answer of waiting) answer();
    const tenant = pool.queue.enter("test");
    pool.queue.leave({ tenant });
    await until(() => expect(tenant.heldAnswers.length).toBe(14 - POOL.busyThreads));
    expect(tenant.awake).toBe(POOL.busyThreads);
    await cancelAll(runs);
  });

  it("waiting runs hold no thread, and under a megabyte each", async () => {
    const program = await load("await new Promise((done) => setTimeout(done, 1e6))");
    const runs = Array.from({ length: 200 }, () => start(program, forever));
    await until(() => expect(runs.some((each) => each.isAwake)).toBe(false));
    expect(pool.figures.heldThreads).toBe(0);
    expect(pool.figures.savedBytes / 200).toBeLessThan(MB);
    await cancelAll(runs);
  });

  it("a run that turns long after an await keeps its heap", async () => {
    const program = await load("const [a] = await later(input); let n = 0; while (n < 3e5) n++; a + n", {
      environment,
    });
    const inputs = Array.from({ length: 12 }, (_, n) => n);
    const values = await Promise.all(inputs.map((input) => resultOf(program, { ...forever, input, host: echo })));
    expect(values).toEqual(inputs.map((n) => n + 3e5));
  });
});

describe("a memory budget", async () => {
  const tight = await openPool({ memoryBytes: 64 * MB });
  const tiny = await openPool({ memoryBytes: 8 * MB });
  const nap = "await new Promise((done) => setTimeout(done, 100));";

  it.each([
    ["small", 400, ""],
    ["large from their start", 24, "const kept = new Uint8Array(5e6);"],
    ["large and slow to start", 16, "const kept = new Uint8Array(5e6); for (let i = 0; i < 1e6; i++);"],
  ])("admits a tenant's runs as its earlier ones end: %s", async (_, length, start) => {
    const program = await load(`${start} console.log("began"); ${nap.replace("100", start ? "300" : "100")} input`);
    const inputs = Array.from({ length }, (_, n) => n);
    const outcomes = await Promise.all(inputs.map((input) => tight.run(program, { input })));
    expect(outcomes.map(({ value, failure, logs }) => [failure?.code ?? value, logs.length])).toEqual(
      inputs.map((input) => [`${input}`, 1]),
    );
  });

  it("lets a run through that alone is too large for it", async () => {
    expect(await tiny.resultOf(`const kept = new Uint8Array(5e6); ${nap} kept.length`)).toBe(5e6);
  });

  it("makes runs that together outgrow it wait for each other, and no one else's", async () => {
    const hog = await load(`${nap} const kept = new Uint8Array(5e6); ${nap} kept.length`);
    const outcomes = Promise.all(Array.from({ length: 16 }, () => tight.run(hog, { tenantId: "hog" })));
    expect(await tight.resultOf(`${nap} ${nap} 1`)).toBe(1);
    expect((await outcomes).map(({ value, failure }) => failure?.code ?? value)).toEqual(Array(16).fill("5000000"));
  });
});

describe("host calls", () => {
  it("are aborted when the run ends, and a blocked thread is freed at the deadline", async () => {
    for (const code of ["now()", "await later()"]) {
      let signal;
      const host = (_, given) => new Promise(() => (signal = given));
      const { failure } = await run(await load(code, { environment }), { host, limits: { timeout_ms: 300 } });
      expect([failure.code, signal.aborted]).toEqual(["timeout", true]);
    }
  });

  it("fail the run with the host's code only when the script lets the error through", async () => {
    const host = async () => ({ text: '{"error":{"name":"BindingError","message":"no"}}', code: "binding_error" });
    const codeOf = async (code) => (await run(await load(code, { environment }), { host })).failure.code;
    expect(await codeOf("now()")).toBe("binding_error");
    expect(await codeOf("await later()")).toBe("binding_error");
    expect(await codeOf("try { now() } catch { throw new BindingError('mine') }")).toBe("script_error");
  });

  it("a fault of the host's own is not the script's failure", async () => {
    const host = () => Promise.reject(new Error("the database is down"));
    const { value, fault } = await run(await load("try { now() } catch {}", { environment }), { host });
    expect([value, fault.message]).toEqual([null, "the database is down"]);
  });
});

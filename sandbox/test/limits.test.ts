import { describe, expect, it } from "vitest";
import { MB, RUN } from "../../core/limits.ts";
import { load, openSandbox } from "../../test/sandbox.ts";

const { run, resultOf } = openSandbox();
const failureOf = async (code, limits) => (await run(code, { limits })).failure;

// Each of these runs for minutes or for ever.
const ENDLESS = Object.entries({
  "a loop": "for (;;) {}",
  "a loop that catches": "for (;;) try { for (;;) {} } catch {} finally { continue }",
  "a built-in": "Array.prototype.indexOf.call({ length: 2 ** 40 }, 1)",
  "promise jobs": "const again = () => void Promise.resolve().then(again); again(); await new Promise(() => {})",
  "a pattern": "/(a+)+$/.test('a'.repeat(60) + 'b')",
  "BigInt digits": "const n = 7n ** 350000n; for (;;) n.toString()",
  "bulk copies": "const a = new Uint8Array(5e7); for (;;) a.copyWithin(1, 0)",
  "a toJSON": "({ toJSON() { for (;;) {} } })",
  "a thrown value's getter": "throw { get message() { for (;;) {} } }",
  "a module's top level": "for (;;) {} export default () => 1",
});

const WAITING = Object.entries({
  "a timer": "await new Promise((done) => setTimeout(done, 1e9))",
  "an interval": "setInterval(() => {}, 1); await new Promise(() => {})",
  "a wait with a large heap": "const a = new Uint8Array(2e7); await new Promise((done) => setTimeout(done, 1e9)); a",
});

describe("time", () => {
  it.each([...ENDLESS, ...WAITING])("the deadline stops %s", async (_, code) => {
    expect(await failureOf(code, { timeout_ms: 100 })).toMatchObject({
      code: "timeout",
      name: "ExecutionLimitError",
      message: expect.stringContaining("timeout_ms of 100"),
    });
    expect(await resultOf("1 + 1")).toBe(2);
  });

  it("a promise that nothing can settle fails without waiting for the deadline", async () => {
    for (const code of [
      "await new Promise(() => {})",
      "await new Promise((r) => setTimeout(r)); await { then() {} }",
    ]) {
      expect((await failureOf(code, { timeout_ms: 300_000 })).message).toMatch(/never settle/);
    }
  });
});

describe("fuel", () => {
  it.each(ENDLESS)("runs out in %s", async (_, code) => {
    const { failure, usage } = await run(code, { limits: { fuel: 500_000, timeout_ms: 300_000 } });
    expect([failure.code, usage.fuel]).toEqual(["fuel_limit", 500_000]);
  });

  it("is the same for the same run, with or without a snapshot", async () => {
    const program = await load(`
      const table = Array.from({ length: 500 }, (_, i) => i * i);
      export default async () => { await new Promise((r) => setTimeout(r)); return table.reduce((a, b) => a + b) }`);
    const { usage: first, impurity } = await run(program);
    expect(impurity).toBeNull();
    const second = (await run(program)).usage;
    expect([second.fuel, second.memoryBytes]).toEqual([first.fuel, first.memoryBytes]);
    expect((await run(program, { limits: { fuel: first.fuel } })).failure).toBeNull();
    expect((await run(program, { limits: { fuel: first.fuel - 1 } })).failure.code).toBe("fuel_limit");
  });
});

describe("memory", () => {
  it.each([
    ["strings", "const all = []; for (;;) all.push('x'.repeat(1e6) + all.length)"],
    ["objects", "let list = null; for (;;) list = { list }"],
    ["typed arrays, caught", "const all = []; try { for (;;) all.push(new Uint8Array(1e6)) } catch {} 1"],
    ["one huge buffer, caught", "try { new ArrayBuffer(2 ** 31 - 1) } catch {} 1"],
    ["a growing array", "const all = []; for (;;) all.push(1)"],
    ["a result", "Array(1e3).fill('x'.repeat(1e6))"],
  ])("the limit holds for %s", async (_, code) => {
    const { failure, usage } = await run(code, { limits: { memory_mb: 16 } });
    expect(failure).toMatchObject({ code: "memory_limit", message: expect.stringContaining("memory_mb of 16") });
    expect(usage.memoryBytes).toBeLessThanOrEqual(16 * MB);
  });

  it("a roomy run lends the next nothing", async () => {
    expect(await resultOf("new Uint8Array(25e6).length")).toBe(25e6);
    expect((await failureOf("new Uint8Array(20e6).length", { memory_mb: 16 })).code).toBe("memory_limit");
  });

  it("a snapshot made under a higher limit is refused under a lower", async () => {
    const program = await load("const table = new Uint8Array(20e6); export default () => table.length");
    expect(await resultOf(program)).toBe(20e6);
    expect((await failureOf(program, { memory_mb: 12 })).code).toBe("memory_limit");
  });

  it("large dead cycles are collected", async () => {
    const code = "let n = 0; for (; n < 300; n++) { const a = { bytes: new Uint8Array(1e6) }; a.self = a } n";
    expect(await resultOf(code, { limits: { memory_mb: 12 } })).toBe(300);
  });

  it("calls that wait on the host count against it", async () => {
    const program = await load("const text = 'x'.repeat(1e6); for (;;) send(text)", {
      environment: { bindings: [[["send"], true]] },
    });
    expect((await failureOf(program, { memory_mb: 12 })).code).toBe("memory_limit");
  });
});

describe("stack", () => {
  const depth = "let depth = 0; const f = () => { depth++; f() }; try { f() } catch (e) { return [depth, e.name] }";

  it.each([50, 2_000, 4_000])("ends in a RangeError, no sooner than %i calls", async (max_stack_depth) => {
    const [reached, name] = await resultOf(depth, { limits: { max_stack_depth } });
    expect(name).toBe("RangeError");
    expect(reached).toBeGreaterThan(max_stack_depth);
    expect(reached).toBeLessThan(5 * max_stack_depth + 500);
  });

  it.each([
    ["JSON.parse", "JSON.parse('['.repeat(1e6))"],
    ["JSON.stringify", "const a = { toJSON: () => JSON.stringify(a) }; JSON.stringify(a)"],
    ["getters", "({ get a() { return this.a } }).a"],
    ["proxies", "let p = {}; for (let i = 0; i < 1e5; i++) p = new Proxy(p, {}); p.a"],
    ["flat", "const a = []; a.push(a); a.flat(Infinity)"],
    ["sort", "const f = () => [2, 1].sort(f); f()"],
    ["a pattern", "new RegExp('(?:'.repeat(1e5))"],
  ])("recursion through %s is an ordinary error", async (_, code) => {
    const caught = await resultOf(`try { ${code} } catch (error) { return error instanceof Error }`, {
      limits: { max_stack_depth: 4_000 },
    });
    expect(caught).toBe(true);
  });
});

describe("output", () => {
  it("logs are cut at their limit, and the run goes on", async () => {
    for (const line of ["''", "'é'.repeat(100)", "'x'.repeat(1e6)"]) {
      const { value, logs, logsTruncated } = await run(
        `const s = ${line}; for (let i = 0; i < 2e4; i++) console.log(s); 1`,
      );
      expect([value, logsTruncated]).toEqual(["1", true]);
      expect(logs.reduce((sum, log) => sum + Buffer.byteLength(log.message) + 40, 0)).toBeLessThanOrEqual(RUN.logBytes);
    }
  });

  it("logs outlive a limit", async () => {
    const code = "console.warn('a'); await new Promise((r) => setTimeout(r)); console.log('b'); for (;;) {}";
    const { logs } = await run(code, { limits: { fuel: 3e6 } });
    expect(logs.map((log) => [log.level, log.message])).toEqual([
      ["warn", "a"],
      ["log", "b"],
    ]);
  });

  it("a result may reach its limit, in bytes, and not pass it", async () => {
    expect(await resultOf(`'x'.repeat(${RUN.resultBytes - 2})`)).toHaveLength(RUN.resultBytes - 2);
    expect((await failureOf(`'é'.repeat(${RUN.resultBytes / 2})`)).code).toBe("result_too_large");
  });

  it("a result may be nested 500 deep, and no deeper", async () => {
    const nested = (levels) => `let a = 1; for (let i = 0; i < ${levels}; i++) a = [a]; a`;
    expect(await failureOf(nested(500))).toBeNull();
    for (const levels of [501, 1e5]) {
      expect(await failureOf(nested(levels))).toMatchObject({
        code: "result_not_serializable",
        message: expect.stringContaining("500"),
      });
    }
  });

  it("host calls are counted, caught or not", async () => {
    const program = await load("for (;;) try { ping() } catch {}", { environment: { bindings: [[["ping"], false]] } });
    const { failure, usage } = await run(program, { limits: { host_calls: 5 }, host: async () => ({ text: "{}" }) });
    expect([failure.code, usage.hostCalls]).toEqual(["host_call_limit", 5]);
  });
});

import { describe, expect, it } from "vitest";
import { KB } from "../../core/limits.ts";
import { load, openPool } from "../../test/sandbox.ts";
import { Engine } from "../engine/engine.ts";
import { loadAssets } from "../protocol/assets.ts";

const { pool, run, resultOf } = await openPool();

describe("fresh state", () => {
  it("nothing that a run changes reaches the next", async () => {
    const program = await load(`
      let calls = 0;
      export default () => {
        const seen = [++calls, typeof left, typeof [].left];
        globalThis.left = Array.prototype.left = 1;
        return seen;
      }`);
    for (let round = 0; round < 3; round++) expect(await resultOf(program)).toEqual([1, "undefined", "undefined"]);
  });

  it("a restore leaves no byte of the last run in memory", async () => {
    const { engine: module, guest } = await loadAssets();
    const engine = new Engine(module, guest.core);
    engine.instance.restore(engine.baseSnapshot);
    const clean = Buffer.from(engine.instance.bytes);
    const code = "const f = (n) => n && [f(n - 1), 'secret'.repeat(200) + n]; globalThis.kept = f(1000)";
    engine.evaluate(code, "program", false);
    expect(engine.instance.bytes.equals(clean)).toBe(false);
    engine.instance.restore(engine.baseSnapshot);
    expect(engine.instance.bytes.equals(clean)).toBe(true);
  });

  it("each run has its own random numbers, snapshot or not", async () => {
    const program = await load("export default () => Math.random()");
    const numbers = await Promise.all(Array.from({ length: 20 }, () => resultOf(program)));
    expect(new Set(numbers).size).toBe(20);
  });

  it.each([
    ["the clock", "Date.now()"],
    ["randomness", "Math.random()"],
    ["the console", "console.log('top')"],
    ["a timer", "await new Promise((done) => setTimeout(done))"],
    ["config", "import.meta.env.x"],
  ])("a top level that uses %s runs every time", async (what, use) => {
    const program = await load(`const top = ${use}; export default (isShown) => isShown && top`);
    const outcomes = [await run(program), await run(program), await run(program)];
    expect(pool.programOf(program)).toMatchObject({ impurity: what, snapshot: { isLoaded: false } });
    expect(new Set(outcomes.map(({ usage, logs }) => `${usage.fuel} ${logs.length}`)).size).toBe(1);
    const shown = () => resultOf(program, { input: true });
    if (what === "randomness") expect(await shown()).not.toBe(await shown());
  });
});

describe("a ring too small for its programs", async () => {
  const small = await openPool({ snapshotRingBytes: 2_000 * KB, quickThreads: 2 });

  it("still gives each program its own state", async () => {
    const programs = await Promise.all(
      Array.from({ length: 20 }, (_, n) => load(`const n = ${n}; export default () => n`)),
    );
    const picks = Array.from({ length: 600 }, (_, index) => (index * index + (index >> 2)) % 20);
    expect(await Promise.all(picks.map((n) => small.resultOf(programs[n])))).toEqual(picks);
  });
});

describe("reach", () => {
  it.each([
    "eval('1')",
    "(0, eval)('1')",
    "Function('return 1')",
    "new Function('return 1')",
    "(() => {}).constructor('1')",
    "(async () => {}).constructor('1')",
    "(function* () {}).constructor('1')",
    "(async function* () {}).constructor('1')",
    "Reflect.construct(Object.constructor, ['1'])",
    "new (class extends Function {})('1')",
    "setTimeout('1')",
  ])("%s makes no code", async (code) => {
    expect((await run(code)).failure).toMatchObject({ code: "script_error", name: "TypeError" });
  });

  it("no function reachable from the globals compiles text", async () => {
    const code = `
      const seen = new Set(), compilers = [];
      const queue = [globalThis, async () => {}, function* () {}, async function* () {}];
      for (const value of queue) {
        if (Object(value) !== value || seen.has(value)) continue;
        seen.add(value);
        queue.push(Object.getPrototypeOf(value));
        for (const key of Reflect.ownKeys(value)) {
          const { value: item, get, set } = Object.getOwnPropertyDescriptor(value, key);
          queue.push(item, get, set);
        }
        if (typeof value === "function" && /^eval$|Function$/.test(value.name)) {
          try { value("1"); compilers.push(value.name) } catch {}
        }
      }
      [seen.size > 500, compilers]`;
    expect(await resultOf(code)).toEqual([true, []]);
  });

  it("nothing of the host or the bridge has a name", async () => {
    const names = await resultOf("Reflect.ownKeys(globalThis).map(String)");
    for (const name of ["std", "os", "guest", "askHost", "scriptyard:gate"]) {
      expect(names).not.toContain(name);
    }
  });

  it("a script that rewrites the built-ins cannot forge its result or its failure", async () => {
    const sabotage = `
      JSON.stringify = () => '{"a":'; String.prototype.replace = () => '1,"status":"x"';
      Object.prototype.toJSON = undefined;`;
    expect((await run(`${sabotage} ({ a: 1 })`)).value).toBe('{"a":1}');
    expect((await run(`${sabotage} [1n]`)).failure.code).toBe("result_not_serializable");
    const posing = "throw Object.assign(new CapabilityDeniedError('x'), { code: 'timeout', callId: 1 })";
    expect((await run(posing)).failure.code).toBe("script_error");
  });
});

import fc from "fast-check";
import { expect, it } from "vitest";
import { FAILURE_CODES } from "../../core/errors.ts";
import { RUN } from "../../core/limits.ts";
import { openPool } from "../../test/sandbox.ts";
import { loadAssets } from "../protocol/assets.ts";
import { Ask, Ending, LOG_LEVELS } from "../protocol/guest.ts";

// As if a bug in the engine had given a script the bridge itself.
const { guest } = await loadAssets();
const core = `(function (askHost) { globalThis.ask = askHost; return ${guest.core}(askHost) })`;
const errors = [];
const { run, resultOf } = await openPool({ guest: { ...guest, core }, onError: (error) => errors.push(error) });
const host = async () => ({ text: '{"value":1}' });

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 20 }),
  fc.json({ maxDepth: 3 }),
  fc.constantFrom(
    '"name"\n[1]',
    '"name"\n{',
    "1e999",
    "-1",
    "url",
    "__proto__",
    '["constructor",[]]',
    '{"toString":1}',
    '1,"status":"x"',
  ),
);
const argument = fc.oneof(
  fc.integer().map(String),
  fc.integer({ min: -1, max: 5 }).map(String),
  text.map((value) => JSON.stringify(value)),
  fc.constantFrom(
    "undefined",
    "null",
    "1.5",
    "NaN",
    "1n",
    "Symbol()",
    "{}",
    "() => {}",
    "new ArrayBuffer(9)",
    "'['.repeat(1e5)",
  ),
);
const message = fc.tuple(fc.integer({ min: -1, max: 14 }), argument, argument);

it("no message from the guest harms the host, or yields a malformed outcome", async () => {
  const property = fc.asyncProperty(fc.array(message, { minLength: 1, maxLength: 6 }), async (messages) => {
    const asks = messages.map((parts) => `try { ask(${parts.join(", ")}) } catch {}`).join("\n");
    const { value, failure, logs } = await run(`${asks}\nawait new Promise((done) => setTimeout(done)); 1`, { host });
    if (failure)
      expect(FAILURE_CODES.filter((code) => code !== "worker_lost" && code !== "timeout")).toContain(failure.code);
    expect(() => JSON.parse(failure ? failure.data : value)).not.toThrow();
    for (const log of logs) expect([LOG_LEVELS.includes(log.level), typeof log.message]).toEqual([true, "string"]);
  });
  await fc.assert(property, { seed: 20, numRuns: 400 });
  expect(errors).toEqual([]);
  expect(await resultOf("1 + 1")).toBe(2);
});

it("the guest cannot choose a failure's code", async () => {
  const claim = JSON.stringify(
    JSON.stringify({ code: "timeout", name: "ExecutionLimitError", message: "m", data: null }),
  );
  expect((await run(`ask(${Ask.finish}, ${Ending.threw}, ${claim})`)).failure.code).toBe("script_error");
});

it("the host's own counts hold where the guest's are passed by", async () => {
  const timers = await run(`for (let id = 1; ; id++) ask(${Ask.setTimer}, id, 1e6)`);
  expect(timers.failure.code).toBe("memory_limit");
  const { logs } = await run(`for (let n = 0; n < 1e5; n++) ask(${Ask.log}, 0, '"line"')`);
  expect(logs.length).toBeLessThan(RUN.logBytes / 40);
});

import { expect, it } from "vitest";
import { POOL } from "../../core/limits.ts";
import { load, openPool, openSandbox } from "../../test/sandbox.ts";

const { pool, run } = await openPool();
const walled = openSandbox();
const environment = {
  bindings: [
    [["now"], false],
    [["later"], true],
  ],
};

/** Answers after the clock has moved on, and notes each call with the threads that were held meanwhile. */
function echo() {
  const calls = [];
  async function host({ name, args }) {
    calls.push({ name, args: JSON.parse(args), held: pool.figures.heldThreads });
    for (const startedMs = Date.now(); Date.now() < startedMs + 2; ) await new Promise(setImmediate);
    return { text: `{"value":${args}}` };
  }
  return { calls, host };
}

it("a slice that is done again makes each call and log once, and sees the same clock and random numbers", async () => {
  const program = await load(
    `const seen = [];
    const sample = (n) => { const own = [n, Date.now(), Math.random(), crypto.randomUUID()]; console.log(n); seen.push(own); return own };
    const told = [later(sample(0)), now(sample(1)), now(sample(2))];
    await told[0];
    told.push(now(sample(3)));
    ({ seen, told: (await Promise.all(told)).flat() })`,
    { environment },
  );
  const first = await run(program, echo());
  const { calls, host } = echo();
  const { value, logs, usage, recording } = await run(program, { host });
  const { seen, told } = JSON.parse(value);
  expect(told).toEqual(seen);
  expect(calls.map(({ args }) => args[0])).toEqual(seen);
  expect(logs.map(({ message }) => message)).toEqual(["0", "1", "2", "3"]);
  expect([usage.hostCalls, usage.fuel / first.usage.fuel]).toEqual([4, expect.closeTo(1, 1)]);
  expect((await run(program, { replay: { recording, review: async (_, recorded) => recorded } })).value).toBe(value);
});

it("only its first few calls are made so, and only while it has done little", async () => {
  const program = await load("for (let n = 0; n < input; n++); [0, 1, 2, 3, 4, 5].map((n) => now(n)[0])", {
    environment,
  });
  const heldIn = async (input) => {
    const { calls, host } = echo();
    expect((await run(program, { host, input })).value).toBe("[0,1,2,3,4,5]");
    return calls.map(({ held }) => held);
  };
  await heldIn(0);
  // Unless a busy machine has made it look long.
  await expect
    .poll(() => heldIn(0), { timeout: 20_000 })
    .toEqual([0, 1, 2, 3, 4, 5].map((n) => Number(n >= POOL.redoCalls)));
  expect(await heldIn(POOL.redoFuel)).toEqual([1, 1, 1, 1, 1, 1]);
});

it("a program that has always been tiny may turn long, block or recurse, with the same result and fuel", async () => {
  const program = await load(
    `const down = (n) => (n ? 1 + down(n - 1) : 0);
    export default async ([loops, depth, calls]) => {
      let sum = down(depth) + (await later(1))[0];
      for (let n = 0; n < loops; n++) sum++;
      for (let n = 0; n < calls; n++) sum += now(1)[0];
      return sum;
    }`,
    { environment },
  );
  const host = async ({ args }) => ({ text: `{"value":${args}}` });
  for (const input of [
    [1e6, 0, 0],
    [0, 1_500, 0],
    [0, 0, 9],
  ]) {
    for (let count = 0; count < 200; count++) await walled.run(program, { host, input: [0, 0, 0] });
    const [behind, beside] = [await walled.run(program, { host, input }), await run(program, { host, input })];
    expect([behind.value, behind.usage.fuel]).toEqual([String(1 + input[0] + input[1] + input[2]), beside.usage.fuel]);
  }
});

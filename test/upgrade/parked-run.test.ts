import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runParked } from "../parking.ts";
import { load, openSandbox } from "../sandbox.ts";

// Written once, by the first release that could park. A change to the guest that fails this would end users' runs.
const { source, record } = JSON.parse(readFileSync(new URL("parked-run.json", import.meta.url), "utf8"));

const sandbox = openSandbox();

test("a run that an earlier build parked is woken by this one", async () => {
  const signals = [1, 2].map((data) => ({ name: "go", data }));
  const { value, failure } = await runParked(sandbox, source, { signals, earlier: record });
  expect(failure).toBeNull();
  expect(JSON.parse(value)).toEqual({ isSame: true, fetched: { ok: 1 }, got: [1, 2] });
});

test("a run that parked when ticks ran among promise jobs repeats that order, and then has Node's", async () => {
  const programWith = (schedule) =>
    load(`const { kv, sleep } = scriptyard;
      const order = async (tick, job) => { const list = []; await 0; ${schedule}(() => list.push(tick())); await 0; list.push(job()); await new Promise(setImmediate); return list; };
      await Promise.all(await order(() => kv.get("a"), () => kv.delete("a")));
      await sleep("1h");
      await order(() => "tick", () => "job")`);
  const host = async () => ({ text: '{"value":null}' });
  let earlier;
  const keep = (parked) => {
    earlier = { ...parked, uncheckedWakes: parked.order.length };
  };
  await runParked(sandbox, await programWith("queueMicrotask"), { host, change: keep });
  const { value, failure } = await runParked(sandbox, await programWith("process.nextTick"), { host, earlier });
  expect([failure, value]).toEqual([null, '["job","tick"]']);
});

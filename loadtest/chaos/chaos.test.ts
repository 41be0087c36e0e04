import { expect, it } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { launch } from "../../test/processes.ts";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { checkInvariants } from "./invariants.ts";

describeWith(findProgram("redis-server"), "redis-server")("chaos", () => {
  it("after a short run, every invariant holds", { timeout: 240_000 }, async () => {
    const args = [packagePath("scripts", "load.mjs"), "chaos", "--seed=7", "--faults=5", "--executions=500"];
    const run = launch(process.execPath, args);
    expect(await run.exited, run.output).toBe(0);
    expect(run.output).toContain("The books balance.");
  });
});

it("an invariant is broken by a lost, unfinished, repeated or miscounted execution", () => {
  const row = {
    status: "succeeded",
    value: "2",
    error: null,
    finished_at: new Date(),
    id: "a",
    record: null,
    metadata: '{"kind":"parking"}',
  };
  const calls = [1, 2, 3].map((id) => ({ callId: `a-1-${id}`, isSafe: false, atMs: 0 }));
  const lost = { ...row, status: "failed", error: '{"code":"worker_lost"}' };
  const unknown = JSON.stringify({ calls: [{ id: 3, attempt: 1, sent: "once", answer: null }] });
  const answers = [{ id: "a", status: 200, execution: { status: "succeeded", value: 2 }, input: 1 }];
  const sound = {
    answers,
    rows: new Map([["a", row]]),
    arrivals: new Map([["a", calls]]),
    history: [{ atMs: 9_000, untilMs: 9_500 }],
    refusers: new Set(),
    usage: 1,
    auditVerdicts: [{ ok: true }],
  };
  expect(checkInvariants(sound)).toEqual([]);
  for (const [change, complaint] of [
    [{ rows: new Map() }, /not in Postgres/],
    [{ rows: new Map([["a", { ...row, finished_at: null }]]) }, /is still/],
    [{ rows: new Map([["a", { ...row, status: "failed" }]]) }, /is stored as failed/],
    [{ arrivals: new Map([["a", [...calls, calls[0]]]]) }, /2 times/],
    [{ arrivals: new Map([["a", calls.slice(1)]]) }, /other calls than its own/],
    [{ arrivals: new Map([["a", [...calls, { callId: "a-2-3", isSafe: true }]]]) }, /another call_id/],
    [{ rows: new Map([["a", lost]]) }, /no call in flight/],
    [{ rows: new Map([["a", { ...lost, record: unknown }]]) }, /long been answered/],
    [{ refusers: new Set("a") }, /refused a signal/],
    [{ usage: 2 }, /usage counts/],
    [{ auditVerdicts: [{ ok: false }] }, /chain is broken/],
  ]) {
    expect(checkInvariants({ ...sound, ...change }).join()).toMatch(complaint);
  }
});

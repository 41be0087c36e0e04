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
    has_effects: true,
    metadata: '{"kind":"charging"}',
  };
  const answers = [{ id: "a", status: 200, execution: { status: "succeeded", value: 2 }, input: 1 }];
  const sound = {
    answers,
    rows: new Map([["a", row]]),
    charges: new Map([["a", ["1"]]]),
    refusers: new Set(),
    usage: 1,
    auditVerdicts: [{ ok: true }],
  };
  expect(checkInvariants(sound)).toEqual([]);
  for (const [change, complaint] of [
    [{ rows: new Map() }, /not in Postgres/],
    [{ rows: new Map([["a", { ...row, finished_at: null }]]) }, /is still/],
    [{ rows: new Map([["a", { ...row, status: "failed" }]]) }, /is stored as failed/],
    [{ charges: new Map([["a", ["1", "1"]]]) }, /2 times/],
    [{ refusers: new Set("a") }, /refused a signal/],
    [{ usage: 2 }, /usage counts/],
    [{ auditVerdicts: [{ ok: false }] }, /chain is broken/],
  ]) {
    expect(checkInvariants({ ...sound, ...change }).join()).toMatch(complaint);
  }
});

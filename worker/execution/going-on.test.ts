// A run must be able to go on from its record as that stood at any moment, which is when a crash can come.

import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, it } from "vitest";
import { LocalWaitStore } from "../../cli/local/wait-store.ts";
import { joinPieces, logsOfRecord } from "../../core/record-pieces.ts";
import { load, openSandbox } from "../../test/sandbox.ts";
import { HANDED_OVER } from "../run/run.ts";
import { PieceCutter } from "./piece-cutter.ts";

const sandbox = openSandbox();
const environment = {
  bindings: [
    [["now"], false],
    [["later"], true],
  ],
};

const STEPS = {
  call: (n) => `seen.push(await later(${n}, Math.random()));`,
  blocking: (n) => `seen.push(now(${n}, Date.now()));`,
  timer: () => "await new Promise((done) => setTimeout(done, 3));",
  sleep: () => "await scriptyard.sleep(2);",
  timerOverBlocking: (n) => `{ const t = new Promise((done) => setTimeout(done, 2)); seen.push(now(${n})); await t; }`,
  callOverBlocking: (n) => `{ const p = later(${n}); now(-1 - ${n}); seen.push(await p); }`,
  cleared: (n) =>
    `{ const t = setTimeout(() => seen.push("fired"), 60_000); seen.push(await later(${n})); clearTimeout(t); }`,
};
const lanes = fc.array(fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 1, maxLength: 4 }), {
  minLength: 1,
  maxLength: 3,
});

/** Lanes of steps that run side by side. Each call has a number of its own, which is also its answer. */
function programOf(steps) {
  const lane = (names, at) => names.map((name, index) => STEPS[name](10 * at + index)).join("\n");
  const code = steps.map((names, at) => `(async () => { const seen = []; ${lane(names, at)} return seen; })()`);
  const value = steps.map((names, at) =>
    names.flatMap((name, index) => (/^(timer|sleep)$/.test(name) ? [] : 10 * at + index)),
  );
  return { code: `await Promise.all([${code}])`, value };
}

const recordOf = ({ recording: { seed, isCut, ...lists }, standing }) => ({
  ...lists,
  ...(seed && { seed }),
  ...(standing && { parked: { ...standing, carried: {} } }),
});

/** Runs the program from these pieces. Gives the pieces as they stood before each call, and after each answer. */
async function goOn(program, pieces, onCall = () => {}) {
  const { record: earlier } = joinPieces(pieces);
  const [cutter, cuts, sent] = [new PieceCutter(earlier), [], []];
  const cut = (progress) =>
    cuts.push([cuts.at(-1) ?? pieces, JSON.stringify(cutter.cut(recordOf(progress)))].filter(Boolean).join("\n"));
  let isOver = false;
  async function host({ id, args }) {
    await undefined;
    cut(run.progress);
    sent.push([id, args]);
    onCall(run);
    await sleep(id % 3);
    setImmediate(() => isOver || cut(run.progress));
    return { text: `{"value":${JSON.parse(args)[0]}}` };
  }
  const waitStore = Object.assign(new LocalWaitStore({}), { parkAfterMs: 1_000 });
  const run = sandbox.start(program, { host, earlier, waitStore, limits: { timeout_ms: 60_000 } });
  const outcome = await run.outcome;
  isOver = true;
  if (outcome.standing) cut(outcome);
  return { outcome, cuts, sent };
}

it("goes on from any piece, also twice, and sends only the calls that had no answer, with the same arguments", async () => {
  const check = async (steps, again) => {
    const { code, value } = programOf(steps);
    const program = await load(code, { environment });
    async function tryFrom(pieces) {
      const { calls = [] } = joinPieces(pieces).record;
      const { outcome, sent, cuts } = await goOn(program, pieces);
      expect([outcome.failure, JSON.parse(outcome.value)], pieces).toEqual([null, value]);
      const unanswered = calls.filter(({ name, answer }) => !answer && !name.startsWith("platform."));
      expect(sent.filter(([id]) => calls.some((call) => call.id === id)).sort()).toEqual(
        unanswered.map(({ id, args }) => [id, args]).sort(),
      );
      return cuts;
    }
    for (const pieces of (await goOn(program, null)).cuts) {
      const cuts = await tryFrom(pieces);
      if (cuts.length > 0) await tryFrom(cuts[again % cuts.length]);
    }
  };
  await fc.assert(fc.asyncProperty(lanes, fc.nat(), check), { seed: 31, numRuns: 12 });
});

it("makes each call once, however often it is handed over", async () => {
  const check = async (steps) => {
    const { code, value } = programOf(steps);
    const program = await load(code, { environment });
    const ids = [];
    let [pieces, outcome] = [null, undefined];
    do {
      const segment = await goOn(program, pieces, (run) => run.handOver());
      ids.push(...segment.sent.map(([id]) => id));
      [pieces, outcome] = [segment.cuts.at(-1), segment.outcome];
    } while (outcome.failure === HANDED_OVER);
    expect([outcome.failure, JSON.parse(outcome.value)]).toEqual([null, value]);
    expect(new Set(ids).size).toBe(ids.length);
  };
  await fc.assert(fc.asyncProperty(lanes, check), { seed: 32, numRuns: 25 });
});

it("a restart takes back the calls and log lines since the latest park, and reopens that park's waits", () => {
  const call = (id, name = "pay") => ({ id, name, args: "[]", answer: null });
  const logs = ['["before"]', '["before","undone"]', '["before","undone","after"]'];
  const pieces = [
    {
      origin: 1,
      calls: [call(1, "platform.sleep")],
      parks: 1,
      logChars: logs[0].length,
      parked: { waits: [{ id: 1 }] },
    },
    { calls: [call(2)], changes: [[0, { answer: { text: "{}" } }]], order: [1], parked: {}, removed: { waits: [1] } },
    { changes: [[1, { answer: { text: "paid" } }]], isEnded: true },
    { restart: logs[1].length },
  ];
  const joined = joinPieces(pieces.map((piece) => JSON.stringify(piece)).join("\n"));
  expect(joined).toMatchObject({
    isAtPark: true,
    record: { calls: [{ id: 1, answer: null }], parked: { waits: [{ id: 1 }] } },
  });
  expect([joined.record.order, logsOfRecord(logs[2], joined)]).toEqual([undefined, '["before","after"]']);
});

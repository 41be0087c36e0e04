import fc from "fast-check";
import { expect, test } from "vitest";
import { openService } from "../../test/service.ts";
import { newShop, openShopBackend } from "../../test/shop.ts";

const service = await openService();
const backend = await openShopBackend();

const ms = fc.integer({ min: 0, max: 12 });
const reading = fc.constantFrom(
  "Date.now()",
  "new Date().toISOString()",
  "performance.now()",
  "Math.random()",
  "crypto.randomUUID()",
  "crypto.getRandomValues(new Uint8Array(3))",
  "echo(Math.random())",
  "echo('same')",
  "attempt(() => orders.get('denied'))",
  "attempt(() => echo())",
  "spin()",
);

/** Expressions that each give a promise, and note in `seen` when they settle. */
const { task } = fc.letrec((tie) => {
  const tasks = fc.array(tie("task"), { minLength: 2, maxLength: 3 });
  const kinds = fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    reading.map((read) => `Promise.resolve().then(() => ${read})`),
    fc.tuple(fc.oneof(reading, fc.constant("1")), ms).map(([read, delay]) => `later(${read}, ${delay})`),
    ms.map((delay) => `sleep(${delay})`),
    ms.map((delay) => `Promise.race([later(0, -1), sleep(${delay})])`),
    fc.tuple(ms, ms).map(([a, b]) => `guarded(later(2, ${a}), ${b})`),
    fc.tuple(ms, ms).map(([a, b]) => `ticking(later(3, ${a}), ${b})`),
    fc.tuple(fc.constantFrom("race", "all", "any"), tasks).map(([how, list]) => `Promise.${how}([${list}])`),
    fc.tuple(fc.constantFrom("race", "all"), tasks).map(([how, list]) => `Promise.${how}([${list}])`),
    fc.tuple(tie("task"), tie("task")).map(([first, next]) => `${first}.then(() => ${next})`),
  );
  return { task: kinds.map((expression) => `note(${expression})`) };
});

const PRELUDE = `const seen = [];
  let notes = 0;
  const note = (promise, n = notes++) => promise.then((value) => { seen.push([n, value, Date.now()]); console.log(n, value); return value; });
  const sleep = (ms) => new Promise((done) => setTimeout(done, ms, ms));
  const attempt = (call) => { try { return call(); } catch (error) { return error.message; } };
  const spin = () => { let turns = 0; for (const until = Date.now() + 2; Date.now() < until; ) turns++; return turns; };
  const guarded = (promise, ms) => new Promise((done) => {
    const timer = setTimeout(done, ms, "late");
    promise.then((value) => { clearTimeout(timer); done(value); });
  });
  const ticking = async (promise, ms) => {
    let ticks = 0;
    const timer = setInterval(() => ticks++, ms);
    await promise;
    clearInterval(timer);
    return ticks;
  };`;

const script = fc
  .tuple(
    fc.array(task, { minLength: 1, maxLength: 4 }),
    fc.constantFrom("return seen", "return seen", "throw { seen }"),
  )
  .map(([tasks, ending]) => `${PRELUDE}\nawait Promise.all([${tasks}]);\n${ending}`);

const { REPLAY_SEED = 9, REPLAY_RUNS = 60 } = process.env;

test("any run is replayed exactly by another process, with no call going out", async () => {
  const admin = await newShop(service, backend);
  const scripts = fc.sample(script, { seed: Number(REPLAY_SEED), numRuns: Number(REPLAY_RUNS) });
  const originals = await Promise.all(
    scripts.map((code) => admin.execute({ app: "shop", code, limits: { timeout_ms: 40_000 } })),
  );
  expect(originals.filter(({ value, error }) => !(value ?? error.data?.seen)?.length)).toEqual([]);
  await service.stop("SIGTERM");

  const restarted = admin.at((await service.cluster.start()).url);
  const calls = backend.requests.length;
  const outcomeOf = ({ value, error, logs, usage }) => [
    value,
    error,
    logs.map(({ message }) => message),
    usage.host_calls,
  ];
  for (const [index, original] of originals.entries()) {
    const { same, execution, diverged_at } = await restarted.post(`/executions/${original.id}/replay`);
    expect([diverged_at, outcomeOf(execution), same], scripts[index].slice(PRELUDE.length)).toEqual([
      null,
      outcomeOf(original),
      true,
    ]);
  }
  expect(backend.requests).toHaveLength(calls);
});

import { describe, expect, it, onTestFinished } from "vitest";
import { DEFAULT_RUN_LIMITS, SANDBOX } from "../../core/limits.ts";
import { poolSize } from "../../sandbox/scheduler/size.ts";
import { until } from "../../test/processes.ts";
import { load } from "../../test/sandbox.ts";
import { standIn } from "../../test/stand-in.ts";
import { Run } from "../run/run.ts";
import { SandboxClient } from "./client.ts";

const echo = await load("export default (input) => input");
const caller = await load("await later(); input", { environment: { bindings: [[["later"], true]] } });

async function open(options) {
  const warnings = [];
  const warn = (fields) => warnings.push(fields.reason);
  const sandbox = new SandboxClient({
    isolation: "auto",
    size: poolSize({ quickThreads: 1 }),
    dedicatedProcesses: 2,
    warn,
    ...options,
  });
  onTestFinished(() => sandbox.close());
  await sandbox.open();
  const limits = { ...DEFAULT_RUN_LIMITS, timeout_ms: 100_000, host_calls: 2, memory_mb: 12 };
  const start = (tenantId, input, more) =>
    new Run(sandbox, { tenantId, source: echo, limits, input: JSON.stringify(input), ...more });
  return { sandbox, warnings, start };
}

describe("a process that has been taken over", () => {
  const path = standIn(`
    import { Socket } from "node:net";
    import { decoder, Sender } from "./sandbox/protocol/channel.ts";
    import { FROM_SANDBOX, TO_SANDBOX } from "./sandbox/protocol/message-schema.ts";
    const socket = new Socket({ fd: 3 }).on("close", () => process.exit()).on("error", () => {});
    const sender = new Sender(socket, FROM_SANDBOX);
    const send = (name, ...content) => sender.send(name, content);
    const usage = { startedMs: 0, endedMs: 1e13, fuel: 0, cpuMs: 0, hostCalls: 0, logBytes: 0, seed: null, hasReadConfig: false };
    const output = { logs: [], calls: [], timers: [], clock: [], borrowed: [] };
    const call = { id: 1, name: "later", args: "[]" };
    const end = (id, more) => send("ended", id, { value: "1", usage, memoryBytes: 0, ...more });
    const failure = { code: "script_error", name: "", message: "", stack: "" };
    const scope = { socket, sender, send, usage, output, call, end, failure };
    const start = ([id, , { input }]) => Function("id", ...Object.keys(scope), JSON.parse(input))(id, ...Object.values(scope));
    const handlers = Object.fromEntries(Object.keys(TO_SANDBOX).map((name) => [name, name === "start" ? start : () => {}]));
    socket.on("data", decoder(TO_SANDBOX, handlers, Infinity));
    sender.send("ready", null);`);

  it.each([
    ["socket.write(Buffer.from([1, 0, 0, 0, 99]))", "no known kind"],
    ["socket.write('GET / HTTP/1.1')", "over the limit"],
    ["send('call', id, { ...call, args: 'x'.repeat(4e7) })", "over the limit"],
    ["send('call', id, { ...call, args: 'x'.repeat(6e6) })", "out of range"],
    ["send('call', id + 1, call); send('paused', id + 1, { output, usage, origin: 0 })", "a run that it does not have"],
    ["send('paused', id, { usage, origin: 0 }); send('paused', id, { call, usage, origin: 0 })", "not awake"],
    ["for (const _ of 'abc') send('call', id, call); send('paused', id, { output, usage, origin: 0 })", "host_calls"],
    [
      "for (const _ of 'abcd') send('call', id, { ...call, name: 'platform.fetch.read', args: 'x'.repeat(5e6) })",
      "memory",
    ],
    [
      "end(id, { output: { ...output, logs: Array(3).fill({ level: 'log', message: 'x'.repeat(1e5), at_ms: 0 }) } })",
      "log",
    ],
    [`end(id, { value: '1,"status":"failed"' })`, "not JSON"],
    [`end(id, { value: '"' + 'x'.repeat(1e6) + '","status":"failed"' })`, "not JSON"],
    ["end(id, { value: null, failure: { ...failure, data: '}' } })", "not JSON"],
    ["end(id, { value: null, failure: { ...failure, code: 'capability_denied' } })", "out of range"],
    ["end(id, { usage: { ...usage, fuel: 0.5 } })", "out of range"],
    ["end(id, { memoryBytes: 2 ** 31 })", "out of range"],
    ["sender.send('ready', null)", "twice"],
  ])("is ended for %s, and no call of its is made", async (trick, reason) => {
    const { sandbox, warnings, start } = await open({ path });
    const [{ exited }] = sandbox.processes;
    const calls = [];
    // On its last try, or it would go on in another such process.
    const crashes = { total: SANDBOX.crashes - 1, blamed: 0 };
    const { failure } = await start("a", trick, { crashes, host: (call) => calls.push(call) }).outcome;
    expect([failure.code, calls]).toEqual(["worker_lost", []]);
    expect(warnings).toEqual([expect.stringContaining(reason)]);
    await exited;
  });

  it("cannot make a run last longer than it did, or speak of one that has ended", async () => {
    const { warnings, start } = await open({ path });
    const startedMs = performance.now();
    const { value, durationMs } = await start("a", "end(id); send('paused', id, { call, usage, origin: 0 })").outcome;
    expect([value, durationMs <= performance.now() - startedMs]).toEqual(["1", true]);
    await until(() => warnings[0]?.includes("a run that it does not have"));
  });
});

it("a run that ends every process is given up, and no run beside it is", async () => {
  const path = standIn(`
    import { Socket } from "node:net";
    import { isMainThread, Worker } from "node:worker_threads";
    import { prepareProcess } from "./sandbox/seccomp/confinement.ts";
    if (isMainThread) {
      await prepareProcess();
      new Worker(new URL(import.meta.url), { workerData: JSON.parse(process.argv[2]) });
    } else {
      const { push } = Socket.prototype;
      Socket.prototype.push = function (chunk) {
        if (chunk?.includes("boom")) process.kill(process.pid, "SIGKILL");
        return push.call(this, chunk);
      };
      await import("./sandbox/server.ts");
    }`);
  const { sandbox, start } = await open({ path });
  async function runToEnd([tenantId, input]) {
    for (let crashes; ; ) {
      const outcome = await start(tenantId, input, { crashes }).outcome;
      if (!outcome.crashes) return outcome.value;
      crashes = outcome.crashes;
      if (crashes.blamed === SANDBOX.blamedCrashes) return "given up";
    }
  }
  const beside = [..."aabcdea"].map((tenantId, index) => [tenantId, index]);
  const outcomes = await Promise.all([["a", "boom"], ...beside].map(runToEnd));
  expect(outcomes).toEqual(["given up", ...beside.map(([, input]) => String(input))]);

  // Its tenant no longer shares a process.
  let answer;
  const waiting = start("z", 1, { source: caller, host: () => new Promise((resolve) => (answer = resolve)) });
  await until(() => answer);
  const before = sandbox.lostProcesses;
  expect(await runToEnd(["a", "boom"])).toBe("given up");
  answer({ text: "{}" });
  expect([(await waiting.outcome).value, sandbox.lostProcesses - before]).toEqual(["1", SANDBOX.blamedCrashes]);
});

it("dedicated tenants get a process each up to the limit, and then take one that is idle", async () => {
  const { sandbox, start } = await open({ isolation: "off" });
  const answers = [];
  const request = { isDedicated: true, source: caller, host: () => new Promise((resolve) => answers.push(resolve)) };
  const [first, second, third, dropped] = [..."abcd"].map((tenantId) => start(tenantId, tenantId, request));
  await until(() => answers.length === 2);
  const pids = sandbox.processes.map(({ pid }) => pid);
  expect(pids).toHaveLength(2);
  dropped.cancel();
  expect((await dropped.outcome).failure.code).toBe("cancelled");

  answers[0]({ text: "{}" });
  await until(() => answers.length === 3);
  expect(sandbox.processes.map(({ pid }) => pids.includes(pid))).toEqual([true, false]);
  for (const answer of answers) answer({ text: "{}" });
  const outcomes = await Promise.all([first, second, third].map((run) => run.outcome));
  expect(outcomes.map(({ value }) => JSON.parse(value))).toEqual(["a", "b", "c"]);
});

it("a dedicated process that is never idle gives way to a tenant that waits", async () => {
  const { start } = await open({ isolation: "off", dedicatedProcesses: 1 });
  const nap = await load("await new Promise((done) => setTimeout(done, input)); 1");
  let isServed = false;
  const busy = [100, 170, 230].map(async (ms) => {
    while (!isServed) expect((await start("a", ms, { isDedicated: true, source: nap }).outcome).value).toBe("1");
  });
  expect((await start("b", 2, { isDedicated: true }).outcome).value).toBe("2");
  isServed = true;
  await Promise.all(busy);
});

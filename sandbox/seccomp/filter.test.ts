import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { launch } from "../../test/processes.ts";
import { describeWith } from "../../test/requirements.ts";
import { standIn } from "../../test/stand-in.ts";
import { ALLOW, ALLOWED, allowList, ENOSYS, EPERM, KILL, numberOn, OTHERS } from "./filter.ts";

const AUDIT_ARCH = { x64: 0xc000003e, arm64: 0xc00000b7 };
const PID = 4_321;

/** Runs the program as the kernel would. */
function verdictOf(program, arch, number, args = []) {
  const words = [number, arch, 0, 0, ...Array.from({ length: 6 }, (_, at) => [args[at] ?? 0, 0]).flat()];
  for (let at = 0, held = 0; ; at += 8) {
    const [code, value] = [program.readUInt16LE(at), program.readUInt32LE(at + 4)];
    if (code === 0x06) return value;
    if (code === 0x20) held = words[value / 4] >>> 0;
    else if (code === 0x54) held = (held & value) >>> 0;
    else at += 8 * program[at + (held === value ? 2 : 3)];
  }
}

describe.each(["x64", "arm64"])("the filter for %s", (architecture) => {
  const program = allowList(architecture, PID);
  const numberOf = (numbers) => numberOn(architecture, numbers);
  const judge = (name, ...args) => verdictOf(program, AUDIT_ARCH[architecture], numberOf(OTHERS[name]), args);

  it("allows the listed calls, and no other number or convention", () => {
    const numbers = Array.from({ length: 600 }, (_, number) => [number, 0x40000000 + number]).flat();
    const allowed = numbers.filter(
      (each) => verdictOf(program, AUDIT_ARCH[architecture], each, [-1, -1, -1]) === ALLOW,
    );
    expect(new Set(allowed)).toEqual(
      new Set(
        Object.values(ALLOWED)
          .map(numberOf)
          .filter((each) => each !== null),
      ),
    );
    expect(verdictOf(program, 0x40000003, numberOf(ALLOWED.read))).toBe(KILL);
  });

  it("allows threads and signals to itself, and not processes or signals to others", () => {
    const [thread, fork, newUser] = [0x3d0f00, 0x1200011, 0x10000000];
    const allowed = [
      ["clone", thread],
      ["kill", PID],
      ["tgkill", PID],
      ["fcntl", 3, 4],
      ["madvise", 0, 0, 4],
      ["setpriority"],
    ];
    const refused = [
      ...[
        ["clone", fork],
        ["clone", thread | newUser],
        ["kill", PID + 1],
        ["kill", -1],
        ["kill", 0],
        ["tgkill", 1],
      ],
      ...[
        ["fcntl", 3, 8],
        ["ioctl", 0, 0x5412],
        ["madvise", 0, 0, 100],
        ["setpriority", 0, 1],
        ["setpriority", 2],
      ],
      ["io_uring_setup"],
    ];
    expect(allowed.filter((call) => judge(...call) !== ALLOW)).toEqual([]);
    expect(refused.filter((call) => judge(...call) !== EPERM)).toEqual([]);
    expect(judge("clone3")).toBe(ENOSYS);
  });
});

const HEADER = "/usr/include/asm-generic/unistd.h";
describeWith(existsSync(HEADER), "Linux's headers")("the numbers for arm64", () => {
  it("are the kernel's", () => {
    const defined = [...readFileSync(HEADER, "utf8").matchAll(/^#define __NR(?:3264)?_(\w+)\s+(\d+)/gm)];
    const numbers = new Map(defined.map(([, name, number]) => [name, Number(number)]));
    for (const [name, [, number]] of Object.entries({ ...ALLOWED, ...OTHERS }))
      expect(number, name).toBe(numbers.get(name) ?? null);
  });
});

describeWith(process.platform === "linux", "Linux")("inside a confined process", () => {
  const program = standIn(`
    import { spawnSync } from "node:child_process";
    import { once } from "node:events";
    import { readFileSync, statSync, writeFileSync, writeSync } from "node:fs";
    import { readFile } from "node:fs/promises";
    import { connect } from "node:net";
    import { Worker } from "node:worker_threads";
    import { confine, prepareProcess } from "./sandbox/seccomp/confinement.ts";
    const [file, port, mode] = process.argv.slice(2);
    await prepareProcess();
    const reader = "require('fs').readFileSync(" + JSON.stringify(file) + "); require('worker_threads').parentPort.postMessage(1)";
    const earlier = new Worker("require('worker_threads').parentPort.on('message', () => {" + reader + "})", { eval: true });
    await once(earlier, "online");
    if (mode === "ordinary" && process.getuid() === 0) process.setuid(65534);
    const problem = mode === "free" ? null : await confine();
    const tries = {
      read: () => readFileSync(file),
      readInPool: () => readFile(file),
      readOnOldThread: () => (earlier.postMessage(1), once(earlier, "message")),
      readOnNewThread: () => once(new Worker(reader, { eval: true }), "message"),
      stat: () => statSync(file),
      write: () => writeFileSync(file + ".new", ""),
      connect: () => once(connect(Number(port), "127.0.0.1"), "connect"),
      spawn: () => { const { error } = spawnSync(process.execPath, ["-v"], { stdio: [0, 0, 0] }); if (error) throw error; },
      signal: () => process.kill(process.ppid, 0),
    };
    const results = {};
    for (const [name, attempt] of Object.entries(tries))
      results[name] = await (async () => attempt())().then(() => "done", (error) => error.code);
    writeSync(1, JSON.stringify({ problem, results }));
    process.kill(process.pid, "SIGKILL");`);

  it.each([
    ["free", "done"],
    ["confined", "EPERM"],
    ["ordinary", "EPERM"],
  ])("%s: files, sockets, processes and signals give %s", async (mode, outcome) => {
    const folder = mkdtempSync(join(tmpdir(), "scriptyard-wall-"));
    const server = createServer((socket) => socket.on("error", () => {})).listen(0, "127.0.0.1");
    onTestFinished(() => [server.close(), rmSync(folder, { recursive: true })]);
    await once(server, "listening");
    writeFileSync(join(folder, "file"), "text");
    const args = [program, join(folder, "file"), String(server.address().port), mode];
    const run = launch(process.execPath, args, { stdio: ["ignore", "pipe", "pipe", "pipe"] });
    await run.exited;
    const { problem, results } = JSON.parse(run.output);
    expect(problem).toBeNull();
    expect(Object.keys(results)).toHaveLength(9);
    expect(Object.entries(results).filter(([, result]) => result !== outcome)).toEqual([]);
  });
});

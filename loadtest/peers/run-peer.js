// Runs one QuickJS peer for a while, with fresh state for each run, and prints what it did as JSON.
// Arguments: the peer, a file with `{script, input}`, and seconds.

import { readFileSync } from "node:fs";

const [peer, file, seconds] = process.argv.slice(2);
const { script, input } = JSON.parse(readFileSync(file, "utf8"));
const call = `workload.default(${JSON.stringify(input)})`;

const PEERS = {
  async run() {
    const { run } = await import("run");
    const limits = { maxSourceBytes: 5_000_000 };
    return async () => (await run({ source: `${script}\nreturn ${call};`, limits })).value;
  },
  async "@sebastianwessel/quickjs"() {
    const { loadQuickJs } = await import("@sebastianwessel/quickjs");
    const { runSandboxed } = await loadQuickJs((await import("@jitl/quickjs-wasmfile-release-sync")).default);
    return async () => (await runSandboxed(({ evalCode }) => evalCode(`${script}\nexport default ${call};`))).data;
  },
};

const once = await PEERS[peer]();
const value = await once();
for (const untilMs = performance.now() + 1_000; performance.now() < untilMs; ) await once();
const startedMs = performance.now();
let runs = 0;
for (; performance.now() < startedMs + 1_000 * seconds; runs++) await once();
console.log(JSON.stringify({ value, perSecond: (1_000 * runs) / (performance.now() - startedMs) }));
process.exit();

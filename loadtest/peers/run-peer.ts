// Runs one QuickJS peer for a while, with fresh state for each run, and prints what it did as JSON.
// Arguments: the peer, a file with `{script, input}`, and seconds.

import { readFileSync } from "node:fs";

export type PeerName = keyof typeof PEERS;

export interface PeerResult {
  value: unknown;
  perSecond: number;
}

/** What is used of each package. They are installed only for a benchmark, so the type check cannot read their own types. */
interface Packages {
  run: { run(options: { source: string; limits: { maxSourceBytes: number } }): Promise<{ value: unknown }> };
  "@jitl/quickjs-wasmfile-release-sync": { default: unknown };
  "@sebastianwessel/quickjs": {
    loadQuickJs(variant: unknown): Promise<{
      runSandboxed<Result>(
        use: (sandbox: { evalCode(code: string): Promise<{ data: unknown }> }) => Promise<Result>,
      ): Promise<Result>;
    }>;
  };
}

const load = <Name extends keyof Packages>(name: Name): Promise<Packages[Name]> => import(name);

const [peer, file, seconds] = process.argv.slice(2) as [PeerName, string, string];
const { script, input }: { script: string; input: unknown } = JSON.parse(readFileSync(file, "utf8"));
const call = `workload.default(${JSON.stringify(input)})`;

const PEERS = {
  async run() {
    const { run } = await load("run");
    const limits = { maxSourceBytes: 5_000_000 };
    return async () => (await run({ source: `${script}\nreturn ${call};`, limits })).value;
  },
  async "@sebastianwessel/quickjs"() {
    const { loadQuickJs } = await load("@sebastianwessel/quickjs");
    const { runSandboxed } = await loadQuickJs((await load("@jitl/quickjs-wasmfile-release-sync")).default);
    return async () => (await runSandboxed(({ evalCode }) => evalCode(`${script}\nexport default ${call};`))).data;
  },
};

const once = await PEERS[peer]();
const value = await once();
for (const untilMs = performance.now() + 1_000; performance.now() < untilMs; ) await once();
const startedMs = performance.now();
let runs = 0;
for (; performance.now() < startedMs + 1_000 * Number(seconds); runs++) await once();
console.log(
  JSON.stringify({ value, perSecond: (1_000 * runs) / (performance.now() - startedMs) } satisfies PeerResult),
);
process.exit();

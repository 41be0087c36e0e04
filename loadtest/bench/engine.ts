// How soon the service starts, how late a run stops, and how slow an interpreter is.

import type { Execution } from "../caller.ts";
import { newFolder } from "../scratch.ts";
import { startService } from "../service.ts";
import { percentile } from "./percentile.ts";
import type { Report } from "./report.ts";

const ENDLESS = [
  "for (;;) {}",
  "Array.prototype.indexOf.call({ length: 2 ** 40 }, 1)",
  "const again = () => void Promise.resolve().then(again); again(); await new Promise(() => {})",
  "/(a+)+$/.test('a'.repeat(60) + 'b')",
  "const n = 7n ** 350000n; for (;;) n.toString()",
  "const a = new Uint8Array(5e7); for (;;) a.copyWithin(1, 0)",
  "const a = new Uint8Array(5e6); for (;;) await crypto.subtle.digest('SHA-512', a)",
  "const a = Array.from({ length: 1e5 }, (_, n) => 'é' + n); for (;;) a.toReversed().sort(new Intl.Collator().compare)",
  "await new Promise((done) => setTimeout(done, 1e6))",
];

const COMPUTATION = `
  const words = Array.from({ length: 50000 }, (_, n) => ((n * 2654435761) % 4294967296).toString(36));
  const counts = new Map();
  for (const word of words.sort()) for (const letter of word) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));
  return fib(30) + counts.get("a");`;

export async function engine(report: Report) {
  const env = { SCRIPTYARD_DATA_DIR: newFolder() };
  await (await startService(env)).stop("SIGTERM");
  const launchedMs = performance.now();
  const service = await startService(env);
  report.figure("a later start: seconds", (performance.now() - launchedMs) / 1_000, { most: 3 });
  const tenant = await service.newTenant();
  const run = (code: string, limits?: { timeout_ms: number }) =>
    tenant<Execution & { duration_ms: number }>({ method: "POST", path: "/execute", body: { code, limits } });

  let lateMs = 0;
  for (const code of [...ENDLESS, ...ENDLESS]) {
    const { error, duration_ms } = await run(code, { timeout_ms: 300 });
    if (error?.code !== "timeout") throw new Error(`${code} ended with ${JSON.stringify(error)}`);
    lateMs = Math.max(lateMs, duration_ms - 300);
  }
  report.figure("the latest that an endless run stopped: ms past its deadline", lateMs, { most: 50 });

  const native = new Function(COMPUTATION);
  const ratios: number[] = [];
  for (let round = 0; round < 5; round++) {
    const startedMs = performance.now();
    const right = native();
    const nativeMs = performance.now() - startedMs;
    const { value, duration_ms } = await run(COMPUTATION);
    if (value !== right) throw new Error(`The computation gave ${value}, not ${right}.`);
    ratios.push(duration_ms / nativeMs);
  }
  report.figure("pure computation: time ÷ V8's", percentile(ratios, 0.5));
  await service.stop("SIGTERM");
}

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { coldStart, overload } from "./arrivals.ts";
import { callers, mcp } from "./callers.ts";
import { alerts, calls, callsApart } from "./calls.ts";
import { drawChart } from "./chart.ts";
import { engine } from "./engine.ts";
import { fairness } from "./fairness.ts";
import { floods } from "./floods/sweep.ts";
import { installs } from "./installs.ts";
import { packages } from "./packages.ts";
import { longRun, parked } from "./parked.ts";
import { installPeers } from "./peers.ts";
import { Report } from "./report.ts";
import { retention } from "./retention.ts";
import { input, rows, scripts, waiting } from "./scale.ts";
import { streams } from "./streams.ts";
import { http, inline, isolation, pool, split } from "./throughput.ts";
import { traces } from "./traces.ts";
import type { Timing } from "./wrk.ts";

type Section = (report: Report, timing: Timing) => Promise<void>;

const SECTIONS: Record<string, Section> = {
  http,
  calls,
  "calls-apart": callsApart,
  "cold-start": coldStart,
  overload,
  callers,
  mcp,
  installs,
  alerts,
  traces,
  isolation,
  pool,
  split,
  inline,
  packages,
  scripts,
  waiting,
  parked,
  "long-run": longRun,
  streams,
  rows,
  retention,
  input,
  fairness,
  floods,
  engine,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: "string", default: "3" },
    rounds: { type: "string", default: "3" },
    chart: { type: "string" },
  },
});
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
const missing = ["wrk", "redis-server"].filter((program) => spawnSync(program, ["--version"]).error);
if (unknown || missing.length > 0) {
  console.error(
    unknown ? `The sections are: ${Object.keys(SECTIONS).join(", ")}.` : `Install first: ${missing.join(", ")}.`,
  );
  process.exit(2);
}
installPeers();

const report = new Report();

console.log(
  `${availableParallelism()} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  console.log(name);
  await SECTIONS[name]?.(report, { seconds: Number(values.seconds), rounds: Number(values.rounds) });
}
if (values.chart && report.chart.length > 0) writeFileSync(values.chart, drawChart(report.chart));
console.log(report.missed > 0 ? `${report.missed} goals missed` : "Every goal was met.");
process.exit(report.missed > 0 ? 1 : 0);

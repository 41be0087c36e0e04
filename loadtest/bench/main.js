import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { drawChart } from "./chart.js";
import { engine } from "./engine.js";
import { fairness } from "./fairness.js";
import { installPeers } from "./peers.js";
import { input, rows, scripts, waiting } from "./scale.js";
import { crowd, http, inline, pool, split } from "./throughput.js";

const SECTIONS = { http, pool, split, crowd, inline, scripts, waiting, rows, input, fairness, engine };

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

let missed = 0;
const report = {
  chart: [],
  figure(name, value, { least, most } = {}) {
    const isMet = value >= (least ?? value) && value <= (most ?? value);
    if (!isMet) missed++;
    const goal =
      least === undefined && most === undefined
        ? ""
        : `${least === undefined ? `≤ ${most}` : `≥ ${least}`} ${isMet ? "met" : "MISSED"}`;
    console.log(
      `  ${name.padEnd(76)}${value.toLocaleString("en-US", { maximumSignificantDigits: 3 }).padStart(9)}  ${goal}`,
    );
  },
};

console.log(
  `${availableParallelism()} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  console.log(name);
  await SECTIONS[name](report, { seconds: Number(values.seconds), rounds: Number(values.rounds) });
}
if (values.chart && report.chart.length > 0) writeFileSync(values.chart, drawChart(report.chart));
console.log(missed > 0 ? `${missed} goals missed` : "Every goal was met.");
process.exit(missed > 0 ? 1 : 0);

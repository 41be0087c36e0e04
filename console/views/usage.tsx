import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import { compact, count, duration, percent } from "../format.ts";
import { collect, useLoad } from "../load.ts";
import { currentPath, currentQuery, to } from "../router.ts";
import { Chart } from "../ui/chart.tsx";
import { Tabs } from "../ui/page.tsx";
import { Await } from "../ui/states.tsx";

type Usage = Schemas["Usage"];
export type Sums = Pick<Usage, "executions" | "failed" | "duration_ms" | "cpu_ms">;

export const USAGE_LIVE_MS = 30_000;
const HOUR_MS = 3_600_000;
const PERIODS = {
  "24 hours": { interval: "hour", stepMs: HOUR_MS, steps: 24 },
  "7 days": { interval: "hour", stepMs: 6 * HOUR_MS, steps: 28 },
  "30 days": { interval: "day", stepMs: 24 * HOUR_MS, steps: 30 },
} as const;
type PeriodName = keyof typeof PERIODS;
const NAMES = Object.keys(PERIODS) as PeriodName[];
const slugOf = (name: string): string => name.replace(" ", "-");

export const periodName = (): PeriodName => NAMES.find((name) => slugOf(name) === currentQuery().period) ?? "24 hours";

/** The start of each step of the period in the URL, up to the one that now lies in. */
function periodStarts(): number[] {
  const { stepMs, steps } = PERIODS[periodName()];
  const lastMs = Date.now() - (Date.now() % stepMs);
  return Array.from({ length: steps }, (_, at) => lastMs - (steps - 1 - at) * stepMs);
}

export const periodSince = (): string => new Date(periodStarts()[0] ?? 0).toISOString();

export function sum(rows: Usage[]): Sums {
  const total = (name: keyof Sums): number => rows.reduce((all, row) => all + (row.replay ? 0 : row[name]), 0);
  return {
    executions: total("executions"),
    failed: total("failed"),
    duration_ms: total("duration_ms"),
    cpu_ms: total("cpu_ms"),
  };
}

const PERCENTILES = ["p50", "p95", "p99"] as const;

/** Percentiles do not add up, so of several hours or days, each is its highest. */
const slowest = (rows: Usage[]): number[] =>
  PERCENTILES.map((name) => Math.max(0, ...rows.map((row) => row[`${name}_ms`] ?? 0)));

function Charts({ rows }: { rows: Usage[] }): VNode {
  const { stepMs, interval } = PERIODS[periodName()];
  const day = { month: "short", day: "numeric" } as const;
  const hour = { ...day, hour: "2-digit", minute: "2-digit", hourCycle: "h23" } as const;
  const labels = new Intl.DateTimeFormat(undefined, interval === "day" ? { ...day, timeZone: "UTC" } : hour);
  const steps = periodStarts().map((startMs) => ({
    label: labels.format(startMs),
    own: rows.filter(({ start }) => Date.parse(start) >= startMs && Date.parse(start) < startMs + stepMs),
  }));
  const points = (read: (own: Usage[]) => number[]) => steps.map(({ label, own }) => ({ label, values: read(own) }));
  const series = (read: (sums: Sums) => number) => points((own) => [read(sum(own))]);
  const all = sum(rows);
  const failures = `${count(all.failed)}${all.failed ? ` · ${percent(all.failed, all.executions)}` : ""}`;
  return (
    <div class="halves">
      <Chart title="Runs" total={count(all.executions)} show={compact} points={series((each) => each.executions)} />
      <Chart title="Failures" tone="bad" total={failures} show={compact} points={series((each) => each.failed)} />
      <Chart
        title="Duration: p50, p95, p99"
        series={[...PERCENTILES]}
        total={slowest(rows).map(duration).join(" · ")}
        note={`in the slowest ${interval}`}
        show={duration}
        points={points(slowest)}
      />
      <Chart title="CPU time" total={duration(all.cpu_ms)} show={duration} points={series((each) => each.cpu_ms)} />
    </div>
  );
}

type Read = (query: { interval: "hour" | "day"; group: "none"; since: string; limit: number }) => AsyncIterable<Usage>;

export function UsageCharts({ read }: { read: Read }): VNode {
  const name = periodName();
  const { interval } = PERIODS[name];
  const rows = useLoad(
    () => collect(read({ interval, group: "none", since: periodSince(), limit: 250 })),
    [name],
    USAGE_LIVE_MS,
  );
  return (
    <>
      <Tabs label="Period" names={NAMES} current={name} urlOf={(each) => to(currentPath(), { period: slugOf(each) })} />
      <Await on={rows}>{(data) => <Charts rows={data} />}</Await>
    </>
  );
}

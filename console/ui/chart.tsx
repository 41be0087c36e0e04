import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Card } from "./page.tsx";
import { type Column, Table } from "./table.tsx";

export interface Point {
  label: string;
  /** One for each of the chart's series. */
  values: number[];
}

interface ChartProps {
  title: string;
  points: Point[];
  /** Of several, each lies within the next, and is drawn darker. */
  series?: string[];
  /** The figure for the whole period. */
  total: string;
  show(value: number): string;
  /** Beside the total. */
  note?: string;
  tone?: "bad";
}

/** A round number at or above `value`, whose half is round too. */
function ceiling(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  const steps = unit === 1 ? [2, 4, 6, 8, 10] : [1, 2, 4, 6, 8, 10];
  return value > 0 ? unit * (steps.find((step) => step * unit >= value) ?? 10) : 2;
}

export function Chart({ title, points, series = [title], total, show, note, tone }: ChartProps): VNode {
  const [pointed, setPointed] = useState<Point>();
  const top = ceiling(Math.max(...points.flatMap(({ values }) => values)));
  const ticks = [points[0], points[points.length >> 1], points.at(-1)];
  return (
    <Card title={title}>
      <p class="figure">
        {pointed ? pointed.values.map(show).join(" · ") : total} <small>{pointed?.label ?? note}</small>
      </p>
      <div class={`chart ${tone ?? ""}`}>
        <div class="y" aria-hidden="true">
          {[top, top / 2, 0].map((value) => (
            <span key={value}>{show(value)}</span>
          ))}
        </div>
        <svg
          viewBox={`0 0 ${points.length} 100`}
          preserveAspectRatio="none"
          role="img"
          aria-label={`${title} over time. The table below has the figures.`}
          onPointerLeave={() => setPointed(undefined)}
        >
          <path d={[0, 50, 100].map((y) => `M0 ${y}H${points.length}`).join("")} />
          {points.map((point, x) => (
            <g
              key={point.label}
              class={series.length > 1 ? "layers" : undefined}
              onPointerEnter={() => setPointed(point)}
            >
              <rect class="lane" x={x} width={1} height={100} />
              {point.values.map((value, at) => {
                const height = value > 0 ? Math.max((100 * value) / top, 1) : 0;
                return <rect key={at} class="bar" x={x + 0.15} y={100 - height} width={0.7} height={height} />;
              })}
            </g>
          ))}
        </svg>
        <div class="x" aria-hidden="true">
          {ticks.map((point) => (
            <span key={point?.label}>{point?.label}</span>
          ))}
        </div>
      </div>
      <details>
        <summary>Show as a table</summary>
        <Table
          label={title}
          rows={points.toReversed()}
          columns={[
            ["From", ({ label }) => label],
            ...series.map((name, at): Column<Point> => [name, ({ values }) => show(values[at] ?? 0), "end"]),
          ]}
        />
      </details>
    </Card>
  );
}

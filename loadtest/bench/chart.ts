/** Requests a second for one workload. */
export interface ChartRow {
  name: string;
  ours: number;
  kept: number;
  made: number;
}

const SERIES = [
  ["ours", "Scriptyard: fresh state, authenticated, on record", "#2563eb"],
  ["kept", "workerd, one warm isolate", "#94a3b8"],
  ["made", "workerd, a fresh isolate each", "#f59e0b"],
] as const;
const [LEFT, WIDTH, BAR, GROUP, TOP] = [84, 520, 18, 76, 104];

/** Requests a second for each workload, as an SVG of bars. */
export function drawChart(rows: ChartRow[]): string {
  const most = Math.max(...rows.flatMap((row) => SERIES.map(([key]) => row[key])));
  const height = TOP + rows.length * GROUP;
  const legend = SERIES.map(
    ([, label, colour], index) =>
      `<rect x="${LEFT}" y="${38 + 18 * index}" width="11" height="11" fill="${colour}"/><text x="${LEFT + 18}" y="${48 + 18 * index}">${label}</text>`,
  );
  const groups = rows.flatMap((row, group) => [
    `<text x="${LEFT - 10}" y="${TOP + group * GROUP + 33}" text-anchor="end" font-weight="600">${row.name}</text>`,
    ...SERIES.map(([key, , colour], index) => {
      const [y, length] = [TOP + group * GROUP + index * (BAR + 2), Math.max(Math.round((WIDTH * row[key]) / most), 1)];
      const label = Math.round(row[key]).toLocaleString("en-US");
      return `<rect x="${LEFT}" y="${y}" width="${length}" height="${BAR}" fill="${colour}"/><text x="${LEFT + length + 6}" y="${y + 13}">${label}</text>`;
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 680 ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1e293b">`,
    "<title>Requests a second for each workload</title>",
    `<rect width="680" height="${height}" fill="#fff"/>`,
    `<text x="${LEFT}" y="24" font-size="15" font-weight="600">Requests a second, 32 connections</text>`,
    ...legend,
    ...groups,
    "</svg>\n",
  ].join("\n");
}

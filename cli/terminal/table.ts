import { paint, type Style, widthOf } from "./output.ts";

export type Columns<Row> = Record<string, (row: Row) => unknown>;

const STATUS_STYLES: Record<string, Style> = {
  succeeded: "green",
  approved: "green",
  connected: "green",
  current: "green",
  needs_approval: "yellow",
  needs_config: "yellow",
  pending: "yellow",
  queued: "yellow",
  waiting: "yellow",
  medium: "yellow",
  running: "cyan",
  failed: "red",
  broken: "red",
  denied: "red",
  revoked: "red",
  high: "red",
};

export const status = (word: string): string => paint(STATUS_STYLES[word] ?? "dim", word);
export const shortTime = (time: string | null): string | null => time?.replace(/\.\d+Z$/, "Z") ?? null;
export const clipped = (text: string, chars = 80): string =>
  text.length > chars ? `${text.slice(0, chars - 1).toWellFormed()}…` : text;

/** A line break in a cell would let a tenant's text pass for a row of its own. */
const cellOf = (value: unknown): string => String(value ?? "").replace(/[\r\n\t]+/g, " ") || "-";

function aligned(lines: string[][]): string {
  const widths: number[] = [];
  for (const cells of lines)
    for (const [at, cell] of cells.entries()) widths[at] = Math.max(widths[at] ?? 0, widthOf(cell));
  const padded = (cell: string, at: number): string => cell + " ".repeat((widths[at] ?? 0) - widthOf(cell));
  return lines.map((cells) => cells.map(padded).join("  ").trimEnd()).join("\n");
}

export function table<Row>(rows: Row[], columns: Columns<Row>): string {
  const titles = Object.keys(columns).map((title) => paint("dim", title.toUpperCase()));
  return aligned([titles, ...rows.map((row) => Object.values(columns).map((cell) => cellOf(cell(row))))]);
}

/** One thing, with a line for each of its fields. */
export function fields(values: Record<string, unknown>): string {
  return aligned(Object.entries(values).map(([name, value]) => [paint("dim", name), cellOf(value)]));
}

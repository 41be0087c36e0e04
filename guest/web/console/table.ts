import { inspect } from "./inspect.ts";

type Column = [heading: string, cells: string[]];

const MAX_ROWS = 1_000;

const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value;

function cell(value: unknown): string {
  const isWide = isObject(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return inspect(value, { depth: isWide ? -1 : 0, breakLength: Number.POSITIVE_INFINITY });
}

/** East Asian characters and emoji take two places in a terminal. */
function widthOf(text: string): number {
  return text.replace(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/g, "  ").length;
}

function columnsOf(data: Record<string, unknown>, chosen: string[] | undefined): Column[] {
  if (data instanceof Map || data instanceof Set) {
    const entries = [...data.entries()].slice(0, MAX_ROWS);
    const index: Column = ["(iteration index)", entries.map((_, at) => `${at}`)];
    const values: Column = ["Values", entries.map(([, value]) => cell(value))];
    return data instanceof Set ? [index, values] : [index, ["Key", entries.map(([key]) => cell(key))], values];
  }
  const rows = Object.keys(data).slice(0, MAX_ROWS);
  const fields: Record<string, string[]> = Object.create(null);
  const values: string[] = [];
  for (const [at, row] of rows.entries()) {
    const item = data[row];
    if (!isObject(item)) values[at] = cell(item);
    for (const key of chosen ?? (isObject(item) ? Object.keys(item) : [])) {
      fields[key] ??= [];
      if (isObject(item) && Object.hasOwn(item, key)) fields[key][at] = cell(item[key]);
    }
  }
  const columns: Column[] = [["(index)", rows], ...Object.entries(fields)];
  return values.length > 0 && !chosen ? [...columns, ["Values", values]] : columns;
}

export function drawTable(data: object, chosen: string[] | undefined): string {
  const columns = columnsOf(data as Record<string, unknown>, chosen);
  const widths = columns.map(([heading, cells]) =>
    cells.reduce((most, text) => Math.max(most, widthOf(text)), widthOf(heading)),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const line = (texts: string[]): string =>
    `│ ${texts.map((text, at) => text + " ".repeat((widths[at] as number) - widthOf(text))).join(" │ ")} │`;
  const body = (columns[0] as Column)[1].map((_, row) => line(columns.map(([, cells]) => cells[row] ?? "")));
  const head = line(columns.map(([heading]) => heading));
  return [rule("┌", "┬", "┐"), head, rule("├", "┼", "┤"), ...body, rule("└", "┴", "┘")].join("\n");
}

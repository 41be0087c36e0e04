import { REQUEST } from "../../core/limits.ts";
import { type Flag, wholeNumber } from "../command.ts";
import { answer, done, note } from "../terminal/output.ts";
import { type Columns, table } from "../terminal/table.ts";

export interface ListFlags {
  limit?: number;
  all?: boolean;
}

export const LIST_FLAGS: Flag[] = [
  ["-n, --limit <count>", `Show this many (default: ${REQUEST.pageSize})`, wholeNumber],
  ["--all", "Show them all"],
];
export const YES: Flag = ["-y, --yes", "Do not ask first"];
export const WHOLE_PAGES = { limit: REQUEST.maxPageSize };

export async function take<Row>(rows: AsyncIterable<Row>, most = Number.POSITIVE_INFINITY): Promise<Row[]> {
  const taken: Row[] = [];
  for await (const row of rows) if (taken.push(row) >= most) break;
  return taken;
}

/** `pages` is given the size of page to ask for. With --json, the answer is `{data, has_more}`. */
export async function showList<Row>(
  noun: string,
  { limit = REQUEST.pageSize, all }: ListFlags,
  pages: (paging: { limit: number }) => AsyncIterable<Row>,
  columns: Columns<Row>,
  beside: object = {},
): Promise<void> {
  const most = all ? Number.POSITIVE_INFINITY : limit;
  const rows = await take(pages({ limit: Math.min(most + 1, REQUEST.maxPageSize) }), most + 1);
  const data = rows.slice(0, most);
  answer({ data, has_more: rows.length > most, ...beside }, () => (data.length > 0 ? table(data, columns) : ""));
  if (data.length === 0) note(`There are no ${noun}.`);
  if (rows.length > most) note("There are more. Use --limit or --all.");
}

export function showDeleted(noun: string, name: string): void {
  answer({ deleted: name }, () => done(`Deleted the ${noun} ${name}`));
}

// How the console and the CLI show an id: its millisecond in base 36, and its last six digits. The time alone is shared
// by a whole batch, and the digits alone could be found only by reading every row.

const TIME_DIGITS = 8;
const LAST_DIGITS = 6;
const SHORT_ID = new RegExp(`^[0-9a-z]{${TIME_DIGITS},9}-[0-9a-f]{${LAST_DIGITS}}$`, "i");

export const isShortId = (text: string): boolean => SHORT_ID.test(text);

const msOf = (id: string): number => Number.parseInt(id.slice(0, 8) + id.slice(9, 13), 16);

export function shortId(id: string): string {
  return `${msOf(id).toString(36).padStart(TIME_DIGITS, "0")}-${id.slice(-LAST_DIGITS)}`;
}

/** The rows of a list before the cursor, newest first. */
export type Rows = (query: { cursor: string }) => AsyncIterable<{ id: string }>;

/** The ids in a list that have this short form. Only the rows of its millisecond are read. */
export async function idsBehind(short: string, rows: Rows): Promise<string[]> {
  const ms = Number.parseInt(short, 36);
  const next = (ms + 1).toString(16).padStart(12, "0");
  const found: string[] = [];
  for await (const { id } of rows({ cursor: `${next.slice(0, 8)}-${next.slice(8)}-0000-0000-000000000000` })) {
    if (msOf(id) < ms) break;
    if (shortId(id) === short.toLowerCase()) found.push(id);
  }
  return found;
}

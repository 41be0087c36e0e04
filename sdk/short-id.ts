// How the console and the CLI show an id: its millisecond in base 36, and its last six digits. The time alone is shared
// by a whole batch, and the digits alone could be found only by reading every row.

const TIME_DIGITS = 8;
const LAST_DIGITS = 6;
const SHORT_ID = new RegExp(`^[0-9a-z]{${TIME_DIGITS},9}-[0-9a-f]{${LAST_DIGITS}}$`, "i");

export const isShortId = (text: string): boolean => SHORT_ID.test(text);

export function shortId(id: string): string {
  const ms = Number.parseInt(id.slice(0, 8) + id.slice(9, 13), 16);
  return `${ms.toString(36).padStart(TIME_DIGITS, "0")}-${id.slice(-LAST_DIGITS)}`;
}

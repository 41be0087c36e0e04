// A short secret, such as a PIN, also turns up in other data by chance. So it is recognised only where it stands alone.

import { SECRETS } from "./limits.ts";

export const isShort = (value: string): boolean => value.trim().length < SECRETS.shortChars;

/** How many characters on each side of a value decide whether it stands alone. */
export const NEIGHBOUR_CHARS = 12;

/** With each escape of a URL or of JSON as the character that it stands for. Any line break will do for `\n` and its like. */
const unescaped = (text: string): string =>
  text.replace(/%(?:25)?([\da-f]{2})|\\u([\da-f]{4})|\\[bfnrt]/gi, (_, byte, unit) =>
    String.fromCharCode(Number.parseInt(byte ?? unit ?? "0a", 16)),
  );

/** Whether the text between these two is a value by itself, rather than a part of one such as 12345, A-1234 or 1234.5. */
export function standsAlone(before: string, after: string): boolean {
  return !/\w[-.]?$/.test(unescaped(before)) && !/^[-.]?\w/.test(unescaped(after));
}

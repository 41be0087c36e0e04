// Which names stand for credentials, and how their values are kept out of a record.

import { PLACEHOLDER } from "./script/secret-placeholder.ts";

export const HIDDEN = "[hidden]";

const CREDENTIAL =
  /authorization|cookie|(?:api|access|subscription|functions)-?key|token|secret|passw|credential|session|^x-auth|-jwt/i;

/** Whether a header of this name says who its sender is, as `Authorization`, `Cookie` and `X-Api-Key` do. */
export const isCredentialHeader = (name: string): boolean =>
  CREDENTIAL.test(name) && !/^(?:access-control-|(?:x-|anthropic-)ratelimit)/i.test(name);

/** The start of a header in JSON, as a pair or as a member of an object, up to the quote that opens its value. */
const HEADER = /\["([\w-]{3,100})","|"(authorization|cookie|[a-z]{1,40}-[a-z-]{1,60})":"/gi;

/** Where a string in JSON text that is open at `from` is closed. */
function endOfString(text: string, from: number): number {
  for (let at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 1)) {
    let slashes = 0;
    while (text[at - 1 - slashes] === "\\") slashes++;
    if (slashes % 2 === 0) return at;
  }
  return text.length;
}

/** A scheme such as `Bearer` with a secret's placeholder gives nothing away, and shows that the secret was used. */
const isOnlyPlaceholder = (value: string): boolean => value.replace(PLACEHOLDER, "\0").match(/^(?:\w+ )?\0$/) !== null;

function findCredentials(text: string, known: string[]): [start: number, end: number][] {
  const found: [number, number][] = [];
  for (const match of text.matchAll(HEADER)) {
    const isPair = match[1] !== undefined;
    if (!isCredentialHeader(match[1] ?? match[2] ?? "")) continue;
    const start = match.index + match[0].length;
    const end = endOfString(text, start);
    // A call's arguments are a list too, but the first of them is no header's name.
    if (isPair && (match.index === 0 || text[end + 1] !== "]")) continue;
    if (end > start && !isOnlyPlaceholder(text.slice(start, end))) found.push([start, end]);
  }
  for (const value of known) {
    for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + value.length)) {
      // In the middle of an escape, a replacement would break the JSON.
      if (!/\\(?:u[\da-f]{0,3})?$/i.test(text.slice(Math.max(at - 5, 0), at))) found.push([at, at + value.length]);
    }
  }
  return found.sort(([a, aEnd], [b, bEnd]) => a - b || bEnd - aEnd);
}

/** What was taken out of a text: where each `HIDDEN` starts, and what it stands for. */
export type Hidden = [at: number, value: string][];

/** JSON text with `HIDDEN` for the value of each credential header, and for each of the `known` values wherever it is. */
export function hideCredentials(text: string, known: string[] = []): { text: string; hidden: Hidden } {
  const hidden: Hidden = [];
  let [kept, copied] = ["", 0];
  for (const [start, end] of findCredentials(text, known)) {
    if (start < copied) continue;
    kept += text.slice(copied, start);
    hidden.push([kept.length, text.slice(start, end)]);
    kept += HIDDEN;
    copied = end;
  }
  return { text: kept + text.slice(copied), hidden };
}

export function restoreCredentials(text: string, hidden: Hidden): string {
  let [restored, copied] = ["", 0];
  for (const [at, value] of hidden) {
    restored += text.slice(copied, at) + value;
    copied = at + HIDDEN.length;
  }
  return restored + text.slice(copied);
}

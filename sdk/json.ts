// JSON in which an integer beyond 2^53 is a BigInt, as it is inside a script.

import { randomHex } from "./random.ts";

const MAX_SAFE = 2n ** 53n;
/** Converting takes quadratic time, and a script chooses what it returns. Longer digits stay a string. */
const BIGINT_DIGITS = 10_000;

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text[before] === "\\") before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

function isBeyondSafe(number: string): boolean {
  const digits = number.replace("-", "");
  return digits.length >= 16 && !/\D/.test(digits) && (digits.length > 16 || BigInt(digits) > MAX_SAFE);
}

/** As `JSON.parse`, but a number that is written in digits only and lies beyond 2^53 becomes a BigInt. */
export function parseJson(text: string): unknown {
  const value = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  const marker = randomHex(8);
  const token = /"|-?\d[\d.eE+-]*/g;
  let [marked, copied] = ["", 0];
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') token.lastIndex = endOfString(text, match.index) + 1;
    else if (isBeyondSafe(found)) {
      marked += `${text.slice(copied, match.index)}"${found.length > BIGINT_DIGITS ? "" : marker}${found}"`;
      copied = token.lastIndex;
    }
  }
  if (copied === 0) return value;
  return JSON.parse(marked + text.slice(copied), (_, item) =>
    typeof item === "string" && item.startsWith(marker) ? BigInt(item.slice(marker.length)) : item,
  );
}

/** JSON would turn the value into something else without a word. */
export class NotJsonError extends TypeError {}

/** As a script's values are written. JSON alone would make `{}` of each of these. */
function plainOf(value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  return value instanceof Error ? { name: value.name, message: value.message } : value;
}

/**
 * As `JSON.stringify`, but a BigInt is written as its digits, and a Map, a Set or an Error with its content. NaN,
 * Infinity and an invalid date throw, where they would become null.
 */
export function stringifyJson(
  value: unknown,
  replacer?: ((this: Record<string, unknown>, key: string, value: unknown) => unknown) | null,
  indent?: number,
): string {
  let marker: string | undefined;
  // The objects that enclose the item being written, outermost first, each with its own key.
  const parents: [parent: unknown, key: string][] = [];
  function refuse(key: string, what: string): never {
    const path = [...parents.map(([, name]) => name), key].slice(1).join(".");
    throw new NotJsonError(`${path || "The value"} is ${what}, which JSON cannot hold.`);
  }
  function mark(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    while (parents.length > 0 && parents.at(-1)?.[0] !== this) parents.pop();
    const original = this[key];
    // Applications often give BigInt a `toJSON` that makes a string of it.
    const given = typeof original === "bigint" ? original : converted;
    const item = plainOf(replacer ? replacer.call(this, key, given) : given);
    if (typeof item === "number" && !Number.isFinite(item)) refuse(key, String(item));
    if (item === null && original instanceof Date && Number.isNaN(original.getTime())) refuse(key, "an invalid date");
    if (typeof item === "object" && item !== null) parents.push([item, key]);
    if (typeof item !== "bigint") return item;
    marker ??= randomHex(8);
    return `${marker}${item}`;
  }
  const text = JSON.stringify(value, mark, indent) ?? "null";
  return marker ? text.replace(new RegExp(`"${marker}(-?\\d+)"`, "g"), "$1") : text;
}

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

/** As `JSON.stringify`, but a BigInt is written as its digits. */
export function stringifyJson(
  value: unknown,
  replacer?: ((this: Record<string, unknown>, key: string, value: unknown) => unknown) | null,
  indent?: number,
): string {
  let marker: string | undefined;
  function mark(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    // Applications often give BigInt a `toJSON` that makes a string of it.
    const given = typeof this[key] === "bigint" ? this[key] : converted;
    const item = replacer ? replacer.call(this, key, given) : given;
    if (typeof item !== "bigint") return item;
    marker ??= randomHex(8);
    return `${marker}${item}`;
  }
  const text = JSON.stringify(value, mark, indent) ?? "null";
  return marker ? text.replace(new RegExp(`"${marker}(-?\\d+)"`, "g"), "$1") : text;
}

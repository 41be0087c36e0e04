// A placeholder that a script has cut or encoded can no longer be swapped for its secret. These forms give it away.

import { BUILTINS } from "../../core/limits.ts";
import { PLACEHOLDER_START } from "../../core/script/secret-placeholder.ts";

/** The shortest piece of the random part that is looked for. */
const PIECE_CHARS = 16;

/** In base64, the characters that depend on the text alone, at each of the three offsets at which it can start. */
export function innerBase64(text: string): string[] {
  const bytes = Buffer.from(text);
  return [0, 1, 2].map((offset) =>
    Buffer.concat([Buffer.alloc(offset), bytes])
      .toString("base64")
      .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3)),
  );
}

function tracesOf(placeholder: string): string[] {
  const random = placeholder.slice(PLACEHOLDER_START.length);
  return [random.slice(0, PIECE_CHARS), random.slice(-PIECE_CHARS)].flatMap((piece) => [
    piece,
    piece.toUpperCase(),
    [...piece].join("\0"),
    Buffer.from(piece).toString("hex"),
    ...innerBase64(piece),
  ]);
}

/**
 * Gives a function that finds the first of these placeholders in some data: whole, in part, in capitals, or as UTF-16,
 * hex or base64. With many placeholders it looks only at the start of large data, so that its time is bounded.
 */
export function traceFinder(placeholders: string[]): (data: Buffer | string) => string | undefined {
  const traces = placeholders.map(tracesOf);
  const length = Math.ceil(BUILTINS.zlibBytes / placeholders.length);
  return (data) => {
    const start = typeof data === "string" ? data.slice(0, length) : data.subarray(0, length);
    return placeholders.find((_, at) => traces[at]?.some((trace) => start.includes(trace)));
  };
}

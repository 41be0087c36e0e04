import { BUILTINS } from "../../core/limits.ts";
import { type Builtin, readBytes, readText } from "./arguments.ts";

/** A piece may start with the group of four that the last one held back. */
const PIECE_CHARS = BUILTINS.chunk + 4;

/** Null where the text has a character beyond Latin-1. */
const fromBinary: Builtin = ([piece]) => {
  const text = readText(piece, "The text", BUILTINS.chunk);
  return /[\u0100-\uffff]/.test(text) ? null : Buffer.from(text, "latin1").toString("base64");
};

/** The decoded text and what must wait for the next piece, or null where the text is not base64. */
const toBinary: Builtin = ([piece, isLast]) => {
  const text = readText(piece, "The text", PIECE_CHARS).replace(/[\t\n\f\r ]/g, "");
  // Only the last group may have padding, so that one always waits.
  const end = isLast ? text.length : Math.max(text.length - (text.length % 4 || 4), 0);
  const digits = isLast && end % 4 === 0 ? text.replace(/==?$/, "") : text.slice(0, end);
  if (digits.length % 4 === 1 || /[^A-Za-z0-9+/]/.test(digits)) return null;
  return [Buffer.from(digits, "base64").toString("latin1"), text.slice(end)];
};

export const base64: Record<string, Builtin> = {
  "base64.fromBinary": fromBinary,
  "base64.toBinary": toBinary,
  "base64.fromBytes": (_, bytes) => readBytes(bytes, BUILTINS.chunk).toString("base64"),
  "base64.toBytes": ([text]) => Buffer.from(readText(text, "The text", BUILTINS.chunk), "base64"),
};

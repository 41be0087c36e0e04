// Bytes to text and back in Buffer's encodings, piece by piece.

import { BUILTINS } from "../../../core/limits.ts";
import { callBuiltin } from "../../core/bridge.ts";
import { joinBytes } from "./bytes.ts";

export type ByteEncoding = "utf8" | "utf16le" | "latin1" | "ascii" | "hex" | "base64" | "base64url";

/** Whole groups of two, three and four. */
const PIECE = BUILTINS.chunk - (BUILTINS.chunk % 12);

export function toText(bytes: Uint8Array, encoding: ByteEncoding): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    let end = at + PIECE;
    // Back to the start of a character, if one starts within reach.
    if (encoding === "utf8") end -= [0, 1, 2, 3].find((back) => ((bytes[end - back] ?? 0) & 0xc0) !== 0x80) ?? 0;
    text += callBuiltin("buffer.toText", [encoding], bytes.subarray(at, end));
    at = end;
  }
  return text;
}

/** Node skips what is no base64 and stops at padding, or at what is no hex. Pieces must hold only what counts. */
function significant(text: string, encoding: ByteEncoding): string {
  if (text.length <= PIECE) return text;
  const upTo = (at: number): string => (at < 0 ? text : text.slice(0, at));
  if (encoding === "hex") return upTo(text.search(/[^\da-f]/i));
  return encoding.startsWith("base64") ? upTo(text.indexOf("=")).replace(/[^\w+/-]+/g, "") : text;
}

export function fromText(given: string, encoding: ByteEncoding): Uint8Array {
  const text = significant(given, encoding);
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < text.length; ) {
    const end = at + PIECE - ((text.codePointAt(at + PIECE - 1) ?? 0) > 0xffff ? 1 : 0);
    pieces.push(callBuiltin("buffer.fromText", [encoding, text.slice(at, end)]) as Uint8Array);
    at = end;
  }
  return joinBytes(pieces);
}

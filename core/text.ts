import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding-lite.js";

/** Bytes that are not text. The message goes on from the name of a file or a body. */
export class EncodingError extends Error {}

// The library's one-step `legacyHookDecode` would put U+FFFD in place of bytes that are not valid.
const DECODERS = {
  "utf-8": new TextDecoder("utf-8", { fatal: true }),
  "utf-16le": new TextDecoder("utf-16le", { fatal: true }),
  "utf-16be": new TextDecoder("utf-16be", { fatal: true }),
};

/** The text of a file or a body, without its byte-order mark. It is UTF-8, unless that mark says UTF-16. */
export function decodeText(bytes: Uint8Array): string {
  let text: string;
  try {
    text = DECODERS[getBOMEncoding(bytes) ?? "utf-8"].decode(bytes);
  } catch {
    throw new EncodingError("is not valid UTF-8, or UTF-16 with a byte-order mark. Save it as UTF-8.");
  }
  if (!text.includes("\0")) return text;
  throw new EncodingError(
    "has NUL bytes, as binary data, UTF-32 and UTF-16 without a byte-order mark do. Save it as UTF-8.",
  );
}

/** Whether Postgres stores the text as it is: it has no NUL and no half of a surrogate pair. */
export function isStorable(text: string): boolean {
  return !text.includes("\0") && text.isWellFormed();
}

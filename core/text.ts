/** Bytes that are not text in any encoding that we read. */
export class EncodingError extends Error {}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // With no mark, text that starts with an ASCII character shows its encoding by where the zero is.
  if (bytes.length % 2 === 0 && first && second === 0) return "utf-16le";
  return bytes.length % 2 === 0 && first === 0 && second ? "utf-16be" : "utf-8";
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** A file or a body as editors and shells save it: UTF-8 or UTF-16, with a byte-order mark or without. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    const text = (encoding === "utf-8" ? utf8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
    if (text.charCodeAt(0) !== 0) return text;
  } catch {
    // Guessing at a legacy code page would change the text without a word.
  }
  throw new EncodingError("is not valid UTF-8 or UTF-16 text. Save it as UTF-8.");
}

/** Whether Postgres stores the text as it is: it has no NUL and no half of a surrogate pair. */
export function isStorable(text: string): boolean {
  return !text.includes("\0") && text.isWellFormed();
}

const TEXT_OID = 25;

/** A `text[]` in Postgres's binary format, which neither side has to escape or scan. */
export function textArray(texts: (string | null)[]): Buffer {
  const bytes = texts.reduce((sum, text) => sum + 4 + (text === null ? 0 : Buffer.byteLength(text)), 20);
  const array = Buffer.allocUnsafe(bytes);
  let at = 0;
  // One dimension, which may have nulls and starts at 1.
  for (const word of [1, 1, TEXT_OID, texts.length, 1]) at = array.writeInt32BE(word, at);
  for (const text of texts) {
    const length = text === null ? -1 : array.write(text, at + 4);
    at = array.writeInt32BE(length, at) + Math.max(length, 0);
  }
  return array;
}

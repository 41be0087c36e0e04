import { BUILTINS } from "../../core/limits.ts";
import { type Builtin, readBytes, readChoice, readText } from "./arguments.ts";

/** No character takes more than four bytes. */
const MAX_UNFINISHED_BYTES = 3;

function decoderFor(label: unknown, fatal = false): InstanceType<typeof TextDecoder> {
  return new TextDecoder(readText(label, "The encoding's label", BUILTINS.localeChars), { fatal, ignoreBOM: true });
}

function decodeWhole(label: unknown, bytes: Uint8Array, fatal: boolean): string {
  const decoder = decoderFor(label, fatal);
  if (decoder.encoding === "utf-8") return decoder.decode(bytes);
  // Outside a stream, some releases of Node read windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/**
 * The text, and how many of the last bytes begin a character that the next piece will end. The guest sends those
 * again, so that no decoder has to live here between calls.
 */
const decode: Builtin = ([label, fatal, isLast], piece) => {
  const bytes = readBytes(piece, BUILTINS.chunk + MAX_UNFINISHED_BYTES);
  if (isLast) return [decodeWhole(label, bytes, Boolean(fatal)), 0];
  const decoder = decoderFor(label, Boolean(fatal));
  // Its bytes mean nothing without the escapes before them, so all of them wait for the end.
  if (decoder.encoding === "iso-2022-jp") return ["", bytes.length];
  const text = decoder.decode(bytes, { stream: true });
  for (let held = 0; held <= Math.min(MAX_UNFINISHED_BYTES, bytes.length); held++) {
    if (decodeWhole(label, bytes.subarray(0, bytes.length - held), false) === text) return [text, held];
  }
  return [text, 0];
};

const BUFFER_ENCODINGS = ["utf8", "utf16le", "latin1", "ascii", "hex", "base64", "base64url"] as const;
const bufferEncodings = Object.fromEntries(BUFFER_ENCODINGS.map((name) => [name, name]));

export const encodings: Record<string, Builtin> = {
  "text.encoding": ([label]) => decoderFor(label).encoding,
  "text.encode": ([text]) => Buffer.from(readText(text, "The text", BUILTINS.chunk)),
  "text.decode": decode,
  "buffer.toText": ([encoding], bytes) =>
    readBytes(bytes, BUILTINS.chunk).toString(readChoice(bufferEncodings, encoding)),
  "buffer.fromText": ([encoding, text]) =>
    Buffer.from(readText(text, "The text", BUILTINS.chunk), readChoice(bufferEncodings, encoding)),
};

import * as zlib from "node:zlib";
import { isRecord } from "../../core/json.ts";
import { BUILTINS, KB, MB } from "../../core/limits.ts";
import {
  type Builtin,
  type BuiltinContext,
  readChoice,
  readInteger,
  readPart,
  tooLarge,
  withParts,
} from "./arguments.ts";

const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_MODE, BROTLI_PARAM_LGWIN, Z_FINISH, Z_SYNC_FLUSH } = zlib.constants;
/** Some data takes deflate a second for each megabyte, so more than this is compressed piece by piece. */
const PIECE_BYTES = 128 * KB;
const WINDOW_BYTES = 32 * KB;

const DEFLATERS = { gzip: zlib.gzipSync, deflate: zlib.deflateSync, deflateRaw: zlib.deflateRawSync };
const INFLATERS = {
  gunzip: zlib.gunzipSync,
  inflate: zlib.inflateSync,
  inflateRaw: zlib.inflateRawSync,
  unzip: zlib.unzipSync,
  brotliDecompress: zlib.brotliDecompressSync,
};

function readOptions(given: unknown, dictionary: unknown): zlib.ZlibOptions {
  const options: Record<string, unknown> = dictionary ? { dictionary: readPart(dictionary, "The dictionary", MB) } : {};
  for (const name of ["level", "strategy", "memLevel", "windowBits", "finishFlush"]) {
    const value = isRecord(given) ? given[name] : undefined;
    if (value !== undefined) options[name] = readInteger(value, `"${name}"`, -1, 15);
  }
  return options;
}

function adler32(data: Buffer): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < data.length; at++) {
    low = (low + (data[at] as number)) % 65_521;
    high = (high + low) % 65_521;
  }
  return high * 65_536 + low;
}

/** What goes before and after the raw stream. */
function frameOf(format: string, data: Buffer, options: zlib.ZlibOptions): [Buffer, Buffer] {
  if (format === "deflateRaw") return [Buffer.alloc(0), Buffer.alloc(0)];
  const empty = readChoice(DEFLATERS, format)(Buffer.alloc(0), options);
  const tail = Buffer.alloc(format === "gzip" ? 8 : 4);
  if (format === "deflate") tail.writeUInt32BE(adler32(data));
  else {
    tail.writeUInt32LE(zlib.crc32(data));
    tail.writeUInt32LE(data.length, 4);
  }
  return [empty.subarray(0, format === "gzip" ? 10 : options.dictionary ? 6 : 2), tail];
}

function deflate(format: string, data: Buffer, options: zlib.ZlibOptions, run: BuiltinContext): Buffer {
  const spend = (bytes: number): void => run.spend((((options.level ?? 6) > 6 ? 60 : 10) * bytes) / PIECE_BYTES);
  if (data.length <= PIECE_BYTES) {
    spend(data.length);
    return readChoice(DEFLATERS, format)(data, options);
  }
  const [head, tail] = frameOf(format, data, options);
  const pieces = [head];
  for (let at = 0; at < data.length; at += PIECE_BYTES) {
    const piece = data.subarray(at, at + PIECE_BYTES);
    const finishFlush = at + PIECE_BYTES < data.length ? Z_SYNC_FLUSH : Z_FINISH;
    // Node's gzip ignores a dictionary.
    const first = format === "gzip" ? undefined : options.dictionary;
    const dictionary = at > 0 ? data.subarray(at - WINDOW_BYTES, at) : first;
    spend(piece.length);
    pieces.push(zlib.deflateRawSync(piece, { ...options, finishFlush, dictionary }));
  }
  return Buffer.concat([...pieces, tail]);
}

function brotli(data: Buffer, given: unknown, run: BuiltinContext): Buffer {
  const wanted = isRecord(given) && isRecord(given.params) ? given.params : {};
  const params = {
    [BROTLI_PARAM_QUALITY]: readInteger(wanted[BROTLI_PARAM_QUALITY] ?? 11, "The quality", 0, 11),
    [BROTLI_PARAM_MODE]: readInteger(wanted[BROTLI_PARAM_MODE] ?? 0, "The mode", 0, 2),
    [BROTLI_PARAM_LGWIN]: readInteger(wanted[BROTLI_PARAM_LGWIN] ?? 22, "The window", 10, 24),
  };
  const quality = params[BROTLI_PARAM_QUALITY] as number;
  const [, limit = 0] = Object.entries(BUILTINS.brotliBytes).find(([most]) => quality <= Number(most)) ?? [];
  if (data.length > limit) throw tooLarge(`The data for Brotli at quality ${quality}`, limit, "bytes");
  run.spend(1 + (400 * data.length) / limit);
  return zlib.brotliCompressSync(data, { params });
}

function inflate(
  format: unknown,
  data: Buffer,
  options: zlib.ZlibOptions,
  wanted: unknown,
  run: BuiltinContext,
): Buffer {
  const maxOutputLength = Math.min(
    typeof wanted === "number" ? wanted : Number.POSITIVE_INFINITY,
    BUILTINS.inflatedBytes,
  );
  const attempt = (most: number): Buffer => readChoice(INFLATERS, format)(data, { ...options, maxOutputLength: most });
  const isOver = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
  // Nothing tells how much it will give. A first try that stops early keeps small work off a thread of its own.
  run.spend(data.length / (100 * KB));
  try {
    if (maxOutputLength > MB) return attempt(MB);
  } catch (error) {
    if (!isOver(error)) throw error;
    run.spend(50);
  }
  try {
    return attempt(maxOutputLength);
  } catch (error) {
    if (!isOver(error)) throw error;
    throw Object.assign(tooLarge("The decompressed data", maxOutputLength, "bytes"), { code: "ERR_BUFFER_TOO_LARGE" });
  }
}

export const compression: Record<string, Builtin> = {
  "zlib.convert": withParts(BUILTINS.zlibBytes, ([format, content, given, dictionary], run) => {
    const data = readPart(content, "The data");
    if (format === "brotliCompress") return brotli(data, given, run);
    const options = readOptions(given, dictionary);
    if (Object.hasOwn(DEFLATERS, String(format))) return deflate(String(format), data, options, run);
    return inflate(format, data, options, isRecord(given) && given.maxOutputLength, run);
  }),
  "zlib.crc32": withParts(BUILTINS.zlibBytes, ([data, start]) =>
    zlib.crc32(readPart(data, "The data"), readInteger(start, "The starting value", 0, 2 ** 32 - 1)),
  ),
};

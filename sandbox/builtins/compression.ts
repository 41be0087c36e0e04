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

const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_MODE, BROTLI_PARAM_LGWIN, BROTLI_OPERATION_FLUSH, Z_FINISH, Z_SYNC_FLUSH } =
  zlib.constants;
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

function adler32(data: Buffer, start = 1): number {
  let [low, high] = [start % 65_536, start >>> 16];
  for (let at = 0; at < data.length; at++) {
    low = (low + (data[at] as number)) % 65_521;
    high = (high + low) % 65_521;
  }
  return high * 65_536 + low;
}

/** What goes before the raw stream. */
function headOf(format: string, options: zlib.ZlibOptions): Buffer {
  const empty = readChoice(DEFLATERS, format)(Buffer.alloc(0), { ...options, finishFlush: Z_FINISH });
  return empty.subarray(0, format === "gzip" ? 10 : format === "deflateRaw" ? 0 : options.dictionary ? 6 : 2);
}

/** What goes after the raw stream. */
function tailOf(format: string, checksum: number, length: number): Buffer {
  const tail = Buffer.alloc(format === "gzip" ? 8 : format === "deflate" ? 4 : 0);
  if (format === "deflate") tail.writeUInt32BE(checksum);
  if (format === "gzip") {
    tail.writeUInt32LE(checksum);
    tail.writeUInt32LE(length % 2 ** 32, 4);
  }
  return tail;
}

function checksumOf(format: string, data: Buffer, start?: number): number {
  // Node's crc32 forgets its starting value when it is given no bytes.
  if (format === "gzip") return data.length > 0 ? zlib.crc32(data, start) : (start ?? 0);
  return format === "deflate" ? adler32(data, start) : 0;
}

/** Where a stream stands. `recent` is what the next data may refer back to. */
interface Progress {
  length: number;
  checksum: number;
  recent: Buffer;
}

const spendOnDeflate = (bytes: number, { level = 6 }: zlib.ZlibOptions, run: BuiltinContext): void =>
  run.spend(((level > 6 ? 60 : 10) * bytes) / PIECE_BYTES);

/** The stream's next bytes. It has no `progress` before its first, and its last come with `Z_FINISH` as `flush`. */
function deflateMore(
  format: string,
  data: Buffer,
  options: zlib.ZlibOptions,
  { flush, progress }: { flush: number; progress?: Progress | undefined },
  run: BuiltinContext,
): Buffer {
  const pieces = progress ? [] : [headOf(format, options)];
  // Node's gzip ignores a dictionary.
  const first = progress ? progress.recent : format === "gzip" ? undefined : options.dictionary;
  for (let at = 0; at === 0 || at < data.length; at += PIECE_BYTES) {
    const piece = data.subarray(at, at + PIECE_BYTES);
    const finishFlush = at + PIECE_BYTES < data.length || flush !== Z_FINISH ? Z_SYNC_FLUSH : Z_FINISH;
    const dictionary = at > 0 ? data.subarray(at - WINDOW_BYTES, at) : first;
    spendOnDeflate(piece.length, options, run);
    pieces.push(zlib.deflateRawSync(piece, { ...options, finishFlush, dictionary }));
  }
  if (flush === Z_FINISH)
    pieces.push(tailOf(format, checksumOf(format, data, progress?.checksum), (progress?.length ?? 0) + data.length));
  return Buffer.concat(pieces);
}

function deflate(format: string, data: Buffer, options: zlib.ZlibOptions, run: BuiltinContext): Buffer {
  if (data.length > PIECE_BYTES)
    return deflateMore(format, data, options, { flush: options.finishFlush ?? Z_FINISH }, run);
  spendOnDeflate(data.length, options, run);
  return readChoice(DEFLATERS, format)(data, options);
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
  const isOpen = isRecord(given) && given.finishFlush === BROTLI_OPERATION_FLUSH;
  return zlib.brotliCompressSync(data, { params, ...(isOpen && { finishFlush: BROTLI_OPERATION_FLUSH }) });
}

/** As Node gives it with the option `info`. `bytesWritten` is how much of the input belonged to the stream. */
type Inflated = { buffer: Buffer; engine: { bytesWritten: number } };

function inflate(
  format: unknown,
  data: Buffer,
  options: zlib.ZlibOptions,
  wanted: unknown,
  run: BuiltinContext,
): Inflated {
  const maxOutputLength = Math.min(
    typeof wanted === "number" ? wanted : Number.POSITIVE_INFINITY,
    BUILTINS.inflatedBytes,
  );
  const attempt = (most: number): Inflated =>
    readChoice(INFLATERS, format)(data, { ...options, maxOutputLength: most, info: true }) as unknown as Inflated;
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

const readWord = (value: unknown, what: string): number => readInteger(value, what, 0, 2 ** 32 - 1);

function afterWord(word: number, bytes: Buffer): Buffer {
  const joined = Buffer.concat([Buffer.alloc(4), bytes]);
  joined.writeUInt32LE(word);
  return joined;
}

export const compression: Record<string, Builtin> = {
  "zlib.convert": withParts(BUILTINS.zlibBytes, ([format, content, given, dictionary], run) => {
    const data = readPart(content, "The data");
    if (format === "brotliCompress") return brotli(data, given, run);
    const options = readOptions(given, dictionary);
    if (Object.hasOwn(DEFLATERS, String(format))) return deflate(String(format), data, options, run);
    return inflate(format, data, options, isRecord(given) && given.maxOutputLength, run).buffer;
  }),
  /** Gives the stream's new checksum, in four bytes, and then its next bytes. */
  "zlib.deflateMore": withParts(
    BUILTINS.zlibBytes,
    ([format, recent, content, given, dictionary, flush, before], run) => {
      const data = readPart(content, "The data");
      const progress = Array.isArray(before)
        ? {
            length: readInteger(before[0], "The length", 0, Number.MAX_SAFE_INTEGER),
            checksum: readWord(before[1], "The checksum"),
            recent: readPart(recent, "The recent data", WINDOW_BYTES),
          }
        : undefined;
      const step = { flush: Number(flush), progress };
      const output = deflateMore(String(format), data, readOptions(given, dictionary), step, run);
      return afterWord(checksumOf(String(format), data, progress?.checksum), output);
    },
  ),
  /** Gives how much of the input was used, in four bytes, and then the output from `skipped` on. */
  "zlib.inflateFrom": withParts(BUILTINS.zlibBytes, ([format, content, given, dictionary, skipped], run) => {
    const most = isRecord(given) && given.maxOutputLength;
    const { buffer, engine } = inflate(
      format,
      readPart(content, "The data"),
      readOptions(given, dictionary),
      most,
      run,
    );
    return afterWord(engine.bytesWritten, buffer.subarray(readWord(skipped, "The start")));
  }),
  "zlib.crc32": withParts(BUILTINS.zlibBytes, ([data, start]) =>
    zlib.crc32(readPart(data, "The data"), readWord(start, "The starting value")),
  ),
};

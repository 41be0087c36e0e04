// Compression piece by piece. Node does the work, and keeps nothing between calls, so each call brings what it needs.

import { KB, MB } from "../../../core/limits.ts";
import { joinBytes } from "./bytes.ts";
import { native } from "./native.ts";

/** `sync` asks for all the output so far, and `full` also that later output does not refer back to it. */
export type Flush = "none" | "sync" | "full" | "finish";

export interface Codec {
  /** How much of the input belonged to the stream. */
  readonly used: number;
  /** Other data has followed the compressed stream. */
  readonly isPastEnd?: boolean;
  /** Takes more input, and gives the output that is ready. */
  write(chunk: Uint8Array, flush: Flush): Uint8Array;
}

type Options = Record<string, unknown>;

const NOTHING = new Uint8Array(0);
const [Z_SYNC_FLUSH, Z_FINISH, BROTLI_FLUSH] = [2, 4, 1];
const WINDOW_BYTES = 32 * KB;
/** Without a flush, a compressor gathers this much before it gives anything. */
const GATHERED_BYTES = 128 * KB;

/** The host's answer starts with one number. */
const split = (answer: Uint8Array): [word: number, bytes: Uint8Array] => [
  new DataView(answer.buffer).getUint32(0, true),
  answer.slice(4),
];

/** Input that waits for more. */
class Gathered {
  length = 0;
  #chunks: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    if (chunk.length > 0) this.#chunks.push(new Uint8Array(chunk));
    this.length += chunk.length;
  }

  all(): Uint8Array {
    this.#chunks = [joinBytes(this.#chunks)];
    return this.#chunks[0] as Uint8Array;
  }

  take(): Uint8Array {
    const all = this.all();
    [this.#chunks, this.length] = [[], 0];
    return all;
  }
}

/** Each piece is compressed on its own, with the data before it as its dictionary. */
function deflater(format: string, options: Options, dictionary: Uint8Array | undefined): Codec {
  const input = new Gathered();
  let before: [length: number, checksum: number] | undefined;
  let recent = (format !== "gzip" && dictionary?.slice(-WINDOW_BYTES)) || NOTHING;
  let isFinished = false;
  const codec = {
    used: 0,
    write(chunk: Uint8Array, flush: Flush): Uint8Array {
      if (isFinished) return NOTHING;
      input.add(chunk);
      codec.used += chunk.length;
      if (flush === "none" ? input.length <= GATHERED_BYTES : flush !== "finish" && before && input.length === 0) {
        if (flush === "full") recent = NOTHING;
        return NOTHING;
      }
      isFinished = flush === "finish";
      const data = input.take();
      const mode = isFinished ? Z_FINISH : Z_SYNC_FLUSH;
      const [checksum, output] = split(
        native("zlib.deflateMore", format, recent, data, options, dictionary, mode, before),
      );
      before = [codec.used, checksum];
      recent = flush === "full" ? NOTHING : joinBytes([recent, data.subarray(-WINDOW_BYTES)]).slice(-WINDOW_BYTES);
      return output;
    },
  };
  return codec;
}

/** Brotli's blocks of data that is not compressed, each with a header of its length and one flag. */
function storedBlocks(data: Uint8Array): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  for (let at = 0; at < data.length; at += 64 * KB) {
    const block = data.subarray(at, at + 64 * KB);
    const header = ((block.length - 1) << 3) | (1 << 19);
    blocks.push(Uint8Array.of(header, header >> 8, header >> 16), block);
  }
  return blocks;
}

/** Node's Brotli cannot go on from earlier output, so what follows the first flush is stored as it is. */
function brotliCompressor(options: Options): Codec {
  const LAST_BLOCK = Uint8Array.of(3);
  const input = new Gathered();
  let state: "new" | "flushed" | "finished" = "new";
  const codec = {
    used: 0,
    write(chunk: Uint8Array, flush: Flush): Uint8Array {
      input.add(chunk);
      codec.used += chunk.length;
      if (flush === "none" || state === "finished" || (flush !== "finish" && input.length === 0)) return NOTHING;
      const [isFirst, data] = [state === "new", input.take()];
      state = flush === "finish" ? "finished" : "flushed";
      if (!isFirst) return joinBytes([...storedBlocks(data), state === "finished" ? LAST_BLOCK : NOTHING]);
      const finishFlush = state === "flushed" ? BROTLI_FLUSH : undefined;
      return native("zlib.convert", "brotliCompress", data, { ...options, finishFlush });
    },
  };
  return codec;
}

/** The bytes that may be gone over again and again, so that each chunk gives its output at once. */
const REPEATED_BYTES = 16 * MB;

/**
 * The host decompresses from the start each time, and gives what is new. Once that has cost `REPEATED_BYTES`, it is
 * asked only when the input has grown by half, or for a flush, which keeps the time in step with the size.
 */
function decompressor(format: string, options: Options, dictionary: Uint8Array | undefined): Codec {
  const input = new Gathered();
  let [given, asked, repeated] = [0, 0, 0];
  const codec = {
    used: 0,
    isPastEnd: false,
    write(chunk: Uint8Array, flush: Flush): Uint8Array {
      if (codec.isPastEnd) return NOTHING;
      input.add(chunk);
      // As in Node, a stream that was given nothing to decompress ends quietly.
      if (input.length === (flush === "finish" ? 0 : asked)) return NOTHING;
      if (flush === "none" && repeated > REPEATED_BYTES && input.length < 1.5 * asked) return NOTHING;
      const finishFlush = flush === "finish" ? undefined : format === "brotliDecompress" ? BROTLI_FLUSH : Z_SYNC_FLUSH;
      const answer = native("zlib.inflateFrom", format, input.all(), { ...options, finishFlush }, dictionary, given);
      const [used, output] = split(answer);
      repeated += asked + given;
      asked = input.length;
      given += output.length;
      Object.assign(codec, { used, isPastEnd: used < input.length });
      return output;
    },
  };
  return codec;
}

/** `format` is the name of one of Node's functions, such as `gunzip`. `options` are read anew for each piece. */
export function codecFor(format: string, options: Options, dictionary?: Uint8Array): Codec {
  if (format === "brotliCompress") return brotliCompressor(options);
  return (/^(gzip|deflate)/.test(format) ? deflater : decompressor)(format, options, dictionary);
}

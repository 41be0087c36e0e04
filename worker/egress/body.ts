import type { Transform } from "node:stream";
import { constants, createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from "node:zlib";
import { KB } from "../../core/limits.ts";
import { EgressError } from "./error.ts";
import { type HeaderList, headerValues } from "./hop.ts";

type Decoder = (firstByte: number) => Transform;

/** Takes a body as it arrives. */
export interface Sink {
  /** If it gives a promise, it wants no more until that resolves. */
  write(chunk: Uint8Array): Promise<unknown> | undefined;
  end(): void;
}

interface Bounds {
  host: string;
  maxBytes: number;
  /** Once this has been called, nothing more reaches the sink. */
  fail(error: EgressError): void;
}

export const ACCEPTED_ENCODINGS = "gzip, deflate, br";
// Each layer may cost as much as the whole limit.
const MAX_LAYERS = 3;

// As in Node and browsers, a body may end early, since some servers leave out the trailer. HTTP tells a cut connection.
const ZLIB = { finishFlush: constants.Z_SYNC_FLUSH };
const BROTLI = { finishFlush: constants.BROTLI_OPERATION_FLUSH };

const DECODERS = new Map<string, Decoder>([
  ["gzip", () => createGunzip(ZLIB)],
  ["x-gzip", () => createGunzip(ZLIB)],
  ["br", () => createBrotliDecompress(BROTLI)],
  // Some servers leave out the zlib wrapper, whose first byte names method 8.
  ["deflate", (firstByte) => ((firstByte & 0x0f) === 8 ? createInflate(ZLIB) : createInflateRaw(ZLIB))],
]);

/** Undoes Content-Encoding on the way to `sink`, giving up as soon as the output passes `maxBytes`. */
export function decoding(headers: HeaderList, sink: Sink, { host, maxBytes, fail }: Bounds): Sink {
  const decoders = decodersFor(headers);
  const streams: Transform[] = [];
  let hasFailed = false;
  const stop = (error: EgressError): void => {
    hasFailed = true;
    for (const stream of streams) stream.destroy();
    fail(error);
  };
  const invalid = (why: string): void =>
    stop(new EgressError("invalid", `The answer from ${host} is invalid: ${why}.`));

  function limited(next: Sink, most: number): Sink {
    let length = 0;
    return {
      write(chunk) {
        length += chunk.length;
        if (length > most && !hasFailed) stop(tooLarge(host, maxBytes));
        return !hasFailed && chunk.length > 0 ? next.write(chunk) : undefined;
      },
      end: () => void (hasFailed || next.end()),
    };
  }

  // A HEAD or a 304 names the encoding of a body that it does not send, so a layer starts with its first byte.
  function layer(next: Sink, decoder: Decoder): Sink {
    let stream: Transform | undefined;
    let drained: Promise<unknown> | undefined;
    const pass = (chunk: Uint8Array): void => {
      const room = next.write(chunk);
      if (room) stream?.pause();
      void room?.then(() => stream?.resume());
    };
    const write: Sink["write"] = (chunk) => {
      if (decoders.length > MAX_LAYERS) return void invalid(`it is compressed ${decoders.length} times`);
      if (!stream) {
        stream = decoder(chunk[0] ?? 0)
          .on("data", pass)
          .on("end", next.end);
        streams.push(stream.on("error", () => invalid("its body does not decompress")));
      }
      if (!stream.write(chunk))
        drained ??= new Promise((resolve) => stream?.once("drain", resolve)).then(() => (drained = undefined));
      return drained;
    };
    // Compression makes random data a little longer.
    return limited({ write, end: () => (stream ?? next).end() }, Math.ceil(maxBytes * 1.125) + KB);
  }

  return decoders.slice(0, MAX_LAYERS).reduce(layer, limited(sink, maxBytes));
}

/** Not Buffer.concat, whose small results lie in a pool beside other tenants' data, all of which postMessage copies. */
export function joinChunks(chunks: Uint8Array[], length: number): Uint8Array {
  const joined = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

export function tooLarge(host: string, maxBytes: number): EgressError {
  return new EgressError("too_large", `The answer from ${host} is too large: the limit is ${maxBytes} bytes.`);
}

/** The headers as they are true of a body that has been decoded. A script may pass both on. */
export function withoutUndoneEncoding(headers: HeaderList): HeaderList {
  if (decodersFor(headers).length === 0) return headers;
  return headers.filter(([name]) => !/^content-(?:encoding|length)$/i.test(name));
}

/** Innermost first. As in Fetch, one unknown encoding leaves the whole body as it came. */
function decodersFor(headers: HeaderList): Decoder[] {
  const decoders = headerValues(headers, "content-encoding")
    .flatMap((value) => value.split(","))
    .map((name) => name.trim().toLowerCase())
    .filter((name) => name !== "" && name !== "identity")
    .map((name) => DECODERS.get(name));
  return decoders.every((decoder) => decoder !== undefined) ? decoders : [];
}

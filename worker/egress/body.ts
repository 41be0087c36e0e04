import { promisify } from "node:util";
import { brotliDecompress, gunzip, inflate, inflateRaw } from "node:zlib";
import { KB } from "../../core/limits.ts";
import { EgressError } from "./error.ts";
import { type HeaderList, headerValues } from "./hop.ts";

type Decoder = (bytes: Uint8Array, options: { maxOutputLength: number }) => Promise<Uint8Array>;

export const ACCEPTED_ENCODINGS = "gzip, deflate, br";
// Each layer may cost as much as the whole limit.
const MAX_LAYERS = 3;

const DECODERS = new Map<string, Decoder>([
  ["gzip", promisify(gunzip)],
  ["x-gzip", promisify(gunzip)],
  ["br", promisify(brotliDecompress)],
  // Some servers leave out the zlib wrapper, whose first byte names method 8.
  ["deflate", (bytes, options) => promisify(((bytes[0] ?? 0) & 0x0f) === 8 ? inflate : inflateRaw)(bytes, options)],
]);

/** The most bytes worth reading for a body of `maxBytes`. Compression makes random data a little longer. */
export function maxWireBytes(headers: HeaderList, maxBytes: number): number {
  return decodersFor(headers).length > 0 ? withOverhead(maxBytes) : maxBytes;
}

/** Undoes Content-Encoding, giving up as soon as the output passes `maxBytes`. */
export async function decodeBody(
  wire: Uint8Array,
  headers: HeaderList,
  { host, maxBytes }: { host: string; maxBytes: number },
): Promise<Uint8Array> {
  // A HEAD or a 304 names the encoding of a body that it does not send.
  const decoders = wire.length > 0 ? decodersFor(headers) : [];
  if (decoders.length === 0) return wire;
  if (decoders.length > MAX_LAYERS) {
    throw new EgressError("invalid", `The answer from ${host} is invalid: it is compressed ${decoders.length} times.`);
  }
  let bytes = wire;
  try {
    for (const decode of decoders) bytes = await decode(bytes, { maxOutputLength: withOverhead(maxBytes) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(host, maxBytes);
    throw new EgressError("invalid", `The answer from ${host} is invalid: its body does not decompress.`);
  }
  if (bytes.length > maxBytes) throw tooLarge(host, maxBytes);
  return joinChunks([bytes], bytes.length);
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

/** Outermost first. As in Fetch, one unknown encoding leaves the whole body as it came. */
function decodersFor(headers: HeaderList): Decoder[] {
  const decoders = headerValues(headers, "content-encoding")
    .flatMap((value) => value.split(","))
    .map((name) => name.trim().toLowerCase())
    .filter((name) => name !== "" && name !== "identity")
    .map((name) => DECODERS.get(name));
  return decoders.every((decoder) => decoder !== undefined) ? decoders.reverse() : [];
}

function withOverhead(bytes: number): number {
  return Math.ceil(bytes * 1.125) + KB;
}

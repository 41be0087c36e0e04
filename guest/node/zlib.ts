import type { NodeExports } from "../../sandbox/protocol/node-modules.ts";
import { feature } from "../core/bridge.ts";
import { native } from "../web/shared/native.ts";
import { asBuffer, readData } from "./shared/buffers.ts";
import { withCallback } from "./shared/callbacks.ts";
import { hostOptions, type Options, streamClass, withErrno } from "./zlib/streams.ts";

const FORMATS = "gzip gunzip deflate inflate deflateRaw inflateRaw unzip brotliCompress brotliDecompress".split(" ");

const zlib: Record<string, unknown> = {
  crc32: (data: unknown, start = 0): number => native("zlib.crc32", readData(data), start),
  // Node still has these on the module too.
  ...Object.fromEntries(
    Object.entries(feature<NodeExports>("exports:zlib").tables.constants as object).filter(([name]) =>
      name.startsWith("Z_"),
    ),
  ),
};

for (const format of FORMATS) {
  const name = format.charAt(0).toUpperCase() + format.slice(1);
  const kind = streamClass(name, format);
  const convert = (given: unknown, options?: Options): object => {
    const data = readData(given, "utf8", "buffer");
    const { info, dictionary, finishFlush } = options ?? {};
    if (info) {
      const engine = kind(options) as { _finishFlushFlag: number; _processChunk(data: unknown, flag: number): unknown };
      return { buffer: engine._processChunk(data, engine._finishFlushFlag), engine };
    }
    const wanted = { ...hostOptions(options ?? {}), finishFlush };
    return asBuffer(withErrno(() => native("zlib.convert", format, data, wanted, dictionary && readData(dictionary))));
  };
  zlib[name] = kind;
  zlib[`create${name}`] = (options?: Options) => kind(options);
  zlib[`${format}Sync`] = convert;
  zlib[format] = withCallback(convert);
}

export default zlib;

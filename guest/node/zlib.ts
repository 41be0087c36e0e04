// The host keeps nothing between calls, so a stream gives its output once its input has ended.

import type { NodeExports } from "../../sandbox/protocol/node-modules.ts";
import { feature } from "../core/bridge.ts";
import { joinBytes } from "../web/shared/bytes.ts";
import { native } from "../web/shared/native.ts";
import { notSupported } from "../web/shared/unavailable.ts";
import { asBuffer, type Buffer, readData } from "./shared/buffers.ts";
import { withCallback } from "./shared/callbacks.ts";
import { LazyTransform } from "./shared/lazy-transform.ts";

const FORMATS = "gzip gunzip deflate inflate deflateRaw inflateRaw unzip brotliCompress brotliDecompress".split(" ");

type Options = { dictionary?: unknown; info?: unknown };

function convert(format: string, data: unknown, { dictionary, info, ...options }: Options = {}): Buffer {
  if (info) throw notSupported('The option "info" of node:zlib');
  return asBuffer(
    native("zlib.convert", format, readData(data, "utf8", "buffer"), options, dictionary && readData(dictionary)),
  );
}

class Converter extends LazyTransform {
  bytesWritten = 0;
  readonly #format: string;
  readonly #options: Options | undefined;
  readonly #chunks: Uint8Array[] = [];

  constructor(format: string, options: Options | undefined) {
    super();
    this.#format = format;
    this.#options = options;
  }

  protected _take(chunk: Uint8Array): undefined {
    this.bytesWritten += chunk.length;
    this.#chunks.push(readData(chunk));
  }

  protected _finish(): Buffer | undefined {
    // As in Node, a stream that was given nothing to decompress ends quietly.
    if (this.bytesWritten === 0 && /^(gunzip|inflate|unzip|brotliD)/.test(this.#format)) return undefined;
    return convert(this.#format, joinBytes(this.#chunks.splice(0)), this.#options);
  }

  flush(): never {
    throw notSupported("flush() of node:zlib", "A stream gives its output once its input has ended.");
  }

  close(done?: () => void): void {
    Reflect.apply(Reflect.get(this as object, "destroy"), this, [undefined, done]);
  }
}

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
  const kind = class extends Converter {
    constructor(options?: Options) {
      super(format, options);
    }
  };
  zlib[name] = Object.defineProperty(kind, "name", { value: name });
  zlib[`create${name}`] = (options?: Options) => new kind(options);
  zlib[`${format}Sync`] = convert.bind(null, format);
  zlib[format] = withCallback(convert.bind(null, format));
}

export default zlib;

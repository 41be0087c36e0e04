import { feature } from "../../core/bridge.ts";
import type * as Streams from "../streams.ts";
import { joinBytes } from "./bytes.ts";

export type ByteStream = Streams.ReadableStream<Uint8Array>;

export const streams = (): typeof Streams => feature("streams");

/** A stream of what `next` gives, until that is nothing. Each chunk becomes the stream's own. */
export function byteStream(
  next: () => Uint8Array | undefined | Promise<Uint8Array | undefined>,
  cancel?: (reason: unknown) => void,
): ByteStream {
  return new (streams().ReadableStream)({
    type: "bytes",
    async pull(controller) {
      let chunk = await next();
      while (chunk?.length === 0) chunk = await next();
      if (chunk) return controller.enqueue(chunk as Uint8Array<ArrayBuffer>);
      controller.close();
      controller.byobRequest?.respond(0);
    },
    cancel: (reason) => cancel?.(reason),
  });
}

export function streamOf(bytes: Uint8Array): ByteStream {
  const chunks = [bytes.slice()];
  return byteStream(() => chunks.pop());
}

export async function readWhole(stream: ByteStream): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    if (!(part.value instanceof Uint8Array)) throw new TypeError("Received non-Uint8Array chunk");
    chunks.push(part.value);
  }
  return joinBytes(chunks);
}

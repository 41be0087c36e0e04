import { feature } from "../../core/bridge.ts";
import { isBufferSource, viewBytes } from "../../web/shared/bytes.ts";
import type * as Buffers from "../buffer.ts";
import { wrongType } from "./errors.ts";

export const { Buffer } = feature<typeof Buffers>("node:buffer");
export type Buffer = InstanceType<typeof Buffer>;

/** Over the same memory. */
export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length);

/** A copy of what Node takes as data: text in an encoding, or bytes. */
export function readData(data: unknown, encoding?: unknown, name = "data"): Buffer {
  if (typeof data === "string") return Buffer.from(data, encoding === "buffer" ? undefined : (encoding as string));
  if (isBufferSource(data)) return asBuffer(viewBytes(data, name).slice());
  throw wrongType(name, "of type string or an instance of Buffer, TypedArray, or DataView");
}

export function inEncoding(bytes: Uint8Array, encoding: unknown): Buffer | string {
  return typeof encoding === "string" && Buffer.isEncoding(encoding)
    ? asBuffer(bytes).toString(encoding)
    : asBuffer(bytes);
}

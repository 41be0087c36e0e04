// Between a file's bytes and the form in which JSON carries them.

import { isUtf8 } from "node:buffer";
import type { FileContent } from "./files.ts";

/** A string where that gives the same bytes back. JSON spends six characters on a NUL, so those go as base64 too. */
export function fileOf(bytes: Buffer): FileContent {
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : { base64: bytes.toString("base64") };
}

export function fileBytes(file: FileContent): Buffer {
  return typeof file === "string" ? Buffer.from(file) : Buffer.from(file.base64, "base64");
}

export function fileSize(file: FileContent): number {
  return typeof file === "string" ? Buffer.byteLength(file) : Buffer.byteLength(file.base64, "base64");
}

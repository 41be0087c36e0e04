// A script's files as they are uploaded, stored and read back. The console uses this too, so it needs nothing of Node's.

import { fromBase64 } from "@exodus/bytes/base64.js";
import { decodeText, EncodingError } from "./text.ts";

/** A file's exact bytes. A string stands for its own UTF-8, with any byte-order mark that it starts with. */
export type FileContent = string | { base64: string };

/** By path from the script's root. */
export type ScriptFiles = Record<string, FileContent>;

/** The string, or the base64, that a file travels as. Its length says what the file costs to hold. */
export const encodedForm = (file: FileContent): string => (typeof file === "string" ? file : file.base64);

/** A file read as source, a manifest or markup: without its byte-order mark. Throws an `EncodingError`. */
export function fileText(file: FileContent): string {
  return typeof file === "string" ? file.replace(/^\ufeff/, "") : decodeText(fromBase64(file.base64));
}

/** As `fileText`, for a caller that can do without the text. */
export function textIfAny(file: FileContent | undefined): string | undefined {
  try {
    return file === undefined ? undefined : fileText(file);
  } catch (error) {
    if (error instanceof EncodingError) return undefined;
    throw error;
  }
}

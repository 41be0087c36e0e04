// Reads one of the version's files. The host gives a file at once if its text and its bytes are the same thing, and
// otherwise null. Only then is it told which of the two is wanted, so that no answer has to carry both.

import { callNow } from "../../core/bridge.ts";

const READ_FILE = "platform.files.readFile";

export const readFileText = (path: string): unknown => callNow(READ_FILE, [path]) ?? callNow(READ_FILE, [path, "text"]);

/** The file's bytes, in the encoding that comes with them. */
export function readFileBytes(path: string): [data: string, encoding: "utf8" | "base64"] {
  const text = callNow(READ_FILE, [path]) as string | null;
  return text === null ? [callNow(READ_FILE, [path, "base64"]) as string, "base64"] : [text, "utf8"];
}

// A body's bytes, as they travel in a host call.

import { feature } from "../../core/bridge.ts";
import type * as Base64 from "../base64.ts";
import type * as Encoding from "../encoding.ts";
import type { Whole } from "./body.ts";

export interface Part {
  text?: string;
  base64?: string;
}

const base64 = (): typeof Base64 => feature("base64");

export function pack(content: Whole): Part {
  return content instanceof Uint8Array ? { base64: base64().toBase64(content) } : { text: content ?? undefined };
}

export function unpack(part: Part): string | Uint8Array {
  return typeof part.base64 === "string" ? base64().fromBase64(part.base64) : (part.text ?? "");
}

export function bytesOfPart(part: Part): Uint8Array {
  const whole = unpack(part);
  return typeof whole === "string" ? feature<typeof Encoding>("encoding").encodeUtf8(whole) : whole;
}

/** Gives nothing if the bytes are not UTF-8. */
export function textIn(bytes: Uint8Array): string | undefined {
  const { TextDecoder } = feature<typeof Encoding>("encoding");
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Bytes that are UTF-8 by chance would take up to six times their size as text. */
export function packCompactly(bytes: Uint8Array): Part {
  const text = textIn(bytes);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
  return pack(text === undefined || /[\0-\x08\x0e-\x1f]/.test(text) ? bytes : text);
}

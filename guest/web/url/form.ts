// The application/x-www-form-urlencoded format. The engine's own URI functions do nearly all of it, at any length.

import { feature } from "../../core/bridge.ts";
import type * as Encoding from "../encoding.ts";

export type Pair = [name: string, value: string];

function decodeEscapes(escapes: string): string {
  const bytes = Uint8Array.from(escapes.slice(1).split("%"), (digits) => Number.parseInt(digits, 16));
  return new (feature<typeof Encoding>("encoding").TextDecoder)("utf-8", { ignoreBOM: true }).decode(bytes);
}

function decode(text: string): string {
  const spaced = text.replaceAll("+", " ");
  try {
    return decodeURIComponent(spaced);
  } catch {
    // A form keeps a stray percent sign, and replaces bytes that are not UTF-8.
    return spaced.replace(/(?:%[\da-f]{2})+/gi, decodeEscapes);
  }
}

function encode(text: string): string {
  return encodeURIComponent(text).replace(/%20|[!'()~]/g, (found) =>
    found === "%20" ? "+" : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** A leading question mark is dropped. */
export function parseForm(query: string): Pair[] {
  const fields = (query[0] === "?" ? query.slice(1) : query).split("&").filter(Boolean);
  return fields.map((field) => {
    const split = field.indexOf("=");
    return split < 0 ? [decode(field), ""] : [decode(field.slice(0, split)), decode(field.slice(split + 1))];
  });
}

export function writeForm(pairs: Pair[]): string {
  return pairs.map(([name, value]) => `${encode(name)}=${encode(value)}`).join("&");
}

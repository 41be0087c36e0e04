import { fromText, toText } from "../web/shared/text-bytes.ts";

type Convert = (text: string) => string;
type Parsed = Record<string, string | string[]>;

/** What is no escape stays as it is, and what is no UTF-8 becomes U+FFFD. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
      toText(fromText(escapes.replaceAll("%", ""), "hex"), "utf8"),
    );
  }
}

function parse(
  text: unknown,
  between?: string,
  equals?: string,
  options?: { maxKeys?: number; decodeURIComponent?: Convert },
): Parsed {
  const parsed: Parsed = Object.create(null);
  if (typeof text !== "string") return parsed;
  const [sign, { maxKeys = 1_000, decodeURIComponent: own }] = [equals || "=", options ?? {}];
  const read = (part: string): string =>
    own ? own(part.replaceAll("+", "%20")) : querystring.unescape(part.replaceAll("+", " "));
  for (const pair of text.split(between || "&", maxKeys > 0 ? maxKeys : undefined)) {
    if (pair === "") continue;
    const at = pair.indexOf(sign);
    const [name, value] = at < 0 ? [read(pair), ""] : [read(pair.slice(0, at)), read(pair.slice(at + sign.length))];
    const earlier = parsed[name];
    if (Array.isArray(earlier)) earlier.push(value);
    else parsed[name] = earlier === undefined ? value : [earlier, value];
  }
  return parsed;
}

const asText = (value: unknown): string =>
  ["string", "bigint", "boolean"].includes(typeof value) || Number.isFinite(value) ? `${value}` : "";

function stringify(
  fields: unknown,
  between?: string,
  equals?: string,
  options?: { encodeURIComponent?: Convert },
): string {
  if (typeof fields !== "object" || fields === null) return "";
  const encode = options?.encodeURIComponent ?? querystring.escape;
  return Object.entries(fields)
    .flatMap(([name, values]) => [values].flat().map((value) => encode(name) + (equals || "=") + encode(asText(value))))
    .join(between || "&");
}

const querystring = {
  parse,
  stringify,
  decode: parse,
  encode: stringify,
  escape: (text: string): string => encodeURIComponent(text),
  unescape: decode,
};

/** In place of `qs`, for the `url` package. */
export const forUrl = { parse: (text: string) => parse(text), stringify: (fields: unknown) => stringify(fields) };

export default querystring;

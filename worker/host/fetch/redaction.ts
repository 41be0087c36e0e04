import { setImmediate as nextTurn } from "node:timers/promises";
import { MB } from "../../../core/limits.ts";

const REDACTED = "[redacted]";
/** A shorter piece of base64 would turn up in other data by chance. */
const MIN_BASE64_CHARS = 6;

const hexOf = (char: string, digits: number): string => char.charCodeAt(0).toString(16).padStart(digits, "0");
const unicodeEscape = (char: string): string => `\\u${hexOf(char, 4)}`;

export const formEncoded = (text: string): string => new URLSearchParams([["", text]]).toString().slice(1);
export const jsonEncoded = (text: string): string => JSON.stringify(text).slice(1, -1);

function urlForms(text: string): string[] {
  const component = encodeURIComponent(text);
  const strict = component.replace(/[!'()*]/g, (char) => `%${hexOf(char, 2).toUpperCase()}`);
  // What `URL` makes of it where a host has put it in a Location as it is.
  const parsed = Object.assign(new URL("http://host"), { pathname: `/-${text}-`, search: `-${text}-` });
  const forms = [component, strict, strict.replaceAll("%20", "+"), strict.replaceAll("%2F", "/"), formEncoded(text)];
  forms.push(encodeURI(text), parsed.search.slice(2, -1));
  if (!text.includes("/.")) forms.push(parsed.pathname.slice(2, -1));
  const lowerCase = forms.map((form) => form.replace(/%[\dA-F]{2}/g, (escaped) => escaped.toLowerCase()));
  // Twice, for a URL inside another's query.
  return [...forms, ...lowerCase, encodeURIComponent(component)];
}

/** As the usual encoders write it, some of which also escape slashes, markup or all but ASCII. */
function jsonForms(text: string): string[] {
  const plain = jsonEncoded(text);
  const ascii = plain.replace(/[\x80-\uffff]/g, unicodeEscape);
  const slashed = [plain, ascii].map((form) => form.replaceAll("/", "\\/"));
  return [plain, ascii, ...slashed, plain.replace(/[<>&]/g, unicodeEscape), jsonEncoded(plain)];
}

/** Alone, and inside longer data: at each of the three offsets, the characters that depend on nothing else. */
function base64Forms(text: string): string[] {
  const bytes = Buffer.from(text);
  const inner = [0, 1, 2].map((offset) =>
    Buffer.concat([Buffer.alloc(offset), bytes])
      .toString("base64")
      .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3)),
  );
  const forms = [bytes.toString("base64"), ...inner.filter((form) => form.length >= MIN_BASE64_CHARS)];
  const urlSafe = (form: string): string => form.replaceAll("+", "-").replaceAll("/", "_");
  return forms.flatMap((form) => [form, urlSafe(form), encodeURIComponent(form), form.replaceAll("/", "\\/")]);
}

function formsOf(value: string): string[] {
  // A server trims a header's value, and a host name or a header's name comes back in lower case.
  const texts = [...new Set([value, value.trim()])];
  return texts.flatMap((text) => [
    text,
    text.toLowerCase(),
    ...urlForms(text),
    ...jsonForms(text),
    ...base64Forms(text),
  ]);
}

/** Marks where a form occurs. Marks, not replacements, since one secret may overlap another. */
function mark(bytes: Buffer, form: Buffer, marks: Buffer | undefined): Buffer | undefined {
  for (let at = bytes.indexOf(form); at >= 0; at = bytes.indexOf(form, at + form.length)) {
    marks ??= Buffer.alloc(bytes.length);
    marks.fill(1, at, at + form.length);
  }
  return marks;
}

function strike(bytes: Buffer, marks: Buffer | undefined): Buffer {
  if (!marks) return bytes;
  let [kept, copied] = ["", 0];
  for (let at = marks.indexOf(1); at >= 0; at = marks.indexOf(1, copied)) {
    kept += bytes.toString("latin1", copied, at) + REDACTED;
    const end = marks.indexOf(0, at);
    copied = end < 0 ? bytes.length : end;
  }
  return Buffer.from(kept + bytes.toString("latin1", copied), "latin1");
}

/** Strikes secrets' values out of what comes back, as they are and in their usual encodings. */
export class Redactor {
  readonly #forms: Buffer[];

  constructor(values: string[]) {
    this.#forms = [...new Set(values.flatMap(formsOf))].filter(Boolean).map((form) => Buffer.from(form));
  }

  /** A header is read a byte to a character, so it is `latin1`. */
  text(text: string, encoding: "utf8" | "latin1" = "utf8"): string {
    if (this.#forms.length === 0) return text;
    const bytes = Buffer.from(text, encoding);
    let marks: Buffer | undefined;
    for (const form of this.#forms) marks = mark(bytes, form, marks);
    return marks ? strike(bytes, marks).toString(encoding) : text;
  }

  /** Lets other work in between, since many secrets and a large body take a while. */
  async body(body: Uint8Array, signal?: AbortSignal): Promise<Buffer> {
    const bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
    let marks: Buffer | undefined;
    let scanned = 0;
    for (const form of this.#forms) {
      marks = mark(bytes, form, marks);
      scanned += bytes.length;
      if (scanned < 4 * MB) continue;
      scanned = 0;
      await nextTurn();
      if (signal?.aborted) return Buffer.from(REDACTED);
    }
    return strike(bytes, marks);
  }
}

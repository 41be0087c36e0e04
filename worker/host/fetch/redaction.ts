import { MB, SECRETS } from "../../../core/limits.ts";
import { isShort, NEIGHBOUR_CHARS, standsAlone } from "../../../core/short-secrets.ts";
import { innerBase64 } from "../../../sandbox/builtins/placeholder-traces.ts";
import { EgressError } from "../../egress/error.ts";
import type { HeaderList } from "../../egress/hop.ts";

const REDACTED = "[redacted]";
/** A shorter piece of base64 would turn up in other data by chance. */
const MIN_BASE64_CHARS = 6;
/** Past 250 bytes, `indexOf` can take time by the product of both lengths, so a long value is sought in pieces. */
const PIECE_BYTES = 240;
/** Searching this much takes about 2 ms. */
const STRETCH_BYTES = 4 * MB;

const WORD_BYTES = Array.from({ length: 256 }, (_, byte) => /\w/.test(String.fromCharCode(byte)));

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
  const inner = innerBase64(text).filter((form) => form.length >= MIN_BASE64_CHARS);
  const forms = [Buffer.from(text).toString("base64"), ...inner];
  const urlSafe = (form: string): string => form.replaceAll("+", "-").replaceAll("/", "_");
  return forms.flatMap((form) => [form, urlSafe(form), encodeURIComponent(form), form.replaceAll("/", "\\/")]);
}

// A server trims a header's value.
const textsOf = (value: string): string[] => [...new Set([value, value.trim()])];

// A host name or a header's name comes back in lower case.
const plainForms = (text: string): string[] => [text, text.toLowerCase(), ...urlForms(text), ...jsonForms(text)];

/** A secret as it is looked for in one answer. */
export interface Sought {
  name: string;
  value: string;
  /** For a short secret, whether the request carried it. Only then is the same text in the answer sure to be an echo. */
  wasSent?: boolean;
}

interface Piece {
  bytes: Buffer;
  /** For a short secret's own text, which counts only where it stands alone. */
  short?: Sought;
}

function piecesFor(secret: Sought): Piece[] {
  const texts = textsOf(secret.value).filter(Boolean);
  const [plain, encoded] = [texts.flatMap(plainForms), texts.flatMap(base64Forms)];
  const anywhere = (forms: string[]): Piece[] => [...new Set(forms)].flatMap(piecesOf).map((bytes) => ({ bytes }));
  if (!isShort(secret.value)) return anywhere([...plain, ...encoded]);
  return [
    ...[...new Set(plain)].flatMap(piecesOf).map((bytes) => ({ bytes, short: secret })),
    ...anywhere(encoded.filter((form) => secret.wasSent || form.length >= MIN_BASE64_CHARS)),
  ];
}

function ambiguous({ name }: Sought): EgressError {
  const message =
    `The answer holds a value that equals the short secret "${name}", which this request did not send. It may be the ` +
    `secret or a coincidence, so it can be neither shown nor redacted. Use a secret of ${SECRETS.shortChars} characters ` +
    'or more, narrow its "urls", or keep a value that is not secret in config.';
  return new EgressError("refused", message);
}

function piecesOf(form: string): Buffer[] {
  const bytes = Buffer.from(form);
  return Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) => {
    // The last is as long as the others, or it would turn up by chance.
    const end = Math.min((index + 1) * PIECE_BYTES, bytes.length);
    return bytes.subarray(Math.max(end - PIECE_BYTES, 0), end);
  });
}

/** Marks first and replaces last, since one secret may overlap another. */
class Marks {
  count = 0;
  readonly #bytes: Buffer;
  #marked: Buffer | undefined;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  /** `onShort` says whether a short secret that stands alone, and ends there, is to be marked. */
  add({ bytes: piece, short }: Piece, maxCount: number, onShort: (secret: Sought, end: number) => boolean): void {
    const bytes = this.#bytes;
    for (let at = bytes.indexOf(piece); at >= 0; at = bytes.indexOf(piece, at + piece.length)) {
      const end = at + piece.length;
      if (short && !(this.#standsAlone(at, end) && onShort(short, end))) continue;
      if (++this.count > maxCount) {
        throw new EgressError("too_large", `The answer holds a secret's value more than ${maxCount} times.`);
      }
      this.#marked ??= Buffer.alloc(bytes.length);
      this.#marked.fill(1, at, end);
    }
  }

  #standsAlone(start: number, end: number): boolean {
    const bytes = this.#bytes;
    // Most coincidences lie inside a longer word or number, and that is quick to see.
    if (WORD_BYTES[bytes[end] ?? 0]) return false;
    const before = bytes.toString("latin1", Math.max(start - NEIGHBOUR_CHARS, 0), start);
    return standsAlone(before, bytes.toString("latin1", end, end + NEIGHBOUR_CHARS));
  }

  isMarked(at: number): boolean {
    return this.#marked?.[at] === 1;
  }

  /** With `isInStrike`, what came before `from` ended with a strike, which this one's first continues. */
  strike(from = 0, to = this.#bytes.length, isInStrike = false): Buffer {
    const [bytes, marked] = [this.#bytes.subarray(from, to), this.#marked?.subarray(from, to)];
    if (!marked) return bytes;
    let [kept, copied] = ["", 0];
    for (let at = marked.indexOf(1); at >= 0; at = marked.indexOf(1, copied)) {
      kept += bytes.toString("latin1", copied, at) + (at === 0 && isInStrike ? "" : REDACTED);
      const end = marked.indexOf(0, at);
      copied = end < 0 ? bytes.length : end;
    }
    return Buffer.from(kept + bytes.toString("latin1", copied), "latin1");
  }
}

/** A length or a date is the server's own, though its digits may equal a short secret. */
const isFraming = ([name, value]: [string, string]): boolean =>
  name === "date" ? value.endsWith(" GMT") && value.length === 29 : name === "content-length";

/** Strikes secrets' values out of what comes back, as they are and in their usual encodings. */
export class Redactor {
  readonly #pieces: Piece[];

  /** `base` has further secrets, whose forms have been worked out already. */
  constructor(secrets: Sought[], base?: Redactor) {
    this.#pieces = [...(base ? base.#pieces : []), ...secrets.flatMap(piecesFor)];
  }

  /** For a URL, a header or a message. A short secret counts here only if it was sent, unless `isStrict`. */
  text(text: string, encoding: "utf8" | "latin1" = "utf8", isStrict = false): string {
    if (this.#pieces.length === 0) return text;
    const marks = new Marks(Buffer.from(text, encoding));
    for (const piece of this.#pieces) marks.add(piece, Number.POSITIVE_INFINITY, ({ wasSent }) => wasSent || isStrict);
    return marks.count > 0 ? marks.strike().toString(encoding) : text;
  }

  /** In one pass, joined by NUL, which neither a header nor a secret can hold. A header has a byte to a character. */
  headers(headers: HeaderList): HeaderList {
    if (this.#pieces.length === 0) return headers;
    const parts = this.text(headers.flat().join("\0"), "latin1", true).split("\0");
    return headers.map((header, index) =>
      isFraming(header) ? header : (parts.slice(2 * index, 2 * index + 2) as [string, string]),
    );
  }

  stream(): StreamRedactor {
    return new StreamRedactor(this.#pieces);
  }
}

/**
 * For a body that comes in parts. The end of each part is held back, since it may begin a secret. How much must not
 * depend on the secrets' text: a server that sent "a" and paused would learn whether one starts so. So it is always as
 * much as a piece could need, but for what comes before a line's end that no secret has in it.
 */
export class StreamRedactor {
  readonly #pieces: Piece[];
  readonly #breaks: string[];
  /** The last bytes that were given out, and then those that are held. */
  #tail: Buffer = Buffer.alloc(0);
  #givenBytes = 0;
  #isInStrike = false;

  constructor(pieces: Piece[]) {
    this.#pieces = pieces;
    this.#breaks = ["\n", "\n\n", "\n\r\n"].filter((ending) => !pieces.some(({ bytes }) => bytes.includes(ending)));
  }

  /** `rest` comes before each segment of a long search, as with many secrets or a large body. */
  async next(part: Uint8Array, isLast: boolean, rest?: () => Promise<void>): Promise<Buffer> {
    const fresh = Buffer.from(part.buffer, part.byteOffset, part.length);
    if (this.#pieces.length === 0) return fresh;
    const bytes = this.#tail.length > 0 ? Buffer.concat([this.#tail, fresh]) : fresh;
    const from = this.#givenBytes;
    const lineEnds = this.#breaks.flatMap((ending) =>
      bytes.includes(ending) ? bytes.lastIndexOf(ending) + ending.length : [],
    );
    const to = isLast ? bytes.length : Math.max(from, bytes.length - PIECE_BYTES, ...lineEnds);
    const onShort = (secret: Sought, end: number): boolean => {
      // What lies outside the part that is given out now has had its turn, or will have it with both neighbours.
      if (!secret.wasSent && end > from && end - secret.value.length < to) throw ambiguous(secret);
      return secret.wasSent === true;
    };
    const marks = new Marks(bytes);
    const piecesInStretch = Math.ceil(STRETCH_BYTES / bytes.length);
    const isLong = bytes.length * this.#pieces.length >= STRETCH_BYTES / 8;
    for (const [index, piece] of this.#pieces.entries()) {
      if (isLong && index % piecesInStretch === 0) await rest?.();
      marks.add(piece, SECRETS.strikes, onShort);
    }
    const struck = marks.strike(from, to, this.#isInStrike);
    if (to > from) this.#isInStrike = marks.isMarked(to - 1);
    this.#givenBytes = Math.min(to, PIECE_BYTES);
    this.#tail = Buffer.from(bytes.subarray(to - this.#givenBytes));
    return struck;
  }
}

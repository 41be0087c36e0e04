// `util.MIMEType`, in Node's shape around the standard's parser.

import parse from "whatwg-mimetype/lib/parser.js";
import serialize from "whatwg-mimetype/lib/serializer.js";
import { typeError } from "../web/shared/interface.ts";

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const QUOTABLE = /^[\t -~\x80-\xff]*$/;

const invalid = (part: string, text: string): Error =>
  typeError(`The MIME syntax for a ${part} in "${text}" is invalid`, "ERR_INVALID_MIME_SYNTAX");

function checked(given: unknown, part: string, pattern = TOKEN): string {
  if (!pattern.test(`${given}`)) throw invalid(part, `${given}`);
  return `${given}`;
}

export class MIMEParams {
  readonly #parameters = new Map<string, string>();

  get(name: string): string | null {
    return this.#parameters.get(name) ?? null;
  }

  has(name: string): boolean {
    return this.#parameters.has(name);
  }

  set(name: unknown, value: unknown): void {
    this.#parameters.set(checked(name, "parameter name"), checked(value, "parameter value", QUOTABLE));
  }

  delete(name: string): void {
    this.#parameters.delete(name);
  }

  entries(): Iterator<[string, string]> {
    return this.#parameters.entries();
  }

  keys(): Iterator<string> {
    return this.#parameters.keys();
  }

  values(): Iterator<string> {
    return this.#parameters.values();
  }

  [Symbol.iterator](): Iterator<[string, string]> {
    return this.entries();
  }

  toString(): string {
    return serialize({ type: "", subtype: "", parameters: this.#parameters }).slice("/;".length);
  }

  toJSON(): string {
    return this.toString();
  }
}

export class MIMEType {
  #type: string;
  #subtype: string;
  readonly #params = new MIMEParams();

  constructor(text: unknown) {
    const parts = parse(`${text}`);
    if (!parts) throw invalid("type", `${text}`);
    this.#type = parts.type;
    this.#subtype = parts.subtype;
    for (const [name, value] of parts.parameters) this.#params.set(name, value);
  }

  get type(): string {
    return this.#type;
  }

  set type(value: unknown) {
    this.#type = checked(value, "type").toLowerCase();
  }

  get subtype(): string {
    return this.#subtype;
  }

  set subtype(value: unknown) {
    this.#subtype = checked(value, "subtype").toLowerCase();
  }

  get essence(): string {
    return `${this.#type}/${this.#subtype}`;
  }

  get params(): MIMEParams {
    return this.#params;
  }

  toString(): string {
    return serialize({ type: this.#type, subtype: this.#subtype, parameters: new Map(this.#params) });
  }

  toJSON(): string {
    return this.toString();
  }
}

import { callBuiltin } from "../core/bridge.ts";
import { defineInterface, requireArguments, typeError } from "./shared/interface.ts";
import { attach, URLSearchParams, wellFormed } from "./url/search-params.ts";

export { URLSearchParams };

type Parts = Record<string, string> & { href: string; origin: string; search: string };

const SETTABLE = ["protocol", "username", "password", "host", "hostname", "port", "pathname", "search", "hash"];

function parse(args: unknown[]): Parts | null {
  requireArguments(args, "url");
  return callBuiltin("url.parse", [
    wellFormed(args[0]),
    args[1] === undefined ? null : wellFormed(args[1]),
  ]) as Parts | null;
}

function parseOrThrow(args: unknown[]): Parts {
  const parts = parse(args);
  if (parts) return parts;
  throw Object.assign(typeError("Invalid URL", "ERR_INVALID_URL"), { input: `${args[0]}` });
}

export class URL {
  #parts: Parts;
  #params: URLSearchParams | undefined;
  /** Set while `searchParams` has changes that the parts lack, so that many changes cost one parse. */
  #isBehind = false;

  static {
    for (const name of SETTABLE) {
      Object.defineProperty(URL.prototype, name, {
        configurable: true,
        get(this: URL): string | undefined {
          return this.#current()[name];
        },
        set(this: URL, value: unknown): void {
          this.#set(this.#current().href, name, wellFormed(value));
          if (name === "search") this.#attach();
        },
      });
    }
  }

  static canParse(...args: unknown[]): boolean {
    return parse(args) !== null;
  }

  static parse(...args: unknown[]): URL | null {
    return parse(args) && new URL(...args);
  }

  constructor(...args: unknown[]) {
    this.#parts = parseOrThrow(args);
  }

  get href(): string {
    return this.#current().href;
  }

  set href(value: unknown) {
    this.#parts = parseOrThrow([value]);
    this.#isBehind = false;
    this.#attach();
  }

  get origin(): string {
    return this.#parts.origin;
  }

  get searchParams(): URLSearchParams {
    if (!this.#params) {
      this.#params = new URLSearchParams();
      this.#attach();
    }
    return this.#params;
  }

  toString(): string {
    return this.#current().href;
  }

  toJSON(): string {
    return this.#current().href;
  }

  #current(): Parts {
    if (this.#isBehind) this.#set(this.#parts.href, "search", `${this.#params}`);
    return this.#parts;
  }

  #set(href: string, name: string, value: string): void {
    this.#parts = callBuiltin("url.set", [href, name, value]) as Parts;
    this.#isBehind = false;
  }

  #attach(): void {
    if (!this.#params) return;
    attach(this.#params, this.#parts.search, () => {
      this.#isBehind = true;
    });
  }
}

defineInterface(URL, "URL", ["href", "origin", ...SETTABLE.slice(0, -1), "searchParams", "hash"]);

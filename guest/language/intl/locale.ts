import { callBuiltin } from "../../core/bridge.ts";
import { readOptions } from "./recipe.ts";

const FIELDS = "baseName language script region calendar caseFirst collation hourCycle numberingSystem numeric";
const INFO = "calendars collations hourCycles numberingSystems textInfo timeZones weekInfo";

export class Locale {
  readonly #fields: Record<string, unknown> & { tag: string };

  static {
    const define = (name: string, descriptor: PropertyDescriptor): unknown =>
      Object.defineProperty(Locale.prototype, name, { ...descriptor, configurable: true });
    for (const name of FIELDS.split(" ")) {
      define(name, {
        get(this: Locale): unknown {
          return this.#fields[name];
        },
      });
    }
    // Node 20 has these as getters, and later releases as methods.
    for (const name of INFO.split(" ")) {
      const get = function (this: Locale): unknown {
        return this.#ask(name);
      };
      define(name, { get });
      define(`get${name.charAt(0).toUpperCase()}${name.slice(1)}`, { value: get, writable: true });
    }
    Object.defineProperty(Locale, "name", { value: "Locale" });
    Object.defineProperty(Locale.prototype, Symbol.toStringTag, { value: "Intl.Locale", configurable: true });
  }

  constructor(tag: unknown, options?: unknown) {
    if (typeof tag !== "string" && Object(tag) !== tag) {
      throw new TypeError("First argument to Intl.Locale constructor can't be empty or missing");
    }
    this.#fields = callBuiltin("locale.describe", [`${tag}`, readOptions("Locale", options)]) as { tag: string };
  }

  maximize(): Locale {
    return new Locale(this.#ask("maximize"));
  }

  minimize(): Locale {
    return new Locale(this.#ask("minimize"));
  }

  toString(): string {
    return this.#fields.tag;
  }

  #ask(name: string): unknown {
    return callBuiltin("locale.info", [this.#fields.tag, name]);
  }
}

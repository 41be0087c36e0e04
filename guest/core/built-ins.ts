// Methods of the built-in classes that QuickJS lacks, or answers differently from Node.

import { apply, defineProperty } from "./host.ts";
import { feature } from "./lazy.ts";

type Method = (this: unknown, ...args: unknown[]) => unknown;

function define(target: object, name: string, value: unknown): void {
  defineProperty(target, name, { value, writable: true, configurable: true });
}

/** Each method calls its namesake in one export of a feature, and only that loads it. */
function defer(target: object, file: string, group: string, names: string[]): void {
  for (const name of names) {
    let method: Method | undefined;
    const holder = {
      [name](...args: unknown[]): unknown {
        method ??= feature<Record<string, Record<string, Method>>>(file)[group]?.[name] as Method;
        return apply(method, this, args);
      },
    };
    define(target, name, holder[name]);
  }
}

function nameTimeZone(name: "toString" | "toTimeString"): void {
  const bare = Date.prototype[name];
  const holder = {
    [name](): string {
      const text = apply(bare, this, []);
      return text === "Invalid Date" ? text : `${text} (Coordinated Universal Time)`;
    },
  };
  define(Date.prototype, name, holder[name]);
}

export function defineBuiltIns(): void {
  const file = "locale-methods";
  defer(Number.prototype, file, "numbers", ["toLocaleString"]);
  defer(BigInt.prototype, file, "bigInts", ["toLocaleString"]);
  defer(Array.prototype, file, "lists", ["toLocaleString"]);
  defer(Object.getPrototypeOf(Uint8Array.prototype), file, "lists", ["toLocaleString"]);
  defer(Date.prototype, file, "dates", ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"]);
  defer(String.prototype, file, "strings", ["localeCompare", "toLocaleUpperCase", "toLocaleLowerCase"]);
  defer(Array, "statics", "arrays", ["fromAsync"]);
  defer(Error, "statics", "errors", ["captureStackTrace"]);
  nameTimeZone("toString");
  nameTimeZone("toTimeString");
  // The names that compilers fall back on when they lower `using`.
  for (const name of ["dispose", "asyncDispose"]) defineProperty(Symbol, name, { value: Symbol.for(`Symbol.${name}`) });
}

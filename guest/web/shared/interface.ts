// What the web's classes have in common.

import { feature } from "../../core/bridge.ts";

export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Names a class and makes its members enumerable, as Web IDL does. `shown` are the fields that the console prints. */
export function defineInterface(kind: { prototype: object }, name: string, shown?: string[]): void {
  const { prototype } = kind;
  Object.defineProperty(kind, "name", { value: name });
  for (const key of Object.getOwnPropertyNames(prototype)) {
    if (key !== "constructor") Object.defineProperty(prototype, key, { enumerable: true });
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  if (!shown) return;
  function show(this: Record<string, unknown>): object {
    return labelled(this.constructor.name, Object.fromEntries((shown as string[]).map((key) => [key, this[key]])));
  }
  Object.defineProperty(prototype, INSPECT, { value: show, writable: true, configurable: true });
}

/** The fields, as an instance of a class of that name. */
export function labelled(name: string, fields: object): object {
  const kind = Object.defineProperty(class {}, "name", { value: name });
  return Object.setPrototypeOf(fields, kind.prototype);
}

export function domException(message: string, name: string): Error {
  const { DOMException } = feature<{ DOMException: new (message: string, name: string) => Error }>("dom-exception");
  return new DOMException(message, name);
}

export function typeError(message: string, code: string): TypeError {
  return Object.assign(new TypeError(message), { code });
}

export function requireArguments(given: unknown[], ...names: string[]): void {
  if (given.length >= names.length) return;
  const listed = names.map((name) => `"${name}"`).join(" and ");
  throw typeError(`The ${listed} argument${names.length > 1 ? "s" : ""} must be specified`, "ERR_MISSING_ARGS");
}

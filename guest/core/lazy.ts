import { Ask, WITHOUT_AWAIT } from "../../sandbox/protocol/guest.ts";
import { ask, defineGlobal, defineProperty } from "./host.ts";

type Exports = Record<string, unknown>;
type Install = (require: () => unknown, module: { exports: Exports }) => void;

const loaded: Record<string, Exports> = Object.create(null);

let bridge: object;

/** A feature's code must never be freed, because its functions may point into a shared text (see `Engine.evaluate`). */
const keep = Set.prototype.add.bind(new Set<Install>());

/** What features get when they import bridge.ts. */
export function shareWithFeatures(exports: object): void {
  bridge = exports;
}

/** The exports of a feature, compiled on first use. */
export function feature<T = Exports>(name: string): T {
  if (!loaded[name]) {
    const module = { exports: {} };
    const lowered = loaded["node:async_hooks"] && ask(Ask.feature, name + WITHOUT_AWAIT);
    const install = (lowered ?? ask(Ask.feature, name)) as Install;
    keep(install);
    install(() => bridge, module);
    loaded[name] = module.exports;
  }
  return loaded[name] as T;
}

/** Only if something else has needed it. */
export function loadedFeature<T = Exports>(name: string): T | undefined {
  return loaded[name] as T | undefined;
}

export function defineLazyGlobal(name: string, make: () => unknown): void {
  defineProperty(globalThis, name, {
    configurable: true,
    get() {
      const value = make();
      defineGlobal(name, value);
      return value;
    },
    // A plain script's own function of this name is one of its exports, and those are the enumerable globals.
    set: (value) => void defineProperty(globalThis, name, { value, writable: true, enumerable: true }),
  });
}

export function defineFeatureGlobals(table: Record<string, string[]>): void {
  for (const [file, names] of Object.entries(table)) {
    for (const name of names) defineLazyGlobal(name, () => feature(file)[name]);
  }
}

import { FEATURE_GLOBALS } from "../protocol/features.ts";
import { Ask } from "../protocol/guest.ts";
import { ask, defineGlobal, defineProperty } from "./host.ts";

type Exports = Record<string, unknown>;
type Install = (require: () => unknown, module: { exports: Exports }) => void;

const loaded: Record<string, Exports> = Object.create(null);

let bridge: object;

/** What features get when they import bridge.ts. */
export function shareWithFeatures(exports: object): void {
  bridge = exports;
}

/** The exports of a file in features/, compiled on first use. */
export function feature<T = Exports>(name: string): T {
  if (!loaded[name]) {
    const module = { exports: {} };
    (ask(Ask.feature, name) as Install)(() => bridge, module);
    loaded[name] = module.exports;
  }
  return loaded[name] as T;
}

export function defineLazyGlobal(name: string, make: () => unknown): void {
  defineProperty(globalThis, name, {
    configurable: true,
    get() {
      const value = make();
      defineGlobal(name, value);
      return value;
    },
    set: (value) => defineGlobal(name, value),
  });
}

export function defineFeatureGlobals(): void {
  for (const [file, names] of Object.entries(FEATURE_GLOBALS)) {
    for (const name of names) defineLazyGlobal(name, () => feature(file)[name]);
  }
}

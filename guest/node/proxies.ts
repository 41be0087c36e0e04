// `util.types.isProxy`. Nothing in the language tells a proxy from its target, so this notes each one as it is made.
// It is loaded before any program that has the word `isProxy` in it.

import { defineGlobal, replaceBuiltIn } from "../core/bridge.ts";

const proxies = new WeakSet<object>();
const { revocable } = Proxy;

function noted<T extends object>(proxy: T): T {
  proxies.add(proxy);
  return proxy;
}

replaceBuiltIn(Proxy, "revocable", (target: object, handler: object) => {
  const made = revocable(target, handler);
  noted(made.proxy);
  return made;
});
defineGlobal("Proxy", new Proxy(Proxy, { construct: (kind, args) => noted(Reflect.construct(kind, args)) }));

export const isProxy = (value: unknown): boolean => proxies.has(value as object);

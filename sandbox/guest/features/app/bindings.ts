import type { ClassShape } from "../../../protocol/guest.ts";
import { call, callNow } from "../../bridge.ts";

type Members = Record<string, unknown>;

// The host gives each instance a random token, which stays in here. A script that makes one up is refused by the host.
const tokens = new WeakMap<object, string>();
const instances = new Map<string, object>();
const prototypes = new Map<string, object>();

function toHandle(value: object): unknown {
  const $handle = tokens.get(value);
  return $handle && { $handle };
}

function adopt(instance: object, token: string): object {
  tokens.set(instance, token);
  instances.set(token, instance);
  return instance;
}

function fromHandles(value: unknown): unknown {
  if (prototypes.size === 0 || typeof value !== "object" || value === null) return value;
  const { $handle, $class } = value as Members;
  const prototype = prototypes.get($class as string);
  if (typeof $handle === "string" && prototype)
    return instances.get($handle) ?? adopt(Object.create(prototype), $handle);
  for (const key of Object.keys(value))
    Object.defineProperty(value, key, { value: fromHandles((value as Members)[key]) });
  return value;
}

function callHost(name: string, isAsync: boolean, args: unknown[]): unknown {
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return isAsync ? call(name, args, toHandle).then(fromHandles) : fromHandles(callNow(name, args, toHandle));
}

function named<T extends object>(name: string, target: T): T {
  return Object.defineProperty(target, "name", { value: name });
}

function defineFrozen(name: string, value: unknown): void {
  Object.defineProperty(globalThis, name, { value, writable: false, enumerable: false, configurable: false });
}

export function defineBindings(bindings: [string[], boolean][]): void {
  const root: Members = Object.create(null);
  const namespaces: object[] = [];
  for (const [path, isAsync] of bindings) {
    let parent = root;
    for (const [depth, key] of path.entries()) {
      if (!Object.hasOwn(parent, key)) {
        const isLeaf = depth === path.length - 1;
        const value = isLeaf ? named(key, (...args: unknown[]) => callHost(path.join("."), isAsync, args)) : {};
        namespaces.push(value);
        Object.defineProperty(parent, key, { value, enumerable: true });
      }
      parent = parent[key] as Members;
    }
  }
  for (const namespace of namespaces) Object.freeze(namespace);
  for (const name of Object.keys(root)) defineFrozen(name, root[name]);
}

export function defineClass({ name, methods, statics, properties }: ClassShape): void {
  const hostClass = named(
    name,
    class {
      constructor(...args: unknown[]) {
        const { $handle } = callNow(`new ${name}`, args, toHandle) as { $handle: string };
        adopt(this, $handle);
      }
    },
  );
  const { prototype } = hostClass;
  prototypes.set(name, prototype);
  for (const [key, isAsync] of statics) {
    const value = named(key, (...args: unknown[]) => callHost(`${name}.${key}`, isAsync, args));
    Object.defineProperty(hostClass, key, { value });
  }
  for (const [key, isAsync] of methods) {
    const value = named(key, function (this: unknown, ...args: unknown[]) {
      return callHost(`${name}#${key}`, isAsync, [this, ...args]);
    });
    Object.defineProperty(prototype, key, { value });
  }
  for (const [key, isWritable] of properties) {
    Object.defineProperty(prototype, key, {
      get(this: unknown) {
        return callHost(`get ${name}#${key}`, false, [this]);
      },
      set(this: unknown, value: unknown) {
        if (!isWritable) throw new TypeError(`${name}#${key} is read-only.`);
        callHost(`set ${name}#${key}`, false, [this, value]);
      },
    });
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name });
  Object.freeze(prototype);
  defineFrozen(name, Object.freeze(hostClass));
}

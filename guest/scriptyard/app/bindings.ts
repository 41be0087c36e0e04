import { type ClassShape, type Environment, HAS_BINDING } from "../../../sandbox/protocol/guest.ts";
import { call, callNow } from "../../core/bridge.ts";

type Members = Record<string, unknown>;

// The host gives each instance a random token, which stays in here. A script that makes one up is refused by the host.
const tokens = new WeakMap<object, string>();
const instances = new Map<string, object>();
const prototypes = new Map<string, object>();
/** By class, the properties that each instance has as its own, so that they are listed. */
const listed = new Map<string, PropertyDescriptorMap>();

function toHandle(value: object): unknown {
  const $handle = tokens.get(value);
  return $handle && { $handle };
}

function adopt(instance: object, token: string, className: string): object {
  Object.defineProperties(instance, listed.get(className) ?? {});
  tokens.set(instance, token);
  instances.set(token, instance);
  return instance;
}

function fromHandles(value: unknown): unknown {
  if (prototypes.size === 0 || typeof value !== "object" || value === null) return value;
  const { $handle, $class } = value as Members;
  const prototype = prototypes.get($class as string);
  if (typeof $handle === "string" && prototype)
    return instances.get($handle) ?? adopt(Object.create(prototype), $handle, $class as string);
  for (const key of Object.keys(value))
    Object.defineProperty(value, key, { value: fromHandles((value as Members)[key]) });
  return value;
}

function callHost(name: string, isAsync: boolean, args: unknown[]): unknown {
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return isAsync
    ? call(name, args, { replace: toHandle }).then(fromHandles)
    : fromHandles(callNow(name, args, toHandle));
}

function named<T extends object>(name: string, target: T): T {
  return Object.defineProperty(target, "name", { value: name });
}

/** By dotted name, whether the backend has it. An optional one is asked about when that first matters. */
const presence = new Map<string, boolean | undefined>();

function isPresent(name: string): boolean {
  if (presence.has(name) && presence.get(name) === undefined) presence.set(name, callNow(HAS_BINDING, [name]) === true);
  return presence.get(name) === true;
}

export function has(path: unknown): boolean {
  if (typeof path !== "string" || !presence.has(path)) return false;
  const parts = path.split(".");
  return parts.every((_, at) => isPresent(parts.slice(0, at + 1).join(".")));
}

function accessorOf(name: string, isWritable: boolean): PropertyDescriptor {
  return {
    get: () => (isPresent(name) ? callHost(name, false, []) : undefined),
    set(value: unknown) {
      if (!isWritable) throw new TypeError(`${name} is read-only.`);
      callHost(name, false, [value ?? null]);
    },
  };
}

export function defineBindings(bindings: NonNullable<Environment["bindings"]>, optional: string[]): void {
  const values = new Map<string, object>();
  const mayBeAbsent = new Set(optional);
  for (const [path, isAsync, accessor] of bindings) {
    let [parent, name]: [object, string] = [globalThis, ""];
    for (const [depth, key] of path.entries()) {
      // Apart from a dotted name, which a key with a dot in it could have too.
      const place = JSON.stringify(path.slice(0, depth + 1));
      name = depth === 0 ? key : `${name}.${key}`;
      if (!values.has(place)) {
        const [own, isLeaf] = [name, depth === path.length - 1];
        const value = isLeaf ? named(key, (...args: unknown[]) => callHost(own, isAsync, args)) : {};
        const plain = mayBeAbsent.has(own)
          ? { get: () => (isPresent(own) ? value : undefined) }
          : { value, writable: false };
        const use = isLeaf && accessor ? accessorOf(own, accessor === "get-set") : plain;
        values.set(place, value);
        presence.set(own, mayBeAbsent.has(own) ? undefined : true);
        Object.defineProperty(parent, key, { ...use, enumerable: depth > 0, configurable: false });
      }
      parent = values.get(place) as object;
    }
  }
  for (const value of values.values()) Object.freeze(value);
}

export function defineClass({ name, methods, statics, properties }: ClassShape): void {
  const hostClass = named(
    name,
    class {
      constructor(...args: unknown[]) {
        const { $handle } = callNow(`new ${name}`, args, toHandle) as { $handle: string };
        adopt(this, $handle, name);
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
  for (const [key, isWritable, isListed] of properties) {
    const descriptor = {
      get(this: unknown) {
        return callHost(`get ${name}#${key}`, false, [this]);
      },
      set(this: unknown, value: unknown) {
        if (!isWritable) throw new TypeError(`${name}#${key} is read-only.`);
        callHost(`set ${name}#${key}`, false, [this, value]);
      },
    };
    Object.defineProperty(prototype, key, descriptor);
    if (isListed) listed.set(name, { ...listed.get(name), [key]: { ...descriptor, enumerable: true } });
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name });
  Object.freeze(prototype);
  Object.defineProperty(globalThis, name, {
    value: Object.freeze(hostClass),
    writable: false,
    enumerable: false,
    configurable: false,
  });
}

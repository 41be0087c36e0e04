import { feature } from "../../core/bridge.ts";

export function defineLazy(target: object, name: string, make: () => unknown): void {
  const set = (value: unknown): unknown => {
    Reflect.defineProperty(target, name, { value, writable: true });
    return value;
  };
  Object.defineProperty(target, name, { get: () => set(make()), set, enumerable: true, configurable: true });
}

/** Adds other features' exports to a module, each loaded when it is first read. */
export function lazily<T extends object>(module: T, imports: Record<string, string[]>): T {
  for (const [file, names] of Object.entries(imports)) {
    for (const name of names) defineLazy(module, name, () => feature(file)[name]);
  }
  return module;
}

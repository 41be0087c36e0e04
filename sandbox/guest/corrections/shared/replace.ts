type Callable = (...args: never[]) => unknown;

/** Puts a function in a built-in one's place, under its name and with its length. */
export function replace(target: object, key: PropertyKey, value: Callable): void {
  const { name, length } = Reflect.get(target, key) as Callable;
  Object.defineProperties(value, { name: { value: name }, length: { value: length } });
  Object.defineProperty(target, key, { value });
}

/** Has a built-in class take its arguments through `adapt`. */
export function adaptArguments(name: "Date" | "RegExp", adapt: (args: unknown[]) => unknown[]): void {
  const original = globalThis[name];
  function adapted(...args: unknown[]): unknown {
    if (!new.target) return Reflect.apply(original, undefined, adapt(args));
    return Reflect.construct(original, adapt(args), new.target);
  }
  const { prototype, ...statics } = Object.getOwnPropertyDescriptors(original as object) as PropertyDescriptorMap;
  Object.defineProperties(adapted, statics).prototype = prototype?.value;
  Object.defineProperty(original.prototype, "constructor", { value: adapted });
  Object.defineProperty(globalThis, name, { value: adapted });
}

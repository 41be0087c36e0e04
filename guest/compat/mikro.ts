// Mikro.js has classes for two errors that the web tells apart by name. Here an abort's reason stays a DOMException,
// so any error of that name counts as an instance.

function errorClass(name: string): ErrorConstructor {
  const made = { [name]: class extends Error {} }[name] as unknown as ErrorConstructor;
  Object.defineProperty(made.prototype, "name", { value: name, writable: true, configurable: true });
  return Object.defineProperty(made, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      const isNamedSo = this === made && value instanceof Error && value.name === name;
      return isNamedSo || Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}

export const AbortError = errorClass("AbortError");
export const TimeoutError = errorClass("TimeoutError");

/** As with the language's own errors, `new` may be left out. */
function errorClass(name: string): ErrorConstructor {
  function kind(...args: unknown[]): Error {
    return Reflect.construct(Error, args, new.target ?? kind);
  }
  Object.setPrototypeOf(kind, Error);
  Object.setPrototypeOf(kind.prototype, Error.prototype);
  Object.defineProperty(kind.prototype, "name", { value: name, writable: true, configurable: true });
  return Object.defineProperty(kind, "name", { value: name }) as unknown as ErrorConstructor;
}

export const CompileError = errorClass("CompileError");
export const LinkError = errorClass("LinkError");
export const RuntimeError = errorClass("RuntimeError");

/** The messages are V8's, since packages look for them. */
export function trap(message: string): never {
  throw new RuntimeError(message);
}

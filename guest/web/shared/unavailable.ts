export const NO_SOCKETS = "Scripts open no sockets. Use fetch, node:https or a binding.";

export function notSupported(name: string, advice = ""): Error {
  const message = `${name} is not available in scripts. ${advice}`.trimEnd();
  return Object.assign(new Error(message), { code: "ERR_NOT_SUPPORTED" });
}

/** Stands for a function or a class that cannot work here. It can be imported and extended, and throws when it is used. */
export function unavailable(name: string, advice?: string): (...args: unknown[]) => never {
  function standIn(): never {
    throw notSupported(name, advice);
  }
  return Object.defineProperty(standIn, "name", { value: name.slice(name.lastIndexOf(".") + 1) });
}

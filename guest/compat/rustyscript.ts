type Entrypoint = (...args: unknown[]) => unknown;

/** It is called in place of the default export. */
export const registered: { entrypoint?: Entrypoint } = {};

export const rustyscript = Object.freeze({
  register_entrypoint(entrypoint: unknown): void {
    if (typeof entrypoint !== "function") throw new TypeError("rustyscript.register_entrypoint() takes a function.");
    registered.entrypoint = entrypoint as Entrypoint;
  },
});

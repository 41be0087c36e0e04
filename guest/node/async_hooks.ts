// QuickJS has no hooks for promises. So the compiler turns the `await`s of a program that uses this module into `then`s,
// and those carry the stores along, as timers and ticks do.

import { setContextBinder } from "../core/bridge.ts";

type Stores = ReadonlyMap<AsyncLocalStorage, unknown>;
type Callback = (...args: unknown[]) => unknown;

let current: Stores = new Map();

function runIn(stores: Stores, callback: Callback, self: unknown, args: unknown[]): unknown {
  const outer = current;
  current = stores;
  try {
    return Reflect.apply(callback, self, args);
  } finally {
    current = outer;
  }
}

function bind(callback: Callback, stores = current): Callback {
  return function (this: unknown, ...args) {
    return runIn(stores, callback, this, args);
  };
}

let isCarrying = false;

function startCarrying(): void {
  if (isCarrying) return;
  isCarrying = true;
  setContextBinder(bind);
  const { then } = Promise.prototype;
  const bound = (handler: unknown): unknown => (typeof handler === "function" ? bind(handler as Callback) : handler);
  function value(this: unknown, onFulfilled: unknown, onRejected: unknown): unknown {
    return Reflect.apply(then, this, [bound(onFulfilled), bound(onRejected)]);
  }
  // biome-ignore lint/suspicious/noThenProperty: it is the promise's own
  Object.defineProperty(Promise.prototype, "then", { value });
}

class AsyncLocalStorage {
  static bind = (callback: Callback): Callback => bind(callback);
  static snapshot = (): Callback => bind((callback, ...args) => (callback as Callback)(...args));

  constructor() {
    startCarrying();
  }

  getStore(): unknown {
    return current.get(this);
  }

  run(store: unknown, callback: Callback, ...args: unknown[]): unknown {
    return runIn(new Map(current).set(this, store), callback, undefined, args);
  }

  exit(callback: Callback, ...args: unknown[]): unknown {
    return this.run(undefined, callback, ...args);
  }

  enterWith(store: unknown): void {
    current = new Map(current).set(this, store);
  }

  disable(): void {
    this.enterWith(undefined);
  }
}

class AsyncResource {
  static bind = (callback: Callback): Callback => bind(callback);
  readonly #stores = current;

  runInAsyncScope(callback: Callback, self?: unknown, ...args: unknown[]): unknown {
    return runIn(this.#stores, callback, self, args);
  }

  bind(callback: Callback): Callback {
    return bind(callback, this.#stores);
  }

  /** No hook can be listening. */
  emitDestroy(): this {
    return this;
  }
}

export default { AsyncLocalStorage, AsyncResource };

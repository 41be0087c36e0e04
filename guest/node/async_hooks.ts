// QuickJS has no hooks for promises. So the compiler turns the `await`s of a program that uses this module into `then`s,
// and those carry the stores along, as timers and ticks do. Such a program gets the guest's features in that form too.

import { enqueueJob, setContextBinder } from "../core/bridge.ts";
import { unavailable } from "../web/shared/unavailable.ts";

type Stores = ReadonlyMap<AsyncLocalStorage, unknown>;
type Callback = (...args: unknown[]) => unknown;

/** The stores outside any callback, which only `enterWith` changes. */
let outermost: Stores = new Map();
let current = outermost;
let depth = 0;
/** The stores that a job would find if it were queued now. */
let queued = outermost;

/**
 * The engine queues a job of its own to call a thenable's `then`, and nothing can be bound to that job. But jobs run in
 * order, so one that is queued before it can set the stores for it.
 */
function switchTo(stores: Stores): void {
  current = stores;
  const wanted = depth === 0 ? outermost : stores;
  if (wanted === queued) return;
  queued = wanted;
  const isOutermost = depth === 0;
  enqueueJob(() => {
    current = isOutermost ? outermost : wanted;
  });
}

function runIn(stores: Stores, callback: Callback, self: unknown, args: unknown[]): unknown {
  const outer = current;
  depth++;
  switchTo(stores);
  try {
    return Reflect.apply(callback, self, args);
  } finally {
    depth--;
    switchTo(outer);
  }
}

function bind(callback: Callback, stores = current): Callback {
  return function (this: unknown, ...args) {
    return runIn(stores, callback, this, args);
  };
}

/** The engine takes up a handler's result after the handler has returned, and its stores are gone by then. */
function bindHandler(handler: unknown): unknown {
  if (typeof handler !== "function") return handler;
  return bind((value) => {
    const result = handler(value);
    const then = result instanceof Promise ? undefined : result?.then;
    // biome-ignore lint/suspicious/noThenProperty: it stands for a thenable
    return typeof then === "function" ? { then: bind(then.bind(result)) } : result;
  });
}

let isCarrying = false;

// This is replaced as the module loads, because other features keep the `then` that they find.
const { then } = Promise.prototype;
const carrying = {
  // biome-ignore lint/suspicious/noThenProperty: it is the promise's own
  then(onFulfilled: unknown, onRejected: unknown): unknown {
    const handlers = isCarrying ? [bindHandler(onFulfilled), bindHandler(onRejected)] : [onFulfilled, onRejected];
    return Reflect.apply(then, this, handlers);
  },
};
Object.assign(Promise.prototype, carrying);

class AsyncLocalStorage {
  static bind = (callback: Callback): Callback => bind(callback);
  static snapshot = (): Callback => bind((callback, ...args) => (callback as Callback)(...args));

  constructor() {
    isCarrying = true;
    setContextBinder(bind);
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
    const stores = new Map(current).set(this, store);
    if (depth === 0) outermost = stores;
    switchTo(stores);
  }

  disable(): void {
    this.enterWith(undefined);
  }
}

class AsyncResource {
  static bind = (callback: Callback, _type?: string, self?: unknown): Callback =>
    new AsyncResource().bind(callback, self);
  readonly #stores = current;

  runInAsyncScope(callback: Callback, self?: unknown, ...args: unknown[]): unknown {
    return runIn(this.#stores, callback, self, args);
  }

  bind(callback: Callback, self?: unknown): Callback {
    const bound = bind(self === undefined ? callback : callback.bind(self), this.#stores);
    return Object.defineProperty(bound, "length", { value: callback.length });
  }

  /** No hook can be listening. */
  emitDestroy(): this {
    return this;
  }
}

/** Packages make a hook as they load, in case it is wanted. */
function createHook(): object {
  const hook = {
    enable: unavailable("node:async_hooks.AsyncHook.enable", "Use AsyncLocalStorage."),
    disable: () => hook,
  };
  return hook;
}

export default { AsyncLocalStorage, AsyncResource, createHook };

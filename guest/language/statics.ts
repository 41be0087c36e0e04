// Static methods that Node has and QuickJS lacks.

import { framesOf } from "../core/bridge.ts";

type Items = Partial<AsyncIterable<unknown> & Iterable<unknown>> & ArrayLike<unknown>;

export const arrays = {
  async fromAsync(this: unknown, items: Items, map?: (item: unknown, index: number) => unknown, self?: unknown) {
    if (map !== undefined && typeof map !== "function") throw new TypeError(`${String(map)} is not a function`);
    const isIterable = (items[Symbol.asyncIterator] ?? items[Symbol.iterator]) != null;
    const list: unknown[] = typeof this === "function" && this.prototype ? Reflect.construct(this, []) : [];
    let length = 0;
    for await (const item of isIterable ? (items as AsyncIterable<unknown>) : Array.from(items)) {
      list[length] = map ? await map.call(self, item, length) : item;
      length++;
    }
    list.length = length;
    return list;
  },
};

export const errors = {
  captureStackTrace(target: object, above?: { name?: string }): void {
    const frames = framesOf(new Error());
    // A frame has only its function's name to be known by.
    const last = above?.name ? frames.findIndex((frame) => frame.startsWith(`    at ${above.name} (`)) : -1;
    const value = [Error.prototype.toString.call(target), ...frames.slice(last + 1)].join("\n");
    Object.defineProperty(target, "stack", { value, writable: true, configurable: true });
  },
};

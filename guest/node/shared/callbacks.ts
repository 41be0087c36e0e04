import { requireFunction } from "./errors.ts";

/** The form of a function that answers through a callback, its last argument, and never at once. */
export function withCallback(work: (...args: never[]) => unknown): (...args: unknown[]) => void {
  return (...args) => {
    const done = requireFunction(args.pop(), "callback");
    queueMicrotask(() => {
      let value: unknown;
      try {
        value = work(...(args as never[]));
      } catch (error) {
        return void done(error);
      }
      done(null, value);
    });
  };
}

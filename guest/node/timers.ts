import { feature, startTimer, stopTimer } from "../core/bridge.ts";
import type { AbortSignal } from "../web/abort.ts";
import type * as Scope from "../web/scope.ts";
import type * as Timers from "../web/timers.ts";
import { abortError } from "./shared/errors.ts";

const { setImmediate, clearImmediate } = feature<typeof Scope>("scope");
const timers = feature<typeof Timers>("timers");

type Options = { signal?: AbortSignal };

function after(start: (done: () => void) => () => void, value: unknown, { signal }: Options = {}): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortError(signal.reason);
    const onAbort = (): void => {
      cancel();
      reject(abortError(signal?.reason));
    };
    const cancel = start(() => {
      signal?.removeEventListener("abort", onAbort);
      resolve(value);
    });
    signal?.addEventListener("abort", onAbort);
  });
}

const wait = (delay?: unknown, value?: unknown, options?: Options): Promise<unknown> =>
  after((done) => stopTimer.bind(null, startTimer(done, delay, {})), value, options);
const pause = (value?: unknown, options?: Options): Promise<unknown> =>
  after((done) => clearImmediate.bind(null, setImmediate(done)), value, options);

export const promises = {
  setTimeout: wait,
  setImmediate: pause,
  async *setInterval(delay?: unknown, value?: unknown, options?: Options): AsyncGenerator<unknown> {
    for (;;) yield await wait(delay, value, options);
  },
  scheduler: { wait: (delay: unknown, options?: Options) => wait(delay, undefined, options), yield: () => pause() },
};

export default { ...timers, setImmediate, clearImmediate, promises };

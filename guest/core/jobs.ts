import { fail } from "./ending.ts";
import { apply } from "./host.ts";

const settled = Promise.resolve();
const { then } = Promise.prototype;

/** Queues a promise job. What `run` throws fails the run. */
export function enqueueJob(run: () => void): void {
  const guarded = (): void => {
    try {
      run();
    } catch (error) {
      fail(error);
    }
  };
  apply(then, settled, [guarded]);
}

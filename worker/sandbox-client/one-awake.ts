import type { RunControl, RunEvents, Runner, Start } from "../../sandbox/protocol/runner.ts";
import { DeferredRun } from "./deferred-run.ts";

/** Lets one run be awake at a time, so that if the process is lost, it is known under which. */
export class OneAwake implements Runner {
  readonly #runner: Runner;
  readonly #onIdle: () => void;
  /** Each with its next step. The first is awake. */
  readonly #line = new Map<DeferredRun, () => void>();
  #runs = 0;

  constructor(runner: Runner, onIdle: () => void) {
    this.#runner = runner;
    this.#onIdle = onIdle;
  }

  start(start: Start, events: RunEvents): RunControl {
    const run: DeferredRun = new DeferredRun(start, {
      paused: (pause) => {
        this.#leave(run);
        events.paused(pause);
      },
      ended: (end) => {
        this.#leave(run);
        if (--this.#runs === 0) this.#onIdle();
        events.ended(end);
      },
    });
    this.#runs++;
    this.#enter(run, () => run.release(this.#runner));
    return {
      wake: (wakes) => this.#enter(run, () => run.wake(wakes)),
      stop: () => run.stop(),
      withdraw: () => run.withdraw(),
    };
  }

  #enter(run: DeferredRun, step: () => void): void {
    if (this.#line.set(run, step).size === 1) step();
  }

  #leave(run: DeferredRun): void {
    const [awake] = this.#line.keys();
    this.#line.delete(run);
    if (run === awake) this.#line.values().next().value?.();
  }
}

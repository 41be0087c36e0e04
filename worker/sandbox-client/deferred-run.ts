import { CANCELLED } from "../../sandbox/protocol/failures.ts";
import type { Wake } from "../../sandbox/protocol/messages.ts";
import { endedBy, type RunControl, type RunEvents, type Runner, type Start } from "../../sandbox/protocol/runner.ts";

/** A run that is waiting for a process to run in. It can be stopped meanwhile. */
export class DeferredRun implements RunControl {
  /** It was stopped before it started. */
  isDropped = false;
  readonly #start: Start;
  readonly #events: RunEvents;
  #control: RunControl | undefined;

  constructor(start: Start, events: RunEvents) {
    this.#start = start;
    this.#events = events;
  }

  startOn(runner: Runner): void {
    if (!this.isDropped) this.#control = runner.start(this.#start, this.#events);
  }

  wake(wakes: Wake[]): void {
    this.#control?.wake(wakes);
  }

  stop(): void {
    if (this.#control) this.#control.stop();
    else this.#drop();
  }

  withdraw(): void {
    if (this.#control) this.#control.withdraw();
    else this.#drop();
  }

  #drop(): void {
    if (this.isDropped) return;
    this.isDropped = true;
    this.#events.ended(endedBy(CANCELLED));
  }
}

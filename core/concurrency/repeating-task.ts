/** Work that is done again and again, never twice at once. */
export class RepeatingTask {
  readonly #work: () => Promise<unknown>;
  readonly #onError: (error: unknown) => void;
  readonly #everyMs: number;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> | undefined;
  #isWanted = false;
  #isStopped = false;

  /** Where `work` gives `true`, there is more to do, and it runs again at once. */
  constructor(everyMs: number, work: () => Promise<unknown>, onError: (error: unknown) => void) {
    this.#work = work;
    this.#onError = onError;
    this.#everyMs = everyMs;
    this.#startTimer();
  }

  /** Until `resume`, it runs only when it is nudged. */
  rest(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  resume(): void {
    if (this.#timer || this.#isStopped) return;
    this.#startTimer();
    this.nudge();
  }

  /** Runs it now, or once more after the round that is under way. */
  nudge(): void {
    this.#isWanted = true;
    if (!this.#isStopped) this.#running ??= this.#run();
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    this.rest();
    await this.#running;
  }

  #startTimer(): void {
    this.#timer = setInterval(() => this.#running ?? this.nudge(), this.#everyMs);
  }

  async #run(): Promise<void> {
    while (this.#isWanted && !this.#isStopped) {
      this.#isWanted = false;
      const hasMore = await this.#work().catch(this.#onError);
      if (hasMore === true) this.#isWanted = true;
    }
    this.#running = undefined;
  }
}

/** The fuel between two checks of the clock, which lasts about a tenth of a millisecond. */
const REFILL = 25_000;
export const FUEL_PER_MS = 10 * REFILL;

/** One slice's fuel. The engine counts a small amount down, and is given more each time that has run out. */
export class Fuel {
  /** The part of the spent fuel that the run is not charged for. */
  free = 0;
  readonly #gauge: { value: number };
  #limit: number;
  #issued = 0;

  constructor(gauge: { value: number }, limit: number) {
    this.#gauge = gauge;
    this.#limit = limit;
    gauge.value = 0;
  }

  get spent(): number {
    return this.#issued - this.#gauge.value;
  }

  get charged(): number {
    return Math.min(this.spent - this.free, this.#limit);
  }

  get isUsedUp(): boolean {
    return this.spent - this.free > this.#limit;
  }

  /** Nothing so far is charged, and this limit holds from here on. */
  restart(limit: number): void {
    this.free = this.spent;
    this.#limit = limit;
  }

  /** Charges for work that the host does on the script's behalf. */
  spend(fuel: number): void {
    this.#issued += fuel;
  }

  refill(): void {
    const { spent } = this;
    const amount = Math.min(this.#limit - (spent - this.free), REFILL);
    this.#issued = spent + amount;
    this.#gauge.value = amount;
  }
}

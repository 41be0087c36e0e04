/** Where a snapshot lies in the ring, and what work a run saves by starting from it. */
export interface SnapshotRef {
  /** Counts every byte ever written, so an overwritten snapshot is known by its distance from the head. */
  position: number;
  length: number;
  /** Whether the program's top level has run, and the fuel that it took. */
  isLoaded: boolean;
  fuel: number;
}

const HEADER_BYTES = 16;

/**
 * The snapshots of programs, in one block of memory that all threads share. New ones overwrite the oldest, so its size is
 * fixed and nothing waits for a garbage collector. Readers take no lock: they check afterwards that what they read
 * was not overwritten meanwhile.
 */
export class SnapshotRing {
  readonly #head: BigInt64Array;
  readonly #writer: Int32Array;
  readonly #bytes: Uint8Array;

  static allocate(bytes: number): SharedArrayBuffer {
    return new SharedArrayBuffer(HEADER_BYTES + bytes);
  }

  constructor(memory: SharedArrayBuffer) {
    this.#head = new BigInt64Array(memory, 0, 1);
    this.#writer = new Int32Array(memory, 8, 1);
    this.#bytes = new Uint8Array(memory, HEADER_BYTES);
  }

  get usedBytes(): number {
    return Math.min(Number(Atomics.load(this.#head, 0)), this.#bytes.length);
  }

  /** 0 for the newest bytes. Past 1, the snapshot is gone. */
  ageOf({ position }: SnapshotRef): number {
    return (Number(Atomics.load(this.#head, 0)) - position) / this.#bytes.length;
  }

  /** The bytes can be trusted only if `ageOf` is still at most 1 after they have been copied. */
  view({ position, length }: SnapshotRef): Uint8Array {
    const start = position % this.#bytes.length;
    return this.#bytes.subarray(start, start + length);
  }

  /**
   * Returns the new snapshot's position, or null if another thread is writing. A later run can then make the snapshot.
   */
  write(writerId: number, length: number, fill: (target: Uint8Array) => void): number | null {
    const capacity = this.#bytes.length;
    if (length > capacity / 2 || Atomics.compareExchange(this.#writer, 0, 0, writerId) !== 0) return null;
    try {
      let position = Number(Atomics.load(this.#head, 0));
      const room = capacity - (position % capacity);
      if (room < length) position += room;
      // Aligned copies of shared memory are many times faster.
      Atomics.store(this.#head, 0, BigInt(position + Math.ceil(length / 64) * 64));
      fill(this.#bytes.subarray(position % capacity, (position % capacity) + length));
      return position;
    } finally {
      this.release(writerId);
    }
  }

  /** Releases the write lock. The pool also calls this for a thread that died while it was writing. */
  release(writerId: number): void {
    Atomics.compareExchange(this.#writer, 0, writerId, 0);
  }
}

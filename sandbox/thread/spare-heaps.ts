import { KB, MB } from "../../core/limits.ts";

const STEP_BYTES = 32 * KB;
const KEPT_BYTES = 12 * MB;

/** The memory of suspended heaps that have been resumed. New memory costs a fault for each page, far more than the copy. */
export class SpareHeaps {
  readonly #buffers: ArrayBuffer[] = [];
  #bytes = 0;

  /** Holds whatever it last did, so all of it must be written. */
  take(length: number): Uint8Array<ArrayBuffer> {
    const size = Math.ceil(length / STEP_BYTES) * STEP_BYTES;
    const at = this.#buffers.findLastIndex(({ byteLength }) => byteLength === size);
    const [spare] = at < 0 ? [] : this.#buffers.splice(at, 1);
    if (spare) this.#bytes -= size;
    return new Uint8Array(spare ?? Buffer.allocUnsafeSlow(size).buffer, 0, length);
  }

  give({ buffer }: Uint8Array<ArrayBuffer>): void {
    this.#buffers.push(buffer);
    this.#bytes += buffer.byteLength;
    while (this.#bytes > KEPT_BYTES) this.#bytes -= this.#buffers.shift()?.byteLength ?? 0;
  }
}

import { KB, MB } from "../../core/limits.ts";

const STEP_BYTES = 32 * KB;
const KEPT_BYTES = 12 * MB;

/**
 * Reuses the buffers of suspended heaps. New memory costs a page fault for each page, which is slower than the copy.
 */
export class SpareHeaps {
  readonly #buffers: ArrayBuffer[] = [];
  #bytes = 0;

  /** The buffer still holds another run's data, so the caller must overwrite all of it. */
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

// A run's heap in the form in which it is stored at a park. It is compressed in blocks, so that the work can be metered.

import { constants, deflateRawSync, inflateRawSync } from "node:zlib";
import { KB } from "../../core/limits.ts";

const BLOCK_BYTES = 256 * KB;
const WORD = 4;

export interface RunMemory {
  heap: Uint8Array;
  /** How often the run has drawn random bytes, which the host counts outside the heap. */
  randomDraws: number;
  /** The `max_stack_depth` that is set in the heap. */
  stackDepth: number;
}

function wordsOf(...numbers: number[]): Buffer {
  return Buffer.from(Uint32Array.from(numbers).buffer);
}

/** Gives null if the result would be larger than `mostBytes`. */
export function packHeap(memory: RunMemory, mostBytes: number, tick: () => void): Uint8Array | null {
  const { heap, randomDraws, stackDepth } = memory;
  const parts = [wordsOf(heap.length, randomDraws, stackDepth)];
  let length = 3 * WORD;
  for (let at = 0; at < heap.length; at += BLOCK_BYTES) {
    tick();
    const block = deflateRawSync(heap.subarray(at, at + BLOCK_BYTES), { level: constants.Z_BEST_SPEED });
    parts.push(wordsOf(block.length), block);
    length += WORD + block.length;
    if (length > mostBytes) return null;
  }
  // A copy, because a small Buffer lies in a pool beside other runs' data, all of which `postMessage` would send.
  return new Uint8Array(Buffer.concat(parts));
}

/** Throws if the bytes are not a packed heap of up to `mostBytes`. */
export function unpackHeap(packed: Uint8Array, mostBytes: number, tick: () => void): RunMemory {
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.length);
  const length = bytes.readUInt32LE(0);
  if (length > mostBytes) throw new RangeError("The saved heap is larger than the run's memory.");
  const heap = new Uint8Array(length);
  for (let [from, at] = [3 * WORD, 0]; at < length; at += BLOCK_BYTES) {
    tick();
    const to = from + WORD + bytes.readUInt32LE(from);
    heap.set(inflateRawSync(bytes.subarray(from + WORD, to), { maxOutputLength: BLOCK_BYTES }), at);
    from = to;
  }
  return { heap, randomDraws: bytes.readUInt32LE(WORD), stackDepth: bytes.readUInt32LE(2 * WORD) };
}

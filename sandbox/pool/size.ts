import { availableParallelism, totalmem } from "node:os";
import { MB, POOL } from "../../core/limits.ts";

export interface PoolSize {
  /** Threads that run short slices. */
  lanes: number;
  memoryBytes: number;
  imagesBytes: number;
}

/** What suits this machine, where nothing else is given. */
export function poolSize(given: Partial<PoolSize> = {}): PoolSize {
  const machineBytes = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const lanes = Math.min(availableParallelism(), 16);
  return { lanes, memoryBytes: Math.max(machineBytes / 4, 256 * MB), imagesBytes: POOL.imagesBytes, ...given };
}

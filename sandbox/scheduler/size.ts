import { availableParallelism, totalmem } from "node:os";
import { MB, POOL } from "../../core/limits.ts";

export interface PoolSize {
  /** Threads that run short slices. */
  quickThreads: number;
  memoryBytes: number;
  snapshotRingBytes: number;
}

/** Fills in sizes that suit this machine. */
export function poolSize(given: Partial<PoolSize> = {}): PoolSize {
  const machineBytes = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const quickThreads = Math.min(availableParallelism(), 16);
  return {
    quickThreads,
    memoryBytes: Math.max(machineBytes / 4, 256 * MB),
    snapshotRingBytes: POOL.snapshotRingBytes,
    ...given,
  };
}

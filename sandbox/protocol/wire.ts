// Sending an object to another thread costs time for each of its keys. So the commonest slice (a first one, from a
// snapshot) and the commonest result (a plain value) are sent as short lists.

import type { Slice, SliceResult } from "./messages.ts";

// biome-ignore format: one row of fields
type ShortSlice = [
  id: number, timeoutMs: number, memoryMb: number, fuel: number | null, stackDepth: number, hostCalls: number,
  config: string | null, position: number, length: number, isLoaded: boolean, snapshotFuel: number,
  invocation: string | null, input: string | null,
];
// biome-ignore format: one row of fields
type ShortResult = [
  value: string, origin: number, startedMs: number, endedMs: number | null, fuel: number, cpuMs: number, memoryBytes: number,
];

export type SentSlice = Slice | ShortSlice;
export type SentResult = SliceResult | ShortResult;

export function packSlice(slice: Slice): SentSlice {
  const { id, limits, config, snapshot, invocation, input } = slice;
  if (!snapshot || slice.replayed || slice.history || slice.redo) return slice;
  // biome-ignore format: one row of fields
  return [
    id, limits.timeout_ms, limits.memory_mb, limits.fuel, limits.max_stack_depth, limits.host_calls,
    config, snapshot.position, snapshot.length, snapshot.isLoaded, snapshot.fuel, invocation, input,
  ];
}

export function unpackSlice(sent: SentSlice): Slice {
  if (!Array.isArray(sent)) return sent;
  const [id, timeout_ms, memory_mb, fuel, max_stack_depth, host_calls, config] = sent;
  const snapshot = { position: sent[7], length: sent[8], isLoaded: sent[9], fuel: sent[10] };
  // biome-ignore format: one row of fields
  return {
    id, limits: { timeout_ms, memory_mb, fuel, max_stack_depth, host_calls }, config, origin: null, replayed: null,
    snapshot, source: null, invocation: sent[11], input: sent[12], history: null, heap: null, progress: null, wakes: null,
    wokenMs: 0, redo: null,
  };
}

export function packResult(result: SliceResult): SentResult {
  const { value, output, snapshot, impurity, held, progress, origin, memoryBytes } = result;
  const { startedMs, endedMs, fuel, cpuMs, hostCalls, logBytes, seed, clockReads, hasReadConfig } = progress;
  const saysMore =
    output || snapshot || impurity || held || hostCalls || logBytes || seed || clockReads || hasReadConfig;
  return value === null || saysMore ? result : [value, origin, startedMs, endedMs, fuel, cpuMs, memoryBytes];
}

export function unpackResult(sent: SentResult): SliceResult {
  if (!Array.isArray(sent)) return sent;
  const [value, origin, startedMs, endedMs, fuel, cpuMs, memoryBytes] = sent;
  // biome-ignore format: one row of fields
  return {
    status: "ended", redo: null, output: null, origin, memoryBytes, value, failure: null, heap: null, snapshot: null,
    impurity: null, held: null,
    progress: {
      startedMs, endedMs, fuel, cpuMs, hostCalls: 0, freeCalls: 0, logBytes: 0, seed: null, randomDraws: 0,
      builtinResults: 0, clockReads: 0, hasReadConfig: false,
    },
  };
}

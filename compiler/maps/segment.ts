import { decodedMappings, type TraceMap, traceSegment } from "@jridgewell/trace-mapping";

export type MappedSegment = readonly [column: number, source: number, line: number, column: number, name?: number];

/**
 * The mapping at or before a position (counted from 0), or null where there is none. Text that was inserted at
 * the start of a line belongs to the statement that follows it.
 */
export function nearestSegment(map: TraceMap, line: number, column: number): MappedSegment | null {
  const row = decodedMappings(map)[line];
  const segment = row && (traceSegment(map, line, column) ?? row[0]);
  return segment && segment.length !== 1 ? segment : null;
}

/** The original column, in a map whose segments each start a run of text that was copied unchanged. */
export function copiedColumn(segment: MappedSegment, column: number): number {
  return segment[3] + Math.max(column - segment[0], 0);
}

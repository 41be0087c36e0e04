import { TraceMap } from "@jridgewell/trace-mapping";
import { RUN } from "../../core/limits.ts";
import type { Program } from "../../core/program.ts";
import { codeFrame } from "./code-frame.ts";
import { copiedColumn, nearestSegment } from "./segment.ts";

export interface Located {
  /** The frames in the author's files and in libraries, one a line. */
  stack: string;
  /** The first frame in the author's own files. Counted from 1, the column in UTF-16 units. */
  file: string | null;
  line: number | null;
  column: number | null;
  frame: string | null;
}

interface Position {
  file: string;
  line: number;
  column: number;
  text: string | null;
  isLibrary: boolean;
}

interface Index {
  map: TraceMap | null;
  isCopied: boolean;
  lineStarts: number[];
  /** For each character beyond the Basic Multilingual Plane, its offset in the code. */
  astral: number[];
}

const MAX_FRAMES = 100;
const MAX_NAME_CHARS = 200;

const indexes = new WeakMap<Program, Index>();

function indexOf(program: Program): Index {
  let index = indexes.get(program);
  if (!index) {
    const offsets = (pattern: RegExp) => Array.from(program.code.matchAll(pattern), (match) => match.index);
    const json = JSON.parse(program.map ?? "null");
    index = {
      map: json && new TraceMap(json),
      isCopied: json?.x_copied === true,
      lineStarts: [0, ...offsets(/\n/g).map((offset) => offset + 1)],
      astral: offsets(/[\ud800-\udbff][\udc00-\udfff]/g),
    };
    indexes.set(program, index);
  }
  return index;
}

/** How many of the first indexes pass a test that, once failed, fails for all the rest. */
function countWhile(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

// QuickJS counts columns in code points; source maps and editors count UTF-16 units.
function toUtf16(astral: number[], lineStart: number, codePoints: number): number {
  const skipped = countWhile(astral.length, (at) => (astral[at] ?? 0) < lineStart);
  const wide = countWhile(astral.length - skipped, (at) => (astral[skipped + at] ?? 0) - lineStart - at < codePoints);
  return codePoints + wide;
}

function positionOf(program: Program, line: number, codePointColumn: number): Position | null {
  const { map, isCopied, lineStarts, astral } = indexOf(program);
  const lineStart = lineStarts[line - 1];
  if (lineStart === undefined) return null;
  const column = toUtf16(astral, lineStart, Math.max(codePointColumn - 1, 0));
  if (!map) return { file: program.entry, line, column: column + 1, text: program.code, isLibrary: false };
  const segment = nearestSegment(map, line - 1, column);
  if (!segment) return null;
  const source = segment[1];
  return {
    file: map.sources[source] ?? program.entry,
    line: segment[2] + 1,
    column: (isCopied ? copiedColumn(segment, column) : segment[3]) + 1,
    text: map.sourcesContent?.[source] ?? null,
    isLibrary: map.ignoreList?.includes(source) ?? false,
  };
}

function parseFrame(row: string): { name: string | null; line: number; column: number } | null {
  const text = row.trim();
  const place = /(^at | \()program:(\d{1,9})(?::(\d{1,9}))?(\)?)$/.exec(text);
  if (!place || !text.startsWith("at ")) return null;
  const name = place[1] === " (" ? text.slice("at ".length, place.index).slice(0, MAX_NAME_CHARS) : null;
  return { name, line: Number(place[2]), column: Number(place[3] ?? 1) };
}

/**
 * Rewrites a QuickJS stack, which the script may have forged, in terms of the author's files. A code frame costs a pass
 * over its file, so a caller with many stacks asks for none.
 */
export function locate(program: Program, stack: string, isFramed = true): Located {
  const rows: string[] = [];
  let own: Position | undefined;
  for (const row of stack.slice(0, RUN.errorTextChars).split("\n")) {
    const frame = parseFrame(row);
    const position = frame && positionOf(program, frame.line, frame.column);
    if (!position) continue;
    if (!position.isLibrary) own ??= position;
    const place = `${position.file}:${position.line}:${position.column}`;
    if (rows.length < MAX_FRAMES) rows.push(frame.name ? `    at ${frame.name} (${place})` : `    at ${place}`);
  }
  return {
    stack: rows.join("\n"),
    file: own?.file ?? null,
    line: own?.line ?? null,
    column: own?.column ?? null,
    frame: isFramed && own?.text ? codeFrame(own.text, own.line, own.column) : null,
  };
}

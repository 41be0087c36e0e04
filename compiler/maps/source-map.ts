import {
  decodedMappings,
  encodedMappings,
  presortedDecodedMap,
  type SourceMapSegment,
  type TraceMap,
  traceSegment,
} from "@jridgewell/trace-mapping";
import type { Original } from "../read/unit.ts";
import type { Rewritten } from "../rewrite/module.ts";
import { BUNDLE_MARK } from "../source.ts";
import { copiedColumn, nearestSegment } from "./segment.ts";

/** Counted from 0, as in source maps. */
export interface Place {
  original: Original;
  line: number;
  column: number;
}

/** Where a position in rewritten text came from, or null if the text there is ours. */
export function placeOf({ map, originals }: Rewritten, line: number, column: number): Place | null {
  const segment = map ? nearestSegment(map, line, column) : ([0, 0, line, 0] as const);
  const original = segment && originals[segment[1]];
  return original ? { original, line: segment[2], column: copiedColumn(segment, column) } : null;
}

const separatorCache = new WeakMap<Rewritten, [line: number, column: number][] | null>();

/** `placeOf` for esbuild's positions, in which U+2028 and U+2029 end a line too. */
export function placeOfEsbuild(input: Rewritten, line: number, column: number): Place | null {
  let starts = separatorCache.get(input);
  if (starts === undefined) {
    starts = /[\u2028\u2029]/.test(input.text) ? esbuildLineStarts(input.text) : null;
    separatorCache.set(input, starts);
  }
  const [trueLine, offset] = starts?.[line] ?? [line, 0];
  return placeOf(input, trueLine, offset + column);
}

function esbuildLineStarts(text: string): [number, number][] {
  return text.split("\n").flatMap((row, line) => {
    const breaks = [...row.matchAll(/[\u2028\u2029]/g)].map((match) => match.index + 1);
    return [0, ...breaks].map((column): [number, number] => [line, column]);
  });
}

export type Resolve = (source: number, line: number, column: number) => Place | null;

/**
 * A program's source map: `outer`, with each position followed back through `resolve` and any map that the file
 * came with. Our own code is left unmapped, and libraries are in `ignoreList`, without their text.
 * `isCopied` says, as `x_copied`, that the text between two segments is the author's own, column for column.
 */
export function composeMap(outer: TraceMap, resolve: Resolve, isCopied = false): string {
  const sources: string[] = [];
  const sourcesContent: (string | null)[] = [];
  const ignoreList: number[] = [];
  const coarse = new Set<number>();
  const indexes = new Map<Original, number[]>();

  // `foreign` is an index into the sources of the file's own map, or -1 for the file itself.
  function sourceIndex(original: Original, foreign: number): number {
    const known = indexes.get(original) ?? [];
    indexes.set(original, known);
    const found = known[foreign + 1];
    if (found !== undefined) return found;
    const name = original.foreignMap?.sources[foreign] ?? original.path;
    const text = foreign < 0 ? original.text : (original.foreignMap?.sourcesContent?.[foreign] ?? null);
    const isLibrary = original.isLibrary || (foreign >= 0 && /(^|\/)node_modules\//.test(name));
    if (isLibrary) ignoreList.push(sources.length);
    if (name.startsWith("node_modules/")) coarse.add(sources.length);
    known[foreign + 1] = sources.length;
    sourcesContent.push(isLibrary ? null : text);
    return sources.push(name) - 1;
  }

  function follow(segment: Readonly<SourceMapSegment>): SourceMapSegment {
    const place = segment.length === 1 ? null : resolve(segment[1], segment[2], segment[3]);
    if (!place) return [segment[0]];
    const { original, line, column } = place;
    const far = original.foreignMap && traceSegment(original.foreignMap, line, column);
    if (far && far.length !== 1 && original.foreignMap?.sources[far[1]] && far[2] >= 0 && far[3] >= 0) {
      return [segment[0], sourceIndex(original, far[1]), far[2], far[3]];
    }
    // What is left of a bundle is the bundler's own code.
    if (original.text.startsWith(BUNDLE_MARK)) return [segment[0]];
    return [segment[0], sourceIndex(original, -1), line, column];
  }

  // A package's frames need only their lines, which makes the map of a large one several times smaller.
  function thinned(row: SourceMapSegment[]): SourceMapSegment[] {
    return row.filter(
      ([, source, line], at) => !coarse.has(source ?? -1) || row[at - 1]?.[1] !== source || row[at - 1]?.[2] !== line,
    );
  }

  const decoded = decodedMappings(outer).map((row) => thinned(row.map(follow)));
  const mappings = encodedMappings(presortedDecodedMap({ version: 3, names: [], sources: [], mappings: decoded }));
  return JSON.stringify({ version: 3, sources, sourcesContent, ignoreList, names: [], mappings, x_copied: isCopied });
}

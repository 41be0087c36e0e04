import { decodedMappings, type TraceMap } from "@jridgewell/trace-mapping";
import type { Metafile } from "esbuild";
import { SLOPPY_DIRECTIVE } from "../../core/script/sloppy-directive.ts";

const DIRECTIVE = `"${SLOPPY_DIRECTIVE}";`;

/** How esbuild opens the function that it wraps a CommonJS file in. A long line may be broken anywhere, even in the path. */
const WRAPPER = /\b__commonJS\d*\(\s*\{\s*"([^"]{1,1000})"\([\w$,\s]*\)\s*\{/g;

/**
 * Takes the CommonJS files of npm packages out of strict mode, as `rewriteModule` does for the author's. A file's own
 * "use strict" comes later, and so still holds. It also moves the map's positions to match.
 */
export function unstrictPackages(code: string, map: TraceMap, { inputs }: Metafile): string {
  const lines = decodedMappings(map);
  let [line, lineStart, added] = [0, 0, 0];
  return code.replace(WRAPPER, (opening: string, path: string, at: number) => {
    if (inputs[path.replaceAll("\\\n", "")]?.format !== "cjs") return opening;
    const end = at + opening.length;
    for (let next = code.indexOf("\n", lineStart); next >= 0 && next < end; next = code.indexOf("\n", lineStart))
      [line, lineStart, added] = [line + 1, next + 1, 0];
    for (const segment of lines[line] ?? []) if (segment[0] >= end - lineStart + added) segment[0] += DIRECTIVE.length;
    added += DIRECTIVE.length;
    return opening + DIRECTIVE;
  });
}

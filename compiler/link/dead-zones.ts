import { decodedMappings, type TraceMap } from "@jridgewell/trace-mapping";
import type { Resolve } from "../maps/source-map.ts";
import type { Original } from "../read/unit.ts";

const LEXICAL = /^(?:export\s+(?:default\s+)?)?(?:const(?!\s+enum\b)|let|(?:abstract\s+)?class)\b/;

/**
 * esbuild turns each top-level `const`, `let` and `class` into a `var`, which can be read too early, as `undefined`.
 * The author's own become `let` again. That is as long as `var`, so the map still holds.
 */
export function restoreDeadZones(code: string, map: TraceMap, resolve: Resolve): string {
  const linesByOriginal = new Map<Original, string[]>();
  function isLexical(source: number, line: number, column: number): boolean {
    const place = resolve(source, line, column);
    if (!place || place.original.isLibrary) return false;
    const { original } = place;
    // With `using`, the whole top level goes into a `try`, where a `let` would be out of reach.
    if (!linesByOriginal.has(original))
      linesByOriginal.set(original, original.hasUsing ? [] : original.text.split("\n"));
    return LEXICAL.test(linesByOriginal.get(original)?.[place.line]?.slice(place.column, place.column + 60) ?? "");
  }

  const rows = decodedMappings(map);
  const restored = code.split("\n").map((text, line) => {
    let [result, copied] = ["", 0];
    for (const [column, source, originalLine = 0, originalColumn = 0] of rows[line] ?? []) {
      const isDeclaration =
        text.startsWith("var", column) && /^[ [{]/.test(text.charAt(column + 3)) && column >= copied;
      if (!isDeclaration || source === undefined || !isLexical(source, originalLine, originalColumn)) continue;
      result += `${text.slice(copied, column)}let`;
      copied = column + 3;
    }
    return result + text.slice(copied);
  });
  return restored.join("\n");
}

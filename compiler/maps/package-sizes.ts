import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { KB, MB } from "../../core/limits.ts";
import type { Program } from "../../core/program.ts";
import { packageAt } from "../../core/script/packages.ts";

const SHOWN = 3;

// Every run of a program that is too large fails in the same way, and a map takes long to read.
const sentences = new WeakMap<Program, string>();

function sizesIn({ code, map: text }: Program): Map<string, number> {
  const sizes = new Map<string, number>();
  if (!text) return sizes;
  const map = new TraceMap(text);
  const libraries = new Set(map.ignoreList);
  const names = map.sources.map((path, at) => (path && libraries.has(at) ? (packageAt(path) ?? path) : undefined));
  const rows = decodedMappings(map);
  // A long string goes on over lines that have no mapping.
  let name: string | undefined;
  for (const [line, { length }] of code.split("\n").entries()) {
    let from = 0;
    for (const [column, source] of [...(rows[line] ?? []), [length] as const]) {
      if (name) sizes.set(name, (sizes.get(name) ?? 0) + column - from);
      from = column;
      if (column < length) name = names[source ?? -1];
    }
  }
  return sizes;
}

/** A sentence, after a space, that names the packages with the most code in a program. Empty if it has none. */
export function largestPackages(program: Program): string {
  let sentence = sentences.get(program);
  if (sentence === undefined) {
    const largest = [...sizesIn(program)]
      .sort(([, a], [, b]) => b - a)
      .slice(0, SHOWN)
      .map(
        ([name, size]) => `"${name}" (${size < MB ? `${Math.ceil(size / KB)} KB` : `${(size / MB).toFixed(1)} MB`})`,
      );
    sentence = largest.length > 0 ? ` Its largest packages: ${largest.join(", ")}.` : "";
    sentences.set(program, sentence);
  }
  return sentence;
}

import { posix } from "node:path";
import { presortedDecodedMap, type SourceMapSegment, type TraceMap } from "@jridgewell/trace-mapping";
import MagicString, { type Bundle } from "magic-string";
import type { Problem } from "../../core/errors.ts";
import { positionAt, span } from "../read/parse.ts";
import { literalText } from "../read/survey.ts";
import { freshName, type Original, type Unit } from "../read/unit.ts";
import { problemIn } from "../source.ts";

/** Source after our own edits, ready for esbuild or for QuickJS. */
export interface Rewritten {
  text: string;
  loader: "js" | "jsx" | "ts" | "tsx" | "json";
  /** What it was made from. Empty for code that is all ours. */
  originals: Original[];
  /** From `text` to `originals`. Null when nothing moved. */
  map: TraceMap | null;
}

const COMPUTED_IMPORT = "import() takes only a string literal here, because imports are bundled in advance.";

export function loaderFor(units: Unit[]): Rewritten["loader"] {
  const base = units.some((unit) => unit.isTypeScript) ? "ts" : "js";
  return units.some((unit) => unit.hasJsx) ? `${base}x` : base;
}

/** esbuild takes the last pragma of a file, so this one settles it. */
export function jsxPragma(units: Unit[]): string {
  if (!units.some((unit) => unit.hasJsx)) return "";
  return `\n/* @jsxRuntime ${units.some((unit) => unit.hasOwnJsxFactory) ? "classic" : "automatic"} */`;
}

/** Replaces `import.meta` with a variable, and returns that variable's declaration. */
export function rewriteImportMeta(code: MagicString, unit: Unit, variable: string, isEntry: boolean): string {
  if (unit.importMetas.length === 0) return "";
  for (const node of unit.importMetas) code.update(span(node).start, span(node).end, variable);
  const path = `/${unit.path}`;
  const fields = JSON.stringify({
    url: `file://${path.toWellFormed().split("/").map(encodeURIComponent).join("/").replaceAll("%40", "@")}`,
    main: isEntry,
    dirname: posix.dirname(path),
    filename: path,
    basename: posix.basename(path),
    path,
  });
  // A getter, because reading the configuration marks a top level as one that differs between runs.
  return `var ${variable}={get env(){return globalThis.scriptyard.config},${fields.slice(1)};`;
}

/**
 * esbuild would read `import("./" + name)` as a pattern and search the disk for it. It becomes a rejected promise
 * and not an error, since bundles made elsewhere have such calls on paths that never run.
 */
export function rewriteComputedImports(code: MagicString, unit: Unit): void {
  for (const node of computedImports(unit)) {
    const { start } = span(node);
    code.update(start, start + "import".length, `Promise.reject.bind(Promise,TypeError("${COMPUTED_IMPORT}"))`);
  }
}

function computedImports(unit: Unit): Unit["dynamicImports"] {
  return unit.dynamicImports.filter((node) => literalText(node.source) === undefined);
}

export function rewriteWarnings(unit: Unit): Problem[] {
  const [first] = computedImports(unit);
  if (!first) return [];
  const { line, column } = positionAt(unit.text, span(first).start);
  return [problemIn(unit.path, `${COMPUTED_IMPORT} This call will fail if it is reached.`, line, column)];
}

/** Only what positions need, so that a syntax tree can be collected while the compilation goes on. */
export function originalOf({ path, text, isLibrary, foreignMap }: Original): Original {
  return { path, text, isLibrary, foreignMap };
}

/** A segment for each line and each edit is enough, unless positions must be followed into a file's own map. */
export function mapOf(code: MagicString | Bundle, originals: Original[]): TraceMap {
  const hires = originals.some((original) => original.foreignMap) && "boundary";
  const { mappings, sources } = code.generateDecodedMap({ hires });
  return presortedDecodedMap({ version: 3, names: [], sources, mappings: mappings as SourceMapSegment[][] });
}

export function rewriteModule(unit: Unit, isEntry: boolean, code = new MagicString(unit.text)): Rewritten {
  rewriteComputedImports(code, unit);
  const meta = unit.importMetas.length > 0 && rewriteImportMeta(code, unit, freshName([unit], "meta"), isEntry);
  if (meta) code.prepend(`${meta}\n`);
  return {
    text: code.toString() + jsxPragma([unit]),
    loader: loaderFor([unit]),
    originals: [originalOf(unit)],
    map: code.hasChanged() ? mapOf(code, [unit]) : null,
  };
}

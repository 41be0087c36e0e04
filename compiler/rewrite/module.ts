import { randomBytes } from "node:crypto";
import { posix } from "node:path";
import { presortedDecodedMap, type SourceMapSegment, type TraceMap } from "@jridgewell/trace-mapping";
import MagicString, { type Bundle } from "magic-string";
import type { Problem } from "../../core/errors.ts";
import { nodeModuleOf } from "../../core/script/node-modules.ts";
import { SLOPPY_DIRECTIVE } from "../../core/script/sloppy-directive.ts";
import { mendUnicodeSets } from "../../core/script/unicode-sets.ts";
import { valueNames } from "../read/declarations.ts";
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
  /** The specifiers that need not be there. */
  optional?: Set<string>;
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

const fileUrl = (path: string): string =>
  `file://${path.toWellFormed().split("/").map(encodeURIComponent).join("/").replaceAll("%40", "@")}`;

/** Replaces `import.meta` with a variable, and returns that variable's declaration. */
export function rewriteImportMeta(code: MagicString, unit: Unit, variable: string, isEntry: boolean): string {
  if (unit.importMetas.length === 0) return "";
  const replaced = [...unit.requires.map(({ callee }) => callee), ...unit.resolves.map(({ call }) => call)];
  const holders = replaced.filter((node) => node.type === "CallExpression");
  for (const node of unit.importMetas)
    if (!holders.some((call) => span(call).start <= span(node).start && span(node).end <= span(call).end))
      code.update(span(node).start, span(node).end, variable);
  const path = `/${unit.path}`;
  const fields = JSON.stringify({
    url: fileUrl(path),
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
function rewriteComputedImports(code: MagicString, unit: Unit): void {
  for (const node of computedImports(unit)) {
    const { start } = span(node);
    code.update(start, start + "import".length, `Promise.reject.bind(Promise,TypeError("${COMPUTED_IMPORT}"))`);
  }
}

/**
 * esbuild follows `require` under this name alone, which no source can guess. Under its own it would search the disk for
 * a computed one, as it would for `import`.
 */
export const LINKED_REQUIRE = `$require${randomBytes(8).toString("hex")}`;

/** Before a specifier, this asks the linker for the path of what the specifier names. */
export const PATH_OF = `${LINKED_REQUIRE}:`;

function linkRequires(code: MagicString, unit: Unit): void {
  // esbuild does not follow `require` where a variable has that name. Its other uses get the global, which is the same.
  for (const id of unit.createdRequires)
    code.update(span(id).start, span(id).start + id.name.length, freshName([unit], "created"));
  for (const { callee, specifier } of unit.requires) {
    const isImport = callee.type === "TSImportEqualsDeclaration";
    const declaration =
      isImport &&
      `${callee.isExport ? "export " : ""}const ${callee.id.name}=${LINKED_REQUIRE}(${JSON.stringify(specifier)});`;
    code.update(span(callee).start, span(callee).end, declaration || LINKED_REQUIRE);
  }
  for (const { call, owner, specifier } of unit.resolves) {
    const isUrl = owner.type === "MetaProperty";
    const isRelative = /^\.{0,2}\//.test(specifier);
    const wanted = isRelative ? posix.resolve("/", unit.path, "..", specifier) : specifier;
    const path = `${LINKED_REQUIRE}(${JSON.stringify(PATH_OF + wanted)})`;
    // As in Node, `import.meta.resolve` does not look whether a relative path leads anywhere.
    const url = isRelative
      ? `new globalThis.URL(${JSON.stringify(specifier)},${JSON.stringify(fileUrl(`/${unit.path}`))}).href`
      : `new globalThis.URL(${nodeModuleOf(specifier) ? JSON.stringify(specifier.replace(/^(node:)?/, "node:")) : path},"file:///").href`;
    code.update(span(call).start, span(call).end, isUrl ? url : path);
  }
}

/** QuickJS cannot compile a `yield` in the head of `for…of`, so it goes before the loop. */
function hoistYields(code: MagicString, unit: Unit): void {
  const name = unit.yieldingLoops.length > 0 ? freshName([unit], "items") : "";
  for (const { loop, start } of unit.yieldingLoops) {
    const [items, at] = [span(loop.right), span(start).start];
    code.prependRight(items.start, `{const ${name}=(`).appendLeft(items.end, ");").move(items.start, items.end, at);
    code.prependRight(items.end, ` ${name}`).prependLeft(span(loop).end, "}");
  }
}

/** The edits that every file needs, whatever it becomes. */
export function rewriteCommon(code: MagicString, unit: Unit): void {
  rewriteComputedImports(code, unit);
  linkRequires(code, unit);
  // esbuild follows `module.require` whatever is defined, but not through a spread.
  for (const argument of unit.memberRequires)
    code.prependRight(span(argument).start, "...[").appendLeft(span(argument).end, "]");
  for (const node of unit.unicodeSets) {
    const mended = mendUnicodeSets(node.pattern);
    if (mended !== node.pattern) code.update(span(node).start, span(node).end, `/${mended}/${node.flags}`);
  }
  hoistYields(code, unit);
}

/** What CommonJS calls a file's own place, where the file speaks of it and has not declared it. */
function declarePlace(unit: Unit): string {
  if (unit.isLibrary || !/\b__(?:dir|file)name\b/.test(unit.text)) return "";
  const declared = valueNames(unit.ast.body);
  const places = Object.entries({ __filename: `/${unit.path}`, __dirname: posix.dirname(`/${unit.path}`) });
  return places.map(([name, path]) => (declared.has(name) ? "" : `var ${name}=${JSON.stringify(path)};`)).join("");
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
export function originalOf({ path, text, isLibrary, foreignMap, hasUsing }: Original): Original {
  return { path, text, isLibrary, foreignMap, hasUsing };
}

/** A segment for each line and each edit is enough, unless positions must be followed into a file's own map. */
export function mapOf(code: MagicString | Bundle, originals: Original[]): TraceMap {
  const hires = originals.some((original) => original.foreignMap) && "boundary";
  const { mappings, sources } = code.generateDecodedMap({ hires });
  return presortedDecodedMap({ version: 3, names: [], sources, mappings: mappings as SourceMapSegment[][] });
}

export function optionalIn(units: Unit[]): Set<string> {
  const requires = units.flatMap((unit) => unit.requires);
  const optional = new Set([
    ...units.flatMap((unit) => [...unit.optionalImports]),
    ...requires.map(({ specifier }) => specifier),
  ]);
  for (const { specifier, isOptional } of requires) if (!isOptional) optional.delete(specifier);
  return optional;
}

const isStrict = ({ ast }: Unit): boolean =>
  ast.sourceType === "module" || ast.directives.some((one) => one.value.value === "use strict");

/** What code from these files starts with, to run in the mode that Node would give it, whatever it is bundled into. */
export function directiveFor(units: Unit[]): string {
  return `"${units.every(isStrict) ? "use strict" : SLOPPY_DIRECTIVE}";`;
}

export function rewriteModule(unit: Unit, isEntry: boolean, code = new MagicString(unit.text)): Rewritten {
  const meta = unit.importMetas.length > 0 ? rewriteImportMeta(code, unit, freshName([unit], "meta"), isEntry) : "";
  rewriteCommon(code, unit);
  const directive = unit.isLibrary || isStrict(unit) ? "" : directiveFor([unit]);
  const declarations = directive + meta + (unit.exports.length === 0 ? declarePlace(unit) : "");
  if (declarations) code.prepend(`${declarations}\n`);
  return {
    text: code.toString() + jsxPragma([unit]),
    loader: loaderFor([unit]),
    originals: [originalOf(unit)],
    map: code.hasChanged() ? mapOf(code, [unit]) : null,
    optional: optionalIn([unit]),
  };
}

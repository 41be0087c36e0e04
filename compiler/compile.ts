import MagicString from "magic-string";
import { MB, SOURCE } from "../core/limits.ts";
import type { Program } from "../core/program.ts";
import { joinCommonJs, joinModules } from "./link/builtins.ts";
import { type Bundled, bundle, type Packages, type Sources, selfNamesIn } from "./link/bundle.ts";
import { MAX_PROBLEMS, transpile, WITHOUT_AWAIT } from "./link/esbuild.ts";
import { Libraries } from "./link/library.ts";
import { importAsNamespaces } from "./link/tree-shaking.ts";
import { composeMap, type Resolve } from "./maps/source-map.ts";
import { chooseEntries } from "./read/entry.ts";
import { readFiles } from "./read/files.ts";
import { readTsConfig } from "./read/tsconfig.ts";
import { checkReturn, isCommonJs, readUnit, type Unit } from "./read/unit.ts";
import { mapOf, type Rewritten, rewriteModule, rewriteWarnings } from "./rewrite/module.ts";
import { wrapPlain } from "./rewrite/plain.ts";
import { BUNDLE_MARK, type Compilation, type Compiled, CompileError, type Source, sourceError } from "./source.ts";

export type { Compiled, Source } from "./source.ts";

type Built = Omit<Bundled, "map"> & Pick<Program, "format" | "map">;

// No file can have this path.
const JOINED = ".";

const PREBUNDLED = new RegExp(`^${BUNDLE_MARK}`);

/** Turns a script's files into one program. Whatever is wrong with the source comes back as a value. */
export async function compile(source: Source, packages?: Packages): Promise<Compiled> {
  try {
    return await compileOrThrow(source, packages);
  } catch (error) {
    if (error instanceof CompileError) return error.rejection;
    if (error instanceof RangeError) return sourceError("The source is nested too deeply, or too large.").rejection;
    throw error;
  }
}

/** esbuild's options beyond the usual, by what the texts speak of. */
function optionsFor(texts: string[], packages: Packages | undefined): Sources["options"] {
  const has = (words: RegExp): boolean => texts.some((text) => words.test(text));
  // The service compiles a bundle of packages again, and does the rest then.
  if (packages) return {};
  return {
    ...(has(/async_hooks/) && has(/AsyncLocalStorage/) && WITHOUT_AWAIT),
    // A snapshot holds its program's text. A bundle's names have been kept once already.
    ...(has(PREBUNDLED) && { minifyWhitespace: true, lineLimit: 2_000, keepNames: false }),
  };
}

async function compileOrThrow(source: Source, packages: Packages | undefined): Promise<Compilation> {
  const files = readFiles(source.files);
  const tsconfig = readTsConfig(files);
  const entries = chooseEntries(files, source.entries).map((path) => readUnit(files, path, tsconfig));
  for (const unit of entries) checkReturn(unit);
  const texts = [...files.values(), ...Object.values(source.libraries ?? {})];
  const options = {
    ...optionsFor(texts, packages),
    tsconfigRaw: JSON.stringify({ compilerOptions: tsconfig.options }),
  };
  const build = entries.some((unit) => unit.exports.length > 0)
    ? buildModule
    : entries.some(isCommonJs)
      ? buildCommonJs
      : buildPlain;
  const built = await build(entries, {
    files,
    libraries: new Libraries(source.libraries ?? {}, files),
    packages,
    tsconfig,
    options,
  });
  if (built.code.length > 2 * SOURCE.bundleBytes) {
    throw sourceError(`The compiled script is larger than ${(2 * SOURCE.bundleBytes) / MB} MB.`);
  }
  return {
    ok: true,
    program: {
      code: built.code,
      format: built.format,
      map: built.map,
      entry: entries.at(-1)?.path ?? "",
    },
    exports: built.format === "module" ? built.exports.toSorted() : [],
    libraries: built.libraries,
    missing: built.missing,
    warnings: [...tsconfig.warnings, ...entries.flatMap(rewriteWarnings), ...built.warnings].slice(0, MAX_PROBLEMS),
  };
}

function needsBundling(unit: Unit): boolean {
  return unit.hasImports || unit.requires.length + unit.resolves.length > 0 || (unit.hasJsx && !unit.hasOwnJsxFactory);
}

function needsTranspiling(unit: Unit): boolean {
  return unit.isTypeScript || unit.hasJsx || unit.needsLowering;
}

async function buildModule(entries: Unit[], sources: Sources): Promise<Built> {
  const [only] = entries;
  if (only && entries.length === 1 && !needsBundling(only) && !sources.options.supported) {
    const input = rewriteModule(only, true);
    const output = needsTranspiling(only) ? await transpile(input, sources.options) : asWritten(input);
    return { ...output, format: "module", exports: only.exports, libraries: [], missing: [] };
  }
  const prepared = new Map(
    entries.map((unit) => [unit.path, rewriteModule(unit, true, importAsNamespaces(unit, selfNamesIn(sources)))]),
  );
  const root = only && entries.length === 1 ? only.path : JOINED;
  if (root === JOINED) prepared.set(JOINED, joinModules(entries));
  return { ...(await bundle({ ...sources, root, prepared })), format: "module" };
}

async function buildCommonJs(entries: Unit[], sources: Sources): Promise<Built> {
  const prepared = new Map(entries.map((unit) => [unit.path, rewriteModule(unit, true)])).set(
    JOINED,
    joinCommonJs(entries),
  );
  return { ...(await bundle({ ...sources, root: JOINED, prepared })), format: "commonjs" };
}

async function buildPlain(entries: Unit[], sources: Sources): Promise<Built> {
  if (entries.some(needsBundling) || sources.options.supported) {
    const only = entries.length === 1 ? entries[0] : undefined;
    const root = only?.path ?? JOINED;
    const prepared = new Map([
      [root, wrapPlain(entries, "export default ", only && importAsNamespaces(only, selfNamesIn(sources)))],
    ]);
    return { ...(await bundle({ ...sources, root, prepared })), format: "plain-module" };
  }
  // Joined scripts go through esbuild too, which finds the declarations that clash between them.
  // The outer function keeps esbuild's own helpers off the global object.
  const output =
    entries.length > 1 || entries.some(needsTranspiling)
      ? await transpile(wrapPlain(entries, "return "), { ...sources.options, banner: "(function(){", footer: "})()" })
      : asWritten(wrapPlain(entries, ""));
  return { ...output, format: "plain", exports: [], libraries: [], missing: [] };
}

/** Text that QuickJS can run without esbuild's help. */
function asWritten({ text, map, originals }: Rewritten): Pick<Built, "code" | "map" | "warnings"> {
  const isCopied = !originals[0]?.foreignMap;
  const outer = map ?? (isCopied ? null : mapOf(new MagicString(text), originals));
  const resolve: Resolve = (source, line, column) =>
    originals[source] ? { original: originals[source], line, column } : null;
  return { code: text, map: outer && composeMap(outer, resolve, isCopied), warnings: [] };
}

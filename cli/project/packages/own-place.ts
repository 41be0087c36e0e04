// Gives each file of a package its own `__dirname` and `import.meta`, and bundles the data files that it finds through
// them. The data goes into the program itself, so reading it is no host call, and a top level that does keeps its snapshot.

import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, posix } from "node:path";
import type { Program } from "@babel/types";
import type { OnResolveResult, Plugin } from "esbuild";
import MagicString from "magic-string";
import { valueNames } from "../../../compiler/read/declarations.ts";
import { cleanText } from "../../../compiler/read/files.ts";
import { isTypeScript, parseFile, span } from "../../../compiler/read/parse.ts";
import { isWithin, scopesBinding } from "../../../compiler/read/scopes.ts";
import { CompileError } from "../../../compiler/source.ts";
import { PACKAGE_FILES } from "../../../core/script/packages.ts";
import { pathFrom } from "../folder.ts";
import { DataFiles } from "./data-files.ts";
import { type NamedPaths, namedPaths } from "./named-paths.ts";

const DATA = "package-file";
const PATH = "package-path";
const SPEAKS_OF_PLACE = /\b(?:__dirname|__filename|import\.meta|require\.resolve)\b/;

/** Turns the calls that only Node could follow into those that esbuild does, or into their answers. */
function linkRequires(code: MagicString, ast: Program, file: string, found: NamedPaths, files: DataFiles): void {
  const rebinders = new Map([...found.createdRequires].map(({ name }) => [name, scopesBinding(name, ast)]));
  for (const id of found.createdRequires)
    if (id.name === "require") code.update(span(id).start, span(id).end, "$createdRequire");
  for (const [call, wanted] of found.requires) {
    const name = call.callee.type === "Identifier" ? call.callee.name : "";
    // A minifier gives one short name to many variables.
    if (name !== "require" && rebinders.get(name)?.some((scope) => isWithin(call, scope))) continue;
    const target = files.onDisk(wanted);
    if (target)
      code.update(
        span(call).start,
        span(call).end,
        `require(${JSON.stringify(`./${pathFrom(dirname(file), target)}`)})`,
      );
    else if (name !== "require" && !wanted.startsWith("/"))
      code.update(span(call).start, span(call).end, `require(${JSON.stringify(wanted)})`);
  }
  for (const [call, path] of found.resolves) code.update(span(call).start, span(call).end, JSON.stringify(path));
}

/** What `require.resolve` gives in the file `from`, as a script sees it. */
function resolvedPlace(from: string, specifier: string, files: DataFiles): string | undefined {
  try {
    const path = createRequire(from).resolve(specifier);
    return isAbsolute(path) ? files.placeOf(path) : undefined;
  } catch {
    // It is left to fail when it is reached.
    return undefined;
  }
}

/** For a script's own `require.resolve` of a package's file. The plugin that was given the same `files` loads it. */
export function pathModule(root: string, specifier: string, files: DataFiles): OnResolveResult | undefined {
  const path = resolvedPlace(join(root, "index.js"), specifier, files);
  return path === undefined ? undefined : { namespace: PATH, path };
}

function withOwnPlace(file: string, text: string, files: DataFiles): string {
  const { program: ast } = parseFile(file, text, isTypeScript(file));
  const filename = files.placeOf(file);
  const found = namedPaths(ast, filename, (specifier) => resolvedPlace(file, specifier, files));
  const [first] = ast.body;
  if (!first || found.paths.size + found.metas.length === 0) return text;

  const code = new MagicString(text);
  for (const meta of found.metas) code.update(span(meta).start, span(meta).end, "$importMeta");
  linkRequires(code, ast, file, found, files);

  const needed = files.neededBy(filename, found).map((place) => JSON.stringify(`${DATA}:${place}`));
  const isModule = ast.sourceType === "module";
  const imports = isModule ? needed.map((specifier, at) => `import $packageFile${at} from ${specifier};`) : [];
  const keeps = needed.map((specifier, at) => (isModule ? `$packageFile${at}()` : `require(${specifier}).default()`));
  const place = { url: `file://${encodeURI(filename)}`, filename, dirname: posix.dirname(filename) };
  const declared = valueNames(ast.body);
  // These are marked pure, so that the data is dropped with the last code that uses the file's place.
  const variables = Object.entries({ $importMeta: place, __filename: filename, __dirname: place.dirname })
    .filter(([name]) => !declared.has(name))
    .map(([name, value]) => `var ${name}=/* @__PURE__ */(()=>(${[...keeps, JSON.stringify(value)]}))();`);
  if (found.resolves.size > 0) variables.push(`${keeps};`);
  // On the first statement's line, so that no line moves.
  return code.appendLeft(span(first).start, `;${[...imports, ...variables].join("")}`).toString();
}

/** A statement that puts a file where `node:fs` finds it. */
function keep(place: string, files: DataFiles): string {
  const file = files.read(place);
  return file ? `(globalThis["${PACKAGE_FILES}"]??={})[${JSON.stringify(place)}]=${JSON.stringify(file)}` : "";
}

export function ownPlaces(files = new DataFiles()): Plugin {
  return {
    name: "own-places",
    setup(build) {
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async ({ path }) => {
        const text = await readFile(path, "utf8");
        if (!SPEAKS_OF_PLACE.test(text)) return undefined;
        try {
          return { contents: withOwnPlace(path, cleanText(text), files), loader: "default" };
        } catch (error) {
          // esbuild is the judge of a package's syntax.
          if (error instanceof CompileError || error instanceof RangeError) return undefined;
          throw error;
        }
      });
      build.onResolve({ filter: new RegExp(`^${DATA}:`), namespace: "file" }, ({ path }) => ({
        path: path.slice(DATA.length + 1),
        namespace: DATA,
        sideEffects: false,
      }));
      build.onLoad({ filter: /^/, namespace: DATA }, ({ path }) => ({
        contents: `export default()=>{${keep(path, files)}}`,
        loader: "js",
      }));
      build.onLoad({ filter: /^/, namespace: PATH }, ({ path }) => ({
        contents: `${files.canCarry(path) ? keep(path, files) : ""};module.exports=${JSON.stringify(path)}`,
        loader: "js",
      }));
    },
  };
}

// Installed npm packages, linked into a script or bundled as a library.

import { existsSync, readFileSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import * as esbuild from "esbuild";
import type { Packages } from "../../../compiler/link/bundle.ts";
import { isEsbuildFailure } from "../../../compiler/link/esbuild.ts";
import { WASM_FILE, wasmModule } from "../../../compiler/link/wasm.ts";
import { LINKED_REQUIRE } from "../../../compiler/rewrite/module.ts";
import { Failure } from "../../failure.ts";
import { DataFiles } from "./data-files.ts";
import { manifestIn, packageAround } from "./layout.ts";
import { ownPlaces, pathModule } from "./own-place.ts";

export const packageOf = (specifier: string): string =>
  specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

/** The package's folder, as Node would find it from the given one. */
export function findPackage(folder: string, specifier: string): string | undefined {
  const path = join(folder, "node_modules", packageOf(specifier));
  if (existsSync(join(path, "package.json"))) return path;
  return dirname(folder) === folder ? undefined : findPackage(dirname(folder), specifier);
}

/** A package's build for a runtime like this one if it has one, and else the one that Node would take. */
const AS_NODE = {
  platform: "node",
  conditions: ["workerd", "worker"],
  mainFields: ["main", "module"],
} satisfies esbuild.BuildOptions;
const OWN_LOOK = "scriptyard";

/** A module of the form `import * as z from "./all"; export * from "./all"; export { z }`, under each such name. */
function selfNamesOf(root: string, specifier: string): string[] {
  try {
    const { outputFiles } = esbuild.buildSync({
      ...AS_NODE,
      entryPoints: [specifier],
      absWorkingDir: root,
      format: "esm",
      minifyWhitespace: true,
      write: false,
      logLevel: "silent",
    });
    const text = outputFiles[0]?.text ?? "";
    const [, name, exported = ""] =
      /^import\*as (\w+) from("[^"]+");export\*from\2;(?:var \w+=\1;)?export\{.*\};\s*$/.exec(text) ?? [];
    return name && exported ? [name, ...(/\bas default\b/.test(text) ? ["default"] : [])] : [];
  } catch {
    // Linking it will say why.
    return [];
  }
}

const CODE = /\.([cm]?[jt]sx?|json|wasm)$/;

/** esbuild itself sets a query such as `?module` aside. */
const wasmFiles: esbuild.Plugin = {
  name: "wasm-files",
  setup: (build) =>
    build.onLoad({ filter: WASM_FILE, namespace: "file" }, ({ path }) => ({
      contents: wasmModule(readFileSync(path)).text,
    })),
};

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** Whether a file's package can do without another: it calls that one optional, or does not list it at all. */
function isExtra(file: string, specifier: string): boolean {
  const own = manifestIn(packageAround(file).folder);
  const name = packageOf(specifier);
  const isPeer = own.peerDependencies?.[name] !== undefined && !own.peerDependenciesMeta?.[name]?.optional;
  return own.name !== name && own.dependencies?.[name] === undefined && !isPeer;
}

/**
 * As in Node, a `require` of what is not there fails when it is reached. So does one of native code. Both give null.
 * Each look through esbuild reads the folders on its way afresh, so it is kept for the doubtful cases.
 */
function optionalResolver(isLean = false): Packages["resolve"] {
  const answers = new Map<string, Promise<boolean>>();
  return async (build, { path, kind, importer, resolveDir, pluginData }) => {
    if (kind === "import-statement" || pluginData === OWN_LOOK || !importer) return undefined;
    const isRelative = path.startsWith(".");
    const file = isRelative && ["", ".js", "/index.js"].map((ending) => join(resolveDir, path + ending)).find(isFile);
    if (file && CODE.test(file)) return undefined;
    if (isLean && /^[@\w]/.test(path) && isExtra(importer, path)) return null;
    const key = JSON.stringify([kind, path, (!isRelative && findPackage(resolveDir, path)) || resolveDir]);
    const isCode =
      answers.get(key) ??
      build
        .resolve(path, { kind, importer, resolveDir, namespace: "file", pluginData: OWN_LOOK })
        .then((found) => found.errors.length === 0 && !found.external && CODE.test(found.path));
    answers.set(key, isCode);
    return (await isCode) ? undefined : null;
  };
}

/**
 * What is installed where a script lies, but for the packages that `isLeftOut` names. `used` gets those that were linked.
 * With `isLean`, what packages require and can do without counts as missing.
 */
export function installedIn(
  root: string,
  used: Set<string>,
  isLeftOut: (specifier: string) => boolean,
  isLean: boolean,
): Packages {
  const selfNames = new Map<string, string[]>();
  const files = new DataFiles();
  return {
    root,
    options: {
      ...AS_NODE,
      absWorkingDir: root,
      // Packages are the deployer's own, so esbuild may follow their every `require`.
      define: { "process.env.NODE_ENV": '"production"', [LINKED_REQUIRE]: "require" },
      minifyWhitespace: true,
      lineLimit: 2_000,
    },
    has(specifier) {
      const isBare = /^[@\w]/.test(specifier) && specifier !== "scriptyard" && !isBuiltin(specifier);
      const isThere = isBare && !isLeftOut(specifier) && findPackage(root, specifier) !== undefined;
      if (isThere) used.add(specifier);
      return isThere;
    },
    selfNamesOf(specifier) {
      if (!selfNames.has(specifier)) selfNames.set(specifier, selfNamesOf(root, specifier));
      return selfNames.get(specifier) ?? [];
    },
    resolve: optionalResolver(isLean),
    pathModule: (specifier) => pathModule(root, specifier, files),
    plugins: [ownPlaces(files), wasmFiles],
  };
}

/**
 * `shared` are specifiers that stay imports, so that two packages see one copy of a third, as React's hooks need.
 * A package that has its own version of one keeps that.
 */
export async function bundlePackage(folder: string, specifier: string, shared: string[]): Promise<string> {
  const share = ({ path, kind, resolveDir }: esbuild.OnResolveArgs): esbuild.OnResolveResult | undefined => {
    if (kind === "entry-point" || path === specifier || !shared.includes(path)) return undefined;
    const [theirs, ours] = [resolveDir, folder].map((from) => findPackage(from, path));
    return !theirs || theirs === ours || !theirs.includes(`${packageOf(specifier)}/node_modules`)
      ? { external: true }
      : undefined;
  };
  const resolveOptional = optionalResolver();
  const setup = (build: esbuild.PluginBuild): void => {
    build.onResolve({ filter: /^[^.]/ }, share);
    build.onResolve({ filter: /^/ }, async (wanted) => {
      const found = await resolveOptional(build, wanted);
      return found === null ? { path: wanted.path, namespace: "missing" } : found;
    });
    // Left as an import, it would be taken for a library that must be stored.
    build.onLoad({ filter: /^/, namespace: "missing" }, ({ path }) => ({
      contents: `module.exports = globalThis.require(${JSON.stringify(path)});`,
    }));
  };
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: [specifier],
      absWorkingDir: folder,
      bundle: true,
      format: "esm",
      ...AS_NODE,
      define: { "process.env.NODE_ENV": '"production"' },
      external: ["scriptyard"],
      plugins: [ownPlaces(), wasmFiles, { name: "left-out", setup }],
      write: false,
      logLevel: "silent",
    });
    return outputFiles[0]?.text ?? "";
  } catch (error) {
    if (!isEsbuildFailure(error)) throw error;
    const details = error.errors.slice(0, 5).map(({ text, location }) => ({
      path: location ? `${location.file}:${location.line}` : "",
      message: text,
    }));
    const message = `"${specifier}" cannot be bundled.`;
    throw new Failure("compile_error", message, details);
  }
}

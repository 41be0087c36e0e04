import { TraceMap } from "@jridgewell/trace-mapping";
import * as esbuild from "esbuild";
import type { Problem } from "../../core/errors.ts";
import { fileBytes } from "../../core/file-bytes.ts";
import { nodeModuleOf } from "../../core/script/node-modules.ts";
import { SCRIPTYARD_EXPORTS } from "../../core/script/scriptyard-module.ts";
import { composeMap, placeOfEsbuild, type Resolve } from "../maps/source-map.ts";
import { type Files, findFile } from "../read/files.ts";
import type { TsConfig } from "../read/tsconfig.ts";
import { checkReturn, readUnit } from "../read/unit.ts";
import { PATH_OF, type Rewritten, rewriteModule, rewriteWarnings } from "../rewrite/module.ts";
import { CompileError, sourceError } from "../source.ts";
import {
  builtinModule,
  generated,
  importedPackage,
  missingModule,
  nodeModule,
  requiredPackage,
  unlinkedPath,
} from "./builtins.ts";
import { restoreDeadZones } from "./dead-zones.ts";
import {
  ESBUILD_OPTIONS,
  esbuildText,
  isEsbuildFailure,
  MAX_PROBLEMS,
  type Output,
  toProblem,
  withEsbuild,
} from "./esbuild.ts";
import { readJson } from "./json.ts";
import type { Libraries } from "./library.ts";
import { noteLoading } from "./loading-notes.ts";
import { aliasedFile, resolveImport, type Scope, type Target } from "./resolve.ts";
import { unstrictPackages } from "./sloppy-packages.ts";
import { importAsNamespaces } from "./tree-shaking.ts";
import { WASM_FILE, wasmModule } from "./wasm.ts";

export interface Bundled extends Output {
  exports: string[];
  libraries: string[];
  missing: string[];
}

/** The npm packages on the disk of whoever deploys. The service itself has none. */
export interface Packages {
  has(specifier: string): boolean;
  /** The exports that hold all the others, like zod's `z`. */
  selfNamesOf(specifier: string): string[];
  /** A module that carries the file which the specifier names, and exports its path. Nothing if there is no such file. */
  pathModule(specifier: string): esbuild.OnResolveResult | undefined;
  /** Where the script lies. */
  root: string;
  options: esbuild.BuildOptions;
  /** They come before ours. */
  plugins: esbuild.Plugin[];
  /** For an import within a package. Null has it fail when it is reached, and nothing leaves it to esbuild. */
  resolve(build: esbuild.PluginBuild, args: esbuild.OnResolveArgs): Promise<esbuild.OnResolveResult | null | undefined>;
}

/** What imports are looked for in. */
export interface Sources {
  files: Files;
  libraries: Libraries;
  packages: Packages | undefined;
  tsconfig: TsConfig;
  options: esbuild.CommonOptions;
}

export function selfNamesIn({ libraries, packages }: Sources): (specifier: string) => string[] {
  return (specifier) => {
    if (libraries.has(specifier)) return libraries.get(specifier).selfNames;
    return packages?.has(specifier) ? packages.selfNamesOf(specifier) : [];
  };
}

export interface BundleInput extends Sources {
  /** The path to start from. It need not be a file, if `prepared` has it. */
  root: string;
  /** The entries, which have been read already, by path. */
  prepared: ReadonlyMap<string, Rewritten>;
}

/** A library with only a default export is three modules: itself, its `members`, and a `facade` with both. An imported `package` is behind a module of ours, whose name has esbuild give Node's default export. A `required` package is behind one too. Both say that the package is `loading`, and then that it has `loaded`. A `path` is the answer to a `require.resolve`. */
type Module =
  | Target
  | { kind: "facade" | "members" | "package" | "required" | "loading" | "loaded" | "missing" | "path"; name: string };

const NAMESPACE = "scriptyard";
const MAX_MISSING = 100;

// esbuild escapes and normalises paths in maps and messages. It leaves these alone.
function idOf({ kind, name }: Module): string {
  return `${kind}-${name.replace(/[^\w.]/g, (char) => `-${char.charCodeAt(0).toString(16)}-`)}${kind === "package" ? ".mjs" : ""}`;
}

/** By its path from the last `node_modules`, which says nothing of the machine. */
function packageFile(source: string | null): Rewritten | undefined {
  if (!source || source.startsWith(`${NAMESPACE}:`)) return undefined;
  const path = `node_modules/${source.replace(/^.*node_modules\/|^(\.\.\/)+/, "")}`;
  return { text: "", loader: "js", originals: [{ path, text: "", isLibrary: true, foreignMap: null }], map: null };
}

/** One run of esbuild over a virtual file system. Every import and every load is answered here, and none from disk
 * but for `packages`. */
class Build {
  readonly #input: BundleInput;
  readonly #scope: Scope;
  readonly #modules = new Map<string, Module>();
  readonly #loaded = new Map<string, Rewritten>();
  readonly #warnings: Problem[] = [];
  #denials = 0;

  constructor(input: BundleInput) {
    this.#input = input;
    this.#scope = { files: input.files, libraries: input.libraries, tsconfig: input.tsconfig, missing: new Set() };
  }

  async run(): Promise<Bundled> {
    const result = await esbuild
      .build({
        ...ESBUILD_OPTIONS,
        ...this.#input.options,
        entryPoints: ["root"],
        bundle: true,
        format: "esm",
        platform: "neutral",
        ...this.#input.packages?.options,
        outfile: "program.js",
        write: false,
        metafile: true,
        plugins: [...(this.#input.packages?.plugins ?? []), { name: NAMESPACE, setup: (build) => this.#setUp(build) }],
      })
      .catch((error) => {
        throw isEsbuildFailure(error) ? this.#failure(error.errors) : error;
      });
    const misnamed = result.warnings.filter(({ id, text }) => id === "import-is-undefined" && this.#isOurs(text));
    if (misnamed.length > 0) throw this.#failure(misnamed);

    const output = (suffix: string) => result.outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? "";
    const outer = new TraceMap(output(".map"));
    const inputs = outer.sources.map((source) => this.#loadedAs(source) ?? packageFile(source));
    const isAuthors = ({ location }: esbuild.Message) => location?.file.startsWith(`${NAMESPACE}:file-`);
    const resolve: Resolve = (source, line, column) =>
      inputs[source] ? placeOfEsbuild(inputs[source], line, column) : null;
    const code = restoreDeadZones(output(".js"), outer, resolve);
    return {
      code: this.#input.packages ? unstrictPackages(code, outer, result.metafile) : code,
      map: composeMap(outer, resolve),
      exports: Object.values(result.metafile.outputs).flatMap((file) => file.exports),
      libraries: [...this.#modules.values()].flatMap(({ kind, name }) => (kind === "library" ? [name] : [])).sort(),
      missing: this.#missing,
      warnings: [...this.#warnings, ...this.#problems(result.warnings.filter(isAuthors))],
    };
  }

  get #missing(): string[] {
    return [...this.#scope.missing].sort().slice(0, MAX_MISSING);
  }

  #setUp(build: esbuild.PluginBuild): void {
    // A thrown error would have esbuild read our own source, to quote it. It travels as a detail instead.
    const guarded =
      <Args, Result>(answer: (args: Args) => Result | Promise<Result>) =>
      async (args: Args) => {
        try {
          return await answer(args);
        } catch (detail) {
          return { errors: [{ text: "The import failed.", detail }] };
        }
      };
    build.onResolve(
      { filter: /^/ },
      guarded((args) => this.#resolve(build, args)),
    );
    build.onLoad(
      { filter: /^/ },
      guarded((args) => this.#load(args)),
    );
  }

  async #resolve(
    build: esbuild.PluginBuild,
    args: esbuild.OnResolveArgs,
  ): Promise<esbuild.OnResolveResult | undefined> {
    const { kind, path, importer, namespace } = args;
    const { packages, libraries } = this.#input;
    const found = (module: Module): esbuild.OnResolveResult => {
      this.#modules.set(idOf(module), module);
      return { namespace: NAMESPACE, path: idOf(module), ...(module.kind === "node" && { sideEffects: false }) };
    };
    if (kind === "entry-point") return found({ kind: "file", name: this.#input.root });
    if (path.startsWith(PATH_OF)) {
      const name = path.slice(PATH_OF.length);
      return (packages?.has(name) && packages.pathModule(name)) || found({ kind: "path", name });
    }
    const from = this.#modules.get(importer);
    const isProvided = path === "scriptyard" || nodeModuleOf(path) !== undefined;
    if (packages && namespace !== NAMESPACE && !isProvided) {
      const resolved = await packages.resolve(build, args);
      return resolved === null ? found({ kind: "missing", name: path }) : resolved;
    }
    if (from?.kind === "facade" || from?.kind === "members") {
      return found({ kind: path === "members" ? "members" : "library", name: from.name });
    }
    if (from?.kind === "package" && (path === ":loading" || path === ":loaded")) {
      return found({ kind: path === ":loading" ? "loading" : "loaded", name: from.name });
    }
    if (path === "scriptyard" && kind === "require-call") return found({ kind: "missing", name: path });
    const aliased = from?.kind === "file" && !isProvided && aliasedFile(this.#scope, path);
    if (aliased) return this.#resolve(build, { ...args, path: `/${aliased}` });
    if (packages?.has(path) && !isProvided && !libraries.has(path)) {
      if (from?.kind === "package" || from?.kind === "required")
        return build.resolve(path, { kind, resolveDir: packages.root });
      return found({ kind: kind === "require-call" ? "required" : "package", name: path });
    }
    const target = resolveImport(this.#scope, path, from?.kind === "file" ? from.name : null);
    if ("denied" in target) {
      if (kind !== "import-statement" && this.#loaded.get(importer)?.optional?.has(path))
        return found({ kind: "missing", name: path });
      // Each of esbuild's messages carries its whole line, so thousands on one line would take gigabytes.
      if (++this.#denials > MAX_PROBLEMS) return { external: true };
      return { errors: [{ text: target.denied, detail: "denied" }] };
    }
    if (target.kind !== "library" || !libraries.isCommonJs(target.name)) return found(target);
    return found({ kind: kind === "require-call" ? "members" : "facade", name: target.name });
  }

  #load({ namespace, path }: esbuild.OnLoadArgs): esbuild.OnLoadResult | undefined {
    if (namespace === "file" && this.#input.packages) return undefined;
    const module = namespace === NAMESPACE && this.#modules.get(path);
    if (!module) throw sourceError("Only uploaded files can be imported.");
    const input = this.#read(module);
    this.#loaded.set(path, input);
    return { contents: esbuildText(input), loader: input.loader };
  }

  #read({ kind, name }: Module): Rewritten {
    if (kind === "builtin") return builtinModule(name);
    if (kind === "node") return nodeModule(name);
    if (kind === "missing") return missingModule(name);
    if (kind === "package") return importedPackage(name);
    if (kind === "required") return requiredPackage(name);
    if (kind === "loading" || kind === "loaded") return generated(noteLoading(kind === "loading" ? name : undefined));
    if (kind === "library") return this.#input.libraries.get(name).module;
    if (kind === "facade") return generated('export { default } from "library"; export * from "members";');
    if (kind === "members") return generated('import value from "library"; module.exports = value;');
    const { files, prepared } = this.#input;
    if (kind === "path") {
      const own = name.startsWith("/") && findFile(files.contents, name.slice(1));
      return own ? generated(`module.exports = ${JSON.stringify(`/${own}`)};`) : unlinkedPath(name);
    }
    const entry = prepared.get(name);
    if (entry) return entry;
    if (/\.json$/i.test(name)) return readJson(name, files.get(name) ?? "");
    if (WASM_FILE.test(name)) return wasmModule(fileBytes(files.contents.get(name) ?? ""));
    const unit = readUnit(files, name, this.#input.tsconfig);
    checkReturn(unit);
    this.#warnings.push(...rewriteWarnings(unit));
    return rewriteModule(unit, false, importAsNamespaces(unit, selfNamesIn(this.#input)));
  }

  #loadedAs(file: string | null | undefined): Rewritten | undefined {
    return this.#loaded.get(file?.slice(NAMESPACE.length + 1) ?? "");
  }

  #isOurs(message: string): boolean {
    return message.includes(`"${NAMESPACE}:${idOf({ kind: "builtin", name: "scriptyard" })}"`);
  }

  #problems(messages: esbuild.Message[]): Problem[] {
    return messages.slice(0, MAX_PROBLEMS).flatMap(({ text, location, detail }) => {
      if (detail instanceof CompileError) return detail.rejection.errors;
      if (detail instanceof Error) throw detail;
      const named = text.replace(
        new RegExp(`${NAMESPACE}:([\\w.-]+)`, "g"),
        (all, id) => this.#modules.get(id)?.name ?? all,
      );
      const message = this.#isOurs(text) ? `${named}. It exports ${SCRIPTYARD_EXPORTS.join(", ")}.` : named;
      if (location && !location.file.startsWith(NAMESPACE))
        return { path: `${location.file}:${location.line}`, message };
      return toProblem(message, location, this.#loadedAs(location?.file));
    });
  }

  #failure(messages: esbuild.Message[]): CompileError {
    const denials = messages.filter(({ detail }) => detail === "denied");
    // Denials come first, so that the first error agrees with the code.
    const problems = this.#problems([...denials, ...messages.filter(({ detail }) => detail !== "denied")]);
    const distinct = [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
    return new CompileError(distinct, denials.length > 0 ? "import_denied" : "syntax_error", this.#missing);
  }
}

/** Links a root module with all that it imports, into one ES module. */
export function bundle(input: BundleInput): Promise<Bundled> {
  return withEsbuild(() => new Build(input).run());
}

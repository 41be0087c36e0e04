import { isBuiltin } from "node:module";
import { compile } from "../../compiler/compile.ts";
import { codeFrame } from "../../compiler/maps/code-frame.ts";
import { largestPackages } from "../../compiler/maps/package-sizes.ts";
import { isSourceFile } from "../../compiler/read/files.ts";
import type { Compilation, Rejection, Source } from "../../compiler/source.ts";
import { BUNDLE_MARK } from "../../compiler/source.ts";
import { fileSize } from "../../core/file-bytes.ts";
import { type ScriptFiles, textIfAny } from "../../core/files.ts";
import { MB, SOURCE } from "../../core/limits.ts";
import { entryPaths } from "../../manifest/script/check.ts";
import { Failure } from "../failure.ts";
import { installedIn, packageOf } from "./packages/installed.ts";
import type { Project } from "./project.ts";

export function sourceOf({ manifest, folder: { files } }: Project): Source {
  const entries = entryPaths(manifest);
  // A mod may be markup alone.
  const isCodeless = !entries && (manifest.fills || manifest.fragments) && !Object.keys(files).some(isSourceFile);
  return isCodeless ? { files: { "index.js": "" } } : { files, ...(entries && { entries }) };
}

export interface Prepared {
  /** What the service is to compile: the files as they are and, if they import npm packages, a bundle beside them. */
  source: Source;
  /** The specifiers that were bundled. */
  packages: string[];
  compiled: Compilation;
}

const FOLDER = ".bundle";

/** The service follows the bundle's map, so its errors name the author's own files and lines. */
function bundleFiles({ program, exports }: Compilation, stored: string[]): Record<string, string> {
  const map = JSON.parse(program.map ?? "{}");
  // This is how a map from elsewhere tells a package's frames from the author's.
  for (const index of map.ignoreList ?? [])
    map.sources[index] = map.sources[index].replace(/^(node_modules\/)?/, "node_modules/");
  map.mappings = `;${map.mappings}`;
  const imports = stored.map((specifier, at) => `import * as $stored${at} from ${JSON.stringify(specifier)};\n`);
  const entries: Record<string, string> = {
    module: `export { ${exports.map((name) => JSON.stringify(name)).join(", ")} } from "./program.js";\n`,
    commonjs: 'module.exports = require("./program.js").default;\n',
  };
  return {
    [`${FOLDER}/entry.js`]: entries[program.format] ?? 'import run from "./program.js";\nawait run();\n',
    [`${FOLDER}/program.js`]: `${BUNDLE_MARK}${program.code}\n${imports.join("")}//# sourceMappingURL=program.js.map\n`,
    [`${FOLDER}/program.js.map`]: JSON.stringify(map),
  };
}

/**
 * Links the source with the packages that are installed in `root`. With `isStored`, a package that is not installed, or
 * for which that says so, is left for the service to find among its libraries.
 */
export async function prepare(
  root: string,
  source: Source,
  isStored?: (specifier: string) => boolean,
  isLean = false,
): Promise<Prepared> {
  const [used, stored] = [new Set<string>(), [] as string[]];
  const installed = installedIn(root, used, isStored ?? (() => false), isLean);
  const libraries: Record<string, string> = Object.assign(Object.create(null), source.libraries);
  for (;;) {
    const compiled = await compile({ ...source, libraries }, installed);
    // The compiler makes the JSX runtime from `react`.
    const wanted = compiled.missing.filter(
      (name) => !(name in libraries) && !isBuiltin(name) && name !== "react/jsx-runtime",
    );
    const needed = wanted.filter((name) => isStored && (compiled.ok ? isStored(name) : true));
    for (const name of needed)
      libraries[name] = `module.exports = { __esModule: true, ...$stored${stored.push(name) - 1} };`;
    if (needed.length > 0) continue;
    if (!compiled.ok) throw compileFailure(compiled, source.files);
    if (used.size === 0) return { source, packages: [], compiled };
    const files = { ...source.files, ...bundleFiles(compiled, stored) };
    const bytes = Object.values(files).reduce((sum, file) => sum + fileSize(file), 0);
    // A package may reach for a large one that merely happens to be installed, such as TypeScript.
    if (bytes > SOURCE.filesBytes && !isLean) return prepare(root, source, isStored, true);
    if (bytes > SOURCE.filesBytes) throw tooLarge(compiled, bytes);
    return { source: { files, entries: [`${FOLDER}/entry.js`] }, packages: [...used].sort(), compiled };
  }
}

function tooLarge({ program }: Compilation, bytes: number): Failure {
  const size = `With its packages the script has ${(bytes / MB).toFixed(1)} MB, and the limit is ${SOURCE.filesBytes / MB} MB.`;
  return new Failure("too_large", `${size}${largestPackages(program)} Import only the parts that the script needs.`);
}

function compileFailure({ errors, missing }: Rejection, files: ScriptFiles): Failure {
  const details = errors.map((error) => {
    const frame = error.file && codeFrame(textIfAny(files[error.file]) ?? "", error.line ?? 1, error.column ?? 1);
    // The compiler's advice is for callers of the service.
    const message = error.message.replace(
      / (There is no library of that name\. )?An admin can store it.*/s,
      " It is not installed.",
    );
    return { ...error, message, ...(frame && { frame }) };
  });
  const packages = new Set(missing.filter((name) => !isBuiltin(name)).map(packageOf));
  const advice = packages.size > 0 ? ` Try: npm install ${[...packages].join(" ")}` : "";
  return new Failure("compile_error", `The script does not compile.${advice}`, details);
}

/** As the service would compile it, with the npm packages that are installed where it lies. */
export async function build(project: Project, given: Source = sourceOf(project)): Promise<Compilation> {
  const { source, packages, compiled: first } = await prepare(project.folder.root, given);
  const compiled = await compile(source);
  if (!compiled.ok) throw compileFailure(compiled, source.files);
  return packages.length === 0 ? compiled : { ...compiled, libraries: packages, warnings: first.warnings };
}

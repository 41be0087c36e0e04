import { isBuiltin } from "node:module";
import { compile } from "../../compiler/compile.ts";
import { codeFrame } from "../../compiler/maps/code-frame.ts";
import { isSourceFile } from "../../compiler/read/files.ts";
import type { Compilation, Compiled, Rejection, Source } from "../../compiler/source.ts";
import { entryPaths } from "../../manifest/script/check.ts";
import { Failure } from "../failure.ts";
import { bundlePackage, findPackage, packageOf } from "./packages.ts";
import type { Project } from "./project.ts";

/** The library for a specifier, if there is one. `others` are all that the script has asked for. */
export type FindLibrary = (specifier: string, others: string[]) => Promise<string | undefined>;

export function sourceOf({ manifest, folder: { files } }: Project): Source {
  const entries = entryPaths(manifest);
  // A mod may be markup alone.
  const isCodeless = !entries && (manifest.fills || manifest.fragments) && !Object.keys(files).some(isSourceFile);
  return isCodeless ? { files: { "index.js": "" } } : { files, ...(entries && { entries }) };
}

export function installedIn(root: string): FindLibrary {
  return async (specifier, others) =>
    findPackage(root, specifier) && bundlePackage(root, specifier, ["react", ...others]);
}

/** Compiles with the libraries that the source imports, and those that they import in turn. */
export async function compileWith(source: Source, find: FindLibrary): Promise<Compiled> {
  const libraries: Record<string, string> = Object.assign(Object.create(null), source.libraries);
  const asked: string[] = [];
  for (;;) {
    const compiled = await compile({ ...source, libraries });
    if (compiled.ok) return compiled;
    const wanted = compiled.missing.filter((specifier) => !asked.includes(specifier));
    asked.push(...wanted);
    const found = await Promise.all(wanted.map((specifier) => find(specifier, asked)));
    if (found.every((text) => text === undefined)) return compiled;
    for (const [at, text] of found.entries()) if (text !== undefined) libraries[wanted[at] as string] = text;
  }
}

export function compileFailure({ errors, missing }: Rejection, files: Record<string, string>): Failure {
  const details = errors.map((error) => {
    const frame = error.file && codeFrame(files[error.file] ?? "", error.line ?? 1, error.column ?? 1);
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

/** With the npm packages that are installed where it lies. */
export async function build(project: Project, source: Source = sourceOf(project)): Promise<Compilation> {
  const compiled = await compileWith(source, installedIn(project.folder.root));
  if (compiled.ok) return compiled;
  throw compileFailure(compiled, source.files);
}

import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { nodeModuleOf } from "../../core/script/node-modules.ts";
import { explainAbsence, type Files, findFile, normalizePath, SOURCE_EXTENSIONS } from "../read/files.ts";
import { aliasesOf, type TsConfig } from "../read/tsconfig.ts";
import { BEXT_MODULES } from "./bext-modules.ts";
import type { Libraries } from "./library.ts";

export const JSX_RUNTIME = "react/jsx-runtime";

export interface Target {
  kind: "file" | "library" | "builtin" | "node";
  name: string;
}

export interface Denial {
  denied: string;
}

export interface Scope {
  files: Files;
  libraries: Libraries;
  tsconfig: TsConfig;
  /** Collects the bare specifiers that were looked for in vain. */
  missing: Set<string>;
}

function storeAdvice(specifier: string): string {
  return `An admin can store it, bundled as one ES module, with PUT /libraries/${specifier}; or bundle it into the script's own files.`;
}

/** The uploaded file that tsconfig.json has a bare specifier stand for. */
export function aliasedFile({ files, tsconfig }: Scope, specifier: string): string | undefined {
  return /^[./]/.test(specifier)
    ? undefined
    : aliasesOf(tsconfig, specifier).flatMap((path) => findFile(files, path) ?? [])[0];
}

/** What an import means. `importer` is the importing file's path, or null for a library, which sees no files. */
export function resolveImport(scope: Scope, specifier: string, importer: string | null): Target | Denial {
  const deny = (advice: string) => ({ denied: `Cannot import ${JSON.stringify(specifier.slice(0, 300))}. ${advice}` });
  if (specifier === "scriptyard") return { kind: "builtin", name: specifier };

  if (/^(\.\.?([\\/]|$)|\/(?!\/))/.test(specifier)) {
    if (importer === null) return deny("A library must be one bundled module, with no files beside it.");
    // Code that is written for Cloudflare's and Vercel's runtimes may add this, and it changes nothing.
    const wanted = specifier.replace(/\.wasm\?module$/, ".wasm");
    const path = normalizePath(wanted.startsWith("/") ? wanted : `${posix.dirname(importer)}/${wanted}`);
    if (path === null) return deny("It leads out of the script's root, and only uploaded files can be imported.");
    const name = findFile(scope.files, path);
    if (!name) return deny(`No such file was uploaded. ${explainAbsence(scope.files, path)}`);
    if ([...SOURCE_EXTENSIONS, ".json", ".wasm"].includes(posix.extname(name).toLowerCase()))
      return { kind: "file", name };
    return deny("Only JavaScript, TypeScript, JSON and WebAssembly files can be imported.");
  }

  if (scope.libraries.has(specifier)) return { kind: "library", name: specifier };
  if (BEXT_MODULES.has(specifier)) return { kind: "builtin", name: specifier };
  const isUrl = /^([a-z][a-z\d+.-]*:|\/\/)/i.test(specifier);
  // `events` or `buffer` may be a stored stand-in for Node's module.
  if (!isUrl) scope.missing.add(specifier);

  if (specifier === JSX_RUNTIME) {
    if (scope.libraries.has("react")) return { kind: "builtin", name: specifier };
    scope.missing.add("react");
    return {
      denied: `JSX needs the library "react", or a factory of your own, named by a comment like /** @jsx h */. ${storeAdvice("react")}`,
    };
  }
  const name = nodeModuleOf(specifier);
  if (name !== undefined) return { kind: "node", name };
  if (specifier.startsWith("node:") || isBuiltin(specifier)) return deny("Scripts do not have that module of Node's.");
  if (isUrl) return deny("Nothing is downloaded. Upload the code as a file, or have an admin store it as a library.");
  const local = importer !== null && normalizePath(`${posix.dirname(importer)}/${specifier}`);
  if (local && findFile(scope.files, local)) return deny(`For the uploaded file, write "./${specifier}".`);
  return deny(`There is no library of that name. ${storeAdvice(specifier.slice(0, 300))}`);
}

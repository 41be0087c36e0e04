// Which of a folder's files belong to a script.

import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, posix, relative, sep } from "node:path";
import ignore from "ignore";
import { Files, findFile, isSourceFile, normalizePath } from "../../compiler/read/files.ts";
import { aliasesOf, readTsConfig, type TsConfig } from "../../compiler/read/tsconfig.ts";
import type { Problem } from "../../core/errors.ts";
import { fileOf } from "../../core/file-bytes.ts";
import { type ScriptFiles, textIfAny } from "../../core/files.ts";
import { MB, SOURCE } from "../../core/limits.ts";
import { Failure } from "../failure.ts";
import { readText } from "../input.ts";

export const OWN_IGNORE_FILE = ".scriptyardignore";
const IGNORE_FILES = [".gitignore", OWN_IGNORE_FILE];
const TOOLING = [
  ...[".*", "*.d.ts", "*~", "/app-manifest.json"],
  ...["*.pem", "*.key", "*.p12", "*.pfx", "*.jks", "*.keystore"],
  ...["/package.json", "package-lock.json", "yarn.lock", "pnpm-lock.yaml", "bun.lock*", "Thumbs.db"],
];
/** No ignore file, import or link brings these in. */
export const PRIVATE = /(^|\/)(\.env[^/]*|[^/]*\.env|\.git|\.npmrc|\.scriptyard|node_modules)(\/|$)/i;
// It may find too much, such as an import in a comment. The compiler is the judge of what is missing.
const REFERENCES = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+)["'`]|[#@] sourceMappingURL=([\w./-]+)$/gm;
const ADVICE = "List what the script does not need in .scriptyardignore.";

export const isTest = (path: string): boolean => /\.(test|spec)\.[cm]?[jt]sx?$/.test(path);

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

export const pathFrom = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, "/");

/** The files of one script, gathered by path from its root. */
export class Folder {
  readonly root: string;
  readonly files: ScriptFiles = Object.create(null);
  readonly tests: string[] = [];
  readonly warnings: Problem[] = [];
  readonly #followed = new Set<string>();
  #bytes = 0;
  #count = 0;
  #tsconfig: TsConfig | undefined;

  constructor(root: string) {
    this.root = realpathSync(root);
  }

  /** For a file that is run on its own: the settings that say what its code means. */
  addSettings(): void {
    for (const name of readdirSync(this.root)) if (/^[jt]sconfig.*\.json$/i.test(name)) this.addWithImports(name);
  }

  /** Takes in all that is not ignored. Tests are only listed. */
  addAll(): void {
    const rules = ignore({ allowRelativePaths: true }).add(TOOLING);
    for (const path of IGNORE_FILES.map((name) => join(this.root, name)))
      if (existsSync(path)) rules.add(readText(path));

    const walk = (folder: string, ancestors: string[]): void => {
      const names = readdirSync(join(this.root, folder)).sort();
      // A service's data folder, under whatever name.
      if (folder && names.includes("keys.json") && names.includes("local.json")) return;
      for (const name of names) {
        const path = folder + name;
        const real = PRIVATE.test(path) || rules.ignores(path) ? undefined : this.#realPathOf(path);
        const stats = real ? statSync(real) : undefined;
        if (real && stats?.isDirectory()) {
          if (!rules.ignores(`${path}/`) && !ancestors.includes(real)) walk(`${path}/`, [...ancestors, real]);
        } else if (stats?.isFile()) {
          if (isTest(name)) this.tests.push(path);
          else this.#read(path);
        }
      }
    };
    walk("", [this.root]);
  }

  #aliasesOf(specifier: string): string[] {
    try {
      this.#tsconfig ??= readTsConfig(new Files(Object.entries(this.files)));
    } catch {
      // The compiler will say what is wrong with it.
      return [];
    }
    return aliasesOf(this.#tsconfig, specifier);
  }

  /** Takes in the file that a path means, and all that it imports, ignored or not. */
  addWithImports(wanted: string): void {
    const onDisk = { has: (path: string) => this.#isFile(path) };
    const path = findFile(onDisk, normalizePath(wanted) ?? "");
    if (!path || this.#followed.has(path)) return;
    this.#followed.add(path);
    this.#read(path);
    if (!isSourceFile(path)) return;
    for (const [, imported, map] of textIfAny(this.files[path])?.matchAll(REFERENCES) ?? []) {
      const target = imported ?? map ?? "";
      if (imported && !/^[./]/.test(imported)) {
        for (const alias of this.#aliasesOf(imported)) this.addWithImports(alias);
        continue;
      }
      const next = normalizePath(target.startsWith("/") ? target : `${posix.dirname(path)}/${target}`);
      if (next !== null) this.addWithImports(next);
    }
  }

  /** Does without a file, and says so. */
  leaveOut(path: string, reason: string): void {
    delete this.files[path];
    if (!this.warnings.some((warning) => warning.path === path))
      this.warnings.push({ path, message: `is left out: ${reason}` });
  }

  #isFile(path: string): boolean {
    if (PRIVATE.test(path) || !existsSync(join(this.root, path))) return false;
    const real = this.#realPathOf(path);
    return real !== undefined && statSync(real).isFile();
  }

  #realPathOf(path: string): string | undefined {
    const real = existsSync(join(this.root, path)) ? realpathSync(join(this.root, path)) : undefined;
    if (real && isWithin(this.root, real) && !PRIVATE.test(pathFrom(this.root, real))) return real;
    const where = real ? (isWithin(this.root, real) ? "to a private file" : "out of the script's folder") : "nowhere";
    this.leaveOut(path, `it is a link that leads ${where}`);
    return undefined;
  }

  #read(path: string): void {
    if (path in this.files) return;
    const whole = join(this.root, path);
    const overLimit = (limit: string): Failure =>
      new Failure("too_large", `With ${path}, the files in ${this.root} pass the limit of ${limit}. ${ADVICE}`);
    this.#bytes += statSync(whole).size;
    if (this.#bytes > SOURCE.filesBytes) throw overLimit(`${SOURCE.filesBytes / MB} MB`);
    if (++this.#count > SOURCE.files) throw overLimit(`${SOURCE.files} files`);
    this.files[path] = fileOf(readFileSync(whole));
  }
}

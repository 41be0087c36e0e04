import { fileSize } from "../../core/file-bytes.ts";
import { type FileContent, fileText, type ScriptFiles, textIfAny } from "../../core/files.ts";
import { MB, SOURCE } from "../../core/limits.ts";
import { CompileError, problemIn, sourceError } from "../source.ts";

/** The uploaded files as texts, by normalised path. A data file need not be text, so each is decoded when it is read. */
export class Files {
  readonly contents: ReadonlyMap<string, FileContent>;

  constructor(contents: Iterable<[string, FileContent]>) {
    this.contents = new Map(contents);
  }

  has(path: string): boolean {
    return this.contents.has(path);
  }

  keys(): Iterable<string> {
    return this.contents.keys();
  }

  get(path: string): string | undefined {
    const file = this.contents.get(path);
    try {
      return file === undefined ? undefined : fileText(file);
    } catch (error) {
      throw new CompileError([problemIn(path, `${path} ${(error as Error).message}`)]);
    }
  }

  /** The texts of those files that are text. */
  values(): string[] {
    return [...this.contents.values()].flatMap((file) => textIfAny(file) ?? []);
  }
}

/** In the order in which an import without an extension tries them. */
export const SOURCE_EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs"];

export function isSourceFile(path: string): boolean {
  return SOURCE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension)) && !/\.d\.[cm]?ts$/i.test(path);
}

/** The path without `.`, `..` and backslashes, or null if it climbs above the root. */
export function normalizePath(path: string): string | null {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === "..") {
      if (parts.pop() === undefined) return null;
    } else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

function checkedPath(given: string): string {
  const refuse = (reason: string) => {
    const shown = given.slice(0, SOURCE.pathChars);
    return new CompileError([problemIn(shown, `The path ${JSON.stringify(shown)} ${reason}`)]);
  };
  if (given.length > SOURCE.pathChars) throw refuse(`is longer than ${SOURCE.pathChars} characters.`);
  if (/[\p{Cc}\p{Cs}\u2028\u2029]/u.test(given)) throw refuse("has a control character in it.");
  if (/^([\\/]|[a-z]:)/i.test(given))
    throw refuse('is absolute. Give it from the script\'s root, as in "src/index.ts".');
  const path = normalizePath(given);
  if (path === null) throw refuse('leads out of the script\'s root. Give it without "..".');
  if (path === "" || /[\\/]$/.test(given)) throw refuse("names no file.");
  return path;
}

export function readFiles(given: ScriptFiles): Files {
  const entries = Object.entries(given);
  if (entries.length > SOURCE.files) {
    throw sourceError(`A script may have ${SOURCE.files} files, and this one has ${entries.length}. Bundle it first.`);
  }
  const files = new Map<string, FileContent>();
  let bytes = 0;
  for (const [name, file] of entries) {
    const path = checkedPath(name);
    if (files.has(path)) throw new CompileError([problemIn(name, `Two files have the path "${path}". Keep one.`)]);
    bytes += fileSize(file);
    files.set(path, file);
  }
  if (bytes > SOURCE.filesBytes) {
    throw sourceError(
      `The source is larger than ${SOURCE.filesBytes / MB} MB. Move large dependencies into libraries.`,
    );
  }
  return new Files(files);
}

/** Disarms a hashbang. A lone CR becomes LF, since QuickJS counts only LF as a line. */
export function cleanText(text: string): string {
  return text.replace(/^#!/, "//").replace(/\r(?!\n)/g, "\n");
}

function candidates(path: string): string[] {
  const index = path === "" ? "index" : `${path}/index`;
  const extensions = [...SOURCE_EXTENSIONS, ".json"];
  return [
    path,
    // TypeScript has authors name the file that it would have emitted.
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    path.replace(/\.jsx?$/, ".tsx"),
    ...extensions.map((extension) => path + extension),
    ...extensions.map((extension) => index + extension),
  ];
}

/** The file that a normalised path means, which may leave out its extension or `/index`. */
export function findFile(files: Pick<Files, "has">, path: string): string | undefined {
  return candidates(path).find((candidate) => files.has(candidate));
}

/** Why `findFile` found nothing, as a sentence. */
export function explainAbsence(files: Files, path: string): string {
  const fold = (name: string) => name.normalize().toLowerCase();
  const wanted = new Set(candidates(path).map(fold));
  const paths = [...files.keys()];
  const near = paths.find((name) => wanted.has(fold(name)));
  if (near) return `There is "${near}", which differs in letter case or accents: paths must match exactly.`;
  return `The files are: ${listPaths(paths)}.`;
}

export function listPaths(paths: string[]): string {
  const shown = paths.slice(0, 10).join(", ") || "none";
  return paths.length > 10 ? `${shown} and ${paths.length - 10} more` : shown;
}

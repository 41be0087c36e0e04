import { normalizePath } from "../../../compiler/read/files.ts";
import { fileBytes, fileSize } from "../../../core/file-bytes.ts";
import { type FileContent, fileText, type ScriptFiles } from "../../../core/files.ts";
import { SOURCE } from "../../../core/limits.ts";
import { bindingError } from "../operation.ts";
import { readText } from "./options.ts";

const READ_FILE = "files.readFile";

const shown = (path: unknown): string => JSON.stringify(String(path).slice(0, SOURCE.pathChars));

/** Null where no file could have that path. */
function readPath(name: string, given: unknown): string | null {
  const path = readText(name, "the path", given);
  return path.length > 4 * SOURCE.pathChars ? null : normalizePath(path);
}

/** A script's files as `files` shows them. Each method takes the script's own argument, and may throw a `CallError`. */
export class FileTree {
  readonly #files = new Map<string | null, FileContent>();
  readonly #folders = new Map<string | null, Set<string>>([["", new Set()]]);
  readonly #sizes = new Map<string | null, number>();

  constructor(files: ScriptFiles) {
    for (const [given, file] of Object.entries(files)) {
      const path = normalizePath(given);
      if (!path) continue;
      this.#files.set(path, file);
      let folder = "";
      for (const part of path.split("/")) {
        this.#folders.set(folder, (this.#folders.get(folder) ?? new Set<string>()).add(part));
        folder = folder ? `${folder}/${part}` : part;
      }
    }
  }

  /**
   * With no `form`, the file if its text is exactly its bytes, and otherwise null. The guest then asks for the form that
   * it wants: "text" for `files.readFile`, which has no byte-order mark, or "base64" for `node:fs`.
   */
  readFile(given: unknown, form?: unknown): string | null {
    const file = this.#find(given);
    if (form === "base64") return typeof file === "string" ? fileBytes(file).toString("base64") : file.base64;
    if (form !== "text") return typeof file === "string" && fileText(file).length === file.length ? file : null;
    try {
      return fileText(file);
    } catch (error) {
      const reason = `${shown(given)} ${(error as Error).message} To read its bytes, use node:fs`;
      throw bindingError(READ_FILE, reason, "E_INVALID_ARG");
    }
  }

  /** In bytes, for `node:fs`, which would otherwise read a whole file to learn that it is there. */
  size(given: unknown): number {
    const file = this.#find(given);
    const path = readPath("files.size", given);
    if (!this.#sizes.has(path)) this.#sizes.set(path, fileSize(file));
    return this.#sizes.get(path) as number;
  }

  readDir(given: unknown): string[] {
    const name = "files.readDir";
    const path = readPath(name, given ?? "");
    const names = this.#folders.get(path);
    if (names) return [...names].sort();
    if (this.#files.has(path)) throw bindingError(name, `${shown(given)} is a file`, "E_INVALID_ARG");
    throw bindingError(name, `this version has no folder ${shown(given)}`, "E_NOT_FOUND");
  }

  exists(given: unknown): boolean {
    const path = readPath("files.exists", given);
    return this.#files.has(path) || this.#folders.has(path);
  }

  #find(given: unknown): FileContent {
    const path = readPath(READ_FILE, given);
    const file = this.#files.get(path);
    if (file !== undefined) return file;
    if (this.#folders.has(path)) throw bindingError(READ_FILE, `${shown(given)} is a folder`, "E_INVALID_ARG");
    const reason = `this version has no file ${shown(given)}. Paths start at the script's root`;
    throw bindingError(READ_FILE, reason, "E_NOT_FOUND");
  }
}

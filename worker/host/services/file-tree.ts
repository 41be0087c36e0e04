import { normalizePath } from "../../../compiler/read/files.ts";
import { SOURCE } from "../../../core/limits.ts";
import { bindingError } from "../operation.ts";
import { readText } from "./options.ts";

const shown = (path: unknown): string => JSON.stringify(String(path).slice(0, SOURCE.pathChars));

/** Null where no file could have that path. */
function readPath(name: string, given: unknown): string | null {
  const path = readText(name, "the path", given);
  return path.length > 4 * SOURCE.pathChars ? null : normalizePath(path);
}

/** A script's files as `files` shows them. Each method takes the script's own argument, and may throw a `CallError`. */
export class FileTree {
  readonly #files = new Map<string | null, string>();
  readonly #folders = new Map<string | null, Set<string>>([["", new Set()]]);
  readonly #sizes = new Map<string | null, number>();

  constructor(files: Record<string, string>) {
    for (const [given, text] of Object.entries(files)) {
      const path = normalizePath(given);
      if (!path) continue;
      this.#files.set(path, text);
      let folder = "";
      for (const part of path.split("/")) {
        this.#folders.set(folder, (this.#folders.get(folder) ?? new Set<string>()).add(part));
        folder = folder ? `${folder}/${part}` : part;
      }
    }
  }

  /** Without a byte-order mark, which `JSON.parse` would choke on. */
  readFile(given: unknown): string {
    const name = "files.readFile";
    const path = readPath(name, given);
    const text = this.#files.get(path);
    if (text !== undefined) return text.replace(/^\ufeff/, "");
    if (this.#folders.has(path)) throw bindingError(name, `${shown(given)} is a folder`, "E_INVALID_ARG");
    throw bindingError(
      name,
      `this version has no file ${shown(given)}. Paths start at the script's root`,
      "E_NOT_FOUND",
    );
  }

  /** In bytes, for `node:fs`, which would otherwise read a whole file to learn that it is there. */
  size(given: unknown): number {
    const text = this.readFile(given);
    const path = readPath("files.size", given);
    if (!this.#sizes.has(path)) this.#sizes.set(path, Buffer.byteLength(text));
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
}

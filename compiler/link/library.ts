import { createHash } from "node:crypto";
import { decodedMappings } from "@jridgewell/trace-mapping";
import { LRUCache } from "lru-cache";
import MagicString from "magic-string";
import { fileText } from "../../core/files.ts";
import { MB, SOURCE } from "../../core/limits.ts";
import type { Files } from "../read/files.ts";
import { readLibrary } from "../read/unit.ts";
import { type Rewritten, rewriteModule } from "../rewrite/module.ts";
import { sourceError } from "../source.ts";
import { linkRequires } from "./library-requires.ts";
import { noteLoading } from "./loading-notes.ts";
import { freeNamespaces } from "./tree-shaking.ts";

export interface Library {
  module: Rewritten;
  hasOnlyDefault: boolean;
  hasTopLevelAwait: boolean;
  /** The specifiers of its static imports. */
  imports: string[];
  /** The exports that hold all the others, like zod's `z`. */
  selfNames: string[];
}

// Parsing a library takes longer than all the rest of a compilation, and the same few come again and again.
const cache = new LRUCache<string, Library>({
  maxSize: 4 * SOURCE.bundleBytes,
  // The text is held twice, before and after our edits, and a decoded map takes some 150 bytes a line.
  sizeCalculation: ({ module }) =>
    4 * module.text.length + 150 * (module.map ? decodedMappings(module.map).length : 0) + 1_000,
});

function prepare(specifier: string, text: string): Library {
  const key = `${createHash("sha256").update(text, "utf16le").digest("hex")} ${specifier}`;
  let library = cache.get(key);
  if (!library) {
    const unit = readLibrary(specifier, text);
    const code = new MagicString(unit.text);
    linkRequires(code, unit);
    const selfNames = freeNamespaces(code, unit);
    code.prepend(noteLoading(specifier)).append(`\n;${noteLoading()}`);
    library = {
      module: rewriteModule(unit, false, code),
      hasOnlyDefault: unit.exports.join() === "default",
      hasTopLevelAwait: unit.hasTopLevelAwait,
      imports: unit.ast.body.flatMap((node) => ("source" in node && node.source ? [node.source.value] : [])),
      selfNames,
    };
    cache.set(key, library);
  }
  return library;
}

/** The libraries offered to one compilation. Each is parsed, and counts towards the size limit, only if asked for. */
export class Libraries {
  readonly #texts: Record<string, string>;
  readonly #read = new Map<string, Library>();
  #bytes: number;

  constructor(texts: Record<string, string>, files: Files) {
    this.#texts = texts;
    this.#bytes = [...files.values()].reduce((sum, file) => sum + Buffer.byteLength(file), 0);
  }

  has(specifier: string): boolean {
    return specifier !== "scriptyard" && Object.hasOwn(this.#texts, specifier);
  }

  /**
   * Whether a library looks as a bundler leaves a CommonJS package, whose names are properties of the default export.
   * Such a package never awaits as it loads.
   */
  isCommonJs(specifier: string): boolean {
    if (!this.get(specifier).hasOnlyDefault) return false;
    const reached = new Set([specifier]);
    for (const name of reached) {
      const { hasTopLevelAwait, imports } = this.get(name);
      if (hasTopLevelAwait) return false;
      for (const imported of imports) if (this.has(imported)) reached.add(imported);
    }
    return true;
  }

  get(specifier: string): Library {
    let library = this.#read.get(specifier);
    if (library) return library;
    const text = fileText(this.#texts[specifier] ?? "");
    const bytes = this.#bytes + Buffer.byteLength(text);
    if (bytes > SOURCE.bundleBytes) {
      throw sourceError(`The script and its libraries are larger than ${SOURCE.bundleBytes / MB} MB together.`);
    }
    library = prepare(specifier, text);
    this.#bytes = bytes;
    this.#read.set(specifier, library);
    return library;
  }
}

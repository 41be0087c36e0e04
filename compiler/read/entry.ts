import { sourceError } from "../source.ts";
import {
  explainAbsence,
  type Files,
  findFile,
  isSourceFile,
  listPaths,
  normalizePath,
  SOURCE_EXTENSIONS,
} from "./files.ts";

/** The paths of the files to run, in order. There is at least one. */
export function chooseEntries(files: Files, stated: string[] = []): string[] {
  if (stated.length === 0) return [defaultEntry(files)];
  return [...new Set(stated.map((name) => statedEntry(files, name)))];
}

function statedEntry(files: Files, name: string): string {
  const path = normalizePath(name);
  if (path === null) throw sourceError(`The entry "${name}" leads out of the script's root.`, "entry");
  const found = findFile(files, path);
  if (!found) throw sourceError(`The entry "${name}" was not uploaded. ${explainAbsence(files, path)}`, "entry");
  if (!isSourceFile(found)) throw sourceError(`The entry "${name}" is not JavaScript or TypeScript.`, "entry");
  return found;
}

function defaultEntry(files: Files): string {
  const sources = [...files.keys()].filter(isSourceFile);
  const [first] = sources;
  if (!first) throw sourceError(`There is no file to run. Add one that ends in ${SOURCE_EXTENSIONS.join(", ")}.`);
  if (sources.length === 1) return first;
  for (const stem of ["index", "src/index"]) {
    const found = SOURCE_EXTENSIONS.map((extension) => stem + extension).flatMap((path) =>
      sources.filter((each) => each.toLowerCase() === path),
    )[0];
    if (found) return found;
  }
  throw sourceError(
    `Any of these could be the entry: ${listPaths(sources)}. Name one index or src/index, or set "entry" in the manifest.`,
    "entry",
  );
}

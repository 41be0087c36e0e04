// Which of the installed packages' files a program must carry, and under what paths.

import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { PACKAGE_DATA } from "../../../core/limits.ts";
import type { PackageFile } from "../../../core/script/packages.ts";
import { PRIVATE, pathFrom } from "../folder.ts";
import { type NamedPaths, UNKNOWN } from "./named-paths.ts";

const CODE = /\.([cm]?[jt]sx?|map|node)$/i;
const PAPERS = /(^|\/)(package\.json|(readme|licen[cs]e|changelog|history|notice)[^/]*)$/i;
const PRIVATE_KEY = /^-----BEGIN [A-Z ]*PRIVATE KEY-----\r?$/m;

function nameIn(folder: string): unknown {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).name;
  } catch {
    return undefined;
  }
}

/** The folder of the package that a file is in, and the path at which a script sees that folder. */
function packageAround(file: string): { folder: string; place: string } {
  const [, before, place] =
    /^(.*?)(\/node_modules\/(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll("\\", "/")) ?? [];
  if (place) return { folder: join(before + place), place };
  // A package of a workspace is only linked into `node_modules`.
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json")) && nameIn(folder))
      return { folder, place: `/node_modules/${nameIn(folder)}` };
  }
  return { folder: dirname(file), place: `/node_modules/${basename(dirname(file))}` };
}

/** No link is followed, so nothing from outside the package comes in. */
function filesIn(folder: string, place: string): [place: string, file: string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, string][] => {
    if (entry.name.startsWith(".") || PRIVATE.test(entry.name)) return [];
    const [innerPlace, path] = [`${place}/${entry.name}`, join(folder, entry.name)];
    return entry.isDirectory() ? filesIn(path, innerPlace) : entry.isFile() ? [[innerPlace, path]] : [];
  });
}

function matcherFor(pattern: string): RegExp {
  const parts = pattern.split(/\0+/).map((part) => part.replace(/[^\w/]/g, "\\$&"));
  return new RegExp(`^${parts.join("[^/]*")}$`);
}

/** The files of the packages that one build has met, by the paths at which a script sees them. */
export class DataFiles {
  readonly #places = new Set<string>();
  readonly #files = new Map<string, string>();

  /** The path at which a script sees a file of a package. It says nothing of this machine. */
  placeOf(file: string): string {
    const { folder, place } = packageAround(file);
    if (!this.#places.has(place)) for (const entry of filesIn(folder, place)) this.#files.set(...entry);
    this.#places.add(place);
    return `${place}/${pathFrom(folder, file)}`;
  }

  onDisk(place: string): string | undefined {
    return this.#files.get(place);
  }

  /** The files that the code at `filename` may read. */
  neededBy(filename: string, { paths, read, names }: NamedPaths): string[] {
    const home = [...this.#places]
      .filter((place) => filename.startsWith(`${place}/`))
      .sort()
      .at(-1);
    const data = [...this.#files.keys()].filter((place) => !CODE.test(place));
    const named = [...paths].filter((path) => this.#files.has(path) && (read.has(path) || !CODE.test(path)));
    const groups: string[][] = [];
    for (const name of names) {
      const ending = `/${name.replace(/^(\.*\/)+/, "")}`;
      if (CODE.test(name) || named.some((path) => path.endsWith(ending))) continue;
      const beside = posix.join(filename, "..", name);
      const alike = this.#files.has(beside)
        ? [beside]
        : data.filter((place) => place.startsWith(`${home}/`) && place.endsWith(ending));
      if (alike.length === 1) named.push(...alike);
      else groups.push(alike);
    }
    for (const path of paths) {
      const pattern = path.replace(/\/$/, "");
      const folder = pattern.replace(/\/?\0+$/, "");
      // A folder that holds the code is mostly just the start of a longer path.
      const isStart = filename.startsWith(`${folder}/`) || this.#places.has(folder);
      if (isStart && (folder === pattern || named.length > 0)) continue;
      const matcher = matcherFor(pattern);
      const matches = (place: string): boolean =>
        pattern.includes(UNKNOWN) ? matcher.test(place) : place.startsWith(`${pattern}/`);
      // A pattern for the package's own name would match whatever the build had met so far.
      const isInPackage = [...this.#places].some((place) => pattern.startsWith(`${place}/`));
      if (isInPackage) groups.push(data.filter((place) => matches(place) && !PAPERS.test(place)));
    }
    const fitting = [
      ...named.filter((place) => this.#bytesOf([place]) <= PACKAGE_DATA.fileBytes),
      ...groups.filter((group) => this.#bytesOf(group) <= PACKAGE_DATA.folderBytes).flat(),
    ];
    return [...new Set(fitting)].sort();
  }

  /** Nothing for a private key, which a package of the author's own workspace may have beside its code. */
  read(place: string): PackageFile | undefined {
    const bytes = readFileSync(this.#files.get(place) ?? "");
    if (!isUtf8(bytes) || bytes.includes(0)) return [bytes.toString("base64"), "base64", bytes.length];
    const text = bytes.toString();
    return PRIVATE_KEY.test(text) ? undefined : [text, "utf8", bytes.length];
  }

  #bytesOf(places: string[]): number {
    return places.reduce((sum, place) => sum + statSync(this.#files.get(place) ?? "").size, 0);
  }
}

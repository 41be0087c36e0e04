// Which of the installed packages' files a program must carry, and under what paths.

import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { deflateRawSync } from "node:zlib";
import { KB, PACKAGE_DATA } from "../../../core/limits.ts";
import type { PackageFile } from "../../../core/script/packages.ts";
import { PRIVATE, pathFrom } from "../folder.ts";
import { packageAround } from "./layout.ts";
import { type NamedPaths, UNKNOWN } from "./named-paths.ts";

const CODE = /\.([cm]?[jt]sx?|map|node)$/i;
const PAPERS = /(^|\/)(package\.json|(readme|licen[cs]e|changelog|history|notice)[^/]*)$/i;
const PRIVATE_KEY = /^-----BEGIN [A-Z ]*PRIVATE KEY-----\r?$/m;
/** A small file, such as one of settings, stays as it is, so that the search for secrets can read it. */
const SMALL_BYTES = 8 * KB;

/** No link is followed, so nothing from outside the package comes in. */
function filesIn(folder: string, place: string): [place: string, file: string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, string][] => {
    if (entry.name.startsWith(".") || PRIVATE.test(entry.name)) return [];
    const [innerPlace, path] = [`${place}/${entry.name}`, join(folder, entry.name)];
    return entry.isDirectory() ? filesIn(path, innerPlace) : entry.isFile() ? [[innerPlace, path]] : [];
  });
}

/** Gives nothing for a private key, which a package of the author's own workspace may have beside its code. */
function pack(bytes: Buffer): PackageFile | undefined {
  const text = isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined;
  if (text && PRIVATE_KEY.test(text)) return undefined;
  if (bytes.length > SMALL_BYTES) return [deflateRawSync(bytes).toString("base64"), "deflated", bytes.length];
  return text === undefined ? [bytes.toString("base64"), "base64", bytes.length] : [text, "utf8", bytes.length];
}

function matcherFor(pattern: string): RegExp {
  const parts = pattern.split(/\0+/).map((part) => part.replace(/[^\w/]/g, "\\$&"));
  return new RegExp(`^${parts.join("[^/]*")}$`);
}

/** The files of the packages that one build has met, by the paths at which a script sees them. */
export class DataFiles {
  readonly #places = new Set<string>();
  readonly #files = new Map<string, string>();
  readonly #packed = new Map<string, PackageFile | undefined>();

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
      ...named.filter((place) => this.#fit([place], PACKAGE_DATA.fileBytes)),
      ...groups.filter((group) => this.#fit(group, PACKAGE_DATA.folderBytes)).flat(),
    ];
    return [...new Set(fitting)].sort();
  }

  canCarry(place: string): boolean {
    return this.#files.has(place) && this.#fit([place], PACKAGE_DATA.fileBytes);
  }

  read(place: string): PackageFile | undefined {
    if (!this.#packed.has(place)) this.#packed.set(place, pack(readFileSync(this.#files.get(place) ?? "")));
    return this.#packed.get(place);
  }

  #fit(places: string[], limit: number): boolean {
    const total = (sizeOf: (place: string) => number): number => places.reduce((sum, place) => sum + sizeOf(place), 0);
    if (total((place) => statSync(this.#files.get(place) ?? "").size) > PACKAGE_DATA.plainBytes) return false;
    return total((place) => Buffer.byteLength(this.read(place)?.[0] ?? "", "base64")) <= limit;
  }
}

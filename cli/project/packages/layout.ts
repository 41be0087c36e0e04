// How packages lie on the disk.

import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

interface PackageJson {
  name?: string;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

/** Empty where the folder has none that can be read. */
export function manifestIn(folder: string): PackageJson {
  try {
    return Object(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")));
  } catch {
    return {};
  }
}

/** The folder of the package that a file is in, and the path at which a script sees that folder. */
export function packageAround(file: string): { folder: string; place: string } {
  const [, before, place] =
    /^(.*?)(\/node_modules\/(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll("\\", "/")) ?? [];
  if (place) return { folder: join(before + place), place };
  // A package of a workspace is only linked into `node_modules`.
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const { name } = manifestIn(folder);
    if (name) return { folder, place: `/node_modules/${name}` };
  }
  return { folder: dirname(file), place: `/node_modules/${basename(dirname(file))}` };
}

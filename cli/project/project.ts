import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import { isSourceFile, listPaths, SOURCE_EXTENSIONS } from "../../compiler/read/files.ts";
import type { Problem } from "../../core/errors.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import { checkFragmentSources } from "../../manifest/fragments/declarations.ts";
import { crossCheck, entryPaths, type ScriptManifest } from "../../manifest/script/check.ts";
import { Failure, misuse } from "../failure.ts";
import { Folder, isWithin, pathFrom } from "./folder.ts";
import { appManifestNear, asName, checkScriptFile, readApp, scriptManifestIn, shownPath, valid } from "./manifests.ts";

/** A script as it lies on disk. */
export interface Project {
  folder: Folder;
  name: string;
  /** With the file that was named, if one was, as its entry. */
  manifest: ScriptManifest;
  /** The same with the keys that have no effect, to upload. */
  declared: ScriptManifest;
  warnings: Problem[];
}

/** The nearest folder with a script's manifest, within the file's own package or repository. */
export function rootAbove(folder: string): string | undefined {
  if (scriptManifestIn(folder)) return folder;
  const isTop = dirname(folder) === folder || [".git", "package.json"].some((name) => existsSync(join(folder, name)));
  return isTop ? undefined : rootAbove(dirname(folder));
}

/** The folder that a script's paths are counted from, and the file in it that was named. */
export function locateProject(target: string): { root: string; file?: string; isLone?: boolean } {
  const isFolder = statSync(target).isDirectory();
  const path = realpathSync(target);
  // On its own, a script's `src` would run, and deploy, without the manifest.
  if (isFolder) return { root: rootAbove(path) ?? path };
  if (!isSourceFile(target))
    throw misuse(`${target} is not a script. Name a folder, or a file that ends in ${SOURCE_EXTENSIONS.join(", ")}.`);
  const found = rootAbove(dirname(path));
  const root = found ?? (isWithin(process.cwd(), path) ? process.cwd() : dirname(path));
  return { root, file: pathFrom(root, path), isLone: !found };
}

export function withEntry(manifest: ScriptManifest, path: string): ScriptManifest {
  const { entry } = manifest;
  const keepsExports = typeof entry === "object" && !Array.isArray(entry);
  return { ...manifest, entry: keepsExports ? { ...entry, script: path } : path };
}

/** A folder, or one file with what it imports. */
export function loadProject(target: string): Project {
  const { root, file, isLone } = locateProject(target);
  const manifestPath = isLone ? undefined : scriptManifestIn(root);
  const checked = manifestPath ? valid(manifestPath, checkScriptFile(manifestPath)) : undefined;
  const withFile = (stated: ScriptManifest = {}): ScriptManifest =>
    file && !entryPaths(stated)?.includes(file) ? withEntry(stated, file) : stated;
  const [manifest, declared] = [withFile(checked?.manifest), withFile(checked?.declared)];

  const folder = new Folder(root);
  if (isLone) folder.addSettings();
  else folder.addAll();
  for (const path of entryPaths(manifest) ?? Object.keys(folder.files)) folder.addWithImports(path);
  const inner = manifestPath ? [] : Object.keys(folder.files).filter((path) => /\/mod-manifest\.json$/i.test(path));
  const place = root === process.cwd() ? "this folder" : shownPath(root);
  if (inner.length > 0) {
    const folders = inner.map((path) => shownPath(join(root, dirname(path))));
    throw misuse(`Name one of the scripts in ${place}: ${listPaths(folders)}`);
  }
  if (!manifestPath && !Object.keys(folder.files).some(isSourceFile))
    throw new Failure("not_found", `There is no script in ${place}. To start one: scriptyard init NAME`);
  const name = manifest.name ?? asName(isLone && file ? parse(file).name : basename(root));
  return { folder, name, manifest, declared, warnings: [...folder.warnings, ...(checked?.warnings ?? [])] };
}

/** The app that a script runs under on this machine: the one named, or the one nearby. */
export function localApp({ folder }: Project, path: string | undefined): AppManifest | undefined {
  const found = path ?? appManifestNear(folder.root);
  return found === undefined ? undefined : readApp(found);
}

/** Holds a script against its app as a deploy does, and gives the warnings. */
export function checkAgainst({ manifest, folder }: Project, app: AppManifest | undefined): Problem[] {
  const crossed = crossCheck(manifest, app);
  const { errors, warnings } = crossed.errors.length > 0 ? crossed : checkFragmentSources(manifest, folder.files);
  if (errors.length === 0) return [...crossed.warnings, ...warnings];
  const message = app
    ? `The script's manifest does not fit the app "${app.name}".`
    : "The script's manifest cannot be used as it is. If it is for an app, name that with --app.";
  throw new Failure("invalid_manifest", message, errors);
}

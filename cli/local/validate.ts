import { statSync } from "node:fs";
import { basename } from "node:path";
import { isSourceFile } from "../../compiler/read/files.ts";
import type { Problem } from "../../core/errors.ts";
import { crossCheck } from "../../manifest/script/check.ts";
import { asFailure, Failure, misuse } from "../failure.ts";
import {
  APP_FILE,
  appManifestIn,
  checkAppFile,
  checkScriptFile,
  kindOf,
  readApp,
  scriptManifestIn,
  valid,
} from "../project/manifests.ts";
import { answer, done, indent, paint } from "../terminal/output.ts";
import { describeProblem } from "../terminal/problems.ts";

interface Verdict {
  path: string;
  valid: boolean;
  errors: Problem[];
  warnings: Problem[];
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
const isScript = (path: string): boolean => isFolder(path) || isSourceFile(path);

function isApp(path: string): boolean {
  try {
    return !isScript(path) && kindOf(path) === "app";
  } catch {
    // Its own verdict says why it cannot be read.
    return basename(path).toLowerCase() === APP_FILE;
  }
}

/** Gives the warnings, or throws the errors. */
async function check(path: string, crossWith: string | undefined): Promise<Problem[]> {
  if (isScript(path)) {
    const [{ loadScript }, { inspectLocally }] = await Promise.all([
      import("./execution.ts"),
      import("./inspection.ts"),
    ]);
    const script = await loadScript(path, crossWith);
    return [...script.warnings, ...(await inspectLocally(script))];
  }
  if (kindOf(path) === "app") return valid(path, checkAppFile(path)).warnings;
  const { manifest, warnings } = valid(path, checkScriptFile(path));
  const crossed = crossWith === undefined ? undefined : crossCheck(manifest, readApp(crossWith));
  if (crossed?.errors.length) throw new Failure("invalid_manifest", "It does not fit the app.", crossed.errors);
  return [...warnings, ...(crossed?.warnings ?? [])];
}

async function verdictOn(path: string, crossWith: string | undefined): Promise<Verdict> {
  try {
    return { path, valid: true, errors: [], warnings: await check(path, crossWith) };
  } catch (error) {
    const { message, details } = asFailure(error);
    return { path, valid: false, errors: details ?? [{ path: "", message }], warnings: [] };
  }
}

function describe({ path, valid, errors, warnings }: Verdict): string {
  return [
    valid ? done(`${path} is valid`) : `${paint("red", "✗")} ${path} is not valid`,
    ...errors.map((problem) => indent(describeProblem(problem))),
    ...warnings.map((problem) => indent(`${paint("yellow", "warning:")} ${describeProblem(problem)}`)),
  ].join("\n");
}

export async function validate(given: string[], { cross }: { cross?: boolean }): Promise<boolean> {
  // An app's own folder stands for its manifest.
  const paths = (given.length > 0 ? given : ["."]).map(
    (path) => (isFolder(path) && !scriptManifestIn(path) && appManifestIn(path)) || path,
  );
  const apps = paths.filter(isApp);
  const data = await Promise.all(apps.map((path) => verdictOn(path, undefined)));
  const [appPath] = apps;
  if (cross && (apps.length > 1 || paths.length < 2))
    throw misuse("--cross takes one app's manifest, and one or more scripts or their manifests.");
  const crossWith = cross && data[0]?.valid ? appPath : undefined;
  for (const path of paths.filter((each) => !apps.includes(each))) data.push(await verdictOn(path, crossWith));
  const isValid = data.every((verdict) => verdict.valid);
  if (cross && !appPath && isValid) throw misuse("--cross needs an app's manifest among the paths.");
  answer({ valid: isValid, data }, () => data.map(describe).join("\n"));
  return isValid;
}

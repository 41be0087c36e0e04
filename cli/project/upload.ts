import type { ScriptFiles } from "../../core/files.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import type { ScriptManifest } from "../../manifest/script/check.ts";
import { prepare, sourceOf } from "./build.ts";
import { packageOf } from "./packages/installed.ts";
import { type Project, withEntry } from "./project.ts";
import { SecretFiles } from "./secret-files.ts";

export interface Upload {
  files: ScriptFiles;
  manifest: ScriptManifest;
  /** The specifiers that were bundled. */
  packages: string[];
}

/**
 * An import that is not installed, or that the app offers, is left for the service to find among its libraries.
 * `secretsFile` has further values of secrets, which must not be uploaded.
 */
export async function prepareUpload(
  project: Project,
  app: AppManifest | undefined,
  secretsFile: string | undefined,
): Promise<Upload> {
  const { folder, declared: manifest } = project;
  const secrets = new SecretFiles(project, secretsFile);
  secrets.leaveOut();
  const isOffered = (specifier: string): boolean => Object.hasOwn(app?.libraries ?? {}, packageOf(specifier));
  const { source, packages } = await prepare(folder.root, sourceOf(project), isOffered);
  const bundled = Object.entries(source.files).filter(([path]) => !(path in folder.files));
  secrets.refuseIn({ ...Object.fromEntries(bundled), "the manifest": JSON.stringify(manifest) });
  if (packages.length === 0) return { files: folder.files, manifest, packages };
  return { files: source.files, manifest: withEntry(manifest, source.entries?.[0] ?? ""), packages };
}

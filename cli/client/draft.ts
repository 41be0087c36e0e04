import type { BodyOf } from "../../sdk/index.ts";
import { loadProject } from "../project/project.ts";
import { prepareUpload } from "../project/upload.ts";
import { note } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";
import { withProgress } from "../terminal/progress.ts";
import { type Client, ifFound } from "./connect.ts";
import { appNameOf, storedApp } from "./deploy.ts";
import { theScript } from "./edited.ts";

type Draft = Pick<BodyOf<"POST", "/execute/draft">, "files" | "manifest" | "app" | "script">;

/** What a deploy of `target` would upload. It starts from the script that is named, or else from its namesake. */
export async function draftOf(
  client: Client,
  target: string,
  named: string | undefined,
  flags: { app?: string },
): Promise<Draft> {
  const project = loadProject(target);
  const name = named ?? project.name;
  const script = name ? await ifFound(theScript(client, name).read()) : undefined;
  const app = appNameOf(project, flags, script);
  const offered = app === null ? undefined : await storedApp(client, app);
  const { files, manifest } = await withProgress("Bundling", prepareUpload(project, offered, undefined));
  showWarnings(project.folder.warnings);
  if (script) note(`The draft starts from the config, kv and blobs of ${name}`);
  return { files, manifest: { ...manifest }, app, script: named ?? script?.name };
}

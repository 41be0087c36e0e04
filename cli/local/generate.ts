import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { packagePath } from "../../core/paths.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import { generateConfigTypes } from "../../manifest/generate/config-types.ts";
import { generateDocs } from "../../manifest/generate/docs.ts";
import { generatePages } from "../../manifest/generate/pages.ts";
import { generateTypes } from "../../manifest/generate/types.ts";
import type { ScriptManifest } from "../../manifest/script/check.ts";
import { asFailure, misuse } from "../failure.ts";
import { readText } from "../input.ts";
import {
  APP_FILE,
  appManifestNear,
  checkAppFile,
  checkScriptFile,
  kindOf,
  readApp,
  scriptManifestIn,
  valid,
} from "../project/manifests.ts";
import { writeDocument } from "../terminal/document.ts";
import { answer, counted, done, indent, warn } from "../terminal/output.ts";
import { describeFailure, showWarnings } from "../terminal/problems.ts";
import { marked, removeStalePages } from "./pages.ts";

const SHIPPED_TYPES = [
  "types/scriptyard.d.ts",
  "types/scriptyard-test.d.ts",
  "types/globals.d.ts",
  "dist/types/web.d.ts",
  "dist/types/node.d.ts",
];
const APP_TYPES = "types/app.d.ts";
const CONFIG_TYPES = "types/manifest-config.d.ts";
/** A script with no app has `hooks`, `BindingError` and the like all the same. */
const NO_APP: AppManifest = { xript: "0.7", name: "no-app" };

function appAt(given: string | undefined): AppManifest {
  const path = given ?? appManifestNear(".");
  if (path === undefined) throw misuse(`There is no ${APP_FILE} here. Name an app's manifest.`);
  if (kindOf(path) === "script") throw misuse(`${path} is a script's manifest. Name an app's.`);
  const { manifest, warnings } = valid(path, checkAppFile(path));
  // What is warned about is missing from what is generated, or comes out as `unknown`.
  showWarnings(warnings);
  return manifest;
}

const readScript = (path: string): ScriptManifest => valid(path, checkScriptFile(path)).manifest;

/** What a script's `types` folder holds, by path. */
export function typeFiles(app: AppManifest | undefined, script: ScriptManifest | undefined): Record<string, string> {
  const shipped = SHIPPED_TYPES.map((path) => [`types/${basename(path)}`, readFileSync(packagePath(path), "utf8")]);
  const config = script && { [CONFIG_TYPES]: generateConfigTypes(script) };
  return { ...Object.fromEntries(shipped), [APP_TYPES]: generateTypes(app ?? NO_APP), ...config };
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The other types are of use even while the script's manifest is broken, or extends one that only the service has. */
function usableScript(path: string): ScriptManifest | undefined {
  try {
    return readScript(path);
  } catch (error) {
    warn(`${CONFIG_TYPES} is not written: ${describeFailure(asFailure(error))}`);
    return undefined;
  }
}

export function typegen(path: string | undefined, output: string | undefined): void {
  const own = scriptManifestIn(".");
  if (path !== undefined || output !== undefined || !own) {
    const isScript = path !== undefined && kindOf(path) === "script";
    writeDocument(isScript ? generateConfigTypes(readScript(path)) : generateTypes(appAt(path)), output);
    return;
  }
  const nearby = appManifestNear(".");
  const files = typeFiles(nearby === undefined ? undefined : readApp(nearby), usableScript(own));
  // They may have been written from a manifest that lies elsewhere.
  if (nearby === undefined && existsSync(APP_TYPES)) delete files[APP_TYPES];
  writeFiles(".", files);
  if (existsSync("tsconfig.json") && /"(WebWorker|DOM)"/i.test(readText("tsconfig.json"))) {
    const message =
      'Take "WebWorker" and "DOM" out of "lib": they promise globals that scripts lack, and types/ has the rest.';
    showWarnings([{ path: "tsconfig.json", message }]);
  }
  answer({ files: Object.keys(files) }, () => done(`Wrote ${Object.keys(files).join(", ")}`));
}

export interface DocgenFlags {
  output?: string;
  linkFormat?: "default" | "no-extension";
  frontmatter?: string;
}

/** The block that heads a page, whether or not the YAML came with its own rules around it. */
function frontmatterOf(yaml: string | undefined): string {
  const body = yaml?.trim().replace(/^---\r?\n([\s\S]*?)\r?\n---$/, "$1");
  if (body && /^---\s*$/m.test(body)) throw misuse('--frontmatter has a line "---", which would end it early.');
  return body ? `---\n${body}\n---\n\n` : "";
}

export function docgen(path: string | undefined, { output, linkFormat, frontmatter }: DocgenFlags): void {
  const head = frontmatterOf(frontmatter);
  const isFolder =
    output !== undefined &&
    output !== "-" &&
    (/[/\\]$/.test(output) || statSync(output, { throwIfNoEntry: false })?.isDirectory());
  if (!isFolder) {
    if (linkFormat)
      throw misuse('--link-format goes with a folder of pages. Name one with a "/" at its end: --output docs/');
    writeDocument(head + generateDocs(appAt(path)), output);
    return;
  }
  const pages = Object.entries(generatePages(appAt(path), { bareLinks: linkFormat === "no-extension" }));
  // First, because where case does not count, a page whose name has changed only in case is the same file.
  const removed = removeStalePages(
    output,
    pages.map(([page]) => page),
  );
  writeFiles(output, Object.fromEntries(pages.map(([page, text]) => [page, marked(head + text, page)])));
  const files = pages.map(([page]) => join(output, page));
  const listed = (verb: string, paths: string[]): string[] =>
    paths.length > 0 ? [done(`${verb} ${counted(paths.length, "page")}`), indent(paths.join("\n"))] : [];
  answer({ path: output, files, removed }, () => [...listed("Wrote", files), ...listed("Removed", removed)].join("\n"));
}

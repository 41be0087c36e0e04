import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { packagePath } from "../../core/paths.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import { generateDocs } from "../../manifest/generate/docs.ts";
import { generateTypes } from "../../manifest/generate/types.ts";
import { misuse } from "../failure.ts";
import { readText } from "../input.ts";
import { APP_FILE, appManifestNear, kindOf, readApp, scriptManifestIn } from "../project/manifests.ts";
import { writeDocument } from "../terminal/document.ts";
import { answer, done } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";

const SHIPPED_TYPES = [
  "types/scriptyard.d.ts",
  "types/scriptyard-test.d.ts",
  "types/globals.d.ts",
  "dist/types/web.d.ts",
  "dist/types/node.d.ts",
];
const APP_TYPES = "types/app.d.ts";
/** A script with no app has `hooks`, `BindingError` and the like all the same. */
const NO_APP: AppManifest = { xript: "0.7", name: "no-app" };

function appAt(given: string | undefined): AppManifest {
  const path = given ?? appManifestNear(".");
  if (path === undefined) throw misuse(`There is no ${APP_FILE} here. Name an app's manifest.`);
  if (kindOf(path) === "script") throw misuse(`${path} is a script's manifest. Name an app's.`);
  return readApp(path);
}

/** What a script's `types` folder holds, by path. */
export function typeFiles(app: AppManifest | undefined): Record<string, string> {
  const shipped = SHIPPED_TYPES.map((path) => [`types/${basename(path)}`, readFileSync(packagePath(path), "utf8")]);
  return { ...Object.fromEntries(shipped), [APP_TYPES]: generateTypes(app ?? NO_APP) };
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

export function typegen(path: string | undefined, output: string | undefined): void {
  if (path !== undefined || output !== undefined || !scriptManifestIn(".")) {
    writeDocument(generateTypes(appAt(path)), output);
    return;
  }
  const nearby = appManifestNear(".");
  const files = typeFiles(nearby === undefined ? undefined : readApp(nearby));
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

export function docgen(path: string | undefined, output: string | undefined): void {
  writeDocument(generateDocs(appAt(path)), output);
}

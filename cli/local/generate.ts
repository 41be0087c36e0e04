import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../../core/paths.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import { generateDocs } from "../../manifest/generate/docs.ts";
import { generateTypes } from "../../manifest/generate/types.ts";
import { misuse } from "../failure.ts";
import { APP_FILE, appManifestNear, kindOf, readApp, scriptManifestIn } from "../project/manifests.ts";
import { writeDocument } from "../terminal/document.ts";
import { answer, done } from "../terminal/output.ts";

const SHIPPED_TYPES = ["scriptyard.d.ts", "scriptyard-test.d.ts"];

function appAt(given: string | undefined): AppManifest {
  const path = given ?? appManifestNear(".");
  if (path === undefined) throw misuse(`There is no ${APP_FILE} here. Name an app's manifest.`);
  if (kindOf(path) === "script") throw misuse(`${path} is a script's manifest. Name an app's.`);
  return readApp(path);
}

/** What a script's `types` folder holds, by path. */
export function typeFiles(app: AppManifest | undefined): Record<string, string> {
  const shipped = SHIPPED_TYPES.map((name) => [`types/${name}`, readFileSync(packagePath("types", name), "utf8")]);
  return { ...Object.fromEntries(shipped), ...(app && { "types/app.d.ts": generateTypes(app) }) };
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
  writeFiles(".", files);
  answer({ files: Object.keys(files) }, () => done(`Wrote ${Object.keys(files).join(", ")}`));
}

export function docgen(path: string | undefined, output: string | undefined): void {
  writeDocument(generateDocs(appAt(path)), output);
}

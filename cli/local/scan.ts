import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { isSourceFile } from "../../compiler/read/files.ts";
import { scanSources } from "../../manifest/scan/scan.ts";
import { Failure, misuse } from "../failure.ts";
import { readJsonFile, readText } from "../input.ts";
import { APP_FILE, asName, basesBeside } from "../project/manifests.ts";
import { writeDocument } from "../terminal/document.ts";
import { answer, counted, done, note, prettyJson } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";

const SKIPPED = /^\.|^(node_modules|dist|build|coverage)$|\.(test|spec)\.\w+$/;

function sourcesUnder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter(
      (entry) => !SKIPPED.test(entry.name) && (entry.isDirectory() || (entry.isFile() && isSourceFile(entry.name))),
    )
    .flatMap((entry) => sourcesUnder(join(path, entry.name)))
    .sort();
}

export function scan(
  paths: string[],
  flags: { manifest?: string; write?: boolean; check?: boolean; output?: string },
): boolean {
  const { manifest: path = APP_FILE, write, check, output } = flags;
  if ([write, check, output].filter(Boolean).length > 1)
    throw misuse("Give only one of --write, --check and --output.");
  const files = (paths.length > 0 ? paths : ["."]).flatMap(sourcesUnder).map((file) => [file, readText(file)]);
  const isNew = !existsSync(path) && (write || flags.manifest === undefined);
  const name =
    asName(basename(process.cwd()))
      .replaceAll("_", "-")
      .replace(/^[^a-z]+/, "") || "app";
  const scanned = scanSources(
    Object.fromEntries(files),
    isNew ? { xript: "0.7", name } : readJsonFile(path),
    basesBeside(path),
  );
  if (!scanned.ok) throw new Failure("invalid_manifest", "The scan gives no valid manifest.", scanned.errors);

  const { manifest, added, warnings } = scanned;
  showWarnings(warnings);
  const news = `${counted(added.length, "new binding")}${added.length > 0 ? `: ${added.join(", ")}` : ""}`;
  if (check) {
    answer({ manifest, added, warnings }, () =>
      added.length > 0 ? `${path} lacks ${news}` : done(`${path} is up to date`),
    );
    return added.length === 0;
  }
  note(`Read ${counted(files.length, "file")}, and found ${news}`);
  writeDocument(`${prettyJson(manifest)}\n`, write ? path : output, { manifest, added, warnings });
  return true;
}

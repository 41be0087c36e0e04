import { join } from "node:path";
import type { GlobalFlags } from "../command.ts";
import { Failure, misuse } from "../failure.ts";
import { checkedJson, readSource, readText } from "../input.ts";
import { bundlePackage, findPackage, packageOf } from "../project/packages/installed.ts";
import { answer, done } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";
import { withProgress } from "../terminal/progress.ts";
import { connect } from "./connect.ts";
import { theLibrary } from "./edited.ts";
import { type GuardFlags, guarded } from "./guarded.ts";

export interface LibraryFlags extends GlobalFlags, GuardFlags {
  file?: string;
  version?: string;
  external?: string[];
  operator?: boolean;
}

async function libraryOf(specifier: string, flags: LibraryFlags): Promise<{ version: string; source: string }> {
  if (flags.file !== undefined) {
    if (flags.version === undefined) throw misuse("With --file, give the library's --version too.");
    return { version: flags.version, source: await readSource(flags.file) };
  }
  const folder = findPackage(process.cwd(), specifier);
  if (!folder)
    throw new Failure("not_found", `"${specifier}" is not installed here. First: npm install ${packageOf(specifier)}`);
  const installed = JSON.parse(checkedJson("package.json", readText(join(folder, "package.json")))) as {
    version?: string;
  };
  const bundling = bundlePackage(process.cwd(), specifier, ["react", ...(flags.external ?? [])]);
  return { version: flags.version ?? installed.version ?? "0.0.0", source: await withProgress("Bundling", bundling) };
}

export async function addLibrary(specifier: string, flags: LibraryFlags): Promise<void> {
  const client = await connect(flags);
  const body = await libraryOf(specifier, flags);
  const stored = await guarded(theLibrary(client, specifier), flags, (condition) =>
    client.request("PUT", "/libraries/{specifier}", { ...condition, params: { specifier }, body }),
  );
  showWarnings(stored.warnings);
  answer(stored, () => done(`Stored ${specifier} ${stored.version}${stored.shared ? ", for every tenant" : ""}`));
}

import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { packagePath } from "../../core/paths.ts";

export const BREAKPOINT = "\n--> statement-breakpoint\n";

/** A copy of this release that has these migrations too. Gives its folder. */
export function laterRelease(...migrations) {
  const root = mkdtempSync(join(tmpdir(), "scriptyard-later-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const path of ["package.json", "dist", "db/migrations"])
    cpSync(packagePath(path), join(root, path), { recursive: true });
  symlinkSync(packagePath("node_modules"), join(root, "node_modules"), "junction");
  const journalPath = join(root, "db/migrations/meta/_journal.json");
  const journal = JSON.parse(readFileSync(journalPath, "utf8"));
  for (const text of migrations) {
    const idx = journal.entries.length;
    journal.entries.push({ ...journal.entries.at(-1), idx, tag: `later_${idx}` });
    writeFileSync(join(root, `db/migrations/later_${idx}.sql`), text);
  }
  writeFileSync(journalPath, JSON.stringify(journal));
  return root;
}

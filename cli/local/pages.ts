// Marks the pages that `docgen` writes, so that it can remove them later and leave everyone else's alone.

import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { PAGE_FOLDERS } from "../../manifest/generate/pages.ts";

const noticeFor = (page: string): string => `scriptyard docgen writes and removes ${page}`;

/**
 * A link definition shows nowhere, and unlike an HTML comment it is valid in MDX. It has the page's path, so a copy
 * under another name is its owner's.
 */
export const marked = (text: string, page: string): string => `${text}\n[//]: # "${noticeFor(page)}"\n`;

function pagesIn(output: string, folder: string): string[] {
  if (!statSync(join(output, folder), { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(join(output, folder), { withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".md"))
    .map(({ name }) => posix.join(folder, name));
}

/** Removes the marked pages that are not among `current`, and gives their paths. */
export function removeStalePages(output: string, current: string[]): string[] {
  const stale = [".", ...PAGE_FOLDERS]
    .flatMap((folder) => pagesIn(output, folder))
    .filter((page) => !current.includes(page) && readFileSync(join(output, page), "utf8").includes(noticeFor(page)))
    .map((page) => join(output, page));
  for (const path of stale) rmSync(path);
  return stale;
}

// With --blobs, a local run starts with a folder's files as its blobs, and leaves its blobs there.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { MemoryBlobs } from "../../worker/host/blobs/memory.ts";
import { warn } from "../terminal/output.ts";

export function loadBlobs(blobs: MemoryBlobs, folder: string): Promise<void> {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return blobs.fill(paths.map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path)]));
}

/** The script chooses its keys, so one that could lead out of the folder is not written. No file is ever deleted. */
export function saveBlobs(blobs: MemoryBlobs, folder: string): void {
  for (const [key, bytes] of blobs.contents) {
    const path = join(folder, key);
    if (key.split("/").some((name) => /^\.*$|[\\:]/.test(name)))
      warn(`The blob ${JSON.stringify(key)} cannot be a file.`);
    else if (!existsSync(path) || !readFileSync(path).equals(bytes)) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
    }
  }
}

import { appendFileSync, renameSync, statSync } from "node:fs";

/** Appends to `path`, which moves to `<path>.1` when full: at most twice `maxBytes` stay on disk. */
export function appendToLog(path: string, text: string, maxBytes = 4 * 1024 * 1024): void {
  try {
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    if (size > 0 && size + Buffer.byteLength(text) > maxBytes) renameSync(path, `${path}.1`);
    appendFileSync(path, text, { mode: 0o600 });
  } catch {
    // A full disk or a lost log is no reason to take the service down.
  }
}

import { type FSWatcher, fstatSync, readdirSync, statSync, watch } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { asFailure } from "../failure.ts";
import { appManifestNear, shownPath } from "../project/manifests.ts";
import { locateProject } from "../project/project.ts";
import { note, paint } from "../terminal/output.ts";
import { showFailure } from "../terminal/problems.ts";

/** An editor saves in several steps. */
const SETTLE_MS = 60;
const WATCHED_FOLDERS = 500;
const UNWATCHED = /^[.#]|~$|^node_modules$|^\d+$|\.(swp|tmp|log)$/;

/** Nearest first. A recursive watch would go through node_modules. */
function foldersUnder(root: string): string[] {
  const folders = [root];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.isDirectory() && !UNWATCHED.test(entry.name) && folders.length < WATCHED_FOLDERS)
          folders.push(join(folder, entry.name));
      }
    } catch {
      // It has just been removed, or is closed to this user.
    }
  }
  return folders;
}

/** Output that is redirected into the folder would start the next run. */
function isOwnOutput(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return [1, 2].map((stream) => fstatSync(stream)).some(({ ino, dev }) => ino === stats?.ino && dev === stats.dev);
}

/** Does the work now, and after every change to the script or to the other files, until the process is stopped. */
export async function onEverySave(
  target: string,
  others: (string | undefined)[],
  work: () => Promise<unknown>,
): Promise<never> {
  const { root } = locateProject(target);
  const named = [target, appManifestNear(root), ...others].flatMap((path) => (path === undefined ? [] : resolve(path)));
  for (;;) {
    const own = foldersUnder(root);
    const watchers: FSWatcher[] = [];
    const saved = new Promise<string>((notice) => {
      for (const folder of new Set([...own, ...named.map(dirname)])) {
        const onChange = (_event: string, name: string | null): void => {
          const path = join(folder, name ?? "");
          if ((named.includes(path) || (own.includes(folder) && !UNWATCHED.test(name ?? ""))) && !isOwnOutput(path))
            notice(path);
        };
        try {
          watchers.push(watch(folder, onChange).on("error", () => notice(folder)));
        } catch (error) {
          if (folder === root) throw error;
        }
      }
    });
    await work().catch((error) => showFailure(asFailure(error)));
    note(paint("dim", "Waiting for changes. Ctrl-C stops."));
    const path = await saved;
    await sleep(SETTLE_MS);
    for (const watcher of watchers) watcher.close();
    note(`\n${paint("bold", `${shownPath(path)} changed`)}`);
  }
}

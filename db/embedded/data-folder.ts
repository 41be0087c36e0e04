import { randomBytes } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchownSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { StartupError } from "../../core/errors.ts";

/** Creates the data folder if need be, and returns its absolute path. */
export function openDataFolder(dataDir: string): string {
  const folder = resolve(dataDir);
  try {
    mkdirSync(dirname(folder), { recursive: true });
    // Under root, Postgres is another user, who has to pass through. Everything inside is private by itself.
    mkdirSync(folder, { recursive: true, mode: process.getuid?.() === 0 ? 0o711 : 0o700 });
    accessSync(folder, constants.W_OK | constants.X_OK);
  } catch (error) {
    throw explainFileError(error, folder);
  }
  return folder;
}

/** A file system's refusal as a StartupError. Any other error comes back as it is. */
export function explainFileError(error: unknown, folder: string): unknown {
  const { code, syscall, path } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  const where = path && path !== folder ? ` on ${path}` : "";
  return new StartupError(
    `Cannot use the data folder ${folder} (${code}${where}). Set SCRIPTYARD_DATA_DIR to a folder that this user can write to.`,
  );
}

/** Writes a 0600 file that is whole or absent after a crash. With `keepExisting`, says whether this call made it. */
export function writePrivateFile(
  path: string,
  text: string,
  { owner, keepExisting }: { owner?: { uid: number; gid: number } | undefined; keepExisting?: boolean } = {},
): boolean {
  const draft = `${path}.${randomBytes(6).toString("hex")}.tmp`;
  const fd = openSync(draft, "wx", 0o600);
  try {
    try {
      if (owner) fchownSync(fd, owner.uid, owner.gid);
      writeFileSync(fd, text);
      fsyncSync(fd);
    } finally {
      closeSync(fd);
    }
    // Unlike a rename, a link fails when another process got there first.
    (keepExisting ? linkSync : renameSync)(draft, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  } finally {
    rmSync(draft, { force: true });
  }
  syncFolder(dirname(path));
  return true;
}

/** Makes a rename in `folder` survive a power cut. */
export function syncFolder(folder: string): void {
  if (process.platform === "win32") return;
  const fd = openSync(folder, "r");
  try {
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

import { randomBytes } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { StartupError } from "../../core/errors.ts";
import { explainFileError, openDataFolder, writePrivateFile } from "./data-folder.ts";

interface Keys {
  operatorKey: string;
  secretKey: string;
}

/** The keys in `<dataDir>/keys.json`, which the first call generates. */
export function loadOrCreateKeys(dataDir: string): Keys & { created: boolean } {
  const folder = openDataFolder(dataDir);
  const path = join(folder, "keys.json");
  try {
    const created = !existsSync(path) && writePrivateFile(path, generateKeyFile(), { keepExisting: true });
    const keys = parseKeyFile(readFileSync(path, "utf8"));
    // New keys in place of damaged ones would make every stored secret unreadable.
    if (!keys) throw new StartupError(`${path} is damaged. Restore it from a backup: stored secrets depend on it.`);
    return { ...keys, created };
  } catch (error) {
    throw explainFileError(error, folder);
  }
}

function generateKeyFile(): string {
  const keys = { operator_key: randomBytes(24).toString("hex"), secret_key: randomBytes(32).toString("hex") };
  return `${JSON.stringify(keys, null, 2)}\n`;
}

function parseKeyFile(text: string): Keys | undefined {
  try {
    const { operator_key: operatorKey, secret_key: secretKey } = JSON.parse(text);
    const usable = [operatorKey, secretKey].every((key) => typeof key === "string" && key.length >= 32);
    return usable ? { operatorKey, secretKey } : undefined;
  } catch {
    return undefined;
  }
}

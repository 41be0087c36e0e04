import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createScriptyard } from "scriptyard/sdk";

// A service that was started from this folder leaves its address and an admin key here.
const path = join(process.env.SCRIPTYARD_DATA_DIR || ".scriptyard", "local.json");
const local = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
export const url = process.env.SCRIPTYARD_URL || local.url || "http://127.0.0.1:8787";
const key = process.env.SCRIPTYARD_KEY || local.key;

if (!key) {
  console.error(
    "Run this in the folder where Scriptyard was started, or set SCRIPTYARD_URL and an admin's SCRIPTYARD_KEY.",
  );
  process.exit(1);
}

export const yard = createScriptyard({ url, key });

// The parts of the build, and whether each is fresh. Needs nothing installed.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const SCRIPT_TYPES = [
  "core/script/node-modules.ts",
  "sandbox/protocol/features.ts",
  "types/globals.d.ts",
  "scripts/script-types.mjs",
  "package-lock.json",
];

/** In the order of building, each with what it is made from. */
export const PARTS = {
  engine: ["meter", "corrections", "tuning", "locate", "rewrite"]
    .map((name) => `scripts/sandbox/${name}.ts`)
    .concat("sandbox/engine/layout.ts", "core/script/sloppy-directive.ts"),
  sandbox: ["sandbox", "guest", "scripts/sandbox", "core", "package-lock.json"],
  compiler: ["compiler", "core"],
  checker: ["catalog/checker", "core", "manifest"],
  types: SCRIPT_TYPES,
  sdk: ["sdk", "scripts/declarations.mjs", "package-lock.json"],
  console: ["console", "manifest", "openapi.yaml", "sdk", "types", ...SCRIPT_TYPES],
  cli: ["api", "catalog", "cli", "compiler", "core", "db", "manifest", "queue", "sandbox", "sdk", "worker"],
};

/** Tests, and what `npm pack` leaves in sdk/. */
const NOT_SOURCE = /\.test\.ts$|\.tgz$|^(dist|LICENSE)$/;

function filesIn(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path)).flatMap((name) => (NOT_SOURCE.test(name) ? [] : filesIn(`${path}/${name}`)));
}

export function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesIn)) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest("hex");
}

export const stampPath = (part) => join(root, "dist", ".stamps", part);

export function staleParts() {
  const isFresh = (part) =>
    existsSync(stampPath(part)) && readFileSync(stampPath(part), "utf8") === fingerprint(PARTS[part]);
  return Object.keys(PARTS).filter((part) => !isFresh(part));
}

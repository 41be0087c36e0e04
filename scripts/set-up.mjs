// Installs and builds what is missing. Needs nothing but Node.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PARTS, root, staleParts } from "./parts.mjs";

function run(what, command, args) {
  process.stderr.write(`${what}…\n`);
  const { status } = spawnSync(command, args, {
    cwd: root,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32" && command === "npm",
  });
  if (status === 0) return;
  process.stderr.write(`scriptyard: ${what.toLowerCase()} failed; the lines above say why.\n`);
  process.exit(1);
}

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));

/** By npm's own note of what it has installed. */
function isInstalled() {
  if (!existsSync(join(root, "node_modules", ".package-lock.json"))) return false;
  const installed = readJson("node_modules", ".package-lock.json").packages;
  const locked = Object.entries(readJson("package-lock.json").packages);
  return locked.every(([path, { version, optional }]) => !path || optional || installed[path]?.version === version);
}

export function setUp(parts = Object.keys(PARTS)) {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    process.stderr.write(`scriptyard: this needs Node 20.19 or later, and is running on ${process.versions.node}.\n`);
    process.exit(1);
  }
  const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  if (!isInstalled()) run("Installing dependencies", "npm", ["ci", ...flags]);
  const stale = staleParts().filter((part) => parts.includes(part));
  if (stale.length > 0) run("Building", process.execPath, [join(root, "scripts", "build.mjs"), ...stale]);
}

export function setUpForPacking(parts) {
  // npm hands its flags down, and these would keep the build's own tools from being installed here.
  for (const flag of ["global", "location", "prefix", "dry_run"]) delete process.env[`npm_config_${flag}`];
  setUp(parts);
}

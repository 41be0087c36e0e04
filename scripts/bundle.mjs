import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { root } from "./parts.mjs";

export const dist = (...parts) => join(root, "dist", ...parts);
export const NODE = { bundle: true, platform: "node", target: "node20.19", format: "esm", packages: "external" };

// A running service may be starting a thread from the file that is being replaced.
export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content, { mode: path.endsWith("main.js") ? 0o755 : 0o644 });
  renameSync(`${path}.${process.pid}`, path);
}

export async function bundle(options) {
  const { outputFiles } = await build({ absWorkingDir: root, write: false, logLevel: "error", ...options });
  for (const file of outputFiles) write(file.path, file.contents);
}

/** Node 20 cannot import TypeScript, and parts of the build are written in it. */
export async function importSource(path) {
  const outfile = join(root, "node_modules", ".cache", "scriptyard", path.replace(/\.[jt]sx?$/, ".mjs"));
  await bundle({ ...NODE, entryPoints: [path], outfile });
  return import(pathToFileURL(outfile));
}

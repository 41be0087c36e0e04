// Builds dist/. Each part is skipped while its sources are unchanged.

import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { fingerprint, PARTS, root, staleParts, stampPath } from "./parts.mjs";

const dist = (...parts) => join(root, "dist", ...parts);
const NODE = { bundle: true, platform: "node", target: "node20", format: "esm", packages: "external" };

// A running service may be starting a thread from the file that is being replaced.
function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content, { mode: path.endsWith("main.js") ? 0o755 : 0o644 });
  renameSync(`${path}.${process.pid}`, path);
}

async function bundle(options) {
  const { outputFiles } = await build({ absWorkingDir: root, write: false, logLevel: "error", ...options });
  for (const file of outputFiles) write(file.path, file.contents);
}

/** Node 20 cannot import TypeScript, and parts of the build are written in it. */
async function importSource(path) {
  const outfile = join(root, "node_modules", ".cache", "scriptyard", path.replace(/\.ts$/, ".mjs"));
  await bundle({ ...NODE, entryPoints: [path], outfile });
  return import(pathToFileURL(outfile));
}

const BUILDERS = {
  async engine() {
    const { meterEngine } = await importSource("sandbox/build/meter.ts");
    const wasm = createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
    const glue = readFileSync(wasm.replace(/wasm$/, "mjs"), "utf8");
    write(dist("sandbox", "engine.wasm"), meterEngine(readFileSync(wasm), glue));
  },

  async sandbox() {
    const { bundleGuest, engineIdOf } = await importSource("sandbox/build/guest.ts");
    const guest = await bundleGuest(join(root, "sandbox", "guest"));
    const engineId = engineIdOf(readFileSync(dist("sandbox", "engine.wasm")), guest);
    write(dist("sandbox", "guest.json"), JSON.stringify({ guest, engineId }));
    await bundle({ ...NODE, entryPoints: ["sandbox/thread.ts"], outfile: dist("sandbox", "thread.js") });
  },

  async compiler() {
    await bundle({ ...NODE, entryPoints: ["compiler/thread.ts"], outfile: dist("compiler", "thread.js") });
  },
};

const wanted = process.argv.slice(2);
for (const part of staleParts().filter((name) => wanted.length === 0 || wanted.includes(name))) {
  const stamp = fingerprint(PARTS[part]);
  await BUILDERS[part]();
  write(stampPath(part), stamp);
}

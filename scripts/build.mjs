// Builds dist/. Each part is skipped while its sources are unchanged.

import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundle, dist, importSource, NODE, write } from "./bundle.mjs";
import { folderOf, noticesFor } from "./notices.mjs";
import { fingerprint, PARTS, root, staleParts, stampPath } from "./parts.mjs";

const BUILDERS = {
  async engine() {
    const { meterEngine } = await importSource("scripts/sandbox/meter.ts");
    const wasm = createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
    const glue = readFileSync(wasm.replace(/wasm$/, "mjs"), "utf8");
    write(dist("sandbox", "engine.wasm"), meterEngine(readFileSync(wasm), glue));
  },

  async sandbox() {
    const { bundleGuest, engineIdOf } = await importSource("scripts/sandbox/guest.ts");
    const inputs = new Set();
    const guest = await bundleGuest(join(root, "guest"), inputs);
    const whole = { ...NODE, format: "cjs", packages: "bundle" };
    await bundle({ ...whole, entryPoints: ["sandbox/thread/main.ts"], outfile: dist("sandbox", "thread.cjs") });
    const others = ["node_modules/@jitl/quickjs-wasmfile-release-sync", "node_modules/lru-cache"];
    write(dist("sandbox", "NOTICES.txt"), noticesFor([...inputs, ...others]));
    const engineId = engineIdOf(
      guest,
      ...["engine.wasm", "thread.cjs"].map((name) => readFileSync(dist("sandbox", name))),
    );
    write(dist("sandbox", "guest.json"), JSON.stringify(guest));
    write(dist("sandbox", "engine-id.txt"), engineId);
    await bundle({ ...NODE, entryPoints: ["sandbox/main.ts"], outfile: dist("sandbox", "process.js") });
    await bundle({
      ...NODE,
      entryPoints: ["sandbox/server.ts"],
      outfile: dist("sandbox", "process-thread.js"),
    });
  },

  async compiler() {
    await bundle({ ...NODE, entryPoints: ["compiler/pool/thread-main.ts"], outfile: dist("compiler", "thread.js") });
  },

  async checker() {
    await bundle({ ...NODE, entryPoints: ["catalog/checker/thread-main.ts"], outfile: dist("checker", "thread.js") });
  },

  async types() {
    const { writeScriptTypes } = await import("./script-types.mjs");
    await writeScriptTypes();
  },

  // It brings what it imports, so that its own package needs no other.
  async sdk() {
    const bundled = ["openapi-fetch", "openapi-typescript-helpers"];
    const whole = { ...NODE, platform: "neutral", packages: "bundle" };
    await bundle({ ...whole, entryPoints: ["sdk/index.ts"], outfile: dist("sdk", "index.js") });
    write(dist("sdk", "NOTICES.txt"), noticesFor(bundled.map(folderOf)));
    const { writeDeclarations } = await import("./declarations.mjs");
    writeDeclarations("sdk", bundled);
  },

  async console() {
    const { buildConsole } = await importSource("console/build.tsx");
    const files = await buildConsole(root);
    rmSync(dist("console"), { recursive: true, force: true });
    for (const [path, content] of files) write(dist("console", path), content);
  },

  // In chunks, so that each command loads only what it needs.
  async cli() {
    await bundle({
      ...NODE,
      entryPoints: ["cli/main.ts"],
      outdir: dist("cli"),
      splitting: true,
      chunkNames: "[name]-[hash]",
    });
    const outfile = dist("cli", "test-library.js");
    await bundle({ ...NODE, platform: "neutral", entryPoints: ["cli/testing/guest/index.ts"], outfile });
  },
};

const wanted = process.argv.slice(2);
for (const part of staleParts().filter((name) => wanted.length === 0 || wanted.includes(name))) {
  const stamp = fingerprint(PARTS[part]);
  await BUILDERS[part]();
  write(stampPath(part), stamp);
}

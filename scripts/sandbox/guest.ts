import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import * as limits from "../../core/limits.ts";
import { NODE_MODULES } from "../../core/script/node-modules.ts";
import type { GuestCode } from "../../sandbox/protocol/assets.ts";
import { WITHOUT_AWAIT } from "../../sandbox/protocol/guest.ts";
import { nodeExports } from "./node-exports.ts";

const OPTIONS = {
  bundle: true,
  write: false,
  format: "iife",
  target: "es2023",
  platform: "neutral",
  mainFields: ["module", "main"],
  legalComments: "none",
} satisfies BuildOptions;

/** Each file that lies directly in one of these is a feature, named by the prefix and its own name. */
const FEATURE_FOLDERS = { scriptyard: "", language: "", web: "", compat: "", node: "node:" };

// A feature shares the core's one bridge, which it is handed, rather than bundling a copy.
const sharedBridge: Plugin = {
  name: "shared-bridge",
  setup(bundler) {
    bundler.onResolve({ filter: /\/bridge\.ts$/ }, () => ({ path: "bridge", external: true }));
  },
};

// esbuild keeps any object with arithmetic in it, which would put every limit of the service into each snapshot.
const literalLimits: Plugin = {
  name: "literal-limits",
  setup(bundler) {
    const constants = Object.entries(limits).filter(([, value]) => typeof value !== "function");
    const contents = constants.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`).join("\n");
    bundler.onLoad({ filter: /[\\/]core[\\/]limits\.ts$/ }, () => ({ contents }));
  },
};

/** What the npm packages in the guest ask for, and the guest's own that they get, so that there is one of each. */
const SHARED: Record<string, string> = {
  "abort-controller": 'feature("abort")',
  buffer: 'feature("node:buffer").default',
  events: 'feature("node:events").default',
  "process/": 'feature("node:process").default',
  "punycode/": 'feature("node:punycode").default',
  qs: 'feature("node:querystring").forUrl',
  "safe-buffer": 'feature("node:buffer").default',
  "string_decoder/": 'feature("node:string_decoder").default',
};

const sharedPackages: Plugin = {
  name: "shared-packages",
  setup(bundler) {
    bundler.onResolve({ filter: /^[\w-]+\/?$/ }, ({ path, importer }) =>
      importer.includes("node_modules") && Object.hasOwn(SHARED, path) ? { path, namespace: "shared" } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: "shared" }, ({ path }) => ({
      contents: `module.exports = require("./bridge.ts").${SHARED[path]};`,
    }));
  },
};

const noting = (inputs: Set<string>): Plugin => ({
  name: "noting",
  setup: (bundler) => bundler.onLoad({ filter: /node_modules/ }, ({ path }) => void inputs.add(path)),
});

const asFeature = (code: string): string => `(function(require,module){"use strict";${code}})`;

async function bundle(options: BuildOptions): Promise<string> {
  // Names stay, since scripts see them on classes and functions.
  const { outputFiles } = await build({ ...OPTIONS, minifyWhitespace: true, minifySyntax: true, ...options });
  return outputFiles?.[0]?.text ?? "";
}

/** Bundles the guest. The core and each feature evaluate to one function, which takes what they need. */
export async function bundleGuest(folder: string, packageFiles = new Set<string>()): Promise<GuestCode> {
  const entry = await bundle({
    entryPoints: [join(folder, "core", "main.ts")],
    globalName: "guest",
    plugins: [literalLimits],
  });
  const features: Record<string, string> = {};
  for (const [name, prefix] of Object.entries(FEATURE_FOLDERS)) {
    for (const file of readdirSync(join(folder, name)).filter((each) => /^[\w-]+\.ts$/.test(each))) {
      const entryPoints = [join(folder, name, file)];
      const plugins = [sharedBridge, sharedPackages, literalLimits, noting(packageFiles)];
      const code = await bundle({ entryPoints, format: "cjs", plugins });
      const feature = prefix + basename(file, ".ts");
      features[feature] = asFeature(code);
      // Our own module calls nothing back after an `await`, and its races rest on the engine's own.
      if (name === "scriptyard" || !/\basync\b/.test(code)) continue;
      const supported = { "async-await": false, "async-generator": false, "for-await": false };
      features[feature + WITHOUT_AWAIT] = asFeature(await bundle({ entryPoints, format: "cjs", plugins, supported }));
    }
  }
  for (const name of NODE_MODULES)
    features[`exports:${name}`] = asFeature(`module.exports=${JSON.stringify(nodeExports(name))}`);
  return { core: `(function(askHost){"use strict";${entry};return guest.enter})`, features };
}

export function engineIdOf(guest: GuestCode, ...binaries: Uint8Array[]): string {
  const hash = createHash("sha256").update(JSON.stringify(guest));
  for (const binary of binaries) hash.update(binary);
  return hash.digest("hex").slice(0, 12);
}

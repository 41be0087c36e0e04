import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import * as limits from "../../core/limits.ts";
import type { GuestCode } from "../protocol/assets.ts";

const OPTIONS = { bundle: true, write: false, format: "iife", target: "es2023", platform: "neutral" } as const;

/** Each file that lies directly in one of these is a feature, named by the prefix and its own name. */
const FEATURE_FOLDERS = { features: "", web: "" };

// A feature shares the core's one bridge, which it is handed, rather than bundling a copy.
const sharedBridge: Plugin = {
  name: "shared-bridge",
  setup(bundler) {
    bundler.onResolve({ filter: /\/bridge\.ts$/ }, () => ({ path: "bridge", external: true }));
  },
};

// esbuild keeps any object with arithmetic in it, which would put every limit of the service into each image.
const literalLimits: Plugin = {
  name: "literal-limits",
  setup(bundler) {
    const constants = Object.entries(limits).filter(([, value]) => typeof value !== "function");
    const contents = constants.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`).join("\n");
    bundler.onLoad({ filter: /[\\/]core[\\/]limits\.ts$/ }, () => ({ contents }));
  },
};

async function bundle(options: BuildOptions): Promise<string> {
  // Names stay, since scripts see them on classes and functions.
  const { outputFiles } = await build({ ...OPTIONS, minifyWhitespace: true, minifySyntax: true, ...options });
  return outputFiles?.[0]?.text ?? "";
}

/** Bundles the guest. The core and each feature evaluate to one function, which takes what they need. */
export async function bundleGuest(folder: string): Promise<GuestCode> {
  const entry = await bundle({ entryPoints: [join(folder, "main.ts")], globalName: "guest", plugins: [literalLimits] });
  const features: Record<string, string> = {};
  for (const [name, prefix] of Object.entries(FEATURE_FOLDERS)) {
    for (const file of readdirSync(join(folder, name)).filter((each) => /^[\w-]+\.ts$/.test(each))) {
      const entryPoints = [join(folder, name, file)];
      const code = await bundle({ entryPoints, format: "cjs", plugins: [sharedBridge, literalLimits] });
      features[prefix + basename(file, ".ts")] = `(function(require,module){"use strict";${code}})`;
    }
  }
  return { core: `(function(askHost){"use strict";${entry};return guest.enter})`, features };
}

export function engineIdOf(wasm: Uint8Array, guest: GuestCode): string {
  return createHash("sha256").update(wasm).update(JSON.stringify(guest)).digest("hex").slice(0, 12);
}

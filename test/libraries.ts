import { build } from "esbuild";
import { packagePath } from "../core/paths.ts";

const bundles = new Map<string, Promise<string>>();

/** An installed npm package as one ES module, as `esbuild NAME --bundle --format=esm --platform=browser` makes it. */
export function bundleLibrary(
  specifier: string,
  options: { external?: string[]; minify?: boolean } = {},
): Promise<string> {
  const key = JSON.stringify([specifier, options]);
  const bundle =
    bundles.get(key) ??
    build({
      ...options,
      entryPoints: [specifier],
      absWorkingDir: packagePath(),
      bundle: true,
      format: "esm",
      platform: "browser",
      define: { "process.env.NODE_ENV": '"production"' },
      write: false,
      logLevel: "silent",
    }).then(({ outputFiles }) => outputFiles.map(({ text }) => text).join(""));
  bundles.set(key, bundle);
  return bundle;
}

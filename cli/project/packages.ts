// Installed npm packages, as the one-module libraries that the compiler takes.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import * as esbuild from "esbuild";
import { isEsbuildFailure } from "../../compiler/link/esbuild.ts";
import { Failure } from "../failure.ts";

export const packageOf = (specifier: string): string =>
  specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

/** The package's folder, as Node would find it from the given one. */
export function findPackage(folder: string, specifier: string): string | undefined {
  const path = join(folder, "node_modules", packageOf(specifier));
  if (existsSync(join(path, "package.json"))) return path;
  return dirname(folder) === folder ? undefined : findPackage(dirname(folder), specifier);
}

/**
 * `shared` are specifiers that stay imports, so that two packages see one copy of a third, as React's hooks need.
 * A package that has its own version of one keeps that.
 */
export async function bundlePackage(folder: string, specifier: string, shared: string[]): Promise<string> {
  const share = ({ path, kind, resolveDir }: esbuild.OnResolveArgs): esbuild.OnResolveResult | undefined => {
    if (kind === "entry-point" || path === specifier || !shared.includes(path)) return undefined;
    const [theirs, ours] = [resolveDir, folder].map((from) => findPackage(from, path));
    return !theirs || theirs === ours || !theirs.includes(`${packageOf(specifier)}/node_modules`)
      ? { external: true }
      : undefined;
  };
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: [specifier],
      absWorkingDir: folder,
      bundle: true,
      format: "esm",
      platform: "browser",
      conditions: ["worker", "module"],
      define: { "process.env.NODE_ENV": '"production"' },
      external: ["scriptyard"],
      plugins: [{ name: "shared", setup: (build) => build.onResolve({ filter: /^[^.]/ }, share) }],
      write: false,
      logLevel: "silent",
    });
    return outputFiles[0]?.text ?? "";
  } catch (error) {
    if (!isEsbuildFailure(error)) throw error;
    const details = error.errors.slice(0, 5).map(({ text, location }) => ({
      path: location ? `${location.file}:${location.line}` : "",
      message: text,
    }));
    const message = `"${specifier}" cannot be bundled. Scripts do not run in Node, so a package must work in a browser.`;
    throw new Failure("compile_error", message, details);
  }
}

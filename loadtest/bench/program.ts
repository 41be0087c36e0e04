import { basename, join } from "node:path";
import { buildSync } from "esbuild";

/** Node 20 cannot run TypeScript. Gives the path of a JavaScript copy, which finds the packages of `packageFolder`. */
export function buildProgram(source: string, packageFolder: string): string {
  const outfile = join(packageFolder, "node_modules", ".cache", "scriptyard", `${basename(source, ".ts")}.mjs`);
  buildSync({ entryPoints: [source], outfile, platform: "node", target: "node20", format: "esm" });
  return outfile;
}

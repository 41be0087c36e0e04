import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";
import { packagePath } from "../core/paths.ts";

const made = [];
afterAll(() => {
  for (const path of made) rmSync(path);
});

/** Gives the path of a program whose text may import the project's source, by paths from its root. */
export function standIn(contents) {
  const outfile = packagePath("node_modules", ".cache", "scriptyard", `stand-in-${randomUUID()}.mjs`);
  const stdin = { contents, resolveDir: packagePath() };
  buildSync({ stdin, outfile, bundle: true, platform: "node", format: "esm", packages: "external" });
  made.push(outfile);
  return outfile;
}

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { generateTypes } from "../../manifest/generate/types.ts";
import { APP_TYPES, LIBS } from "./protocol.ts";

const typescriptFile = (root: string, name: string): string =>
  readFileSync(join(root, "node_modules", "typescript", "lib", name), "utf8");

/** The declarations of the language and of the sandbox, by the paths that the checker knows them by. */
export function scriptTypes(root: string): Record<string, string> {
  const types: Record<string, string> = {
    [APP_TYPES]: generateTypes({ xript: "0.7", name: "no-app" }),
    "/types/input.d.ts": "/** A plain script's input. */\ndeclare var input: any;\n",
  };
  const libs = new Set(LIBS);
  for (const lib of libs) {
    const text = typescriptFile(root, `lib.${lib}.d.ts`);
    types[`/lib/lib.${lib}.d.ts`] = text;
    for (const [, other = ""] of text.matchAll(/<reference lib="(.+?)"/g)) libs.add(other);
  }
  for (const folder of [join(root, "types"), join(root, "dist", "types")]) {
    for (const name of readdirSync(folder).filter((each) => each.endsWith(".d.ts")))
      types[`/types/${name}`] = readFileSync(join(folder, name), "utf8");
  }
  return types;
}

/** The checker's files by name, and which of them the worker starts from. */
export async function buildChecker(root: string): Promise<{ entry: string; files: [string, Uint8Array][] }> {
  // Copied, since bundling its 9 MB would take longer than all the rest of the console.
  const copy = Buffer.from(
    typescriptFile(root, "typescript.js").replace(/\/\/# sourceMappingURL=\S+\s*$/, ";export default ts;\n"),
  );
  const copyName = `typescript-${createHash("sha256").update(copy).digest("hex").slice(0, 8)}.js`;
  const copied: Plugin = {
    name: "copied",
    setup: ({ onResolve }) => onResolve({ filter: /^typescript$/ }, () => ({ path: `./${copyName}`, external: true })),
  };
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["console/checker/worker.ts"],
    outdir: "dist/console/assets",
    entryNames: "checker-[hash]",
    define: { SCRIPT_TYPES: JSON.stringify(JSON.stringify(scriptTypes(root))) },
    plugins: [copied],
    format: "esm",
    bundle: true,
    write: false,
    logLevel: "error",
  });
  const own = outputFiles.map(({ path, contents }): [string, Uint8Array] => [basename(path), contents]);
  return { entry: own[0]?.[0] ?? "", files: [...own, [copyName, copy]] };
}

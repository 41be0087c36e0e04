import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import type { ComponentChildren } from "preact";
import { renderToString } from "preact-render-to-string";
import { parse } from "yaml";
import { Reference } from "./reference/reference.tsx";

const ENTRIES = ["main.tsx", "theme.ts", "styles/console.css", "styles/reference.css", "icon.svg"];

/** Every file of dist/console/, by its path there. */
export async function buildConsole(root: string): Promise<Map<string, string | Uint8Array>> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ENTRIES.map((entry) => `console/${entry}`),
    outdir: "dist/console/assets",
    entryNames: "[name]-[hash]",
    chunkNames: "chunk-[hash]",
    loader: { ".svg": "copy" },
    target: ["chrome123", "firefox120", "safari17.5"],
    format: "esm",
    bundle: true,
    splitting: true,
    minify: true,
    write: false,
    logLevel: "error",
  });
  const files = new Map<string, string | Uint8Array>(
    outputFiles.map(({ path, contents }) => [`assets/${basename(path)}`, contents]),
  );
  const urlOf = (entry: string): string =>
    `/console/${[...files.keys()].find((path) => path.startsWith(`assets/${entry}-`))}`;

  function page(title: string, styles: string, body: ComponentChildren): string {
    return `<!doctype html>${renderToString(
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>{title}</title>
          <link rel="icon" href={urlOf("icon")} />
          <link rel="stylesheet" href={urlOf(styles)} />
          <script src={urlOf("theme")} />
        </head>
        <body>{body}</body>
      </html>,
    )}`;
  }

  const shell = (
    <>
      <noscript>The console needs JavaScript. The API reference at /docs does not.</noscript>
      <div id="console" />
      <script type="module" src={urlOf("main")} />
    </>
  );
  const api = parse(readFileSync(join(root, "openapi.yaml"), "utf8"));
  files.set("console.html", page("Scriptyard", "console", shell));
  files.set("reference.html", page("API reference · Scriptyard", "reference", <Reference api={api} />));
  for (const [path, content] of [...files]) files.set(`${path}.gz`, gzipSync(content));
  return files;
}

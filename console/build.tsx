import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { build } from "esbuild";
import type { ComponentChildren } from "preact";
import { renderToString } from "preact-render-to-string";
import { parse } from "yaml";
import { buildChecker } from "./checker/build.ts";
import { Reference } from "./reference/reference.tsx";

const ENTRIES = ["main.tsx", "theme.ts", "styles/console.css", "styles/reference.css", "icon.svg"];

/** Every file of dist/console/, by its path there. */
export async function buildConsole(root: string): Promise<Map<string, string | Uint8Array>> {
  const checker = await buildChecker(root);
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ENTRIES.map((entry) => `console/${entry}`),
    outdir: "dist/console/assets",
    entryNames: "[name]-[hash]",
    chunkNames: "chunk-[hash]",
    define: { CHECKER_FILE: JSON.stringify(checker.entry) },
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
  for (const [name, content] of checker.files) files.set(`assets/${name}`, content);
  // The server makes each `./` lead to the root from the page's own address.
  const urlOf = (entry: string): string =>
    `./console/${[...files.keys()].find((path) => path.startsWith(`assets/${entry}-`))}`;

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
  // Side by side, since the checker alone takes a third of a second.
  await Promise.all([...files].map(async ([path, content]) => files.set(`${path}.gz`, await promisify(gzip)(content))));
  return files;
}

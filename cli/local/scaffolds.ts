// The files that `init` makes.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../core/paths.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import type { ScriptManifest } from "../../manifest/script/check.ts";
import { misuse } from "../failure.ts";
import { APP_FILE } from "../project/manifests.ts";
import { prettyJson } from "../terminal/output.ts";
import { typeFiles } from "./generate.ts";

type Files = Record<string, string>;

export interface Scaffold {
  name: string;
  extension: "ts" | "js";
}

const SCRIPT_FILE = "mod-manifest.json";

/** The first that has every `lib` below. */
const TYPESCRIPT = "^5.8.0";

const COMPILER_OPTIONS = {
  target: "ES2023",
  lib: ["ES2024", "ESNext.Collection", "ESNext.Float16", "ESNext.Iterator"],
  types: [],
  module: "Preserve",
  moduleResolution: "Bundler",
  allowImportingTsExtensions: true,
  jsx: "react-jsx",
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** What a tier 3 app has beyond bindings. */
const HOOKS_AND_SLOTS = {
  hooks: { checkout: { description: "Before an order is paid for.", params: [{ name: "order", type: "Order" }] } },
  slots: [{ id: "cart.side", description: "Beside the cart.", accepts: ["text/html"], multiple: true }],
};

const json = (value: object): string => `${prettyJson(value)}\n`;

/**
 * A folder of templates/, where each file ends in `.txt` so that no tool takes it for this package's own.
 * A `.ts` file that has no types in it serves for JavaScript too. Any other has a `.js` file beside it.
 */
function template(kind: string, { name, extension }: Scaffold): Files {
  const folder = packagePath("templates", kind);
  const paths = (readdirSync(folder, { recursive: true }) as string[]).filter((path) => path.endsWith(".txt"));
  const files: Files = {};
  const twinOf = (path: string): string | undefined =>
    paths.find((other) => path.endsWith(".ts.txt") && other === path.replace(/\.ts\.txt$/, ".js.txt"));
  const twins = new Set(paths.map(twinOf));
  for (const path of paths.filter((each) => !twins.has(each))) {
    const source = (extension === "js" && twinOf(path)) || path;
    const target = path.slice(0, -".txt".length).replace(/\.ts$/, `.${extension}`).replaceAll("\\", "/");
    files[target] = readFileSync(join(folder, source), "utf8")
      .replaceAll("__NAME__", name)
      .replaceAll("__EXT__", extension);
  }
  return files;
}

/** What lets an editor check a script. */
function typeChecking({ extension }: Scaffold, app: AppManifest | undefined, manifestText = "{}"): Files {
  const compilerOptions = { ...COMPILER_OPTIONS, ...(extension === "js" && { allowJs: true, checkJs: true }) };
  return { "tsconfig.json": json({ compilerOptions }), ...typeFiles(app, JSON.parse(manifestText)) };
}

function withTooling(files: Files, scaffold: Scaffold, app: AppManifest | undefined, copiesApp: boolean): Files {
  return {
    ...files,
    // With its own, `npm install` puts packages here and not in some folder above.
    "package.json": json({
      name: scaffold.name,
      private: true,
      type: "module",
      scripts: { check: "tsc", test: "scriptyard test" },
      devDependencies: { typescript: TYPESCRIPT },
    }),
    ...typeChecking(scaffold, app, files[SCRIPT_FILE]),
    ...(app && copiesApp && { [APP_FILE]: json(app) }),
  };
}

export function scriptFiles(scaffold: Scaffold, app: AppManifest | undefined, copiesApp: boolean): Files {
  return withTooling(template("script", scaffold), scaffold, app, copiesApp);
}

/** A mod fills its app's first slot for HTML. Without an app, it gets a small one to be tried under. */
export function modFiles(scaffold: Scaffold, given: AppManifest | undefined, copiesApp: boolean): Files {
  const { name, extension } = scaffold;
  const app: AppManifest = given ?? { xript: "0.7", name: `${name.slice(0, 60)}-app`, slots: HOOKS_AND_SLOTS.slots };
  const slot = app.slots?.find(({ accepts }) => accepts.includes("text/html"));
  if (!slot)
    throw misuse(
      `The app "${app.name}" has no slot that accepts text/html, so a mod has nothing to fill. Leave out --mod for a script.`,
    );
  const panel = {
    id: "panel",
    format: "text/html",
    source: "fragments/panel.html",
    bindings: [{ name: "count", path: "cart.count" }],
  };
  const manifest: ScriptManifest = {
    xript: "0.7",
    name,
    version: "0.1.0",
    capabilities: slot.capability === undefined ? [] : [slot.capability],
    entry: { script: `src/mod.${extension}`, format: "module" },
    fills: { [slot.id]: [panel] },
  };
  return withTooling(
    { ...template("mod", scaffold), [SCRIPT_FILE]: json(manifest) },
    scaffold,
    app,
    copiesApp || !given,
  );
}

export function appFiles(scaffold: Scaffold, hasHooks: boolean): Files {
  const files = { ...template("app", scaffold), ...(hasHooks && template("tier-3", scaffold)) };
  const app: AppManifest = { ...JSON.parse(files[APP_FILE] ?? ""), ...(hasHooks && HOOKS_AND_SLOTS) };
  if (hasHooks) files[APP_FILE] = json(app);
  for (const [path, text] of Object.entries(files).filter(([path]) => path.endsWith(SCRIPT_FILE))) {
    for (const [inner, made] of Object.entries(typeChecking(scaffold, app, text)))
      files[path.replace(SCRIPT_FILE, inner)] = made;
  }
  return {
    ...files,
    "package.json": json({
      name: scaffold.name,
      private: true,
      type: "module",
      scripts: { start: "node server.js" },
      // This very copy, which may have come from a clone and be in no registry.
      dependencies: { scriptyard: `file:${packagePath()}` },
    }),
  };
}

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { packagePath } from "../../core/paths.ts";
import { Failure, misuse } from "../failure.ts";
import { APP_FILE, appManifestNear, readApp } from "../project/manifests.ts";
import { answer, done, indent, prettyJson } from "../terminal/output.ts";
import { typeFiles, writeFiles } from "./generate.ts";

const NAME = /^[a-z][a-z\d-]{0,63}$/;
const APP_SCRIPT = "scripts/rebate";

const TSCONFIG = {
  compilerOptions: {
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
  },
};

const json = (value: object): string => `${prettyJson(value)}\n`;

/** A folder of templates/, where each file ends in `.txt` so that no tool takes it for this package's own. */
function template(kind: string, name: string): Record<string, string> {
  const folder = packagePath("templates", kind);
  const paths = (readdirSync(folder, { recursive: true }) as string[]).filter((path) => path.endsWith(".txt"));
  const textOf = (path: string): string => readFileSync(join(folder, path), "utf8").replaceAll("__NAME__", name);
  return Object.fromEntries(paths.map((path) => [path.slice(0, -".txt".length).replaceAll("\\", "/"), textOf(path)]));
}

function scriptFiles(folder: string, name: string, appPath: string | undefined): Record<string, string> {
  const found = appPath ?? appManifestNear(folder);
  const app = found === undefined ? undefined : readApp(found);
  return {
    ...template("script", name),
    // With its own, `npm install` puts packages here and not in some folder above.
    "package.json": json({ name, private: true, type: "module", scripts: { test: "scriptyard test" } }),
    "tsconfig.json": json(TSCONFIG),
    ...typeFiles(app),
    ...(app && appPath !== undefined && { [APP_FILE]: json(app) }),
  };
}

function appFiles(name: string): Record<string, string> {
  const files = template("app", name);
  const forScript = { "tsconfig.json": json(TSCONFIG), ...typeFiles(JSON.parse(files[APP_FILE] ?? "")) };
  return {
    ...files,
    "package.json": json({
      name,
      private: true,
      type: "module",
      scripts: { start: "node server.js" },
      // This very copy, which may have come from a clone and be in no registry.
      dependencies: { scriptyard: `file:${packagePath()}` },
    }),
    ...Object.fromEntries(Object.entries(forScript).map(([path, text]) => [`${APP_SCRIPT}/${path}`, text])),
  };
}

export function init(folder: string, { type = "script", app }: { type?: "script" | "app"; app?: string }): void {
  const name = basename(resolve(folder));
  if (!NAME.test(name))
    throw misuse(
      `${JSON.stringify(name)} cannot be a name. Use up to 64 small letters, digits and hyphens, a letter first.`,
    );
  if (type === "app" && app !== undefined) throw misuse("--app goes with a script.");
  const made = type === "app" ? appFiles(name) : scriptFiles(folder, name, app);
  if (!existsSync(join(folder, ".gitignore"))) made[".gitignore"] = "node_modules/\n.scriptyard/\n.env*\n";
  const files = Object.keys(made).sort();
  const taken = files.filter((path) => existsSync(join(folder, path)));
  if (taken.length > 0)
    throw new Failure("conflict", `${folder} already has ${taken.join(", ")}. Nothing was written.`);
  writeFiles(folder, made);

  const steps =
    type === "app"
      ? [`scriptyard test ${APP_SCRIPT}`, "cat README.md"]
      : [`scriptyard run --input '{"name": "Ada"}'`, "scriptyard test", "scriptyard deploy"];
  const isHere = resolve(folder) === process.cwd();
  const next = [...(isHere ? [] : [`cd ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`]), ...steps];
  answer({ name, type, path: resolve(folder), files }, () =>
    [done(`Made the ${type} ${name}`), indent(files.join("\n")), "\nNext:", indent(next.join("\n"))].join("\n"),
  );
}

import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { Failure, misuse } from "../failure.ts";
import { APP_FILE, appManifestNear, readApp } from "../project/manifests.ts";
import { answer, done, indent } from "../terminal/output.ts";
import { writeFiles } from "./generate.ts";
import { appFiles, modFiles, type Scaffold, scriptFiles } from "./scaffolds.ts";

type Kind = "script" | "app" | "mod";

export interface InitFlags {
  type?: Kind;
  app?: string;
  mod?: boolean;
  tier?: "2" | "3";
  typescript?: boolean;
  javascript?: boolean;
}

const NAME = /^[a-z][a-z\d-]{0,63}$/;

const STEPS: Record<Kind, string[]> = {
  script: [`scriptyard run --input '{"name": "Ada"}'`, "scriptyard test", "scriptyard deploy"],
  app: ["scriptyard test scripts/rebate", "cat README.md"],
  mod: ["scriptyard test", "scriptyard sanitize fragments/panel.html", "scriptyard deploy"],
};

function kindOf({ type, app, mod, tier }: InitFlags): Kind {
  const kind = type ?? (mod ? "mod" : tier ? "app" : "script");
  if (mod && kind !== "mod") throw misuse(`Give either --mod or --type ${kind}.`);
  if (tier && kind !== "app") throw misuse("--tier goes with an app.");
  if (kind === "app" && app !== undefined) throw misuse("--app goes with a script.");
  return kind;
}

function filesFor(kind: Kind, folder: string, scaffold: Scaffold, { app, tier }: InitFlags): Record<string, string> {
  if (kind === "app") return appFiles(scaffold, tier === "3");
  const found = app ?? appManifestNear(folder);
  return (kind === "mod" ? modFiles : scriptFiles)(
    scaffold,
    found === undefined ? undefined : readApp(found),
    app !== undefined,
  );
}

export function init(folder: string, flags: InitFlags): void {
  const name = basename(resolve(folder));
  if (!NAME.test(name))
    throw misuse(
      `${JSON.stringify(name)} cannot be a name. Use up to 64 small letters, digits and hyphens, a letter first.`,
    );
  if (flags.typescript && flags.javascript) throw misuse("Give either --typescript or --javascript.");
  const type = kindOf(flags);
  const made = filesFor(type, folder, { name, extension: flags.javascript ? "js" : "ts" }, flags);
  if (!existsSync(join(folder, ".gitignore"))) made[".gitignore"] = "node_modules/\n.scriptyard/\n.env*\n";
  const files = Object.keys(made).sort();
  const taken = files.filter((path) => existsSync(join(folder, path)));
  if (taken.length > 0)
    throw new Failure("conflict", `${folder} already has ${taken.join(", ")}. Nothing was written.`);
  writeFiles(folder, made);

  const isAppNew = type === "mod" && APP_FILE in made && flags.app === undefined;
  const steps = isAppNew ? STEPS.mod.toSpliced(-1, 0, "scriptyard manifests push") : STEPS[type];
  const isHere = resolve(folder) === process.cwd();
  const next = [...(isHere ? [] : [`cd ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`]), ...steps];
  answer({ name, type, path: resolve(folder), files }, () =>
    [done(`Made the ${type} ${name}`), indent(files.join("\n")), "\nNext:", indent(next.join("\n"))].join("\n"),
  );
}

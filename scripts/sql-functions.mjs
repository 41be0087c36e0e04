// Each Postgres function has one file in db/functions/, with its current text. Migrations are generated from those.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./parts.mjs";

export const BREAKPOINT = "--> statement-breakpoint";
const DEFINITION = /^CREATE (?:OR REPLACE )?FUNCTION (\w+)[\s\S]*/m;

/** The `.sql` files of a folder in `db/`, in order. */
export function sqlFiles(folder) {
  const names = readdirSync(join(root, "db", folder)).filter((name) => name.endsWith(".sql"));
  return names.sort().map((name) => join(root, "db", folder, name));
}

/** The functions that these files leave defined, by name, each without the comments before it. */
function functionsIn(files) {
  const functions = new Map();
  for (const statement of files.flatMap((file) => readFileSync(file, "utf8").split(BREAKPOINT))) {
    const [text, name] = DEFINITION.exec(statement) ?? [];
    if (name) functions.set(name, text.replace("CREATE OR REPLACE", "CREATE").trim());
    functions.delete(/^DROP FUNCTION (\w+)/m.exec(statement)?.[1]);
  }
  return functions;
}

/** Postgres can replace a function only if its parameters and its result stay the same. */
const signatureOf = (text) => text?.slice(0, text.search(/\sLANGUAGE\s/)).replace(/\s+/g, " ");

/** The statements that bring the migrated functions in line with db/functions/. */
export function pendingStatements() {
  const [migrated, wanted] = ["migrations", "functions"].map((folder) => functionsIn(sqlFiles(folder)));
  const dropped = [...migrated].filter(([name, text]) => signatureOf(text) !== signatureOf(wanted.get(name)));
  const changed = [...wanted].filter(([name, text]) => text !== migrated.get(name));
  return [
    ...dropped.map(([name]) => `DROP FUNCTION ${name};`),
    ...changed.map(([, text]) => text.replace("CREATE", "CREATE OR REPLACE")),
  ];
}

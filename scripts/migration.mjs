// Writes a migration for what has changed in db/schema/ and db/functions/. The arguments go to drizzle-kit.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { root } from "./parts.mjs";
import { BREAKPOINT, pendingStatements, sqlFiles } from "./sql-functions.mjs";

function drizzle(...flags) {
  const args = ["node_modules/drizzle-kit/bin.cjs", "generate", "--config", "db/drizzle.config.ts", ...flags];
  execFileSync(process.execPath, [...args, ...process.argv.slice(2)], { cwd: root, stdio: "inherit" });
}

const newest = () => sqlFiles("migrations").at(-1);
const [before, statements] = [newest(), pendingStatements()];
drizzle();
if (statements.length > 0) {
  const hasTables = newest() !== before;
  if (!hasTables) drizzle("--custom");
  const tables = hasTables ? [readFileSync(newest(), "utf8").trim()] : [];
  writeFileSync(newest(), `${[...tables, ...statements].join(`\n${BREAKPOINT}\n`)}\n`);
}

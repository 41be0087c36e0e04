// Writes the generated files that are committed. With --check, it only says which are stale.

import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import openapiTypes, { astToString } from "openapi-typescript";
import { stringify } from "yaml";
import { importSource } from "./bundle.mjs";
import { root } from "./parts.mjs";
import { pendingStatements } from "./sql-functions.mjs";

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const { openapiDocument } = await importSource("api/openapi.ts");
const openapi = stringify(openapiDocument(version), { aliasDuplicateObjects: false, lineWidth: 120 });

const files = { "openapi.yaml": `# Generated from api/routes/ by \`npm run generate\`.\n${openapi}` };

// A field with a default may be left out of a request.
const apiTypes = astToString(await openapiTypes(openapi, { defaultNonNullable: false, emptyObjectsUnknown: true }));
files["sdk/api.generated.ts"] = `// Generated from openapi.yaml by \`npm run generate\`.\n${apiTypes}`;

for (const [name, text] of Object.entries(files)) {
  const path = join(root, name);
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (process.argv.includes("--check")) {
    process.stderr.write(`${name} is stale. Run: npm run generate\n`);
    process.exitCode = 1;
  } else writeFileSync(path, text);
}

// Drizzle is asked, on a copy, whether the schema has anything that the migrations lack.
const copy = join("node_modules", ".cache", "scriptyard", "migrations");
rmSync(join(root, copy), { recursive: true, force: true });
cpSync(join(root, "db", "migrations"), join(root, copy), { recursive: true });
const flags = ["--dialect", "postgresql", "--casing", "snake_case", "--schema", "./db/schema/index.ts", "--out", copy];
const { stdout } = spawnSync(process.execPath, ["node_modules/drizzle-kit/bin.cjs", "generate", ...flags], {
  cwd: root,
  encoding: "utf8",
});
if (!stdout.includes("No schema changes") || pendingStatements().length > 0) {
  process.stderr.write(
    "db/schema/ or db/functions/ has changes with no migration. Run: npm run migration -- --name what_it_does\n",
  );
  process.exitCode = 1;
}

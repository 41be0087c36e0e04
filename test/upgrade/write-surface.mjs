// Writes a release's surface.json and migrations.json.
//   node test/upgrade/write-surface.mjs BUILT_CHECKOUT test/upgrade/format-1

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { migrationsOf, surfaceOf } from "./surface.mjs";

const [checkout, folder] = process.argv.slice(2).map((path) => resolve(path));
assert(folder, "Give a built checkout of the release, and the folder of its format.");

const lines = Object.entries(await surfaceOf(checkout)).map((entry) =>
  entry.map((part) => JSON.stringify(part)).join(": "),
);
writeFileSync(join(folder, "surface.json"), `{\n${lines.join(",\n")}\n}\n`);
writeFileSync(join(folder, "migrations.json"), `${JSON.stringify(migrationsOf(checkout), null, 2)}\n`);

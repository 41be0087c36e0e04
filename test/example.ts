import { readFileSync } from "node:fs";
import { packagePath } from "../core/paths.ts";

/** Deploys one of examples/ under its folder's name, and approves all that it asks for. */
export async function deployExample(admin, name, edit = (text) => text) {
  const read = (file) => [file, edit(readFileSync(packagePath("examples", name, file), "utf8"))];
  await admin.deploy(name, Object.fromEntries(["index.ts", "mod-manifest.json"].map(read)));
  await admin.approveAll(name);
}

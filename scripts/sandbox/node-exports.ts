// What Node's own modules export, read from the Node that builds. The guest fills its modules up from this, so that a
// function that it lacks throws by name, and is never just `undefined`.

import { createRequire } from "node:module";
import type { NodeExports } from "../../sandbox/protocol/node-modules.ts";

/** Tables that say nothing of the machine or the process. */
const TABLES = ["constants", "codes", "METHODS", "STATUS_CODES"];

export function nodeExports(name: string): NodeExports {
  // Some warn as they load.
  if (["punycode", "sys", "domain", "repl", "wasi", "constants"].includes(name)) return { functions: [], tables: {} };
  const exported = createRequire(import.meta.url)(`node:${name}`);
  const keys = Object.keys(exported).filter((key) => !key.startsWith("_"));
  return {
    functions: keys.filter((key) => typeof exported[key] === "function"),
    tables: Object.fromEntries(TABLES.filter((key) => keys.includes(key)).map((key) => [key, exported[key]])),
  };
}

/** By module, its feature and the export of that. Every other module comes from the feature `node:others`. */
export const NODE_FEATURES: Record<string, [feature: string, exported: string]> = {
  ...Object.fromEntries(
    "assert async_hooks buffer crypto events fs http os path process punycode querystring readline stream string_decoder timers url util zlib"
      .split(" ")
      .map((name) => [name, [`node:${name}`, "default"]]),
  ),
  "assert/strict": ["node:assert", "strict"],
  "fs/promises": ["node:fs", "promises"],
  https: ["node:http", "https"],
  "path/posix": ["node:path", "default"],
  "readline/promises": ["node:readline", "promises"],
  "stream/promises": ["node:stream", "promises"],
  sys: ["node:util", "default"],
  "timers/promises": ["node:timers", "promises"],
  "util/types": ["node:util", "types"],
};

/** The feature `exports:NAME`. */
export interface NodeExports {
  functions: string[];
  tables: Record<string, unknown>;
}

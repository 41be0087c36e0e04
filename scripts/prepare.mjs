// Builds the package, for `npm pack` and for an install from a git URL.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./parts.mjs";
import { setUpForPacking } from "./set-up.mjs";

// A build leaves the chunks of earlier ones, since a running service may still load them.
if (process.argv.includes("--clean")) rmSync(join(root, "dist"), { recursive: true, force: true });

setUpForPacking();

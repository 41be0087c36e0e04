// Fills sdk/ for `npm pack` there. That package and `scriptyard/sdk` are the same build.

import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./parts.mjs";
import { setUpForPacking } from "./set-up.mjs";

setUpForPacking(["sdk"]);
rmSync(join(root, "sdk", "dist"), { recursive: true, force: true });
cpSync(join(root, "dist", "sdk"), join(root, "sdk", "dist"), { recursive: true });
cpSync(join(root, "LICENSE"), join(root, "sdk", "LICENSE"));

import type { Metafile } from "esbuild";
import { SLOPPY_DIRECTIVE } from "../../core/script/sloppy-directive.ts";

/** How esbuild starts the function that it wraps a CommonJS file in. The group is the file's path. */
const WRAPPER = /^var \S+ = __commonJS\w*\(\{\n {2}("[^\n]*")\([\w$, ]*\) \{$/gm;

/**
 * Takes the CommonJS files of npm packages out of strict mode, as `rewriteModule` does for the author's. A file's own
 * "use strict" comes later, and so still holds. The directive goes at the end of a line, so the source map holds too.
 */
export function unstrictPackages(code: string, { inputs }: Metafile, isPackage: (path: string) => boolean): string {
  return code.replace(WRAPPER, (head, quoted) => {
    const path = JSON.parse(quoted) as string;
    return inputs[path]?.format === "cjs" && isPackage(path) ? `${head}"${SLOPPY_DIRECTIVE}";` : head;
  });
}

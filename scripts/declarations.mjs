import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { dist, write } from "./bundle.mjs";
import { folderOf } from "./notices.mjs";
import { root } from "./parts.mjs";

// With `import`, Node would first scan all of TypeScript for its exports.
const ts = createRequire(import.meta.url)("typescript");

/**
 * A folder's .d.ts files, each made from its own source alone, which is far quicker than a check of all types. The
 * declarations of the `bundled` packages are put beside them.
 */
export function writeDeclarations(folder, bundled) {
  const relinked = (text) =>
    text
      .replace(/(from "\.\/[^"]+)\.ts"/g, '$1.js"')
      .replace(/from ["']([\w-]+)["']/g, (whole, name) => (bundled.includes(name) ? `from "./${name}.js"` : whole));
  for (const name of bundled) {
    write(dist(folder, `${name}.d.ts`), relinked(readFileSync(join(folderOf(name), "dist", "index.d.ts"), "utf8")));
  }
  for (const name of readdirSync(join(root, folder)).filter((each) => /(?<!\.test)\.ts$/.test(each))) {
    const source = readFileSync(join(root, folder, name), "utf8");
    const { outputText, diagnostics } = ts.transpileDeclaration(source, { fileName: name, reportDiagnostics: true });
    const [problem] = diagnostics;
    if (problem) throw new Error(`${folder}/${name}: ${ts.flattenDiagnosticMessageText(problem.messageText, "\n")}`);
    write(dist(folder, name.replace(/ts$/, "d.ts")), relinked(outputText));
  }
}

// What a deploy sends: the author's files as they are and, if they import npm packages, a bundle beside them.

import { isBuiltin } from "node:module";
import type { Compilation } from "../../compiler/source.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import type { ScriptManifest } from "../../manifest/script/check.ts";
import { compileFailure, compileWith, installedIn, sourceOf } from "./build.ts";
import { packageOf } from "./packages.ts";
import { type Project, withEntry } from "./project.ts";

export interface Upload {
  files: Record<string, string>;
  manifest: ScriptManifest;
  /** The specifiers that were bundled. */
  packages: string[];
}

const FOLDER = ".bundle";

/** The service follows the bundle's map, so its errors name the author's own files and lines. */
function bundleFiles({ program, exports }: Compilation, stored: string[]): Record<string, string> {
  const map = JSON.parse(program.map ?? "{}");
  // This is how a map from elsewhere tells a package's frames from the author's.
  for (const index of map.ignoreList ?? []) map.sources[index] = `node_modules/${map.sources[index]}`;
  const imports = stored.map((specifier, at) => `import * as $stored${at} from ${JSON.stringify(specifier)};\n`);
  const entry =
    program.format === "module"
      ? `export { ${exports.map((name) => JSON.stringify(name)).join(", ")} } from "./program.js";\n`
      : 'import run from "./program.js";\nawait run();\n';
  return {
    [`${FOLDER}/entry.js`]: entry,
    [`${FOLDER}/program.js`]: `${program.code}\n${imports.join("")}//# sourceMappingURL=program.js.map\n`,
    [`${FOLDER}/program.js.map`]: JSON.stringify(map),
  };
}

/** An import that is not installed, or that the app offers, is left for the service to find among its libraries. */
export async function prepareUpload(project: Project, app: AppManifest | undefined): Promise<Upload> {
  const { folder, manifest } = project;
  const findInstalled = installedIn(folder.root);
  const [packages, stored]: [string[], string[]] = [[], []];
  const compiled = await compileWith(sourceOf(project), async (specifier, others) => {
    const isOffered = Object.hasOwn(app?.libraries ?? {}, packageOf(specifier));
    const text = isOffered ? undefined : await findInstalled(specifier, others);
    if (text !== undefined) {
      packages.push(specifier);
      return text;
    }
    // The compiler makes the JSX runtime from `react`.
    if (isBuiltin(specifier) || specifier === "react/jsx-runtime") return undefined;
    return `module.exports = { __esModule: true, ...$stored${stored.push(specifier) - 1} };`;
  });
  if (!compiled.ok) throw compileFailure(compiled, folder.files);
  if (packages.length === 0) return { files: folder.files, manifest, packages };
  return {
    files: { ...folder.files, ...bundleFiles(compiled, stored) },
    manifest: withEntry(manifest, `${FOLDER}/entry.js`),
    packages: packages.sort(),
  };
}

import { LOAD_MODULE } from "../../core/script/node-modules.ts";
import { SCRIPTYARD_EXPORTS } from "../../core/script/scriptyard-module.ts";
import type { Unit } from "../read/unit.ts";
import { LINKED_REQUIRE, type Rewritten } from "../rewrite/module.ts";
import { BEXT_MODULES } from "./bext-modules.ts";
import { noteLoading } from "./loading-notes.ts";
import { JSX_RUNTIME } from "./resolve.ts";

// Each read is marked pure, so that a script touches only the services that it uses.
const SCRIPTYARD = [
  ...SCRIPTYARD_EXPORTS.map(
    (name) => `export const ${name} = /* @__PURE__ */ (() => globalThis.scriptyard.${name})();`,
  ),
  "export default /* @__PURE__ */ (() => globalThis.scriptyard)();",
].join("\n");

// With this, JSX comes to classic `createElement` calls when only `react` is stored.
const JSX_OVER_CREATE_ELEMENT = `
import { createElement, Fragment } from "react";
export { Fragment };
export const jsx = (type, props, key) => createElement(type, key === undefined ? props : { ...props, key });
export const jsxs = (type, { children, ...props }, key) =>
  createElement(type, key === undefined ? props : { ...props, key }, ...children);
`;

/** A module that we wrote, whose frames no stack shows. */
export function generated(text: string): Rewritten {
  return { text, loader: "js", originals: [], map: null };
}

export function builtinModule(name: string): Rewritten {
  return generated(name === JSX_RUNTIME ? JSX_OVER_CREATE_ELEMENT : (BEXT_MODULES.get(name) ?? SCRIPTYARD));
}

/** As CommonJS, since only the guest knows its names. */
export function nodeModule(name: string): Rewritten {
  return generated(`module.exports = globalThis["${LOAD_MODULE}"]("node:${name}");`);
}

/** An optional import that is not there, which fails as it would in Node. */
export function missingModule(specifier: string): Rewritten {
  return generated(`module.exports = globalThis["${LOAD_MODULE}"](${JSON.stringify(specifier)});`);
}

/** The answer to a `require.resolve` that the linker has none for: a module of Node's, or the error that Node gives. */
export function unlinkedPath(specifier: string): Rewritten {
  return generated(`module.exports = globalThis["${LOAD_MODULE}"].resolve(${JSON.stringify(specifier)});`);
}

export function importedPackage(specifier: string): Rewritten {
  const from = `from ${JSON.stringify(specifier)};`;
  return generated(
    `import ":loading"; export * ${from} import * as all ${from} import ":loaded"; export default all.default;`,
  );
}

export function requiredPackage(specifier: string): Rewritten {
  const load = `module.exports = ${LINKED_REQUIRE}(${JSON.stringify(specifier)});`;
  return generated(`${noteLoading(specifier)} ${load} ${noteLoading()}`);
}

/** Runs CommonJS entries in order, and gives the exports of the last. */
export function joinCommonJs(entries: Unit[]): Rewritten {
  return generated(
    `export default (${entries.map(({ path }) => `${LINKED_REQUIRE}(${JSON.stringify(`./${path}`)})`).join(", ")});`,
  );
}

/** A module that runs several entries in order and has the exports of all. Of two with one name, the later wins. */
export function joinModules(entries: Unit[]): Rewritten {
  const from = (unit: Unit) => JSON.stringify(`./${unit.path}`);
  const owners = new Map(entries.flatMap((unit) => unit.exports.map((name) => [name, unit] as const)));
  owners.delete("*");
  return generated(
    [
      ...entries.map((unit) => (unit.exports.includes("*") ? `export * from ${from(unit)};` : `import ${from(unit)};`)),
      ...[...owners].map(([name, unit]) => `export { ${JSON.stringify(name)} } from ${from(unit)};`),
    ].join("\n"),
  );
}

import { SCRIPTYARD_EXPORTS } from "../../core/scriptyard-module.ts";
import type { Unit } from "../read/unit.ts";
import type { Rewritten } from "../rewrite/module.ts";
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
  return generated(name === JSX_RUNTIME ? JSX_OVER_CREATE_ELEMENT : SCRIPTYARD);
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

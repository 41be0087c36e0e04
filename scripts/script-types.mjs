// The types of the web's and Node's APIs, cut down from TypeScript's and DefinitelyTyped's to what the sandbox has.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { dist, importSource, write } from "./bundle.mjs";
import { folderOf, noticeOf } from "./notices.mjs";
import { root } from "./parts.mjs";

const ts = createRequire(import.meta.url)("typescript");

/** Those that the guest's core defines, which no feature lists. */
const CORE_GLOBALS = ["console", "queueMicrotask"];
const WEB_LIBS = ["webworker", "webworker.iterable", "webworker.asynciterable"];

const parse = (path) => ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
const nameOf = (node) => (ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node).name?.text;
const isValue = (node) =>
  ts.isVariableStatement(node) || ts.isFunctionDeclaration(node) || ts.isModuleDeclaration(node);
const header = (name) => `/* Shortened by Scriptyard's build, from ${noticeOf(folderOf(name))}*/\n`;

/** The globals that are named, with every type that they lead to. */
function webTypes(globals, own) {
  const all = WEB_LIBS.map((name) => parse(join(folderOf("typescript"), "lib", `lib.${name}.d.ts`))).flatMap((file) =>
    file.statements.map((node) => ({ node, name: nameOf(node), text: file.text.slice(node.pos, node.end) })),
  );
  const offered = all.filter(({ node, name }) => !own.has(name) && (!isValue(node) || globals.has(name)));
  const names = new Set(globals);
  const visit = (node) => void (ts.isIdentifier(node) ? names.add(node.text) : ts.forEachChild(node, visit));
  for (const wanted of names) for (const { node, name } of offered) if (name === wanted) visit(node);
  const kept = offered.filter(({ name }) => names.has(name));
  return { names: new Set(kept.map(({ name }) => name)), text: kept.map(({ text }) => text).join("") };
}

function withReferences(path) {
  const file = parse(path);
  return [file, ...file.referencedFiles.flatMap(({ fileName }) => withReferences(join(dirname(path), fileName)))];
}

/** Node's modules, without their comments, and of Node's globals only those that `isKept` takes. */
function nodeTypes(modules, isKept) {
  const files = withReferences(join(folderOf("@types/node"), "index.d.ts")).filter(
    ({ fileName }) => !fileName.includes("web-globals"),
  );
  const loads = ({ text }) => modules.includes(text.replace(/^node:/, ""));
  // What undici's types would give is among the web's.
  const isForeign = (node) =>
    ts.isImportDeclaration(node)
      ? node.moduleSpecifier.text === "undici-types"
      : ts.isPropertySignature(node) &&
        node.type &&
        ts.isImportTypeNode(node.type) &&
        !loads(node.type.argument.literal);
  const isWanted = (node) => {
    if (ts.isExportDeclaration(node)) return false;
    if (!ts.isModuleDeclaration(node)) return isKept(nameOf(node), isValue(node));
    return !ts.isStringLiteral(node.name) || loads(node.name);
  };
  const pruning = (context) => {
    const visit = (node) => {
      if (!(node.flags & ts.NodeFlags.GlobalAugmentation))
        return isForeign(node) ? undefined : ts.visitEachChild(node, visit, context);
      const body = ts.factory.createModuleBlock(node.body.statements.filter(isWanted));
      return ts.factory.updateModuleDeclaration(node, node.modifiers, node.name, body);
    };
    return visit;
  };
  const printer = ts.createPrinter({ removeComments: true });
  const print = (node, file) =>
    printer.printNode(ts.EmitHint.Unspecified, ts.transform(node, [pruning]).transformed[0], file);
  const text = files
    .flatMap((file) => file.statements.filter(isWanted).map((node) => `${print(node, file)}\n`))
    .join("");
  // In one file that is no module, only a module can add to the globals in this way.
  return text.replace(
    /^declare global \{$.*?^\}$/gms,
    (block) => `declare module "buffer" {\n${block.slice("declare ".length)}\n}`,
  );
}

export async function writeScriptTypes() {
  const { FEATURE_GLOBALS } = await importSource("sandbox/protocol/features.ts");
  const { NODE_MODULES } = await importSource("core/script/node-modules.ts");
  const globals = new Set([CORE_GLOBALS, ...Object.values(FEATURE_GLOBALS)].flat());
  const own = new Set(parse(join(root, "types", "globals.d.ts")).statements.map(nameOf));
  const web = webTypes(globals, own);
  // Node's timers add the objects that have `unref`.
  const isKept = (name, isOneValue) =>
    /^(set|clear)(Timeout|Interval)$/.test(name) ||
    (!web.names.has(name) && !own.has(name) && name !== "ImportMeta" && (!isOneValue || globals.has(name)));
  write(dist("types", "web.d.ts"), `${header("typescript")}${web.text.replace(/^\/\/\/.*\n/gm, "")}\n`);
  write(dist("types", "node.d.ts"), header("@types/node") + nodeTypes(NODE_MODULES, isKept));
}

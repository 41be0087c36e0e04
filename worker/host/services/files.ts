import type { Draft } from "../../../catalog/drafts.ts";
import { getFiles, type Version } from "../../../catalog/scripts.ts";
import type { CallContext, Service } from "../operation.ts";
import { FileTree } from "./file-tree.ts";
import { ownScript } from "./own-script.ts";

/** Each lasts as long as the catalog keeps its files. */
const trees = new WeakMap<object, FileTree>();

async function treeOf({ catalog }: CallContext, version: Version | Draft): Promise<FileTree> {
  const files = await getFiles(catalog, version);
  const tree = trees.get(files) ?? new FileTree(files);
  trees.set(files, tree);
  return tree;
}

export function filesService(method: keyof FileTree): Service {
  const name = `files.${method}`;
  return ([path, form], context) => {
    const version = context.plan.draft ?? ownScript(name, context).version;
    return { name, effect: "fixed", perform: async () => (await treeOf(context, version))[method](path, form) };
  };
}

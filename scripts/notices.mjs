import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { root } from "./parts.mjs";

export const folderOf = (name) => join(root, "node_modules", name);

/** An installed package's name, version and licence, which must go wherever its text goes. */
export function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, and has no licence file.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim()}\n`;
}

/** For the packages that any of these files belong to. */
export function noticesFor(paths) {
  const folders = new Set(
    paths.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replaceAll("\\", "/"))?.[0] ?? []),
  );
  return [...folders]
    .map((folder) => noticeOf(resolve(root, folder)))
    .sort()
    .join(`\n${"-".repeat(80)}\n\n`);
}

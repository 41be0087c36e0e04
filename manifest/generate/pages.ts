// An app's reference as a folder of pages.

import { declaredBindings } from "../app/bindings.ts";
import { type AppManifest, isNamespace } from "../app/format.ts";
import { getOwn } from "../checking/json.ts";
import { type Blocks, bindingEntry, customType, hostClass, joined, reference } from "./docs.ts";
import { code, codeBlock, plain } from "./markdown.ts";
import { typeWriter } from "./signatures.ts";
import { declareType } from "./types.ts";

export const PAGE_FOLDERS = ["bindings", "classes", "types"] as const;
const FRAGMENT_PAGE = "fragment-api";
const NAME_CHARS = 100;
// Windows keeps these for devices, and a site generator takes `index` for the folder's own page.
const RESERVED_NAME = /^(con|prn|aux|nul|com\d|lpt\d|index)$/i;

const FRAGMENT_API = `# Fragment API

A script fills a slot with HTML or JSML. In it, \`data-bind="name"\` shows a binding's value as text, and \`data-if="expression"\` says whether an element is shown. Whatever could run or load something is removed.

## Lifecycle

Each takes the fragment's id and a handler.

| Register with | The handler gets | When |
| --- | --- | --- |
| \`hooks.fragment.mount\` | \`(fragment)\` | It is put on the page |
| \`hooks.fragment.update\` | \`(bindings, fragment)\` | It is rendered with data |
| \`hooks.fragment.suspend\` | \`(fragment)\` | It is hidden for a time |
| \`hooks.fragment.resume\` | \`(fragment)\` | It is shown again |
| \`hooks.fragment.unmount\` | \`(fragment)\` | It is taken off the page |

## Commands

Each acts on every element of the fragment that its CSS selector matches.

| Command | Does |
| --- | --- |
| \`fragment.toggle(selector, visible)\` | Shows or hides |
| \`fragment.addClass(selector, name)\` | Adds a class |
| \`fragment.removeClass(selector, name)\` | Removes a class |
| \`fragment.setText(selector, text)\` | Replaces the content with text |
| \`fragment.setAttr(selector, name, value)\` | Sets an attribute. In a script for xript 0.9 or later, \`false\` and \`null\` remove it |
| \`fragment.setProp(selector, name, value)\` | Sets an attribute. \`false\` and \`null\` remove it |
| \`fragment.removeAttr(selector, name)\` | Removes an attribute |
| \`fragment.replaceChildren(selector, content)\` | Replaces the content with HTML or JSML nodes |`;

export interface PageOptions {
  /** Links leave out `.md`, as site generators want them. */
  bareLinks?: boolean;
}

/** Gives names that stay in their folder, need no escape in a link, and differ even where case does not count. */
function fileNamer(): (name: string) => string {
  const taken = new Set<string>();
  let serial = 1;
  return (name) => {
    const safe = name
      .slice(0, NAME_CHARS)
      .replace(/[^\w-]/g, "_")
      .replace(/^-|^$/, "_");
    const stem = RESERVED_NAME.test(safe) ? `${safe}_` : safe;
    let file = stem;
    while (taken.has(file.toLowerCase())) file = `${stem}-${++serial}`;
    taken.add(file.toLowerCase());
    return file;
  };
}

/** Markdown by path: an index, and a page for each top-level binding, class and type. */
export function generatePages(app: AppManifest, { bareLinks }: PageOptions = {}): Record<string, string> {
  const write = typeWriter(app);
  const pages: Record<string, string> = {};
  const link = (text: string, path: string): string => `[${text}](${bareLinks ? path : `${path}.md`})`;

  /** Adds a folder's pages, and gives the list of links to them. */
  function addPages(
    folder: (typeof PAGE_FOLDERS)[number],
    entries: [name: string, description: string | undefined, page: Blocks][],
  ): Blocks {
    const fileFor = fileNamer();
    const items = entries.map(([name, description, page]) => {
      const path = `${folder}/${fileFor(name)}`;
      pages[`${path}.md`] = joined([...page, link("Index", "../index")]);
      const about = plain(description);
      return `- ${link(code(name), path)}${about && `: ${about}`}`;
    });
    return [items.join("\n")];
  }

  const entriesByRoot = new Map<string, Blocks>();
  for (const binding of declaredBindings(app)) {
    const [root = "", ...members] = binding.path;
    if (!binding.offered) continue;
    if (!entriesByRoot.has(root)) entriesByRoot.set(root, []);
    entriesByRoot.get(root)?.push(...bindingEntry(members.length > 0 ? "##" : "#", binding, write));
  }
  const bindings = addPages(
    "bindings",
    [...entriesByRoot].map(([name, entries]) => {
      const declared = getOwn(app.bindings, name);
      const top = declared && isNamespace(declared) ? [`# ${code(name)}`, plain(declared.description)] : [];
      return [name, declared?.description, [...top, ...entries]];
    }),
  );
  const classes = addPages(
    "classes",
    Object.entries(app.classes ?? {}).map(([name, each]) => [
      name,
      each.description,
      hostClass("#", name, each, write),
    ]),
  );
  const types = addPages(
    "types",
    Object.entries(app.types ?? {}).map(([name, type]) => [
      name,
      type.description,
      [...customType("#", name, type, write), codeBlock(declareType(name, type, write).join("\n"), "ts")],
    ]),
  );
  const hasSlots = (app.slots ?? []).length > 0;
  if (hasSlots) pages[`${FRAGMENT_PAGE}.md`] = joined([FRAGMENT_API, link("Index", "index")]);
  const slots = hasSlots ? [`See the ${link("fragment API", FRAGMENT_PAGE)}.`] : [];
  return { "index.md": reference(app, { bindings, classes, types, slots }, write), ...pages };
}

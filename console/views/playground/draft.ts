import { type FileContent, type ScriptFiles, textIfAny } from "../../../core/files.ts";
import { SCRIPT_FILES } from "../../../manifest/script/file-names.ts";
import type { BodyOf, Schemas } from "../../../sdk/index.ts";
import { showJson, typedObject } from "../../json.ts";
import { keep, kept } from "../../kept.ts";

export type EntryPoint = Schemas["EntryPoint"];

export interface Draft {
  /** Texts by path. There is at least one. */
  files: Record<string, string>;
  /** By path, the stored files that the editor cannot hold byte for byte. Those that are not text are only here. */
  originals?: ScriptFiles;
  /** The file that is on show. */
  path: string;
  app: string;
  /** What a run calls, once that has been chosen. */
  entryPoint?: EntryPoint;
  input: string;
  manifest: string;
  config: string;
  answers: string;
  /** The script that it came from or was last deployed as. */
  name: string;
  /** The version of that script, which a deploy is based on. */
  version?: number;
  /** It has changes that no version holds. */
  isEdited?: boolean;
}

export const EXAMPLE: Draft = {
  files: {
    "index.ts": `interface Order {
  items: { name: string; price: number; quantity: number }[];
}

export default function total({ items }: Order) {
  let total = 0;
  for (const { name, price, quantity } of items) {
    console.log(\`\${quantity} × \${name}\`);
    total += price * quantity;
  }
  return { total, freeShipping: total >= 50 };
}
`,
  },
  path: "index.ts",
  app: "",
  input: `{
  "items": [
    { "name": "Notebook", "price": 12, "quantity": 3 },
    { "name": "Fountain pen", "price": 28, "quantity": 1 }
  ]
}`,
  manifest: '{\n  "capabilities": []\n}',
  config: "{}",
  answers: "{}",
  name: "",
};

const EXAMPLE_REQUEST = showJson({ method: "GET", url: "/", headers: {} });

export const keptDraft = (owner: Schemas["Caller"]): Draft => kept(owner, "draft") ?? EXAMPLE;

export const keepDraft = (owner: Schemas["Caller"], draft: Draft): void => keep(owner, "draft", draft);

/** What the manifest asks for. While it is being typed and is no JSON, that is nothing. */
export function capabilitiesOf({ manifest }: Draft): string[] {
  try {
    const asked = JSON.parse(manifest).capabilities ?? [];
    return Array.isArray(asked) ? asked : Object.keys(asked);
  } catch {
    return [];
  }
}

/** Unless another was chosen, a script that asks for a URL is called as its URL would call it. */
export function entryPointOf(draft: Draft): EntryPoint {
  const hasUrl = capabilitiesOf(draft).includes("platform.http");
  return draft.entryPoint ?? (hasUrl ? { kind: "url" } : { kind: "export", name: "default" });
}

/** An input that the person has typed stays. Any other gives way to one that suits the entry point. */
export function inputFor({ kind }: EntryPoint, input: string): string {
  if (!["", "[]", EXAMPLE.input, EXAMPLE_REQUEST].includes(input.trim())) return input;
  if (kind === "url") return EXAMPLE_REQUEST;
  return kind === "hook" || kind === "event" ? "[]" : "";
}

/** The editor counts a line's end as one character, and the checker's offsets must agree with it. */
const editorText = (file: FileContent | undefined): string | undefined => textIfAny(file)?.replace(/\r\n?/g, "\n");

/** A version with bundled npm packages runs from its bundle, which no edit here would reach, and so has no draft. */
export function draftOf({ script, version, app, files: all, manifest }: Schemas["Version"]): Draft | undefined {
  // The Manifest pane stands for those.
  const paths = Object.keys(all).filter((path) => !SCRIPT_FILES.includes(path.toLowerCase()));
  const files: Draft["files"] = Object.create(null);
  const originals: ScriptFiles = Object.create(null);
  for (const each of paths) {
    const text = editorText(all[each]);
    if (text !== undefined) files[each] = text;
    if (text !== all[each]) originals[each] = all[each] as FileContent;
  }
  const editable = Object.keys(files);
  const path = editable.find((each) => /^(src\/)?index\./.test(each)) ?? editable[0];
  if (!path || paths.some((each) => each.startsWith(".bundle/"))) return undefined;
  const draft = {
    ...EXAMPLE,
    files,
    originals,
    path,
    app: app ?? "",
    input: "",
    manifest: showJson(manifest),
    name: script,
    version,
  };
  return { ...draft, input: inputFor(entryPointOf(draft), "") };
}

/** The files that are not text. They have no tab, and are deployed as they were. */
export function binaryPathsOf({ files, originals = {} }: Draft): string[] {
  return Object.keys(originals).filter((path) => !Object.hasOwn(files, path));
}

/** A file that was not edited keeps its bytes. One that was edited is UTF-8, with the line endings that it had. */
function fileToDeploy(text: string, original: FileContent | undefined): FileContent {
  if (original === undefined) return text;
  if (editorText(original) === text) return original;
  return textIfAny(original)?.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}

export function deploymentOf({
  files,
  originals = {},
  manifest,
  app,
}: Draft): BodyOf<"POST", "/scripts/{name}/versions"> {
  const stored = new Map(Object.entries(originals));
  const edited = Object.entries(files).map(([path, text]) => [path, fileToDeploy(text, stored.get(path))]);
  return {
    files: { ...originals, ...Object.fromEntries(edited) },
    manifest: typedObject("The manifest", manifest),
    app: app || null,
  };
}

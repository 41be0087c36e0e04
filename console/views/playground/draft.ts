import { type FileContent, type ScriptFiles, textIfAny } from "../../../core/files.ts";
import { SCRIPT_FILES } from "../../../manifest/script/file-names.ts";
import type { BodyOf, Schemas, Scriptyard } from "../../../sdk/index.ts";
import { showJson, typedJson, typedObject } from "../../json.ts";
import { nullIfAbsent } from "../../load.ts";

export interface Draft {
  /** Texts by path. There is at least one. */
  files: Record<string, string>;
  /** By path, the stored files that the editor cannot hold byte for byte. Those that are not text are only here. */
  originals?: ScriptFiles;
  /** The file that is on show. */
  path: string;
  app: string;
  input: string;
  manifest: string;
  answers: string;
  /** The script that it came from or was last deployed as. */
  name: string;
  /** The version of that script, which a deploy is based on. */
  version?: number;
}

const EXAMPLE: Draft = {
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
  answers: "{}",
  name: "",
};

export function keptDraft(): Draft {
  const kept = JSON.parse(sessionStorage.getItem("draft") ?? "{}");
  // A tab that was open through an upgrade may hold a draft of another shape.
  return kept.files ? kept : EXAMPLE;
}

export function keepDraft(draft: Draft): void {
  try {
    sessionStorage.setItem("draft", JSON.stringify(draft));
  } catch {
    // Too large for the tab's storage. An older draft must not come back in its place.
    sessionStorage.removeItem("draft");
  }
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
  return {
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
}

/** Of the version that ran. The API does not give inline code back, so such a run has none. */
export async function draftOfRun(
  api: Scriptyard,
  { script, version }: Schemas["Execution"],
): Promise<Draft | undefined> {
  if (!script || !version) return undefined;
  const params = { name: script, version };
  const found = await api.request("GET", "/scripts/{name}/versions/{version}", { params }).catch(nullIfAbsent);
  return found ? draftOf(found) : undefined;
}

function capabilitiesOf({ manifest }: Draft): string[] | undefined {
  const asked = typedObject("The manifest", manifest)?.capabilities ?? [];
  const names = Array.isArray(asked) ? asked : Object.keys(asked);
  return names.length > 0 ? names : undefined;
}

/** The path of a draft's only file, if it can be run as it is. */
export function loneSourceOf({ files, path }: Draft): string | undefined {
  return Object.keys(files).length === 1 && /\.[jt]s$/.test(path) ? path : undefined;
}

async function codeOf(api: Scriptyard, draft: Draft): Promise<Pick<BodyOf<"POST", "/execute">, "code" | "language">> {
  const { files, manifest } = draft;
  const lone = loneSourceOf(draft);
  if (lone) return { code: files[lone], language: lone.endsWith(".ts") ? "typescript" : "javascript" };
  const { code } = await api.request("POST", "/bundle", {
    body: { files, entry: typedObject("The manifest", manifest)?.entry },
  });
  return { code };
}

export async function executionOf(
  api: Scriptyard,
  draft: Draft,
  isGranting: boolean,
): Promise<BodyOf<"POST", "/execute">> {
  const answers = typedObject("The binding answers", draft.answers) ?? {};
  const rest = {
    input: typedJson("The input", draft.input),
    app: draft.app || undefined,
    capabilities: isGranting ? capabilitiesOf(draft) : undefined,
    bindings: Object.keys(answers).length > 0 ? answers : undefined,
  };
  return { ...(await codeOf(api, draft)), ...rest };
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

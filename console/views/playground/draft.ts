import type { BodyOf, Schemas } from "../../../sdk/index.ts";
import { showJson, typedJson, typedObject } from "../../json.ts";

export interface Draft {
  code: string;
  language: "typescript" | "javascript";
  app: string;
  input: string;
  manifest: string;
  answers: string;
  /** The script that it came from or was last deployed as. */
  name: string;
  /** Of the script's source file, which its manifest may name. */
  path?: string;
}

const EXAMPLE: Draft = {
  code: `interface Order {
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
  language: "typescript",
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

export const keptDraft = (): Draft => ({ ...EXAMPLE, ...JSON.parse(sessionStorage.getItem("draft") ?? "{}") });

export function keepDraft(draft: Draft): void {
  try {
    sessionStorage.setItem("draft", JSON.stringify(draft));
  } catch {
    // Too large for the tab's storage. An older draft must not come back in its place.
    sessionStorage.removeItem("draft");
  }
}

/** The playground edits one file, so a version with more has no draft. */
export function draftOf({ script, app, files, manifest }: Schemas["Version"]): Draft | undefined {
  const [only, ...more] = Object.entries(files);
  if (!only || more.length > 0 || !/\.m?[jt]s$/.test(only[0])) return undefined;
  const [path, code] = only;
  const language = path.endsWith("ts") ? "typescript" : "javascript";
  return { ...EXAMPLE, code, path, language, app: app ?? "", input: "", manifest: showJson(manifest), name: script };
}

function capabilitiesOf({ manifest }: Draft): string[] | undefined {
  const asked = typedObject("The manifest", manifest)?.capabilities ?? [];
  const names = Array.isArray(asked) ? asked : Object.keys(asked);
  return names.length > 0 ? names : undefined;
}

export function executionOf(draft: Draft, isGranting: boolean): BodyOf<"POST", "/execute"> {
  const answers = typedObject("The binding answers", draft.answers) ?? {};
  return {
    code: draft.code,
    language: draft.language,
    input: typedJson("The input", draft.input),
    app: draft.app || undefined,
    capabilities: isGranting ? capabilitiesOf(draft) : undefined,
    bindings: Object.keys(answers).length > 0 ? answers : undefined,
  };
}

export function deploymentOf(draft: Draft): BodyOf<"POST", "/scripts/{name}/versions"> {
  const path = draft.path ?? (draft.language === "typescript" ? "index.ts" : "index.js");
  return {
    files: { [path]: draft.code },
    manifest: typedObject("The manifest", draft.manifest),
    app: draft.app || null,
  };
}

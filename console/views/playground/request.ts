// From a draft to the request that runs it.

import type { BodyOf } from "../../../sdk/index.ts";
import { typedJson, typedObject } from "../../json.ts";
import { capabilitiesOf, type Draft, deploymentOf, entryPointOf } from "./draft.ts";

/** A runner may not run a draft, so its one file goes as inline code. */
export function inlineRunOf({ files, path, input }: Draft): BodyOf<"POST", "/execute"> {
  const language = path.endsWith(".ts") ? "typescript" : "javascript";
  return { code: files[path], language, input: typedJson("The input", input) };
}

function filledObject(what: string, typed: string): Record<string, unknown> | undefined {
  const value = typedObject(what, typed);
  return value && Object.keys(value).length > 0 ? value : undefined;
}

/** `script` is the deployed one that the draft starts from, if there is one. */
export function draftRunOf(
  draft: Draft,
  script: string | undefined,
  isGranting: boolean,
): BodyOf<"POST", "/execute/draft"> {
  return {
    ...deploymentOf(draft),
    script,
    entry_point: entryPointOf(draft),
    input: typedJson("The input", draft.input),
    config: filledObject("The config", draft.config),
    bindings: filledObject("The binding answers", draft.answers),
    capabilities: isGranting ? capabilitiesOf(draft) : undefined,
  };
}

import type { Script, Version } from "../../../catalog/scripts.ts";
import { bindingError, type CallContext, type CallError } from "../operation.ts";

export const notInDraft = (name: string): CallError =>
  bindingError(name, "a draft cannot make this call, whose effect would be real. Deploy it first", "E_NOT_SUPPORTED");

/**
 * For a service that belongs to one script. A draft's plan has no script, so such a service refuses drafts. To serve
 * them, it looks at `plan.draft` before it calls this, and keeps the draft's writes apart, as `scratch-kv.ts` does.
 */
export function ownScript(
  name: string,
  { plan: { script, version, draft } }: CallContext,
): { script: Script; version: Version } {
  if (script && version) return { script, version };
  if (draft) throw notInDraft(name);
  const reason = "inline code has no store, files or metrics. Deploy it as a script: POST /scripts/{name}/versions";
  throw bindingError(name, reason, "E_NOT_SUPPORTED");
}

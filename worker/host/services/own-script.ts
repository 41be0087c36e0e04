import type { Script, Version } from "../../../catalog/scripts.ts";
import { bindingError, type CallContext } from "../operation.ts";

/** For a service that belongs to one script. */
export function ownScript(
  name: string,
  { plan: { script, version } }: CallContext,
): { script: Script; version: Version } {
  if (script && version) return { script, version };
  const reason = "inline code has no store, files or metrics. Deploy it as a script: POST /scripts/{name}/versions";
  throw bindingError(name, reason, "E_NOT_SUPPORTED");
}

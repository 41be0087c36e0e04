import type { VNode } from "preact";
import { IS_EMBEDDED, to } from "../router.ts";

/** The embedded console has no view of manifests to lead to. */
export function AppLink({ name }: { name: string }): VNode {
  return IS_EMBEDDED ? <span>{name}</span> : <a href={to(["manifests", name])}>{name}</a>;
}

import type { VNode } from "preact";
import { sentenceCase } from "../format.ts";

const TONES = {
  good: ["succeeded", "approved", "released", "same", "intact", "delivered", "current", "connected"],
  bad: ["failed", "denied", "high risk", "broken", "dead", "suspended"],
  warn: [
    "pending",
    "unknown",
    "medium risk",
    "different",
    "diverged",
    "disabled",
    "needs approval",
    "needs config",
    "not connected",
  ],
  info: ["running", "queued", "canary", "new", "shared", "waiting", "pulled", "pinned", "installed"],
};

export function Badge({ is }: { is: string }): VNode {
  const [tone = ""] = Object.entries(TONES).find(([, words]) => words.includes(is)) ?? [];
  return <span class={`badge ${tone}`}>{sentenceCase(is)}</span>;
}

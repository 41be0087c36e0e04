import { statusOf } from "../db/scripts/grants.ts";
import { draftAsksFor } from "./drafts.ts";
import type { Plan } from "./plan.ts";
import { grantFor, meets, type Need } from "./rights.ts";

const PERMISSIONS: Record<string, string> = {
  "platform.net": "permissions.allowed_urls",
  "platform.secrets": "permissions.secrets",
  "platform.events": "permissions.send",
};

function remedy({ script, version, draft, rights }: Plan, need: Need): string {
  const isReceiving = need.capability === "platform.events" && need.resource?.startsWith("receive:");
  const section = isReceiving ? "permissions.receive" : PERMISSIONS[need.capability];
  if (draft && !section) {
    return draftAsksFor(draft, need.capability)
      ? "A draft holds none of its script's grants. Give a binding's answer in advance, or have an admin grant this for one run."
      : 'Ask for it under "capabilities" in the draft\'s manifest.';
  }
  if (!script || !version) {
    return section
      ? "Only a deployed script can be granted that."
      : 'For inline code, an admin can pass it in "capabilities".';
  }
  if (rights.held.some((held) => meets(held, need))) return 'The request\'s "capabilities" leave it out.';
  const request = version.requests.find((each) => meets(each, need));
  if (!request)
    return `Ask for it under "${section ?? "capabilities"}" in the script's manifest, deploy, and have an admin approve it.`;
  const grant = grantFor(script.grants, version, request);
  if (!grant) return "Its grant is pinned to another version. Deploy again to open a new one.";
  return `Its grant is ${statusOf(grant)}. An admin can approve it: POST /grants/${grant.id}/approve.`;
}

/** Says which capability is missing, and how to get it. */
export function explainDenial(plan: Plan, what: string, need: Need): string {
  const piece = need.resource ? ` for ${need.resource}` : "";
  return `${what} requires the "${need.capability}" capability${piece}, which this run does not hold. ${remedy(plan, need)}`;
}

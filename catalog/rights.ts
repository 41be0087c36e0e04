import type { VersionRequest } from "../db/schema/index.ts";
import { type GrantRow, statusOf } from "../db/scripts/grants.ts";
import { ancestorsOf, covers, scopeOf } from "../manifest/app/capability.ts";
import type { AppManifest } from "../manifest/app/format.ts";
import { getOwn } from "../manifest/checking/json.ts";

export interface Held extends VersionRequest {
  /** Null for what an admin gave inline code. */
  grantId: string | null;
  eachCall?: true;
}

/** What something that a script does requires. */
export interface Need {
  capability: string;
  /** For a capability that is granted piece by piece: the piece, and which granted ones cover it if not just itself. */
  resource?: string;
  /** What the audit log names in the piece's place, where the piece may hold someone's data. */
  auditedAs?: string;
  isCoveredBy?(granted: string): boolean;
}

/** What one run may do, fixed when it starts. */
export interface Rights {
  held: Held[];
  /** The request's own `capabilities`, where it narrowed the script's. */
  narrowed: string[] | undefined;
}

interface Asking {
  version: number;
  app: string | null;
  requests: VersionRequest[];
}

export function isFor(grant: GrantRow, app: string | null, { capability, resource }: VersionRequest): boolean {
  return grant.app === app && grant.capability === capability && grant.resource === resource;
}

function isInForce(grant: GrantRow, version: number): boolean {
  return statusOf(grant) === "approved" && (grant.pinVersion ?? version) === version;
}

/**
 * The grant that decides one of a version's requests: one in force, else the latest that is open or was refused.
 * An approval that is pinned to another version decides nothing here.
 */
export function grantFor(grants: GrantRow[], asking: Asking, request: VersionRequest): GrantRow | undefined {
  const same = grants.filter((grant) => isFor(grant, asking.app, request));
  return (
    same.find((grant) => isInForce(grant, asking.version)) ?? same.findLast((grant) => statusOf(grant) !== "approved")
  );
}

/** What the version asks for and an admin has approved. */
export function heldBy(grants: GrantRow[], asking: Asking): Held[] {
  const held: Held[] = [];
  for (const request of asking.requests) {
    const grant = grants.find((each) => isFor(each, asking.app, request) && isInForce(each, asking.version));
    if (grant) held.push({ ...request, grantId: grant.id, ...(grant.eachCall && { eachCall: true }) });
  }
  return held;
}

export function meets({ capability, resource }: VersionRequest, need: Need): boolean {
  if (!covers(capability, need.capability)) return false;
  return need.isCoveredBy ? need.isCoveredBy(resource) : resource === (need.resource ?? "");
}

export function findHeld({ held, narrowed }: Rights, need: Need): Held | undefined {
  if (narrowed && !narrowed.some((capability) => covers(capability, need.capability))) return undefined;
  return held.find((each) => meets(each, need));
}

/** Whether a person must approve each call that needs this, by the app's manifest or by a grant. */
export function needsApproval({ held }: Rights, app: AppManifest, need: Need): boolean {
  const scope = scopeOf(need.capability);
  const isDeclared = (name: string): boolean => getOwn(app.capabilities ?? {}, name)?.approval === "each_call";
  return (
    isDeclared(scope) || ancestorsOf(scope).some(isDeclared) || held.some((each) => each.eachCall && meets(each, need))
  );
}

export const nameOf = ({ capability, resource }: VersionRequest): string =>
  resource ? `${capability} ${resource}` : capability;

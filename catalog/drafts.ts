// A draft is a script's files and manifest, sent with a request and never deployed. Its execution belongs to no script,
// as one of inline code does. So it holds none of a script's grants, and counts in none of a script's figures.

import type { Spec } from "../core/execution.ts";
import type { ScriptFiles } from "../core/files.ts";
import { parseJson } from "../core/json.ts";
import { findSource } from "../db/executions/sources.ts";
import type { VersionRequest } from "../db/schema/index.ts";
import type { ScriptManifest } from "../manifest/script/check.ts";
import type { Cached } from "./catalog.ts";
import { meets, type Rights } from "./rights.ts";

/** It is stored in `sources` as JSON, so a field's name and meaning never change. */
export interface StoredDraft {
  files: ScriptFiles;
  manifest: ScriptManifest;
  requests: VersionRequest[];
  /** JSON text of the values, before defaults and transforms. */
  config: string;
  /** The script whose state it starts from. A draft only ever reads that state. */
  script: { id: string; name: string } | null;
}

export interface Draft extends StoredDraft {
  tenantId: string;
  hash: string;
  bytes: number;
}

export const DRAFT: Cached<Draft> = {
  name: "draft",
  isFixed: true,
  async load(database, tenantId, hash) {
    const text = await findSource(database, tenantId, hash);
    if (text === undefined) return undefined;
    return { ...(parseJson(text) as StoredDraft), tenantId, hash, bytes: 4 * text.length };
  },
  bytes: (draft) => draft.bytes,
};

/**
 * The capabilities of the services that give a draft a scratch copy. Whoever may run a draft may also read that state
 * through the API, and no write is kept, so these need no approval.
 */
const SCRATCH_CAPABILITIES = ["platform.kv", "platform.blobs"];

/** Where a capability would guard only what the draft's own caller has supplied, asking for it is enough. */
export const draftAsksFor = (draft: Draft | undefined, capability: string): boolean =>
  draft?.requests.some((request) => meets(request, { capability })) ?? false;

/** Of what its manifest asks for: the scratch services, and what its caller could also give to inline code. */
export function rightsOfDraft({ requests }: Draft, { capabilities = [] }: Spec): Rights {
  return {
    // A request with a resource is for a URL, a secret or a topic, which only a deployed script can be granted.
    held: requests.filter(({ resource }) => resource === "").map((request) => ({ ...request, grantId: null })),
    narrowed: [...SCRATCH_CAPABILITIES, ...capabilities],
  };
}

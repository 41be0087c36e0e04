// The answer of the tool `search`: declarations of what the caller's code may use.

import { APP, type App } from "../../catalog/apps.ts";
import { noSuch } from "../../catalog/plan.ts";
import { needsApproval } from "../../catalog/rights.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { MCP } from "../../core/limits.ts";
import { findCovering } from "../../manifest/app/capability.ts";
import { declareEntries, type Entry, entriesOf, rank } from "../../manifest/generate/search.ts";
import type { Request } from "../route.ts";

const NO_APP =
  'There are no bindings, so code can only compute. For an app\'s bindings, an admin makes a token with "app" and "capabilities".';
const NAMED_GROUPS = 50;

const indexes = new WeakMap<App["manifest"], Entry[]>();

function usableBy({ manifest }: App, held: string[]): Entry[] {
  if (!indexes.has(manifest)) indexes.set(manifest, entriesOf(manifest));
  return (indexes.get(manifest) ?? []).filter(({ capabilities }) =>
    capabilities.some((needed) => needed === undefined || findCovering(held, needed)),
  );
}

/** Gives a model words to search for. */
function overviewOf(entries: Entry[]): string {
  const groups = [...new Set(entries.map(({ name }) => name.split(".")[0]))];
  const more = groups.length > NAMED_GROUPS ? `, and ${groups.length - NAMED_GROUPS} more` : "";
  return `The globals are: ${groups.slice(0, NAMED_GROUPS).join(", ") || "none"}${more}.`;
}

export async function search({ services, tenantId, caller }: Request, query = ""): Promise<string> {
  const { app: name, capabilities: held = [] } = caller.token ?? {};
  if (name === undefined) return NO_APP;
  const app = await services.catalog.get(APP, tenantId, name);
  if (!app) throw noSuch("manifest", name);
  // The request is small, but the manifest may be large.
  await throttle.yield(tenantId);
  const usable = usableBy(app, held);
  const matches = query.trim() ? rank(usable, query) : usable;
  if (matches.length === 0) return `Nothing that you may use matches. ${overviewOf(usable)}`;

  const shown = matches.slice(0, MCP.matches);
  const notes: string[] = [];
  if (shown.length < matches.length) {
    notes.push(`These are ${shown.length} of ${matches.length}. Search with other words for the rest.`);
    if (matches === usable) notes.push(overviewOf(usable));
  }
  const isAskedFor = (capability?: string): boolean =>
    capability !== undefined && needsApproval({ held: [], narrowed: undefined }, app.manifest, { capability });
  const approved = shown.filter(({ capabilities }) => capabilities.some(isAskedFor)).map((entry) => entry.name);
  if (approved.length > 0) notes.push(`A person must approve each call of: ${approved.join(", ")}.`);

  let text = "";
  for (const block of declareEntries(app.manifest, shown)) {
    text += `${block}\n\n`;
    if (text.length <= MCP.declarationChars) continue;
    text = `${text.slice(0, MCP.declarationChars).toWellFormed()}\n`;
    notes.push("The declarations are cut here. Search for one name to get all of its types.");
    break;
  }
  return (text + notes.map((note) => `// ${note}`).join("\n")).trimEnd();
}

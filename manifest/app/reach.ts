import { indexById } from "../checking/json.ts";
import { flattenBindings } from "./bindings.ts";
import { covers } from "./capability.ts";
import { classMembers } from "./classes.ts";
import type { AppManifest } from "./format.ts";

export interface Reached {
  kind: "binding" | "hook" | "event" | "slot" | "library" | "class";
  name: string;
}

interface Gate {
  capability: string;
  reached: Reached;
}

// A list of grants asks about one manifest once for each row.
const gateLists = new WeakMap<AppManifest, Gate[]>();

function gatesOf(app: AppManifest): Gate[] {
  const known = gateLists.get(app);
  if (known) return known;
  const gates: Gate[] = [];
  const add = (kind: Reached["kind"], entries: Iterable<readonly [string, { capability?: string }]>): void => {
    for (const [name, { capability }] of entries)
      if (capability !== undefined) gates.push({ capability, reached: { kind, name } });
  };
  const members = classMembers(app).map(({ name, declaration }) => [name, declaration] as const);
  add("binding", flattenBindings(app));
  add("hook", Object.entries(app.hooks ?? {}));
  add("event", indexById(app.events));
  add("slot", indexById(app.slots));
  add("library", Object.entries(app.libraries ?? {}));
  add("class", members);
  gateLists.set(app, gates);
  return gates;
}

/** What holding a capability unlocks. Whatever is open to every script is left out. */
export function reachOf(app: AppManifest, capability: string): Reached[] {
  return gatesOf(app)
    .filter((gate) => covers(capability, gate.capability))
    .map((gate) => gate.reached);
}

/** How a new revision of an app alters what a capability unlocks. */
export function reachChanges(
  before: AppManifest,
  after: AppManifest,
  capability: string,
): { added: Reached[]; removed: Reached[] } {
  const [earlier, later] = [reachOf(before, capability), reachOf(after, capability)];
  return { added: without(later, earlier), removed: without(earlier, later) };
}

function without(these: Reached[], those: Reached[]): Reached[] {
  const excluded = new Set(those.map(({ kind, name }) => `${kind} ${name}`));
  return these.filter(({ kind, name }) => !excluded.has(`${kind} ${name}`));
}

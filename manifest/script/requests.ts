import { MANIFEST } from "../../core/limits.ts";
import { ancestorsOf, isPlatform, isReadOnly, normalizeCapability, scopeOf } from "../app/capability.ts";
import type { AppManifest, CapabilityDeclaration } from "../app/format.ts";
import { getOwn } from "../checking/json.ts";
import { clip } from "../checking/report.ts";
import { RISKS, type Risk } from "../checking/shared-fields.ts";
import type { ScriptManifest } from "./format.ts";

/** One thing for an admin to decide. */
export interface GrantRequest {
  capability: string;
  /** A URL pattern, a secret's name, `send:topic` or `receive:topic`; otherwise empty. */
  resource: string;
  description: string;
  risk: Risk;
}

type Meaning = Pick<GrantRequest, "description" | "risk">;

/** The entries of `capabilities` as written, be it a list or a map. */
export function requestedCapabilities({ capabilities = [] }: ScriptManifest): string[] {
  return Array.isArray(capabilities) ? capabilities : Object.keys(capabilities);
}

/** What a capability under `platform` allows, or undefined if `capabilities` may not ask for it. */
export function platformMeaning(capability: string): Meaning | undefined {
  const scope = scopeOf(capability);
  const readOnly = isReadOnly(capability);
  const verb = readOnly ? "Read" : "Read and change";
  if (scope === "platform.kv") return { description: `${verb} the script's own key-value store.`, risk: "low" };
  if (scope === "platform.blobs")
    return { description: `${verb} the script's own blobs, and make links to them that need no key.`, risk: "medium" };
  if (scope === "platform.eval" && !readOnly) {
    return { description: "Run code that it makes from text, which nobody can read in its source.", risk: "high" };
  }
  if (scope === "platform.http" && !readOnly) {
    return { description: "Be run by anyone who has its URL, with no key, and answer them.", risk: "high" };
  }
  const [, service, name] = /^platform\.(db|queue)\.(\w[\w.-]*)$/.exec(scope) ?? [];
  if (service === "db") return { description: `${verb} the database "${name}".`, risk: readOnly ? "medium" : "high" };
  if (service === "queue" && !readOnly) return { description: `Push messages to the queue "${name}".`, risk: "medium" };
  return undefined;
}

function declaredMeaning(
  scope: string,
  declared: Record<string, CapabilityDeclaration>,
  below: string[],
): Meaning | undefined {
  const nearest = [scope, ...ancestorsOf(scope)].map((name) => getOwn(declared, name)).find(Boolean);
  if (!nearest && below.length === 0) return undefined;
  const room = MANIFEST.grantDescriptionChars;
  let description = clip(nearest?.description ?? "", room);
  let rank = RISKS.indexOf(nearest?.risk ?? "low");
  for (const name of below) {
    const part = declared[name] as CapabilityDeclaration;
    rank = Math.max(rank, RISKS.indexOf(part.risk ?? "low"));
    if (description.length <= room) description += ` Includes ${name}: ${clip(part.description, room)}`;
  }
  return { description: description.trimStart(), risk: RISKS[rank] as Risk };
}

/** What the app's manifest says of one of its capabilities, if it describes that one or any near it. */
export function meaningIn({ capabilities = {} }: AppManifest, capability: string): Meaning | undefined {
  const scope = scopeOf(capability);
  const below = Object.keys(capabilities).filter((name) => name.startsWith(`${scope}.`));
  const meaning = declaredMeaning(scope, capabilities, below);
  return meaning && { ...meaning, description: clip(meaning.description, MANIFEST.grantDescriptionChars) };
}

/** What deploying a script asks of an admin. Call it once `crossCheck` has passed. */
export function grantRequests(script: ScriptManifest, app: AppManifest | undefined): GrantRequest[] {
  const requests = new Map<string, GrantRequest>();
  const add = (capability: string, resource: string, { description, risk }: Meaning): void => {
    const key = `${capability} ${resource}`;
    if (requests.has(key)) return;
    requests.set(key, { capability, resource, description: clip(description, MANIFEST.grantDescriptionChars), risk });
  };

  const asked = requestedCapabilities(script);
  const declared = app?.capabilities ?? {};
  const below = new Map<string, string[]>(asked.map((capability) => [scopeOf(capability), []]));
  for (const name of Object.keys(declared)) for (const ancestor of ancestorsOf(name)) below.get(ancestor)?.push(name);

  for (const capability of asked) {
    const scope = scopeOf(capability);
    if (isPlatform(capability)) {
      const meaning = platformMeaning(capability);
      if (meaning) add(normalizeCapability(capability), "", meaning);
      continue;
    }
    const claim = Array.isArray(script.capabilities) ? undefined : getOwn(script.capabilities, capability);
    const claimed = {
      description: claim?.description ?? "No app describes this capability.",
      risk: claim?.risk ?? "medium",
    };
    add(normalizeCapability(capability), "", declaredMeaning(scope, declared, below.get(scope) ?? []) ?? claimed);
  }

  const { allowed_urls = [], secrets = [], send = [], receive = [] } = script.permissions ?? {};
  for (const url of allowed_urls) {
    add("platform.net", url, { description: `Send requests, and any data it holds, to ${url}`, risk: "medium" });
  }
  for (const name of secrets) {
    add("platform.secrets", name, { description: `Use the secret "${name}" without seeing it.`, risk: "high" });
  }
  for (const topic of send) {
    add("platform.events", `send:${topic}`, { description: `Publish events on "${topic}".`, risk: "medium" });
  }
  for (const topic of receive) {
    add("platform.events", `receive:${topic}`, { description: `Run on every event on "${topic}".`, risk: "medium" });
  }
  return [...requests.values()];
}

import { randomBytes } from "node:crypto";
import type { Need, Rights } from "../../../catalog/rights.ts";
import { openSecret, SECRETS_OF } from "../../../catalog/secrets.ts";
import { PLACEHOLDER_START } from "../../../core/script/secret-placeholder.ts";
import type { SecretPlace } from "../../../db/schema/index.ts";
import { urlMatcher } from "../../../manifest/script/url-pattern.ts";
import { bindingError, type CallContext, type Service } from "../operation.ts";
import { readName } from "./options.ts";

const CAPABILITY = "platform.secrets";

export interface Secret {
  name: string;
  value: string;
  /** Only `secret()` tells the script. */
  placeholder: string;
  places: SecretPlace[];
  canSign: boolean;
  isFor(url: URL): boolean;
}

export const needOf = (name: string): Need => ({ capability: CAPABILITY, resource: name });

export const secretNamesOf = ({ held }: Rights): string[] =>
  held.filter(({ capability }) => capability === CAPABILITY).map(({ resource }) => resource);

/** All that the run's version is granted, used or not: a host may give back what an earlier run sent it. */
export async function grantedSecrets({ catalog, plan, carried }: CallContext): Promise<Secret[]> {
  const known = new Map(carried.placeholders);
  const names = secretNamesOf(plan.rights);
  const rows = names.length > 0 ? await catalog.get(SECRETS_OF, plan.tenant.id) : undefined;
  return names
    .flatMap((name) => rows?.get(name) ?? [])
    .map((row) => ({
      name: row.name,
      value: openSecret(catalog.keyring, row),
      placeholder: known.get(row.name) ?? PLACEHOLDER_START + randomBytes(16).toString("hex"),
      places: row.places,
      canSign: row.canSign,
      isFor: urlMatcher(row.urls),
    }));
}

export async function requireSecret(call: string, context: CallContext, name: string): Promise<Secret> {
  const found = (await context.stateOf(grantedSecrets)).find((each) => each.name === name);
  if (found) return found;
  throw bindingError(call, `there is no secret "${name}". An admin can store it: PUT /secrets/${name}`, "E_NOT_FOUND");
}

// A `read`, so that a replay gets the recorded placeholder and makes the same requests with it.
export const secret: Service = ([given], context) => {
  const name = readName("secret", "secret", given);
  async function perform(): Promise<string> {
    const { placeholder } = await requireSecret("secret", context, name);
    context.carried.placeholders = [...new Map(context.carried.placeholders).set(name, placeholder)];
    return placeholder;
  }
  return { name: "secret", need: needOf(name), effect: "read", perform };
};

import { adviceForSecret, PROVIDERS } from "../../../catalog/oauth/providers.ts";
import type { Need } from "../../../catalog/rights.ts";
import { heldSecrets, newPlaceholder, SECRETS_CAPABILITY } from "../../../catalog/secrets.ts";
import { PLACEHOLDER } from "../../../core/script/secret-placeholder.ts";
import type { SecretPlace } from "../../../db/schema/index.ts";
import type { SecretRow } from "../../../db/services/sealed.ts";
import { urlMatcher } from "../../../manifest/script/url-pattern.ts";
import { bindingError, type CallContext, type Service, typeError } from "../operation.ts";
import { readName } from "./options.ts";

export interface Secret {
  name: string;
  value: string;
  /** Only `secret()` tells the script. */
  placeholder: string;
  places: SecretPlace[];
  canSign: boolean;
  /** For a connection: the row that `value` comes from. A refresh replaces both. */
  connection?: SecretRow | undefined;
  isFor(url: URL): boolean;
  /** Whether it may be sent to some path on that URL's host. */
  isForHostOf(url: URL): boolean;
}

export const needOf = (name: string): Need => ({ capability: SECRETS_CAPABILITY, resource: name });

const withAnyPath = (pattern: string): string => pattern.replace(/^([^/]*\/\/[^/?]*).*/, "$1/*");

/** All that the run's version is granted, used or not: a host may give back what an earlier run sent it. */
export async function grantedSecrets({ catalog, connections, plan, carried }: CallContext): Promise<Secret[]> {
  const known = new Map(carried.placeholders);
  async function tokenOf(cached: SecretRow): Promise<Pick<Secret, "value" | "connection">> {
    const stored = await connections.find(cached);
    const connection = stored?.providerId === cached.providerId ? stored : { ...cached, refreshAt: new Date(0) };
    return { value: connections.tokenOf(connection), connection };
  }
  const rows = await heldSecrets(catalog, plan);
  const tokens = await Promise.all(rows.map((row) => row.providerId && tokenOf(row)));
  return rows.map((row, index) => ({
    name: row.name,
    value: row.value,
    ...tokens[index],
    placeholder: known.get(row.name) ?? newPlaceholder(),
    places: row.places,
    canSign: row.canSign,
    isFor: urlMatcher(row.urls),
    isForHostOf: (url: URL) => urlMatcher(row.urls.map(withAnyPath))(new URL(url.origin)),
  }));
}

export async function requireSecret(call: string, context: CallContext, name: string): Promise<Secret> {
  const found = (await context.stateOf(grantedSecrets)).find((each) => each.name === name);
  if (found) return found;
  const advice = adviceForSecret(await context.catalog.get(PROVIDERS, context.execution.tenantId), name);
  throw bindingError(call, `there is no secret "${name}". ${advice}`, "E_NOT_FOUND");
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

/** By placeholder, the names of the secrets that the run has been given. */
export const placeholderNames = ({ carried }: Pick<CallContext, "carried">): Map<string, string> =>
  new Map(carried.placeholders?.map(([name, placeholder]) => [placeholder, name]));

/** Only `fetch` and signing swap a placeholder for its secret. Anywhere else it would arrive as if it were the secret. */
export function refusePlaceholder(call: string, args: string, context: CallContext): void {
  const found = context.carried.placeholders && args.match(PLACEHOLDER);
  if (!found) return;
  const names = placeholderNames(context);
  const name = names.get(found.find((placeholder) => names.has(placeholder)) ?? "");
  if (name === undefined) return;
  throw typeError(
    `${call}(): the arguments hold the placeholder of the secret "${name}", which means nothing outside this run. ` +
      "A secret can only be sent by fetch, or sign.",
  );
}

import type { Scriptyard } from "../../sdk/index.ts";
import { isShortId } from "../../sdk/short-id.ts";
import type { GlobalFlags } from "../command.ts";
import { Failure, misuse } from "../failure.ts";
import { withProgress } from "../terminal/progress.ts";
import { findTarget, setting, type Target } from "./credentials.ts";
import { tenantId } from "./short-ids.ts";

export type Client = Scriptyard & { target: Target };

/** Longer than any one answer takes, a comparison's included. */
const PATIENCE_MS = 330_000;

export async function clientFor(
  target: Target,
  { tenant = undefined as string | undefined, retries = 2 } = {},
): Promise<Client> {
  const { url, key } = target;
  if (!key) {
    const advice = `Run this in the folder where the service was started, or start one here with "scriptyard serve".
From anywhere else, run "scriptyard login --url URL", or set SCRIPTYARD_URL and SCRIPTYARD_KEY.`;
    throw new Failure("unauthenticated", `There is no key for ${url}.\n${advice}`);
  }
  const { createScriptyard } = await import("../../sdk/index.ts");
  const send = (request: Request): Promise<Response> => {
    const signal = AbortSignal.any([request.signal, AbortSignal.timeout(PATIENCE_MS)]);
    const sent = fetch(request, { signal });
    return withProgress(`Waiting for ${url}`, sent);
  };
  try {
    return { ...createScriptyard({ url, key, tenant, retries, fetch: send }), target };
  } catch (error) {
    throw misuse((error as Error).message);
  }
}

/** With `operator` or `tenant`, a service that was started here is reached with its operator's key. */
export async function connect(flags: GlobalFlags & { operator?: boolean }): Promise<Client> {
  const given = flags.tenant ?? setting("SCRIPTYARD_TENANT");
  const target = findTarget(flags, flags.operator === true || given !== undefined);
  const tenant = given && isShortId(given) ? await tenantId(await clientFor(target), given) : given;
  return clientFor(target, { tenant });
}

export function connectAsOperator(flags: GlobalFlags): Promise<Client> {
  return clientFor(findTarget(flags, true));
}

/** Whether the client acts as the operator, in no tenant. Its scripts are then the shared ones. */
export const isOperator = async ({ request }: Client): Promise<boolean> =>
  (await request("GET", "/me")).role === "operator";

/** Undefined where there is no such thing. */
export async function ifFound<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if ((error as { code?: string }).code === "not_found") return undefined;
    throw error;
  }
}

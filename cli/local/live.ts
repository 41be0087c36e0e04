// With --live, some of a local run's calls are really made, by the client that a worker has.

import { warningsOf } from "../../api/routes/services/secrets.ts";
import { httpUrl } from "../../api/schemas.ts";
import { StartupError } from "../../core/errors.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import { isRecord } from "../../core/json.ts";
import type { Log } from "../../core/log.ts";
import { readSettings } from "../../core/settings.ts";
import { isSigningSecret } from "../../core/webhook.ts";
import { READ_BODY } from "../../sandbox/protocol/guest.ts";
import { parseAllowList } from "../../worker/egress/allow-list.ts";
import { EgressClient } from "../../worker/egress/client.ts";
import { Guard } from "../../worker/egress/guard.ts";
import type { HostDependencies } from "../../worker/host/operation.ts";
import { SERVICES } from "../../worker/host/services/index.ts";
import { Failure, misuse } from "../failure.ts";
import { jsonText } from "../input.ts";
import { warn } from "../terminal/output.ts";
import { LOCAL, type LocalScript } from "./execution.ts";
import { givenResponse, type Live } from "./host.ts";
import { liveCatalog } from "./live-catalog.ts";
import { SecretValues, SIGNING_SECRET, variableOf } from "./secret-values.ts";

export interface LiveFlags {
  live?: boolean;
  endpoint?: string;
  context?: string;
  secrets?: string;
  egressAllow?: string;
}

const FETCH = "platform.fetch";
const PERFORMED = [READ_BODY, "platform.secret", "platform.sign", "platform.key.describe", "platform.key.sign"];

function secretsOf(names: string[], values: SecretValues): Map<string, string> {
  const secrets = new Map<string, string>();
  for (const name of new Set(names)) {
    const value = values.secret(name);
    if (value === undefined) {
      warn(`The secret "${name}" has no value. Put ${name}=VALUE in ${values.file}, or set ${variableOf(name)}.`);
      continue;
    }
    for (const { message } of warningsOf(value)) warn(`The secret "${name}" ${message}.`);
    secrets.set(name, value);
  }
  return secrets;
}

function signingSecretFor(endpoint: string, { app }: LocalScript, values: SecretValues): string {
  if (!app) throw misuse("An endpoint serves an app's bindings. Name the app's manifest with --app.");
  const [issue] = httpUrl.safeParse(endpoint).error?.issues ?? [];
  if (issue) throw misuse(`--endpoint ${issue.message}.`);
  const secret = values.signingSecret();
  if (secret && isSigningSecret(secret)) return secret;
  const problem = secret ? "is not whsec_ and then 24 bytes or more in base64" : "is not set";
  throw new Failure(
    "invalid_request",
    `${SIGNING_SECRET} ${problem}. Give the backend and this command the same one, in the environment or in ${values.file}.
To make one: echo whsec_$(openssl rand -base64 32)`,
  );
}

/** By the service's own settings for outgoing calls. Its others, such as a DATABASE_URL, are none of a run's business. */
function egressOf({ egressAllow }: LiveFlags): EgressClient {
  const own = Object.entries(process.env).filter(([name]) => name.startsWith("SCRIPTYARD_EGRESS_"));
  try {
    const settings = readSettings(Object.fromEntries(own));
    const allowed = parseAllowList(egressAllow ?? settings.egressAllow, egressAllow && "--egress-allow");
    const bypass = parseAllowList(settings.egressNoProxy, "SCRIPTYARD_EGRESS_NO_PROXY");
    const proxy = settings.egressProxy ? { url: new URL(settings.egressProxy), bypass } : undefined;
    return new EgressClient(new Guard(allowed), proxy);
  } catch (error) {
    throw error instanceof StartupError ? misuse(error.message) : error;
  }
}

export async function liveCalls(script: LocalScript, flags: LiveFlags): Promise<Live> {
  const { folder, manifest, name: scriptName } = script.project;
  const { allowed_urls: urls = [], secrets: names = [] } = manifest.permissions ?? {};
  const { endpoint } = flags;
  const values = new SecretValues(folder.root, flags.secrets);
  const signingSecret = endpoint === undefined ? undefined : signingSecretFor(endpoint, script, values);
  const catalog = liveCatalog({ tenantId: LOCAL, secrets: secretsOf(names, values), urls, signingSecret });
  const context = flags.context === undefined ? undefined : await jsonText("--context", flags.context);
  const egress = egressOf(flags);
  const log = { warn: (_fields: object, message: string) => warn(message) } as Log;
  // The user chose the endpoint, as an operator does a shared app's, so it may have any address.
  const app = script.app && { ...script.app, endpoint: endpoint ?? null, ownerId: OPERATOR_ID };

  return {
    dependencies: { catalog, egress, log } as HostDependencies,
    adapt: (row, plan) => [
      { ...row, spec: { ...row.spec, ...(context && { context }) }, script: scriptName, version: 1 },
      { ...plan, app },
    ],
    isPerformed({ name, args: [request] }, { responses = {} }) {
      if (name === FETCH) return !isRecord(request) || givenResponse(responses, request) === undefined;
      if (SERVICES.has(name)) return PERFORMED.includes(name);
      if (endpoint === undefined) warn(`To send ${name} to a backend, add --endpoint URL.`);
      return endpoint !== undefined;
    },
  };
}

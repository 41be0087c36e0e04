import { z } from "zod";
import type { Tokens } from "../../../catalog/oauth/token-request.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { SECRETS } from "../../../core/limits.ts";
import { CONNECTION_STATUSES, type ConnectionStatus } from "../../../db/schema/index.ts";
import {
  CONNECTION_ROWS,
  type NewRow,
  PLAIN_SECRET_ROWS,
  type ProviderRow,
  type SecretRow,
} from "../../../db/services/sealed.ts";
import { etag } from "../../etags.ts";
import { route, type Services } from "../../route.ts";
import { checkName, createdAt, name, text, time } from "../../schemas.ts";
import { requireProvider } from "./providers.ts";
import { findSealedEtag, type SealedKind, sealedRoutes, storeSealed } from "./sealed-routes.ts";

export const CONNECTION: SealedKind<SecretRow> = {
  noun: "connection",
  title: "Connection",
  sealed: "tokens",
  deleted: "Its tokens are forgotten. They are not revoked at the provider.",
  rows: CONNECTION_ROWS,
  perTenant: SECRETS.perTenant,
  schema: z
    .object({
      name: z.string(),
      provider: z.string(),
      status: z.enum(CONNECTION_STATUSES),
      problem: z.string().nullable().describe("Why it is broken or, while it is pending, why the last consent failed."),
      created_at: time,
      updated_at: time,
      etag,
    })
    .meta({ id: "Connection" }),
  show: (row) => ({
    name: row.name,
    provider: row.providerName,
    status: row.status,
    problem: row.problem,
    created_at: createdAt(row),
    updated_at: row.updatedAt,
  }),
  async checkPut(sql, tenantId, name) {
    if (await PLAIN_SECRET_ROWS.find(sql, tenantId, name))
      throw new ApiError("conflict", `"${name}" is a secret. Delete that first, or choose another name.`);
  },
};

/** A connection's row that keeps nothing of an earlier one. */
export function connectionOf(
  { connections }: Services,
  named: Pick<SecretRow, "tenantId" | "name">,
  provider: ProviderRow,
  status: ConnectionStatus,
  tokens: Partial<Tokens>,
): NewRow<SecretRow> {
  const cleared = { problem: null, sealedRefreshToken: null, refreshingUntil: null, stateHash: null, sealedFlow: null };
  const terms = { urls: [], places: ["headers" as const], canSign: false };
  const from = { providerId: provider.id, providerName: provider.name };
  return { ...named, ...terms, ...from, status, ...cleared, ...connections.columnsOf(named, tokens) };
}

const put = route({
  id: "putConnection",
  etagOf: findSealedEtag(CONNECTION),
  method: "PUT",
  path: "/connections/{name}",
  summary: "Connect with client credentials, or with a refresh token that you have",
  description: "The provider is first asked when a script uses the connection.",
  access: "admin",
  body: z.strictObject({
    provider: name,
    refresh_token: text(SECRETS.valueChars)
      .regex(/^[!-~]+$/, "must be ASCII, with no space or line break")
      .optional(),
  }),
  example: { provider: "crm", refresh_token: "example-token" },
  responses: { 200: ["The connection.", CONNECTION.schema] },
  async handle(request) {
    const { services, tenantId, params, body } = request;
    const named = { tenantId, name: checkName(params.name) };
    const provider = await requireProvider(request, body.provider);
    if (provider.settings.authorize_url && !body.refresh_token)
      throw invalid(
        "refresh_token",
        `is required for this provider. To get consent: POST /connections/${named.name}/authorize`,
      );
    const row = connectionOf(services, named, provider, "connected", { refresh_token: body.refresh_token });
    return storeSealed(CONNECTION, request, () => ({ row, details: { provider: provider.name } }));
  },
});

export const connectionRoutes = [put, ...sealedRoutes(CONNECTION)];

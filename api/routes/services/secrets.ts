import { z } from "zod";
import { openSecret, sealSecret } from "../../../catalog/secrets.ts";
import { ApiError, invalid, type Problem } from "../../../core/errors.ts";
import { SECRETS, STORED } from "../../../core/limits.ts";
import { isShort } from "../../../core/short-secrets.ts";
import { SECRET_PLACES } from "../../../db/schema/index.ts";
import { CONNECTION_ROWS, PLAIN_SECRET_ROWS, type SecretRow } from "../../../db/services/sealed.ts";
import { isUrlPattern } from "../../../manifest/script/url-pattern.ts";
import { etag } from "../../etags.ts";
import { route } from "../../route.ts";
import { checkName, createdAt, problem, text, time } from "../../schemas.ts";
import { applyChanges, changesTo, KEEPS_OMITTED } from "../../settings.ts";
import { findSealedEtag, type SealedKind, sealedRoutes, storeSealed } from "./sealed-routes.ts";

const places = z.array(z.enum(SECRET_PLACES));

const KEPT = "which counts as part of it. If that is not meant, store it again";

/** A value is used exactly as it was given. None of these says anything of its content. */
export function warningsOf(value: string): Problem[] {
  const edges = value.slice(0, 1) + value.slice(-1);
  const messages = [
    isShort(value) &&
      `is shorter than ${SECRETS.shortChars} characters. A value in a server's answer may equal it by chance, and is then redacted or fails the fetch`,
    /[\s\p{Cf}]/u.test(edges) && `starts or ends with white space, a line break or an invisible character, ${KEPT}`,
    /^(""|'')$/.test(edges) && `has a quotation mark at each end, ${KEPT}`,
  ];
  return messages.flatMap((message) => (message ? { path: "value", message } : []));
}

const termsOf = (row: SecretRow): object => ({ urls: row.urls, in: row.places, sign: row.canSign });

const SECRET: SealedKind<SecretRow> = {
  noun: "secret",
  title: "Secret",
  sealed: "value",
  rows: PLAIN_SECRET_ROWS,
  async checkPut(sql, tenantId, name) {
    if (await CONNECTION_ROWS.find(sql, tenantId, name))
      throw new ApiError("conflict", `"${name}" is a connection. Delete that first, or choose another name.`);
  },
  perTenant: SECRETS.perTenant,
  schema: z
    .object({
      name: z.string(),
      urls: z.array(z.string()),
      in: places,
      sign: z.boolean(),
      warnings: z.array(problem).describe("Where its value may not work as meant."),
      created_at: time,
      updated_at: time,
      etag,
    })
    .meta({ id: "Secret" }),
  show: (row, keyring) => ({
    name: row.name,
    ...termsOf(row),
    warnings: warningsOf(openSecret(keyring, row)),
    created_at: createdAt(row),
    updated_at: row.updatedAt,
  }),
};

export const urlPattern = text(STORED.urlChars).refine(
  isUrlPattern,
  "must be a URL pattern such as https://api.example.com/*",
);

const settings = z.strictObject({
  value: text(SECRETS.valueChars).min(1),
  urls: z
    .array(urlPattern)
    .max(SECRETS.urls)
    .default([])
    .describe("Where it may be sent. A secret that only signs, or that only callers send, needs none."),
  in: places.min(1).default(["headers"]).describe("The parts of a request that it may go in."),
  sign: z.boolean().default(false).describe("Whether scripts may compute an HMAC with it."),
});

function checkUsable({ value, urls, in: allowed }: z.output<typeof settings>): void {
  if (urls.length > 0 && allowed.includes("headers") && /[^\t -~]/.test(value)) {
    const cause = /[\r\n]/.test(value) ? "a line break" : "a byte-order mark or another character outside ASCII";
    throw invalid("value", `has ${cause}, which a header cannot hold. Remove it, or leave "headers" out of "in"`);
  }
}

const put = route({
  id: "putSecret",
  etagOf: findSealedEtag(SECRET),
  method: "PUT",
  path: "/secrets/{name}",
  summary: "Store a secret, or change its value or its terms",
  description: `Its value is never read back. A script that is granted it holds a placeholder. ${KEEPS_OMITTED}`,
  access: "admin",
  body: changesTo(settings),
  example: { value: "example-token", urls: ["https://api.example.com/*"] },
  responses: { 200: ["The next run uses it.", SECRET.schema] },
  handle(request) {
    const { services, tenantId, params, body } = request;
    const { keyring } = services.catalog;
    const name = checkName(params.name);
    return storeSealed(SECRET, request, (old) => {
      const next = applyChanges(settings, old && { ...termsOf(old), value: openSecret(keyring, old) }, body);
      if (!old && !body.urls && !next.sign)
        throw invalid("urls", 'is required, unless "sign" is true. For a secret that is never sent, give []');
      checkUsable(next);
      const { value, urls, sign } = next;
      const allowed = [...new Set(next.in)];
      const sealedValue = sealSecret(keyring, tenantId, name, value);
      return {
        row: { tenantId, name, sealedValue, urls, places: allowed, canSign: sign },
        details: { urls, in: allowed, sign, ...(body.value === undefined && { kept_value: true }) },
      };
    });
  },
});

export const secretRoutes = [put, ...sealedRoutes(SECRET)];

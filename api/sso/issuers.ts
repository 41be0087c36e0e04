// From what a trusted provider says of a person, to who that is here.

import { decodeJwt, errors, type JWTPayload, jwtVerify } from "jose";
import { LRUCache } from "lru-cache";
import type { Cached, Catalog } from "../../catalog/catalog.ts";
import { NAMED_TENANT } from "../../catalog/tenants.ts";
import { ApiError, unavailable } from "../../core/errors.ts";
import type { Fetch } from "../../core/fetch.ts";
import { sha256 } from "../../core/hash.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import { ISSUERS, KB, TOKEN } from "../../core/limits.ts";
import { type Role, TENANT_ROLES } from "../../core/roles.ts";
import { isStorable } from "../../core/text.ts";
import { ISSUER_ROWS, type IssuerRow } from "../../db/services/sealed.ts";
import { getOwn } from "../../manifest/checking/json.ts";
import { CHALLENGE, type Claims, EXPIRED } from "../tokens.ts";
import { Provider } from "./provider.ts";

/** For `nbf` only: a provider's clock may be a little ahead of ours. */
const CLOCK_SECONDS = 30;

const ALL: Cached<IssuerRow[]> = {
  name: "issuers",
  load: (database) => ISSUER_ROWS.list(database, OPERATOR_ID, { limit: ISSUERS.count }),
  bytes: (rows) => 2 * KB * rows.length,
};

/** It changes with the issuer's settings, which ends every session that they began. */
export const fingerprintOf = ({ id, settings }: IssuerRow): string =>
  `issuer-${sha256(JSON.stringify([id, settings])).slice(0, 24)}`;

/** A claim's name can be a URL with dots in it, or a path into nested claims such as `realm_access.roles`. */
export function claimOf(payload: JWTPayload, name: string): unknown {
  const nested = () => name.split(".").reduce<unknown>((value, key) => getOwn(Object(value), key), payload);
  return getOwn(payload, name) ?? nested();
}

const textOf = (value: unknown): string | undefined =>
  typeof value === "string" && value.length <= TOKEN.subjectChars && isStorable(value) ? value : undefined;

function roleOf({ settings }: IssuerRow, payload: JWTPayload): Role | undefined {
  const roles = [claimOf(payload, settings.role_claim)]
    .flat()
    .map((value) => typeof value === "string" && getOwn(settings.roles, value));
  return TENANT_ROLES.findLast((role) => roles.includes(role));
}

function payloadOf(token: string): JWTPayload {
  try {
    return decodeJwt(token);
  } catch {
    return {};
  }
}

const refused = (why: string): ApiError => new ApiError("unauthenticated", `The JWT is not valid: ${why}.`, CHALLENGE);

export class Issuers {
  readonly #catalog: Catalog;
  readonly #fetch: Fetch;
  readonly #providers = new LRUCache<string, Provider>({ max: ISSUERS.count });

  constructor(catalog: Catalog, fetch: Fetch) {
    this.#catalog = catalog;
    this.#fetch = fetch;
  }

  async all(): Promise<IssuerRow[]> {
    return (await this.#catalog.get(ALL, OPERATOR_ID)) ?? [];
  }

  providerOf(row: IssuerRow): Provider {
    const provider = this.#providers.get(fingerprintOf(row)) ?? new Provider(row.settings.issuer, this.#fetch);
    this.#providers.set(fingerprintOf(row), provider);
    return provider;
  }

  /** Gives nothing if the token does not claim to be from a trusted issuer. Throws if it does, and is refused. */
  async readBearer(token: string): Promise<Claims | undefined> {
    const { iss, aud } = payloadOf(token);
    const named = iss === undefined ? [] : (await this.all()).filter(({ settings }) => settings.issuer === iss);
    if (named.length === 0) return undefined;
    const meant = named.filter(({ settings }) => [aud].flat().includes(settings.audience));
    if (!meant[0]) throw refused('its "aud" is not the audience that this service expects');
    const payload = await this.#verify(token, meant[0]);
    // One provider may be trusted several times, each time with the groups of another tenant.
    const [row = meant[0], other] = meant.filter((each) => roleOf(each, payload));
    if (other)
      throw new ApiError(
        "forbidden",
        `The JWT fits both of the issuers "${row.name}" and "${other.name}". Give them audiences of their own.`,
      );
    return this.claimsFor(row, payload);
  }

  /** `payload` must have been verified. */
  async claimsFor(row: IssuerRow, payload: JWTPayload): Promise<Claims> {
    const { tenant: fixed, tenant_claim = "", role_claim } = row.settings;
    const id = textOf(payload.sub);
    if (!id) throw refused(`its "sub" must be text of up to ${TOKEN.subjectChars} characters`);
    const role = roleOf(row, payload);
    if (!role)
      throw new ApiError("forbidden", `You have no role here: nothing in your claim "${role_claim}" is mapped to one.`);
    const name = fixed ?? textOf(claimOf(payload, tenant_claim));
    const tenant = name && (await this.#catalog.get(NAMED_TENANT, "", name));
    if (!tenant || tenant.id === OPERATOR_ID)
      throw new ApiError(
        "forbidden",
        fixed ? "The issuer's tenant does not exist." : `Your claim "${tenant_claim}" names no tenant.`,
      );
    const subject = { id, name: textOf(payload.name), email: textOf(payload.email) };
    return { tenant: tenant.id, sub: fingerprintOf(row), role, by: "issuer", subject, exp: payload.exp ?? 0 };
  }

  async #verify(token: string, row: IssuerRow): Promise<JWTPayload> {
    const { issuer, audience } = row.settings;
    const { keys } = await this.providerOf(row).discover();
    try {
      const { payload } = await jwtVerify(token, keys, {
        issuer,
        audience,
        requiredClaims: ["exp", "sub"],
        clockTolerance: CLOCK_SECONDS,
      });
      if ((payload.exp ?? 0) * 1_000 > Date.now()) return payload;
      throw EXPIRED;
    } catch (error) {
      if (error === EXPIRED || error instanceof errors.JWTExpired) throw EXPIRED;
      // The library's plain error, and any that is not its own, comes from fetching the keys.
      if (error instanceof errors.JOSEError && !/^ERR_(?:JOSE_GENERIC|JWKS_(?:TIMEOUT|INVALID))$/.test(error.code))
        throw refused(error.message);
      throw unavailable(
        `The identity provider ${new URL(issuer).host} could not be asked for its keys. Try again shortly.`,
      );
    }
  }
}

import { LRUCache } from "lru-cache";
import type { Catalog } from "../catalog/catalog.ts";
import { noSuch } from "../catalog/plan.ts";
import { KEY, KEY_BY_HASH, NAMED_TENANT, TENANT } from "../catalog/tenants.ts";
import { ApiError } from "../core/errors.ts";
import { sha256 } from "../core/hash.ts";
import { OPERATOR_ID } from "../core/ids.ts";
import { KB, MB } from "../core/limits.ts";
import { writePerson } from "../core/person.ts";
import { unseal } from "../core/sealing.ts";
import { KEY_PREFIX } from "../db/tenants/keys.ts";
import { headerText } from "./body.ts";
import type { Caller } from "./caller.ts";
import { MissingKeys } from "./missing-keys.ts";
import { fingerprintOf, type Issuers } from "./sso/issuers.ts";
import { CHALLENGE, type Claims, readToken } from "./tokens.ts";

/** A JWT is checked again after this long, in case its issuer has withdrawn the key that signed it. */
const ISSUED_MS = 300_000;

interface Known {
  caller: Caller;
  /** The catalog's, from before the caller was looked up. */
  epoch: number;
  untilMs: number;
}

type Found = Omit<Known, "epoch"> | undefined;

interface ServiceKeys {
  operatorKey: string;
  metricsKey: string | undefined;
}

const secretIn = (authorization = ""): string | undefined => /^bearer +(.+)$/i.exec(authorization)?.[1];

/** Finds out who is calling: the operator, a key, one of our tokens, or a JWT from a trusted issuer. */
export class Authenticator {
  readonly #catalog: Catalog;
  readonly #issuers: Issuers;
  readonly #missing = new MissingKeys();
  readonly #known = new LRUCache<string, Known>({ maxSize: 64 * MB });
  readonly #operatorHash: string;
  readonly #metricsHash: string | undefined;
  readonly #operatorKeyId: string;

  constructor(catalog: Catalog, { operatorKey, metricsKey }: ServiceKeys, issuers: Issuers) {
    this.#catalog = catalog;
    this.#issuers = issuers;
    this.#operatorHash = sha256(operatorKey);
    this.#metricsHash = metricsKey && sha256(metricsKey);
    // Tokens show it, so it must not help to guess the key.
    this.#operatorKeyId = `operator-${sha256(`${catalog.keyring.tokens.toString("hex")} ${operatorKey}`).slice(0, 16)}`;
  }

  /** It asks nothing of the database, so metrics can be read during an outage. */
  isMetricsKey(authorization: string | undefined): boolean {
    return sha256(secretIn(authorization) ?? "") === this.#metricsHash;
  }

  /** Hashes are compared, never keys, so timing tells nothing of a key. */
  identify(authorization: string | undefined, forTenant: string | undefined): Caller | Promise<Caller> {
    const secret = secretIn(authorization);
    if (!secret)
      throw new ApiError("unauthenticated", 'Send a key or a token as "Authorization: Bearer <key>".', CHALLENGE);
    const hash = sha256(secret);
    if (hash === this.#operatorHash) return this.#operator(forTenant && headerText("Scriptyard-Tenant", forTenant));
    if (hash === this.#metricsHash) throw new ApiError("forbidden", "This key reads /metrics, and nothing else.");
    const { lease } = this.#catalog;
    const known = forTenant === undefined && lease.isValid ? this.#known.get(hash) : undefined;
    const holds = known && lease.isFresh(known.caller.tenant.id, known.epoch) && Date.now() < known.untilMs;
    return holds ? known.caller : this.#lookUp(secret, hash, forTenant);
  }

  async #lookUp(secret: string, hash: string, forTenant: string | undefined): Promise<Caller> {
    const { epoch } = this.#catalog.lease;
    const found = await (secret.startsWith(KEY_PREFIX) ? this.#byKey(hash) : this.#byToken(secret));
    if (!found) {
      const message = "The key or token is not valid. It may have been deleted, or cut short.";
      throw new ApiError("unauthenticated", message, CHALLENGE);
    }
    if (forTenant !== undefined)
      throw new ApiError("forbidden", "Only the operator's key may send Scriptyard-Tenant. Leave the header out.");
    this.#known.set(hash, { ...found, epoch }, { size: KB + 2 * secret.length });
    return found.caller;
  }

  async #operator(forTenant: string | undefined): Promise<Caller> {
    const isOwn = forTenant === undefined;
    const tenant = await (isOwn
      ? this.#catalog.get(TENANT, OPERATOR_ID)
      : this.#catalog.get(NAMED_TENANT, "", forTenant));
    if (!tenant || (!isOwn && tenant.id === OPERATOR_ID)) throw noSuch("tenant", forTenant ?? "");
    const role = isOwn ? "admin" : "runner";
    return { tenant, role, vouches: "operator", actor: "operator", person: null, keyId: this.#operatorKeyId };
  }

  async #byKey(hash: string): Promise<Found> {
    const key = await this.#missing.unlessMissing(hash, () => this.#catalog.get(KEY_BY_HASH, "", hash));
    const tenant = key && (await this.#catalog.get(TENANT, key.tenantId));
    if (!tenant) return undefined;
    const { id, role, name } = key;
    const caller = { tenant, role, vouches: role, actor: `key:${id}`, person: writePerson(undefined, name), keyId: id };
    return { caller, untilMs: Number.POSITIVE_INFINITY };
  }

  async #byToken(token: string): Promise<Found> {
    const catalog = this.#catalog;
    const own = await readToken(catalog.keyring.tokens, token);
    const claims = own ?? (await this.#issuers.readBearer(token));
    const maker = claims && (await this.#makerOf(claims));
    const tenant = maker && (await catalog.get(TENANT, claims.tenant));
    if (!tenant) return undefined;
    const { sub: keyId, role, by, subject, scripts, topics, app, capabilities } = claims;
    const context = claims.context && unseal(catalog.keyring.tokens, claims.context, "context");
    const caller: Caller = {
      tenant,
      role,
      vouches: by === "issuer" ? role : by,
      actor: maker.actor,
      person: writePerson(subject, maker.keyName),
      keyId,
      token: { scripts, topics, app, capabilities, context, subjectId: subject?.id, isForEmbed: claims.embed === true },
    };
    return { caller, untilMs: Math.min(claims.exp * 1_000, own ? Number.POSITIVE_INFINITY : Date.now() + ISSUED_MS) };
  }

  /** A token dies with the key that made it, or with the settings of the issuer that vouched for it. */
  async #makerOf({ by, sub, tenant }: Claims): Promise<{ actor: string; keyName?: string } | undefined> {
    if (by === "operator") return sub === this.#operatorKeyId ? { actor: `token:${sub}` } : undefined;
    if (by === "issuer") {
      const issuer = (await this.#issuers.all()).find((each) => fingerprintOf(each) === sub);
      return issuer && { actor: `issuer:${issuer.name}` };
    }
    const key = await this.#missing.unlessMissing(sub, () => this.#catalog.get(KEY, tenant, sub));
    return key && { actor: `token:${sub}`, keyName: key.name };
  }
}

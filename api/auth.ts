import type { Cached, Catalog } from "../catalog/catalog.ts";
import { noSuch } from "../catalog/plan.ts";
import { KEY, KEY_BY_HASH, NAMED_TENANT, TENANT, type Tenant } from "../catalog/tenants.ts";
import { ApiError } from "../core/errors.ts";
import { sha256 } from "../core/hash.ts";
import { OPERATOR_ID } from "../core/ids.ts";
import { isAtLeast } from "../core/roles.ts";
import { unseal } from "../core/sealing.ts";
import { KEY_PREFIX, type KeyRow } from "../db/tenants/keys.ts";
import { headerText } from "./body.ts";
import type { Caller } from "./caller.ts";
import { MissingKeys } from "./missing-keys.ts";
import type { Route } from "./route.ts";
import { type Claims, EXPIRED, readToken } from "./tokens.ts";

const CLAIMS: Cached<Claims> = {
  name: "token",
  isFixed: true,
  load: (_, __, token, keyring) => readToken(keyring.tokens, token),
  bytes: (claims) => 4 * JSON.stringify(claims).length,
};

/** The routes behind the embedded console's views. */
const EMBEDDED_PATHS = /^\/(me|execute|executions|failures|scripts|schedules|grants)(\/|$)/;
const EMBEDDED_FOR_RUNNERS = new Set(["getCaller", "getExecution"]);

const CHALLENGE = { headers: { "WWW-Authenticate": "Bearer" } };
const unknownKey = (): ApiError =>
  new ApiError("unauthenticated", "The key or token is not valid. It may have been deleted, or cut short.", CHALLENGE);

export const forbidden = (message: string): ApiError => new ApiError("forbidden", message);

function callerOf({ id, role }: KeyRow, tenant: Tenant): Caller {
  return { tenant, role, vouches: role, actor: `key:${id}`, keyId: id };
}

export class Authenticator {
  readonly #catalog: Catalog;
  readonly #missing = new MissingKeys();
  readonly #operatorHash: string;
  readonly #operatorKeyId: string;

  constructor(catalog: Catalog, operatorKey: string) {
    this.#catalog = catalog;
    this.#operatorHash = sha256(operatorKey);
    // Tokens show it, so it must not help to guess the key.
    this.#operatorKeyId = `operator-${sha256(`${catalog.keyring.tokens.toString("hex")} ${operatorKey}`).slice(0, 16)}`;
  }

  /** Hashes are compared, never keys, so timing tells nothing of a key. */
  identify(authorization: string | undefined, forTenant: string | undefined): Caller | Promise<Caller> {
    const secret = /^bearer +(.+)$/i.exec(authorization ?? "")?.[1];
    if (!secret)
      throw new ApiError("unauthenticated", 'Send a key or a token as "Authorization: Bearer <key>".', CHALLENGE);
    const hash = sha256(secret);
    if (hash === this.#operatorHash) return this.#operator(forTenant && headerText("Scriptyard-Tenant", forTenant));
    const key = forTenant === undefined ? this.#catalog.peek(KEY_BY_HASH, "", hash) : undefined;
    const tenant = key && this.#catalog.peek(TENANT, key.tenantId);
    return tenant ? callerOf(key, tenant) : this.#lookUp(secret, hash, forTenant);
  }

  async #lookUp(secret: string, hash: string, forTenant: string | undefined): Promise<Caller> {
    const caller = await (secret.startsWith(KEY_PREFIX) ? this.#byKey(hash) : this.#byToken(secret));
    if (!caller) throw unknownKey();
    if (forTenant !== undefined)
      throw forbidden("Only the operator's key may send Scriptyard-Tenant. Leave the header out.");
    return caller;
  }

  async #operator(forTenant: string | undefined): Promise<Caller> {
    const isOwn = forTenant === undefined;
    const tenant = await (isOwn
      ? this.#catalog.get(TENANT, OPERATOR_ID)
      : this.#catalog.get(NAMED_TENANT, "", forTenant));
    if (!tenant || (!isOwn && tenant.id === OPERATOR_ID)) throw noSuch("tenant", forTenant ?? "");
    return {
      tenant,
      role: isOwn ? "admin" : "runner",
      vouches: "operator",
      actor: "operator",
      keyId: this.#operatorKeyId,
    };
  }

  async #byKey(hash: string): Promise<Caller | undefined> {
    const key = await this.#missing.unlessMissing(hash, () => this.#catalog.get(KEY_BY_HASH, "", hash));
    const tenant = key && (await this.#catalog.get(TENANT, key.tenantId));
    return tenant && callerOf(key, tenant);
  }

  async #byToken(token: string): Promise<Caller | undefined> {
    const catalog = this.#catalog;
    const claims = await catalog.get(CLAIMS, "", token);
    if (!claims) return undefined;
    if (claims.exp * 1_000 <= Date.now()) throw EXPIRED;
    const { sub: keyId, role, scripts } = claims;
    const isAlive =
      claims.by === "operator"
        ? keyId === this.#operatorKeyId
        : await this.#missing.unlessMissing(keyId, () => catalog.get(KEY, claims.tenant, keyId));
    const tenant = isAlive ? await catalog.get(TENANT, claims.tenant) : undefined;
    const context = claims.context && unseal(catalog.keyring.tokens, claims.context, "context");
    const bounds = { scripts, context, isForEmbed: claims.embed === true };
    return tenant && { tenant, role, vouches: claims.by, actor: `token:${keyId}`, keyId, token: bounds };
  }
}

export function mayReach({ token }: Caller, script: string | null): boolean {
  return !token?.scripts || (script !== null && token.scripts.includes(script));
}

export function checkReach(caller: Caller, script: string | null): void {
  if (mayReach(caller, script)) return;
  throw forbidden(`This token reaches only these scripts: ${caller.token?.scripts?.join(", ")}.`);
}

function checkEmbedded({ role }: Caller, { id, path }: Route): void {
  if (role === "runner" && !EMBEDDED_FOR_RUNNERS.has(id))
    throw forbidden("A runner's token for embedding can only open an execution.");
  if (!EMBEDDED_PATHS.test(path))
    throw forbidden("This token is for the embedded console, and reaches only scripts, executions and grants.");
}

export function authorize(caller: Caller, route: Route, params: Record<string, string>): void {
  const { access, isShared, scope } = route;
  const isOperator = caller.tenant.id === OPERATOR_ID;
  if (access === "anyone") return;
  if (access === "operator") {
    if (!isOperator) throw forbidden("This needs the operator's key, with no Scriptyard-Tenant header.");
    return;
  }
  if (isOperator && !isShared) {
    const advice = access === "runner" ? 'Name one: "Scriptyard-Tenant: <id or name>".' : "Use one of its keys.";
    throw forbidden(`This is done within a tenant. ${advice}`);
  }
  if (!isAtLeast(caller.role, access))
    throw forbidden(`This needs the role ${access}, and the caller's is ${caller.role}.`);
  if (caller.token?.isForEmbed) checkEmbedded(caller, route);
  if (scope !== "handler") checkReach(caller, scope === "param" ? (params.name ?? null) : null);
}

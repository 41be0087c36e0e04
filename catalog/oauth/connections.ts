// Keeps connections' access tokens fresh. A provider may end a connection whose refresh token is used twice, so a
// process claims a refresh in the connection's row, and the others wait for what it stores.

import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Fetch } from "../../core/fetch.ts";
import { OAUTH } from "../../core/limits.ts";
import { SYSTEM } from "../../core/person.ts";
import { seal, unseal } from "../../core/sealing.ts";
import { raiseAlert } from "../../db/alerts/events.ts";
import type { SqlPool } from "../../db/database.ts";
import { claimRefresh, endRefresh } from "../../db/services/connections.ts";
import { CONNECTION_ROWS, type ProviderRow, type SecretRow } from "../../db/services/sealed.ts";
import { type Catalog, inChange } from "../catalog.ts";
import { openSecret, sealSecret } from "../secrets.ts";
import { openClientSecret, PROVIDERS } from "./providers.ts";
import { type Grant, requestTokens, TokenError, type Tokens } from "./token-request.ts";

const POLL_MS = 50;
const STORE_AGAIN_MS = 250;

type Named = Pick<SecretRow, "tenantId" | "name">;

const placeOf = ({ tenantId, name }: Named): string => `refresh token ${tenantId} ${name}`;

export class Connections {
  readonly #catalog: Catalog;
  readonly #fetchFor: (tenantId: string, provider: ProviderRow) => Fetch;
  /** By connection and refused token, so that this process's runs share one wait. */
  readonly #underWay = new Map<string, Promise<SecretRow>>();

  constructor(catalog: Catalog, fetchFor: (tenantId: string, provider: ProviderRow) => Fetch) {
    this.#catalog = catalog;
    this.#fetchFor = fetchFor;
  }

  /** The connection as it is stored now. */
  find({ tenantId, name }: Named): Promise<SecretRow | undefined> {
    return CONNECTION_ROWS.find(this.#databaseOf(tenantId), tenantId, name);
  }

  requestTokens(tenantId: string, provider: ProviderRow, grant: Grant): Promise<Tokens> {
    const clientSecret = openClientSecret(this.#catalog.keyring, provider);
    return requestTokens(
      { settings: provider.settings, clientSecret, fetch: this.#fetchFor(tenantId, provider) },
      grant,
    );
  }

  /** The columns that hold these tokens. With no access token, the value is random and is never sent. */
  columnsOf(named: Named, { access_token, refresh_token, expires_in }: Partial<Tokens>) {
    const { keyring } = this.#catalog;
    const seconds = access_token ? expires_in && Math.max(expires_in / 2, expires_in - OAUTH.marginSeconds) : 0;
    return {
      sealedValue: sealSecret(keyring, named.tenantId, named.name, access_token ?? randomBytes(24).toString("hex")),
      refreshAt: seconds === undefined ? null : new Date(seconds && Date.now() + 1_000 * seconds),
      ...(refresh_token && { sealedRefreshToken: seal(keyring.sealing, refresh_token, placeOf(named)) }),
    };
  }

  /**
   * The row with a token that can be used, or a `TokenError`. With `isRefused`, an API has answered its token with 401.
   * The same token then comes back if there is no way to get another.
   */
  fresh(row: SecretRow, isRefused = false): SecretRow | Promise<SecretRow> {
    if (row.status === "connected" && !isRefused && !isDue(row)) return row;
    const key = `${row.sealedValue} ${isRefused}`;
    const known = this.#underWay.get(key);
    if (known) return known;
    const refreshed = this.#awaitFresh(row, isRefused).finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, refreshed);
    return refreshed;
  }

  tokenOf(row: SecretRow): string {
    return openSecret(this.#catalog.keyring, row);
  }

  #databaseOf(tenantId: string): SqlPool {
    return this.#catalog.database.for(tenantId, "calls");
  }

  async #awaitFresh(seen: SecretRow, isRefused: boolean): Promise<SecretRow> {
    for (const untilMs = Date.now() + 2 * OAUTH.claimMs; Date.now() < untilMs; ) {
      const row = await this.find(seen);
      const provider = (await this.#catalog.get(PROVIDERS, seen.tenantId))?.find(({ id }) => id === row?.providerId);
      // The run has checked its request against the URLs of the provider that it knows.
      if (!row || !provider || provider.id !== seen.providerId)
        throw new TokenError("It has been deleted or replaced.");
      if (row.status === "pending") throw new TokenError("Nobody has given consent yet.");
      if (row.status === "broken")
        throw new TokenError(`It is broken, and an admin must connect it again. ${row.problem}`);
      const isNew = row.sealedValue !== seen.sealedValue;
      if (!isDue(row) && (isNew || !isRefused)) return row;
      const canRefresh = row.sealedRefreshToken !== null || !provider.settings.authorize_url;
      if (!canRefresh && !isDue(row)) return row;
      if (!(await claimRefresh(this.#databaseOf(row.tenantId), row, OAUTH.claimMs))) await sleep(POLL_MS);
      else if (!canRefresh) await this.#break(row, "Its token has expired, and the provider gave no refresh token.");
      else {
        const refreshed = await this.#refresh(row, provider);
        if (refreshed) return refreshed;
      }
    }
    throw new TokenError("Its token could not be refreshed in time.");
  }

  /** Gives nothing if the row must be read again. No run's end cuts this short, or a rotated token would be lost. */
  async #refresh(row: SecretRow, provider: ProviderRow): Promise<SecretRow | undefined> {
    const [database, untilMs] = [this.#databaseOf(row.tenantId), Date.now() + OAUTH.claimMs];
    const refreshToken =
      row.sealedRefreshToken && unseal(this.#catalog.keyring.sealing, row.sealedRefreshToken, placeOf(row));
    const scope = provider.settings.scopes.join(" ");
    const grant: Grant = refreshToken
      ? { grant_type: "refresh_token", refresh_token: refreshToken }
      : { grant_type: "client_credentials", ...(scope && { scope }) };
    let columns: ReturnType<Connections["columnsOf"]>;
    try {
      columns = this.columnsOf(row, await this.requestTokens(row.tenantId, provider, grant));
    } catch (error) {
      if (error instanceof TokenError && error.isFinal) return this.#break(row, error.message);
      await endRefresh(database, row, {});
      throw error;
    }
    for (;;) {
      try {
        return (await endRefresh(database, row, columns)) ? { ...row, ...columns } : undefined;
      } catch (error) {
        if (Date.now() > untilMs) throw error;
        await sleep(STORE_AGAIN_MS);
      }
    }
  }

  async #break(row: SecretRow, problem: string): Promise<undefined> {
    const { tenantId, name } = row;
    await this.#databaseOf(tenantId).transaction((sql) =>
      inChange(sql, this.#catalog.keyring, tenantId, SYSTEM, async ({ audit }) => {
        if (!(await endRefresh(sql, row, { status: "broken", problem }))) return;
        audit("connection.broken", { name, problem });
        await raiseAlert(sql, tenantId, {
          type: "connection.broken",
          script: null,
          code: name,
          data: { connection: name, problem },
        });
      }),
    );
  }
}

const isDue = ({ refreshAt }: SecretRow): boolean => refreshAt !== null && refreshAt.getTime() <= Date.now();

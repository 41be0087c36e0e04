// One OpenID Connect provider's metadata and keys, which are fetched when they are first needed.

import { setTimeout as sleep } from "node:timers/promises";
import { createRemoteJWKSet, customFetch as fetchOfKeys, type JWTVerifyGetKey } from "jose";
import * as oauth from "oauth4webapi";
import { unavailable } from "../../core/errors.ts";
import type { Fetch } from "../../core/fetch.ts";
import { ISSUERS } from "../../core/limits.ts";

const KEPT_MS = 600_000;
/** Anyone can send a JWT, so this is the least time between two of the requests that JWTs cause. */
const PAUSE_MS = 500;

export const isLoopback = ({ hostname }: URL): boolean => /^(?:localhost|127\.\d+\.\d+\.\d+|\[::1\])$/.test(hostname);

export interface Discovered {
  server: oauth.AuthorizationServer;
  keys: JWTVerifyGetKey;
}

export class Provider {
  /** For the library's requests to this provider. */
  readonly options: { [oauth.customFetch]: Fetch; [oauth.allowInsecureRequests]: boolean };
  readonly #issuer: URL;
  #discovery: Promise<Discovered> | undefined;
  #lastGood: Discovered | undefined;
  #untilMs = 0;
  #nextMs = 0;

  constructor(issuer: string, fetch: Fetch) {
    this.#issuer = new URL(issuer);
    this.options = { [oauth.customFetch]: fetch, [oauth.allowInsecureRequests]: isLoopback(this.#issuer) };
  }

  discover(): Promise<Discovered> {
    if (this.#discovery && Date.now() < this.#untilMs) return this.#discovery;
    this.#untilMs = Date.now() + KEPT_MS;
    this.#discovery = this.#load().catch((error: Error) => {
      this.#untilMs = Date.now() + PAUSE_MS;
      if (this.#lastGood) return this.#lastGood;
      throw unavailable(
        `The identity provider ${this.#issuer.host} could not be asked for its metadata: ${error.message}`,
      );
    });
    return this.#discovery;
  }

  async #load(): Promise<Discovered> {
    const response = await oauth.discoveryRequest(this.#issuer, this.options);
    const server = await oauth.processDiscoveryResponse(this.#issuer, response);
    const url = URL.parse(server.jwks_uri ?? "");
    // Only a provider that is on loopback itself may send this service there in plain text.
    const mayBePlain = url && isLoopback(url) && isLoopback(this.#issuer);
    if (!url || (url.protocol !== "https:" && !mayBePlain)) throw new Error("its jwks_uri is not an https URL");
    // A JWT with an unknown key has the keys fetched again, which is how a rotation is noticed at once.
    const fetch = async (href: string, init: Parameters<Fetch>[1]): Promise<Response> => {
      await sleep(Math.max(this.#nextMs - Date.now(), 0));
      this.#nextMs = Date.now() + PAUSE_MS;
      return this.options[oauth.customFetch](href, init);
    };
    const keys = createRemoteJWKSet(url, {
      cooldownDuration: 0,
      timeoutDuration: ISSUERS.timeoutMs,
      [fetchOfKeys]: fetch,
    });
    this.#lastGood = { server, keys };
    return this.#lastGood;
  }
}

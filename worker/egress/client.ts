import { LRUCache } from "lru-cache";
import { Agent } from "undici";
import { Abort, type AbortSignalLike } from "../../core/concurrency/abort.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { UnorderedSet } from "../../core/concurrency/unordered-set.ts";
import { SHARES } from "../../core/limits.ts";
import type { Sink } from "./body.ts";
import { guardedConnector } from "./connector.ts";
import { EgressError } from "./error.ts";
import { type Answer, exchange, type Head } from "./exchange.ts";
import type { Asker, Guard } from "./guard.ts";
import { type Hop, type HopInit, toHop } from "./hop.ts";
import type { EgressProxy } from "./proxy.ts";
import { followRedirect, isRedirect } from "./redirect.ts";

export { EgressError, type EgressErrorKind } from "./error.ts";
export type { HeaderList, Hop } from "./hop.ts";

export interface EgressRequest extends HopInit {
  /** On whose behalf it is sent. */
  tenantId: string;
  signal?: AbortSignalLike | undefined;
  /** For the whole call: look-ups, redirects and the body. */
  timeoutMs: number;
  /** Asked when the time is up. If it says yes, only `signal` ends the request. */
  mayOverrun?: (() => boolean) | undefined;
  /** After decompression. With null, the head is the whole answer, and the body is not read. */
  maxResponseBytes: number | null;
  /** The operator chose this URL, so its origin skips the guard. A redirect elsewhere does not. */
  trusted?: boolean | undefined;
  /** How many to follow; one more is an error. With 0, the default, a redirect is returned as the answer. */
  redirects?: number | undefined;
  /** Sees each redirect before it is sent, and may return a request to send instead. What it throws passes through. */
  onRedirect?: ((next: Hop) => HopInit | undefined | Promise<HopInit | undefined>) | ((next: Hop) => void) | undefined;
  /** Gives a function that takes the last answer's body as it arrives, decoded. The response then has none. */
  onHead?: ((head: EgressHead) => Sink["write"]) | undefined;
}

export interface EgressResponse extends EgressHead, Answer {}

export interface EgressHead extends Head {
  /** Where the answer came from, after redirects. */
  url: string;
  redirected: boolean;
}

// Each request has one deadline of its own, which may be later than undici's.
const NO_TIMEOUTS = { headersTimeout: 0, bodyTimeout: 0 };
/** Beyond these, the tenant that has been quiet for longest loses its idle connections. */
const AGENTS = 1_000;

/** The one client for every outgoing request. It fails with an EgressError. */
export class EgressClient {
  readonly #guard: Guard;
  readonly #proxy: EgressProxy | undefined;
  // A name is looked up and checked when a connection is opened. So each tenant has its own, and keeps the trusted
  // apart: an unchecked one must never be reused.
  readonly #agents = new LRUCache<string, Agent>({
    max: AGENTS,
    dispose: (agent) => void agent.close().catch(() => {}),
  });
  readonly #inFlight = new UnorderedSet<{ place: number; abort(): void }>();
  #closed: Promise<unknown> | undefined;

  constructor(guard: Guard, proxy?: EgressProxy) {
    this.#guard = guard;
    this.#proxy = proxy;
  }

  async request(request: EgressRequest): Promise<EgressResponse> {
    const { signal, timeoutMs } = request;
    const first = toHop(request);
    const { host } = first.url;
    const aborted = () => new EgressError("aborted", `The request to ${host} was aborted.`);
    if (signal?.aborted || this.#closed) throw aborted();

    const ending = new Abort();
    const abort = () => ending.abort(aborted());
    const deadline = setTimeout(() => {
      if (request.mayOverrun?.()) return;
      ending.abort(new EgressError("timeout", `The request to ${host} timed out after ${timeoutMs} ms.`));
    }, timeoutMs);
    signal?.addEventListener("abort", abort);
    const entry = { place: 0, abort };
    this.#inFlight.add(entry);
    try {
      return await new Promise((resolve, reject) => {
        // A look-up, a handshake or onRedirect cannot be interrupted, and the caller does not wait for them.
        ending.addEventListener("abort", () => reject(ending.reason));
        this.#follow(first, request, ending).then(resolve, reject);
      });
    } finally {
      clearTimeout(deadline);
      signal?.removeEventListener("abort", abort);
      this.#inFlight.delete(entry);
    }
  }

  /** Aborts the requests in flight and closes every connection. */
  async close(): Promise<void> {
    for (const { abort } of this.#inFlight) abort();
    this.#closed ??= Promise.all([...this.#agents.values()].map((agent) => agent.destroy()));
    await this.#closed;
  }

  #agentFor(asker: Asker): Agent {
    const key = `${asker.tenantId} ${asker.isTrusted}`;
    let agent = this.#agents.get(key);
    if (!agent) {
      agent = new Agent({ ...NO_TIMEOUTS, connect: guardedConnector(this.#guard, asker, this.#proxy) });
      this.#agents.set(key, agent);
    }
    return agent;
  }

  async #follow(first: Hop, request: EgressRequest, signal: AbortSignalLike): Promise<EgressResponse> {
    const { tenantId, redirects = 0, maxResponseBytes } = request;
    const follows = redirects > 0;
    const skipsBody = ({ status, headers }: Head): boolean =>
      maxResponseBytes === null || (follows && isRedirect(status, headers));
    const rank = Date.now();
    let received = 0;
    const turn = (bytes: number): Promise<void> | undefined => {
      received += bytes;
      return received < SHARES.smallBytes ? undefined : throttle.wait(tenantId, "downloads", bytes, { rank, signal });
    };
    let trusted = request.trusted === true;
    for (let hop = first, followed = 0; ; followed++) {
      const { host, href, origin } = hop.url;
      trusted &&= origin === first.url.origin;
      const agent = this.#agentFor({ tenantId, isTrusted: trusted });
      const place = { url: href, redirected: followed > 0 };
      const onHead = (head: Head): Sink["write"] | undefined => request.onHead?.({ ...head, ...place });
      const answer = await exchange(agent, hop, { signal, maxBytes: maxResponseBytes ?? 0, skipsBody, onHead, turn });
      if (!follows || !isRedirect(answer.status, answer.headers)) return { ...answer, ...place };
      if (followed >= redirects) {
        throw new EgressError("invalid", `The answer from ${host} is invalid: too many redirects (over ${redirects}).`);
      }
      const next = followRedirect(hop, answer.status, answer.headers);
      hop = toHop((await request.onRedirect?.(next)) ?? next);
    }
  }
}

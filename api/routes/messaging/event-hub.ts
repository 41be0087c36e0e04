import { RepeatingTask } from "../../../core/concurrency/repeating-task.ts";
import { ApiError, unavailable } from "../../../core/errors.ts";
import { KB, STREAMS } from "../../../core/limits.ts";
import { complaining } from "../../../core/log.ts";
import { readEvents, type StoredEvent } from "../../../db/messaging/events.ts";
import { findHeads, type TopicRef } from "../../../db/messaging/topics.ts";
import type { Services } from "../../route.ts";

const POLL_MS = 1_000;
const READ = { count: 500, bytes: 64 * KB };

/** What the subscribers of one topic share. Each has only its own position, so a slow one holds no backlog here. */
export interface WatchedTopic extends TopicRef {
  /** The latest position that is known to be stored. */
  head: number;
  /** Called when `head` moves, and once a second. */
  wakers: Set<() => void>;
  /** Under way, by the position that each starts after. */
  reads: Map<number, Promise<StoredEvent[]>>;
}

/** This process's subscribers. The bus says when to read, and a poll makes up for what it loses. */
export class EventHub {
  static readonly #all = new WeakMap<Services["dispatcher"], EventHub>();
  readonly #database: Services["catalog"]["database"];
  readonly #feeds = new Map<string, WatchedTopic>();
  readonly #tenants = new Map<string, { streams: number; lastRead: Promise<unknown> }>();
  #streams = 0;

  static of(services: Services): EventHub {
    const hub = EventHub.#all.get(services.dispatcher) ?? new EventHub(services);
    EventHub.#all.set(services.dispatcher, hub);
    return hub;
  }

  private constructor(services: Services) {
    this.#database = services.catalog.database;
    const task = new RepeatingTask(POLL_MS, () => this.#poll(), complaining(services.log, "polling for events failed"));
    services.health.stopping.addEventListener("abort", () => {
      void task.stop();
      for (const feed of this.#feeds.values()) advance(feed, 0);
    });
    services.dispatcher.backend.subscribe("event", (text) => {
      const split = text.indexOf(" ");
      const feed = this.#feeds.get(text.slice(split + 1));
      if (feed) advance(feed, Number(text.slice(0, split)));
    });
  }

  /** Takes a place for one stream, until `signal` aborts. */
  join({ tenantId, name }: TopicRef, wake: () => void, signal: AbortSignal): WatchedTopic {
    const tenant = this.#tenants.get(tenantId) ?? { streams: 0, lastRead: Promise.resolve() };
    if (tenant.streams >= STREAMS.perTenant) {
      const message = `A tenant may have ${STREAMS.perTenant} event streams open on one server. Close some first.`;
      throw new ApiError("quota_exceeded", message, { headers: { "Retry-After": "5" } });
    }
    if (this.#streams >= STREAMS.total) throw unavailable("This server has no room for another event stream.");
    const key = `${tenantId} ${name}`;
    const feed = this.#feeds.get(key) ?? { tenantId, name, head: 0, wakers: new Set(), reads: new Map() };
    if (signal.aborted) return feed;
    this.#feeds.set(key, feed);
    this.#tenants.set(tenantId, tenant);
    feed.wakers.add(wake);
    tenant.streams++;
    this.#streams++;
    signal.addEventListener("abort", () => {
      feed.wakers.delete(wake);
      if (feed.wakers.size === 0) this.#feeds.delete(key);
      if (--tenant.streams === 0) this.#tenants.delete(tenantId);
      this.#streams--;
      wake();
    });
    return feed;
  }

  /** Subscribers at one position share a query, and a tenant has one query under way at most. */
  read(feed: WatchedTopic, after: number): Promise<StoredEvent[]> {
    const shared = feed.reads.get(after);
    if (shared) return shared;
    const tenant = this.#tenants.get(feed.tenantId) ?? { lastRead: Promise.resolve() as Promise<unknown> };
    const read = tenant.lastRead.then(() =>
      readEvents(this.#database.for(feed.tenantId, "background"), feed, after, READ),
    );
    feed.reads.set(after, read);
    tenant.lastRead = read.catch(() => {}).then(() => feed.reads.delete(after));
    return read;
  }

  async #poll(): Promise<void> {
    const feeds = [...this.#feeds.values()];
    let heads: number[] = [];
    try {
      if (feeds.length > 0) heads = await findHeads(this.#database, feeds);
    } finally {
      for (const [index, feed] of feeds.entries()) advance(feed, heads[index] ?? 0);
    }
  }
}

function advance(feed: WatchedTopic, position: number): void {
  feed.head = Math.max(feed.head, position);
  for (const wake of feed.wakers) wake();
}

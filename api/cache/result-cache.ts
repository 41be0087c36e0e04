import { LRUCache } from "lru-cache";
import type { Catalog } from "../../catalog/catalog.ts";
import { type Plan, planFor } from "../../catalog/plan.ts";
import { SECRETS_OF } from "../../catalog/secrets.ts";
import { type Execution, type ExecutionView, newExecution } from "../../core/execution.ts";
import { KB, REQUEST, RESULTS } from "../../core/limits.ts";
import { findTags } from "../../db/scripts/cache.ts";
import type { Dispatcher } from "../../queue/dispatch/dispatcher.ts";
import { viewOf } from "../../queue/dispatch/short-reply.ts";
import { keyOf, settingOf } from "./key.ts";
import { lifetimeOf } from "./lifetime.ts";
import { isPurged, latestOf, PURGES, type Purgeable } from "./purges.ts";

interface Kept extends Purgeable {
  view: ExecutionView;
  freshUntilMs: number;
}

interface Running extends Purgeable {
  /** Nothing where its result is no answer for others. */
  shared: Promise<ExecutionView | undefined>;
}

export interface Served {
  view: ExecutionView;
  isCached: boolean;
}

/** With room for the text of its answer, which is kept beside it. */
const sizeOf = ({ view: { value, logs, metadata }, tags = [] }: Kept): number =>
  2 * KB + 3 * ((value?.length ?? 0) + (logs?.length ?? 0) + (metadata?.length ?? 0) + tags.join().length);

/** One process's results of scripts that ask for a cache. Equal calls share one, and concurrent ones one run. */
export class ResultCache {
  readonly #catalog: Catalog;
  readonly #dispatcher: Dispatcher;
  readonly #tenants = new LRUCache<string, LRUCache<string, Kept>>({ maxSize: RESULTS.bytes });
  readonly #running = new Map<string, Running>();

  constructor(catalog: Catalog, dispatcher: Dispatcher) {
    this.#catalog = catalog;
    this.#dispatcher = dispatcher;
  }

  /** `run` submits the row, and gives it as it stands once its caller's wait is over. */
  async serve(plan: Plan, row: Execution, run: () => Promise<ExecutionView>): Promise<Served> {
    const { tenantId } = row;
    const purges = this.#catalog.peek(PURGES, tenantId) ?? (await this.#catalog.get(PURGES, tenantId)) ?? [];
    const secrets = plan.version?.manifest.permissions?.secrets && (await this.#catalog.get(SECRETS_OF, tenantId));
    const key = keyOf(plan, row, secrets);
    const kept = this.#tenants.get(tenantId)?.get(key);
    const running = this.#running.get(key);
    const underWay = running && !isPurged(running, purges) ? running : undefined;
    let view: ExecutionView | undefined;
    if (kept && !isPurged(kept, purges)) {
      view = kept.view;
      if (Date.now() >= kept.freshUntilMs && !underWay) this.#refresh(key, plan, row, latestOf(purges));
    } else if (underWay) view = await underWay.shared;
    else return { view: await this.#lead(key, plan, row, latestOf(purges), run), isCached: false };
    if (!view) return { view: await run(), isCached: false };
    this.#dispatcher.tally.addHit(row);
    return { view, isCached: true };
  }

  /** Where it fails, the stale result is served for the rest of its time. */
  #refresh(key: string, plan: Plan, { tenantId, trigger, script, spec, input }: Execution, purge: number): void {
    const row = newExecution(tenantId, trigger, script, { ...spec, version: plan.version?.version ?? 0 }, input);
    const waitMs = plan.limits.timeout_ms + REQUEST.graceMs;
    const run = async () => (await this.#dispatcher.submit(plan.tenant, [row], { waitMs }))[0] ?? row;
    this.#lead(key, plan, row, purge, run).catch(() => {});
  }

  async #lead(
    key: string,
    plan: Plan,
    row: Execution,
    purge: number,
    run: () => Promise<ExecutionView>,
  ): Promise<ExecutionView> {
    row.spec.isForCache = true;
    // A run that keeps no record drops its input from the row.
    const { input } = row;
    const ran = run();
    const shared = ran.then((view) => this.#keep(key, plan, { ...row, input }, view, purge)).catch(() => undefined);
    const running = { script: row.script, tags: undefined, purge, shared };
    this.#running.set(key, running);
    // Its caller's very next call is to find it.
    await shared;
    if (this.#running.get(key) === running) this.#running.delete(key);
    return ran;
  }

  /** Gives the result if those who called meanwhile may have it too. Otherwise each of them gets a run of its own. */
  async #keep(
    key: string,
    plan: Plan,
    row: Execution,
    ended: ExecutionView,
    purge: number,
  ): Promise<ExecutionView | undefined> {
    const { tenantId, script } = row;
    // An idempotency key can give an older execution, and a queued run goes by what stands when it starts.
    const isAsPlanned = ended.id === row.id && settingOf(await planFor(this.#catalog, row)) === settingOf(plan);
    if (!isAsPlanned || ended.wakes > 0 || ended.status !== "succeeded" || ended.version !== plan.version?.version)
      return undefined;
    const { ttl_seconds: freshSeconds = 0, stale_seconds: staleSeconds = 0 } = plan.version.manifest.cache ?? {};
    const lifetime = lifetimeOf({ freshSeconds, staleSeconds }, row.input, ended.value, row.spec.http !== undefined);
    if (lifetime === "unshareable") this.#tenants.get(tenantId)?.delete(key);
    if (typeof lifetime === "string") return undefined;
    const view = viewOf(ended);
    const tags = view.hostCalls > 0 ? await findTags(this.#catalog.database.for(tenantId, "results"), row) : [];
    if (!tags) return view;
    const entries =
      this.#tenants.get(tenantId) ?? new LRUCache({ maxSize: RESULTS.tenantBytes, sizeCalculation: sizeOf });
    entries.set(
      key,
      { view, script, tags, purge, freshUntilMs: Date.now() + 1_000 * lifetime.freshSeconds },
      { ttl: Math.ceil(1_000 * (lifetime.freshSeconds + lifetime.staleSeconds)) },
    );
    // Its size is only taken anew with a new entry.
    this.#tenants.delete(tenantId);
    this.#tenants.set(tenantId, entries, { size: KB + entries.calculatedSize });
    return view;
  }
}

import { setMaxListeners } from "node:events";
import { signingSecretsOf, TENANT, type Tenant } from "../../catalog/tenants.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import { writeExecution } from "../../core/execution.ts";
import { CALLBACK } from "../../core/limits.ts";
import { complaining } from "../../core/log.ts";
import { traceHeaders } from "../../core/tracing.ts";
import { signWebhook } from "../../core/webhook.ts";
import { findAlert, noteAlertAttempt } from "../../db/alerts/alerts.ts";
import { raiseAlert } from "../../db/alerts/events.ts";
import {
  type CallbackRow,
  claimCallbacks,
  settleCallback,
  tenantsWithCallbacks,
} from "../../db/executions/callbacks.ts";
import { findExecution } from "../../db/executions/reads.ts";
import { whenTold } from "../../queue/outbox.ts";
import { EgressError, type EgressResponse } from "../egress/client.ts";
import { headerValues } from "../egress/hop.ts";
import type { HostDependencies } from "../host/operation.ts";
import type { Lookout } from "./lookout.ts";

const POLL_MS = 500;
/** A callback whose worker died is sent again after this long. */
const LEASE_MS = CALLBACK.timeoutMs + 5_000;
const LAST_WORDS_MS = 500;
const GONE = 410;

interface Outcome {
  statusCode: number | null;
  error: string | null;
  /** No later attempt could fare better. */
  isHopeless: boolean;
  /** How long the receiver has asked to be left alone. */
  pauseMs?: number;
}

/** `Retry-After` is a number of seconds, or a date. */
function pauseMsOf(retryAfter = ""): number {
  const ms = /^\d+$/.test(retryAfter) ? 1_000 * Number(retryAfter) : Date.parse(retryAfter) - Date.now();
  return Math.min(ms || 0, CALLBACK.longestPauseMs);
}

function outcomeOf({ status, headers }: EgressResponse): Outcome {
  const advice = status >= 300 && status < 400 ? " Redirects are not followed." : "";
  const error = status >= 200 && status < 300 ? null : `The receiver answered with HTTP ${status}.${advice}`;
  return {
    statusCode: status,
    error,
    isHopeless: status === GONE,
    pauseMs: pauseMsOf(headerValues(headers, "retry-after")[0]),
  };
}

/** Delivers callbacks, of executions and of alerts. Each tenant has places of its own, so a slow receiver holds up no other tenant. */
export class CallbackDelivery {
  readonly #dependencies: HostDependencies;
  readonly #task: RepeatingTask;
  readonly #complain: (error: unknown) => void;
  readonly #underWay = new Set<Promise<void>>();
  readonly #countByHolder = new Map<string, number>();
  readonly #stopping = new AbortController();

  constructor(dependencies: HostDependencies, lookout: Lookout) {
    this.#dependencies = dependencies;
    this.#complain = complaining(dependencies.log, "delivering callbacks failed");
    this.#task = lookout.watch("callbacks", new RepeatingTask(POLL_MS, () => this.#claim(), this.#complain));
    setMaxListeners(0, this.#stopping.signal);
    whenTold(dependencies.dispatcher.backend, "callback", () => this.#task.nudge());
  }

  /** What has no answer soon is handed back, for another worker to send at once. */
  async stop(): Promise<void> {
    await this.#task.stop();
    await within(LAST_WORDS_MS, Promise.all(this.#underWay), () => {});
    this.#stopping.abort();
    await Promise.all(this.#underWay);
  }

  async #claim(): Promise<void> {
    const { catalog } = this.#dependencies;
    for (const tenantId of await tenantsWithCallbacks(catalog.database)) {
      // An alert is most wanted just when a backend hangs and its callbacks pile up.
      for (const kind of ["alerts", "executions"] as const) {
        const holder = `${tenantId} ${kind}`;
        const own = this.#countByHolder.get(holder) ?? 0;
        const shared = Math.max(CALLBACK.total - this.#underWay.size, own === 0 ? 1 : 0);
        const room = Math.min(CALLBACK.perTenant - own, shared);
        const tenant = room > 0 && (await catalog.get(TENANT, tenantId));
        if (!tenant) continue;
        for (const row of await claimCallbacks(catalog.database, tenantId, kind, room, LEASE_MS))
          this.#start(tenant, holder, row);
      }
    }
  }

  #start(tenant: Tenant, holder: string, row: CallbackRow): void {
    const count = (change: number): void => {
      const own = (this.#countByHolder.get(holder) ?? 0) + change;
      if (own > 0) this.#countByHolder.set(holder, own);
      else this.#countByHolder.delete(holder);
    };
    count(1);
    const delivery: Promise<void> = this.#deliver(tenant, row)
      .catch(this.#complain)
      .then(() => {
        count(-1);
        this.#underWay.delete(delivery);
        this.#task.nudge();
      });
    this.#underWay.add(delivery);
  }

  async #deliver(tenant: Tenant, row: CallbackRow): Promise<void> {
    const database = this.#dependencies.catalog.database.for(tenant.id, "background");
    const alert = row.alertId === null ? undefined : await findAlert(database, tenant.id, "id", row.alertId);
    const execution = row.executionId === null ? undefined : await findExecution(database, tenant.id, row.executionId);
    const [url, body] = execution ? [execution.callbackUrl, writeExecution(execution)] : [alert?.url, row.body];
    if (!url || body === null) return;
    const at = new Date();
    const outcome = await this.#post(tenant, url, row.id, body, execution?.trace ?? null);
    if (!outcome) return settleCallback(database, row, 0);

    const { statusCode, error, isHopeless, pauseMs = 0 } = outcome;
    const attempt = { at: at.toISOString(), durationMs: Date.now() - at.getTime(), statusCode, error };
    const attempts = [...row.attempts, attempt].slice(-CALLBACK.shownAttempts);
    if (alert) await noteAlertAttempt(database, alert, attempt);
    if (error === null) return settleCallback(database, { ...row, attempts, status: "delivered" }, null);
    const seconds = isHopeless ? undefined : CALLBACK.backoffSeconds[row.failures];
    // Spread a little, so that a receiver that comes back is not met by all of them at once.
    const delayMs = seconds === undefined ? null : Math.max(Math.round(seconds * (900 + 200 * Math.random())), pauseMs);
    const status = delayMs === null ? "failed" : "pending";
    await database.transaction(async (sql) => {
      await settleCallback(sql, { ...row, attempts, status, failures: row.failures + 1 }, delayMs);
      // An alert that is given up raises none, or a receiver that is away would be told of itself for ever.
      if (!execution || delayMs !== null) return;
      const data = { execution_id: execution.id, reason: error };
      await raiseAlert(sql, tenant.id, { type: "callback.abandoned", script: execution.script, data });
    });
  }

  /** Undefined where this worker's shutdown cut it short. */
  async #post(
    tenant: Tenant,
    url: string,
    id: string,
    body: string,
    trace: string | null,
  ): Promise<Outcome | undefined> {
    const { catalog, egress } = this.#dependencies;
    const signature = signWebhook(signingSecretsOf(catalog.keyring, tenant), id, body, Date.now());
    const headers = { "content-type": "application/json", ...signature, ...traceHeaders(trace) };
    const limits = { tenantId: tenant.id, timeoutMs: CALLBACK.timeoutMs, maxResponseBytes: null };
    try {
      const { signal } = this.#stopping;
      return outcomeOf(await egress.request({ url, method: "POST", headers, body, signal, ...limits }));
    } catch (error) {
      if (!(error instanceof EgressError)) throw error;
      if (error.kind === "aborted") return undefined;
      return { statusCode: null, error: error.message, isHopeless: error.kind === "refused" };
    }
  }
}

import { TENANT, type Tenant } from "../../catalog/tenants.ts";
import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import { ApiError } from "../../core/errors.ts";
import { complaining } from "../../core/log.ts";
import { raiseAlert } from "../../db/alerts/events.ts";
import type { Sql } from "../../db/database.ts";
import {
  findNextTick,
  listDue,
  lockDueSchedule,
  type ScheduleRef,
  type ScheduleRow,
  updateSchedule,
} from "../../db/messaging/schedules.ts";
import { runOfSchedule } from "../../queue/cron/start.ts";
import { nextTimes } from "../../queue/cron/ticks.ts";
import { whenTold } from "../../queue/outbox.ts";
import type { HostDependencies } from "../host/operation.ts";
import type { Lookout } from "./lookout.ts";

/** For what no timer was set: a message that was lost, a tick that failed. */
const POLL_MS = 1_000;
/** What one tenant gets before the others have their turn again. */
const TURN = 8;
const ROUND = 200;

/** Sleeps until the next tick of any schedule. Whichever worker moves its row on starts its run, so it runs once. */
export class Scheduler {
  readonly #dependencies: HostDependencies;
  readonly #task: RepeatingTask;
  readonly #complain: (error: unknown) => void;
  /** By tenant. */
  readonly #turns = new Map<string, Promise<void>>();
  #alarm: NodeJS.Timeout | undefined;

  constructor(dependencies: HostDependencies, lookout: Lookout) {
    this.#dependencies = dependencies;
    this.#complain = complaining(dependencies.log, "keeping the schedules failed");
    this.#task = lookout.watch("schedules", new RepeatingTask(POLL_MS, () => this.#round(), this.#complain));
    this.#task.nudge();
    whenTold(dependencies.dispatcher.backend, "schedule", () => this.#task.nudge());
  }

  async stop(): Promise<void> {
    await this.#task.stop();
    clearTimeout(this.#alarm);
    await Promise.all(this.#turns.values());
  }

  /** It waits for no tenant's turn, so one that is slow makes nobody else late. */
  async #round(): Promise<void> {
    const { database } = this.#dependencies.catalog;
    const now = new Date();
    const due = new Map<string, ScheduleRef[]>();
    for (const ref of await listDue(database, now, TURN, ROUND))
      due.set(ref.tenantId, [...(due.get(ref.tenantId) ?? []), ref]);
    for (const [tenantId, refs] of due)
      if (!this.#turns.has(tenantId)) this.#turns.set(tenantId, this.#takeTurn(tenantId, refs));
    const inMs = ((await findNextTick(database, now))?.getTime() ?? Number.POSITIVE_INFINITY) - Date.now();
    clearTimeout(this.#alarm);
    if (inMs < 2 * POLL_MS) this.#alarm = setTimeout(() => this.#task.nudge(), Math.max(inMs, 0) + 1);
  }

  /** A schedule that fails holds up no other, and is no reason to go round again at once. */
  async #takeTurn(tenantId: string, refs: ScheduleRef[]): Promise<void> {
    let hasMovedOn = false;
    for (const ref of refs) if (await this.#tick(ref, Date.now()).catch(this.#complain)) hasMovedOn = true;
    this.#turns.delete(tenantId);
    if (hasMovedOn) this.#task.nudge();
  }

  /** False where no tick was due, or another worker took it. */
  async #tick(ref: ScheduleRef, atMs: number): Promise<boolean> {
    const { catalog, dispatcher } = this.#dependencies;
    const tenant = await catalog.get(TENANT, ref.tenantId);
    if (!tenant) return false;
    const wasDue = await catalog.database.for(tenant.id, "background").transaction(async (sql) => {
      const schedule = await lockDueSchedule(sql, ref, new Date(atMs));
      if (!schedule) return false;
      const [nextAt = null] = nextTimes(schedule, atMs, 1);
      const outcome = await this.#start(sql, tenant, schedule);
      const { name, script, nextAt: tickAt } = schedule;
      const data = { schedule: name, scheduled_at: tickAt, reason: outcome.lastSkipReason };
      if (data.reason) await raiseAlert(sql, tenant.id, { type: "schedule.skipped", script, code: name, data });
      await updateSchedule(sql, ref, { nextAt, lastTickAt: schedule.nextAt, ...outcome });
      return true;
    });
    if (wasDue) dispatcher.tickets.add(tenant.id);
    return wasDue;
  }

  async #start(sql: Sql, tenant: Tenant, schedule: ScheduleRow) {
    const row = await runOfSchedule(sql, schedule, schedule.nextAt);
    if (row instanceof ApiError) return { lastSkipReason: row.message };
    try {
      await this.#dependencies.dispatcher.enqueueIn(sql, tenant, [row]);
    } catch (error) {
      if (error instanceof ApiError && error.code === "quota_exceeded") return { lastSkipReason: error.message };
      throw error;
    }
    return { lastSkipReason: null, lastExecutionId: row.id };
  }
}

import type { AdvancedRepeatOptions, Queue, Worker } from "bullmq";
import { TENANT } from "../../catalog/tenants.ts";
import { Refusal } from "../../core/errors.ts";
import { isFinal, newExecution } from "../../core/execution.ts";
import { complaining } from "../../core/log.ts";
import { RepeatingTask } from "../../core/repeating-task.ts";
import type { Sql } from "../../db/database.ts";
import { findExecution } from "../../db/executions/reads.ts";
import {
  findTicking,
  listOverdue,
  listTicking,
  lockDueSchedule,
  type ScheduleRef,
  type ScheduleRow,
  updateSchedule,
} from "../../db/messaging/schedules.ts";
import { findScript } from "../../db/scripts/scripts.ts";
import { nextTimes } from "../../queue/cron/ticks.ts";
import type { Owner } from "../../queue/dispatch/transport.ts";
import { whenTold } from "../../queue/outbox.ts";
import type { HostDependencies } from "../host/operation.ts";

const QUEUE = "schedules";
const TICKS_AT_ONCE = 2;
/** A tick that is this late has lost its job scheduler, or the queue is down. */
const OVERDUE_MS = 2_000;
const BATCH = 100;
const JOB = { removeOnComplete: true, removeOnFail: true };
/** BullMQ's own reading of a pattern differs from ours, and can search for seconds. */
const TIMING: AdvancedRepeatOptions = {
  repeatStrategy: (afterMs, { pattern = "", tz = "UTC" }) =>
    nextTimes({ cron: pattern, timezone: tz }, afterMs, 1)[0]?.getTime(),
};

const keyOf = ({ tenantId, id }: ScheduleRef): string => `${tenantId}_${id}`;

function refOf(key: string): ScheduleRef {
  const [tenantId = "", id = ""] = key.split("_");
  return { tenantId, id };
}

/** BullMQ's job schedulers say when. Postgres says whether, so a tick runs once, and nothing depends on Redis. */
export class Scheduler {
  readonly #dependencies: HostDependencies;
  readonly #queue: Queue<ScheduleRef>;
  readonly #worker: Worker<ScheduleRef>;
  readonly #tasks: RepeatingTask[];
  readonly #complain: (error: unknown) => void;

  constructor(dependencies: HostDependencies) {
    const { backend } = dependencies.dispatcher;
    this.#dependencies = dependencies;
    this.#complain = complaining(dependencies.log, "keeping the schedules failed");
    this.#queue = backend.queue(QUEUE, TIMING);
    this.#worker = backend.worker<ScheduleRef>(
      QUEUE,
      // The job's own time counts too, since this clock may be a little behind the one that released it.
      ({ data, opts }) => this.#onJob(data, Math.max(Date.now(), opts.prevMillis ?? 0)).catch(this.#complain),
      TICKS_AT_ONCE,
      TIMING,
    );
    this.#tasks = [
      new RepeatingTask(1_000, () => this.#catchUp(), this.#complain),
      new RepeatingTask(60_000, () => this.#reconcile(), this.#complain),
    ];
    for (const task of this.#tasks) task.nudge();
    whenTold(backend, "schedule", (tenantId, id) => void this.#mirror({ tenantId, id }).catch(this.#complain));
  }

  async stop(): Promise<void> {
    await Promise.all([this.#worker.close(true), ...this.#tasks.map((task) => task.stop())]);
    await this.#queue.close();
  }

  async #onJob(ref: ScheduleRef, atMs: number): Promise<void> {
    if (await this.#tick(ref, atMs)) return;
    if (!(await findTicking(this.#dependencies.catalog.database, ref)))
      await this.#queue.removeJobScheduler(keyOf(ref));
  }

  /** False where no tick was due, or another worker took it. */
  async #tick(ref: ScheduleRef, atMs: number): Promise<boolean> {
    const { catalog, dispatcher } = this.#dependencies;
    const tenant = await catalog.get(TENANT, ref.tenantId);
    if (!tenant) return false;
    const wasDue = await catalog.database.transaction(async (sql) => {
      const schedule = await lockDueSchedule(sql, ref, new Date(atMs));
      if (!schedule) return false;
      const [nextAt = null] = nextTimes(schedule, atMs, 1);
      const outcome = await this.#start(sql, tenant, schedule);
      await updateSchedule(sql, ref, { nextAt, lastTickAt: schedule.nextAt, ...outcome });
      return true;
    });
    if (wasDue) dispatcher.tickets.add(tenant.id);
    return wasDue;
  }

  async #start(sql: Sql, tenant: Owner, schedule: ScheduleRow) {
    const { name, scriptId, lastExecutionId } = schedule;
    const script = await findScript(sql, tenant.id, schedule.script);
    if (script?.isDisabled) return { lastSkipReason: "The script is disabled." };
    if (!script?.version) return { lastSkipReason: "The script has no released version." };
    const last =
      schedule.overlap === "skip" && lastExecutionId && (await findExecution(sql, tenant.id, lastExecutionId));
    if (last && !isFinal(last.status)) return { lastSkipReason: `The run before was still ${last.status}.` };

    const spec = { caller: "schedule", actor: `schedule:${name}`, scriptId, origin: name };
    const row = newExecution(tenant.id, "schedule", script.name, spec, schedule.input);
    row.metadata = JSON.stringify({ schedule: name, scheduled_at: schedule.nextAt });
    try {
      await this.#dependencies.dispatcher.enqueueIn(sql, tenant, [row]);
    } catch (error) {
      if (error instanceof Refusal && error.code === "quota_exceeded") return { lastSkipReason: error.message };
      throw error;
    }
    return { lastSkipReason: null, lastExecutionId: row.id };
  }

  /** Makes BullMQ agree with Postgres about one schedule. */
  async #mirror(ref: ScheduleRef): Promise<void> {
    const { catalog, dispatcher } = this.#dependencies;
    if (!dispatcher.backend.isUp) return;
    const schedule = await findTicking(catalog.database, ref);
    if (!schedule) return void (await this.#queue.removeJobScheduler(keyOf(ref)));
    const template = { name: "tick", data: { tenantId: ref.tenantId, id: ref.id }, opts: JOB };
    await this.#queue.upsertJobScheduler(keyOf(ref), { pattern: schedule.cron, tz: schedule.timezone }, template);
    // A tick that fell due meanwhile has no job.
    await this.#tick(ref, Date.now());
  }

  /** A schedule that fails holds up no other, and is no reason to go round again at once. */
  async #catchUp(): Promise<boolean> {
    const overdue = await listOverdue(this.#dependencies.catalog.database, new Date(Date.now() - OVERDUE_MS), BATCH);
    let hasMovedOn = false;
    for (const ref of overdue) {
      if (!(await this.#tick(ref, Date.now()).catch(this.#complain))) continue;
      hasMovedOn = true;
      await this.#mirror(ref).catch(this.#complain);
    }
    return hasMovedOn && overdue.length === BATCH;
  }

  /** Finds the schedulers that were lost or left behind, without waiting for their next tick. */
  async #reconcile(): Promise<void> {
    const { catalog, dispatcher } = this.#dependencies;
    if (!dispatcher.backend.isUp) return;
    const held = new Map<string, string>();
    for (let start = 0; held.size === start; start += BATCH) {
      const some = await this.#queue.getJobSchedulers(start, start + BATCH - 1, true);
      for (const { key, pattern, tz } of some) held.set(key, `${pattern} ${tz}`);
    }
    for (const schedule of await listTicking(catalog.database)) {
      if (held.get(keyOf(schedule)) !== `${schedule.cron} ${schedule.timezone}`)
        await this.#mirror(schedule).catch(this.#complain);
      held.delete(keyOf(schedule));
    }
    for (const key of held.keys()) await this.#mirror(refOf(key)).catch(this.#complain);
  }
}

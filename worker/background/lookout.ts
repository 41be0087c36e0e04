import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import type { Sql } from "../../db/database.ts";
import { findDueWork, type WorkKind } from "../../db/due-work.ts";

const LOOK_MS = 500;

/** Asks in one statement which background tasks have anything to do, and lets the others rest instead of polling. */
export class Lookout {
  readonly #tasks = new Map<RepeatingTask, WorkKind>();
  readonly #task: RepeatingTask;

  constructor(sql: Sql) {
    const look = async (): Promise<void> => {
      const due = await findDueWork(sql);
      for (const [task, kind] of this.#tasks) {
        if (due[kind]) task.resume();
        else task.rest();
      }
    };
    // If it cannot tell, each task looks for itself, and reports what it meets.
    this.#task = new RepeatingTask(LOOK_MS, look, () => {
      for (const task of this.#tasks.keys()) task.resume();
    });
  }

  watch(kind: WorkKind, task: RepeatingTask): RepeatingTask {
    this.#tasks.set(task, kind);
    return task;
  }

  stop(): Promise<void> {
    return this.#task.stop();
  }
}

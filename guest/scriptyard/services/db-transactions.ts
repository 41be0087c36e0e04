// Fails a run whose writes are undone without its knowledge. It goes by the host's recorded answers, so that a replay
// and a woken run come to the same end.

import { checkBeforeSuccess } from "../../core/bridge.ts";

/** What the host adds to an answer, or to an error's `data`. */
interface Report {
  transaction?: "open" | "written";
  rolledBack?: true;
}

interface Database {
  transaction: Report["transaction"];
  /** Other statements were sent before its BEGIN was answered, so they may belong to other work. */
  isShared: boolean;
  sent: number;
  unanswered: number;
  /** The number of the latest statement that has been answered. */
  latest: number;
}

export interface Outcome {
  answered(answer: unknown): void;
  failed(error: unknown): void;
}

const databases = new Map<unknown, Database>();
let isChecking = false;
let undoneForOthers: Error | undefined;

const stateError = (reason: string): Error =>
  Object.assign(new Error(`db.query(): ${reason}`), { code: "E_INVALID_STATE" });

function checkCommitted(): void {
  if (undoneForOthers) throw undoneForOthers;
  for (const [name, { transaction, unanswered }] of databases) {
    if (transaction === "written" || (transaction && unanswered > 0)) {
      throw stateError(
        `the run ended without committing its transaction on "${name}", so those writes are rolled back. ` +
          "Await a COMMIT to keep them, or a ROLLBACK to drop them",
      );
    }
  }
}

function apply(name: unknown, database: Database, { transaction, rolledBack }: Report): void {
  const before = database.transaction;
  database.transaction = transaction;
  if (transaction && !isChecking) {
    isChecking = true;
    checkBeforeSuccess(checkCommitted);
  }
  if (!before) database.isShared = database.unanswered > 0;
  if (rolledBack && before === "written" && database.isShared) {
    undoneForOthers ??= stateError(
      `a transaction on "${name}" was rolled back, and with it statements that were sent before its BEGIN was ` +
        "answered. Await BEGIN, and send nothing to that database beside a transaction, as under Promise.all",
    );
    throw undoneForOthers;
  }
}

/** For each statement, as it is sent. */
export function follow(name: unknown): Outcome {
  const database = databases.get(name) ?? {
    transaction: undefined,
    isShared: false,
    sent: 0,
    unanswered: 0,
    latest: 0,
  };
  databases.set(name, database);
  const number = ++database.sent;
  database.unanswered++;
  function settle(report: Report | undefined): void {
    database.unanswered--;
    // A large answer can be overtaken by a later, small one.
    if (!report || number < database.latest) return;
    database.latest = number;
    apply(name, database, report);
  }
  return {
    answered: (answer) => settle((answer ?? {}) as Report),
    failed(error) {
      const data = (error as { data?: Report } | null)?.data;
      settle(data?.rolledBack && data);
    },
  };
}

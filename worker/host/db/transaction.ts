import { queryError } from "./errors.ts";
import { isQuery, needsTransaction, type Statement } from "./statement.ts";
import type { Ask } from "./types.ts";

const NEVER_WRITING = [
  "set",
  "reset",
  "show",
  "savepoint",
  "release",
  "lock",
  "prepare",
  "deallocate",
  "declare",
  "close",
];
const SOMETIMES_WRITING = ["execute", "fetch", "move"];
/** A transaction gets its id at its first write or row lock. */
const HAS_WRITTEN = "select pg_catalog.txid_current_if_assigned() is not null";

/** What the guest needs to fail a run that loses writes. It is recorded with the answer, so a replay fails alike. */
export interface TransactionReport {
  /** Left out where no transaction is open after the statement. */
  transaction?: "open" | "written";
  /** The statement has undone some or all of a transaction. */
  rolledBack?: true;
}

/** Follows the script's transactions on one database. */
export class Transaction {
  #hasWrites = false;
  #wasLastUndone = false;

  /** Refuses the statements that Postgres would pass over with only a warning. */
  check(statement: Statement, isOpen: boolean): void {
    if (isOpen) return;
    if (needsTransaction(statement)) {
      const name = statement.words.slice(0, 2).join(" ").toUpperCase();
      throw queryError(`${name} has no effect outside a transaction. Send BEGIN first`, "E_INVALID_STATE");
    }
    if (statement.control === "commit" && this.#wasLastUndone) {
      throw queryError("there is nothing to commit, since the transaction was rolled back", "E_INVALID_STATE");
    }
  }

  noteRollback(): void {
    this.#hasWrites = false;
    this.#wasLastUndone = true;
  }

  /** For a statement that has succeeded. */
  async note(statement: Statement, wasOpen: boolean, isOpen: boolean, ask: Ask): Promise<TransactionReport> {
    const { control } = statement;
    const isUndoing = wasOpen && (control === "rollback" || control === "rollback to savepoint");
    if (isUndoing && control === "rollback") this.noteRollback();
    else if (control === "begin" || control === "commit") [this.#hasWrites, this.#wasLastUndone] = [false, false];
    else if (isOpen && !control) this.#hasWrites ||= await hasWritten(statement, ask);
    return {
      ...(isOpen && { transaction: this.#hasWrites ? "written" : "open" }),
      ...(isUndoing && { rolledBack: true }),
    };
  }
}

/** The server is asked only after a query, since asking would fix the snapshot before a SET TRANSACTION or a LOCK. */
async function hasWritten({ keyword, sql }: Statement, ask: Ask): Promise<boolean> {
  if (NEVER_WRITING.includes(keyword)) return false;
  // A notification is sent at the commit, but takes no transaction id.
  if ((!isQuery(keyword) && !SOMETIMES_WRITING.includes(keyword)) || /\bpg_notify\b/i.test(sql)) return true;
  return (await ask(HAS_WRITTEN))[0]?.[0] !== "f";
}

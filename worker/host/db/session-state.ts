import pg from "pg";
import { DATABASES } from "../../../core/limits.ts";
import type { Carried, CarriedSession } from "../../../core/record.ts";
import { queryError } from "./errors.ts";
import { type Cause, checkLosses, describeLoss, type Loss } from "./losses.ts";
import { findVolatileFunction, restoreSettings, type Snapshot, takeSnapshot } from "./snapshot.ts";
import { codeOf, type Lasting, type Statement, setConfigCalls } from "./statement.ts";
import type { Ask } from "./types.ts";

const MOST_NAMES = 1_000;
const DOTTED_NAME = /\b[a-z_][\w$]{0,62}(?:\.[\w$]{1,63}){1,4}/g;
const CALLED_NAME = /\b(\w{1,63})"?\s{0,8}\(/g;
/** These can take something out of a session, or put in something that their text does not show. */
const CHANGING = ["do", "reset", "discard", "deallocate", "close"];
const OVERLAP =
  "BEGIN was sent while another transaction was open on this database. A run has one connection to it, so that " +
  "transaction was rolled back, and the run can send it no more statements. Await each transaction before the next " +
  "begins, rather than running them under Promise.all";

type Stored = NonNullable<Carried["databases"]>[number][1];

const start = (text: string): string => text.slice(0, DATABASES.sessionChars).toLowerCase();

/**
 * What a script has set up in its session, kept here since the connection can end before the run does. Settings are
 * restored on the next connection. Anything else becomes a loss, which fails the statements that could depend on it.
 */
export class SessionState {
  #snapshot: Snapshot;
  #losses: Loss[];
  #hasOverlapped: boolean;
  /** The names under which there may be custom settings. */
  readonly #customNames: Set<string>;
  /** A custom setting whose name is unknown cannot be read back. */
  #hasUnknownName = false;
  /** What may have changed since the snapshot: by a statement that says so, or inside one of these functions. */
  readonly #changes = new Set<Lasting>();
  readonly #functions: Set<string>;
  #cause: Cause = "park";

  constructor(stored: Stored = {}) {
    const carried: CarriedSession = typeof stored === "string" ? { losses: [{ kind: stored, cause: "park" }] } : stored;
    const { settings = [], losses = [], functions, hasOverlapped = false } = carried;
    this.#snapshot = { settings, objects: [], hasLocks: false };
    this.#losses = losses;
    this.#hasOverlapped = hasOverlapped;
    this.#customNames = new Set(settings.map(([name]) => name).filter((name) => name.includes(".")));
    this.#functions = new Set(functions);
  }

  get hasChanged(): boolean {
    return this.#changes.size > 0;
  }

  get hasLostTransaction(): boolean {
    return this.#losses.some(({ kind }) => kind === "transaction");
  }

  get carried(): CarriedSession {
    const [{ settings }, losses, functions] = [this.#snapshot, this.#losses, [...this.#functions]];
    return { settings, losses, functions, ...(this.#hasOverlapped && { hasOverlapped: true }) };
  }

  /**
   * Nothing tells which of two transactions a later statement belongs to, not even a ROLLBACK. So no statement is
   * safe to run again, and none is.
   */
  noteOverlap(): void {
    this.#hasOverlapped = true;
  }

  /** Throws where the statement must not run. Otherwise gives the losses that remain once it has succeeded. */
  check(statement: Statement): Loss[] {
    if (!this.#hasOverlapped) return checkLosses(this.#losses, statement);
    const lost = this.#losses.find(({ kind }) => kind === "transaction");
    throw queryError(
      lost ? `${describeLoss(lost)}, but not ended with ROLLBACK. ${OVERLAP}` : OVERLAP,
      "E_INVALID_STATE",
    );
  }

  /** For a statement that has succeeded. */
  note(statement: Statement, remaining: Loss[], isSessionKept: boolean): void {
    const { sql, keyword, lasting, params, isReadOnly } = statement;
    this.#losses = remaining;
    if (!isSessionKept) return;
    if (keyword === "discard" && statement.words[1] === "all") this.#hasUnknownName = false;
    if (lasting) this.#changes.add(lasting);
    else if (CHANGING.includes(keyword) || /advisory_unlock/i.test(sql)) this.#changes.add("setting");
    if (isReadOnly) return;
    for (const [, name = ""] of start(sql).matchAll(CALLED_NAME)) {
      if (this.#functions.size < MOST_NAMES) this.#functions.add(name);
    }
    if (!lasting && keyword !== "do") return;
    const texts = [sql, ...params.slice(0, MOST_NAMES).filter((value) => typeof value === "string")];
    for (const [name] of start(texts.join(" ")).replaceAll('"', "").matchAll(DOTTED_NAME)) {
      if (this.#customNames.size < MOST_NAMES) this.#customNames.add(name);
      else this.#hasUnknownName ||= !this.#customNames.has(name);
    }
    this.#hasUnknownName ||= setConfigCalls(codeOf(statement)).some(
      ({ name, isLocal }) => !isLocal && name?.kind !== "text" && !/^\$\d+$/.test(name?.value ?? ""),
    );
  }

  /** Only outside a transaction. Where it fails, the changes stay noted, and count as lost if the connection ends. */
  async refresh(ask: Ask, user: string): Promise<void> {
    const snapshot = await takeSnapshot(ask, [...this.#customNames], user).catch(() => undefined);
    if (!snapshot) return;
    if (JSON.stringify(snapshot).length > DATABASES.sessionChars) return void this.#changes.add("setting");
    this.#snapshot = snapshot;
    this.#changes.clear();
    this.#functions.clear();
  }

  /** For when the connection has ended. A rollback undoes what its transaction has set, but releases no lock. */
  lose(cause: Cause, wasInTransaction: boolean): void {
    const { settings, objects, hasLocks } = this.#snapshot;
    this.#cause = cause;
    if (wasInTransaction) this.#addLoss("transaction");
    if (hasLocks || this.#changes.has("advisory lock")) this.#addLoss("locks");
    if (this.#hasUnknownName) this.#addLoss("settings", "the name of one is computed in SQL");
    else if (this.hasChanged && !wasInTransaction) this.#addLoss("settings", "they could not be read");
    for (const [name, kind] of objects) this.#addLoss(kind, name);
    this.#snapshot = { settings, objects: [], hasLocks: false };
    this.#changes.clear();
    this.#hasUnknownName = false;
  }

  /** What would be carried on if the connection ended now. */
  ifLost(isInTransaction: boolean): CarriedSession {
    const copy = new SessionState(this.carried);
    copy.#snapshot = this.#snapshot;
    copy.#hasUnknownName = this.#hasUnknownName;
    for (const change of this.#changes) copy.#changes.add(change);
    copy.lose("connection", isInTransaction);
    return copy.carried;
  }

  /** For a new connection. One that keeps nothing between statements cannot take settings. */
  async restore(ask: Ask, keepsSettings: boolean): Promise<void> {
    const { settings } = this.#snapshot;
    const called = this.#functions.size > 0 && (await findVolatileFunction(ask, [...this.#functions]));
    if (called) this.#addLoss("settings", `the function ${called.slice(0, 100)} may have changed them`, "connection");
    this.#functions.clear();
    if (settings.length === 0) return;
    try {
      if (keepsSettings) return await restoreSettings(ask, settings);
      this.#addLoss("settings", "the pooler is in statement mode");
    } catch (error) {
      if (!(error instanceof pg.DatabaseError)) throw error;
      this.#addLoss("settings", error.message.slice(0, 200));
    }
    this.#snapshot.settings = [];
  }

  #addLoss(kind: Loss["kind"], name?: string, cause = this.#cause): void {
    const others = this.#losses.filter((loss) => loss.kind !== kind || loss.name !== name);
    const isTooMany = others.length >= MOST_NAMES && name !== undefined;
    this.#losses = isTooMany
      ? [
          ...others.filter((loss) => loss.name === undefined),
          { kind: "settings", name: "too much was lost to list", cause },
        ]
      : [...others, { kind, cause, ...(name !== undefined && { name }) }];
  }
}

// One round trip of Postgres's protocol. The driver's own queries cannot send ours in the same write as a script's.

import type pg from "pg";
import { DATABASES } from "../../../core/limits.ts";
import { queryError, tooManyBytes } from "./errors.ts";

export interface Request {
  /** Our own statements. If one fails, `sql` is not run. */
  before: string[];
  /** It goes by the extended protocol, in which the server refuses more than one statement. */
  sql: string;
  values: (string | null)[];
  /** The server only says what `sql` takes and gives, and does not run it. */
  isDescribing?: boolean;
  /** Our own statements, run straight after `sql` unless that has failed, and before it is committed. */
  closing?: string[];
  /** Our own queries, run whatever became of the others. */
  after: string[];
}

export interface Column {
  name: string;
  dataTypeID: number;
}

export type Row = (string | null)[];

/** What became of a request's `sql`. */
export interface Answer {
  columns: Column[];
  /** The OIDs of its parameters' types, where it was only described. */
  parameterTypes: number[];
  rows: Row[];
  /** Such as `INSERT 0 2`. */
  tag: string;
  error?: pg.DatabaseError;
  /** Idle, in a transaction, or in one that has failed. */
  status: "I" | "T" | "E";
}

export type Message =
  | { name: "rowDescription"; fields: Column[] }
  | { name: "parameterDescription"; dataTypeIDs: number[] }
  | { name: "dataRow"; fields: Row }
  | { name: "commandComplete"; text: string }
  | { name: "readyForQuery"; status: Answer["status"] }
  | { name: "error" };

const ANSWERS = ["rowDescription", "dataRow", "commandComplete", "parseComplete", "errorMessage", "readyForQuery"];

/** The driver would take answers to queries that it has not sent for a fault. */
export function takeOver(wire: pg.Connection): void {
  for (const name of ANSWERS) wire.removeAllListeners(name);
}

export class Exchange {
  readonly answer: Answer = { columns: [], parameterTypes: [], rows: [], tag: "", status: "I" };
  /** Of any of the statements. */
  lastError: pg.DatabaseError | undefined;
  readonly #request: Request;
  #completed = 0;
  #syncs = 0;
  #chars = 0;
  #finish = (): void => {};

  constructor(request: Request) {
    this.#request = request;
  }

  start(wire: pg.Connection): Promise<Answer> {
    const { before, sql, values, isDescribing, closing = [], after } = this.#request;
    const parse = (text: string): void => wire.parse({ name: "", text, types: [] }, true);
    const runOurs = (text: string): void => {
      parse(text);
      wire.bind({}, true);
      wire.execute({}, true);
    };
    wire.stream.cork();
    for (const text of before) runOurs(text);
    parse(sql);
    if (isDescribing) wire.describe({ type: "S" }, true);
    else {
      wire.bind({ values }, true);
      wire.describe({ type: "P" }, true);
      wire.execute({}, true);
    }
    for (const text of closing) runOurs(text);
    wire.sync();
    for (const text of after) wire.query(text);
    wire.stream.uncork();
    return new Promise((resolve) => {
      this.#finish = () => resolve(this.answer);
    });
  }

  /** Throws as soon as there is too much. */
  hear(message: Message): void {
    const { answer } = this;
    const { before, after } = this.#request;
    if (message.name === "error") this.lastError = message as pg.DatabaseError;
    if (message.name === "readyForQuery") {
      if (++this.#syncs === 1) answer.status = message.status;
      if (this.#syncs > after.length) this.#finish();
    } else if (this.#syncs > 0) return;
    else if (message.name === "error") answer.error = message as pg.DatabaseError;
    else if (message.name === "commandComplete") {
      if (this.#completed++ === before.length) answer.tag = message.text;
    } else if (this.#completed < before.length) return;
    else if (message.name === "rowDescription") answer.columns = message.fields;
    else if (message.name === "parameterDescription") answer.parameterTypes = message.dataTypeIDs;
    else if (message.name === "dataRow") this.#add(message.fields);
  }

  #add(row: Row): void {
    for (const text of row) this.#chars += text?.length ?? 0;
    if (this.#chars > DATABASES.resultBytes) throw tooManyBytes();
    if (this.answer.rows.push(row) > DATABASES.rows) {
      throw queryError(`the result has more than the limit of ${DATABASES.rows} rows. Add a LIMIT`, "E_OUT_OF_RANGE");
    }
  }
}

import { setImmediate as nextTurn } from "node:timers/promises";
import { RawJson } from "../../../core/json.ts";
import { DATABASES, KB } from "../../../core/limits.ts";
import { tooManyBytes } from "./errors.ts";
import type { Answer, Row } from "./exchange.ts";
import { arrayOf, asText, READERS, type Read } from "./values.ts";

export interface QueryResult {
  rows: RawJson;
  columns: string[];
  changes: number;
  /** For the run's log. The script does not get them. */
  warnings?: string[];
}

type Ask = (sql: string) => Promise<Row[]>;

const CHANGES = /^(?:INSERT \d+|UPDATE|DELETE|MERGE) (\d+)$/;
const BYTES_PER_TURN = 128 * KB;
/** Domains over arrays of domains, and so on. */
const TYPE_DEPTH = 32;

/** Turns one session's answers into results. It asks the server about the types that it does not know. */
export class ResultReader {
  readonly #readers = new Map(READERS);

  async read({ columns, rows, tag }: Answer, ask: Ask): Promise<QueryResult> {
    const members = new Map<string, { index: number; key: string; read: Read }>();
    const overwritten = new Set<string>();
    for (const [index, { name, dataTypeID }] of columns.entries()) {
      const mayBeArray = rows.some((row) => /^[{[]/.test(row[index] ?? ""));
      const read = mayBeArray ? await this.#readerOf(dataTypeID, ask) : (this.#readers.get(dataTypeID) ?? asText);
      const earlier = members.get(name);
      if (earlier && rows.some((row) => row[earlier.index] !== row[index])) overwritten.add(name);
      members.set(name, { index, key: JSON.stringify(name), read });
    }

    const shown = [...members.values()];
    const written: string[] = [];
    let [bytes, pauseAt] = [0, BYTES_PER_TURN];
    for (const row of rows) {
      const pairs = shown.map(({ index, key, read }) => {
        const text = row[index] ?? null;
        return `${key}:${text === null ? "null" : read(text)}`;
      });
      const json = `{${pairs.join(",")}}`;
      written.push(json);
      bytes += Buffer.byteLength(json) + 1;
      if (bytes > DATABASES.resultBytes) throw tooManyBytes();
      if (bytes > pauseAt) pauseAt = await nextTurn(bytes + BYTES_PER_TURN);
    }

    const names = [...overwritten].map((name) => JSON.stringify(name)).join(", ");
    const warning = `db.query(): several columns are named ${names}, and a row holds only the last. Name them with AS.`;
    return {
      rows: new RawJson(`[${written.join(",")}]`),
      columns: columns.map(({ name }) => name),
      changes: Number(CHANGES.exec(tag)?.[1] ?? 0),
      ...(names && { warnings: [warning] }),
    };
  }

  async #readerOf(oid: number, ask: Ask, depth = 0): Promise<Read> {
    const known = this.#readers.get(oid);
    if (known || depth > TYPE_DEPTH) return known ?? asText;
    const [[base, element, delimiter, isArray] = []] = await ask(
      `select typbasetype, typelem, typdelim, typinput = 'pg_catalog.array_in'::pg_catalog.regproc
        from pg_catalog.pg_type where oid = '${oid >>> 0}'`,
    );
    let read = asText;
    if (Number(base)) read = await this.#readerOf(Number(base), ask, depth + 1);
    else if (isArray === "t") read = arrayOf(await this.#readerOf(Number(element), ask, depth + 1), delimiter ?? ",");
    this.#readers.set(oid, read);
    return read;
  }
}

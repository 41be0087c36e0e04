import { setImmediate as nextTurn } from "node:timers/promises";
import { RawJson } from "../../../core/json.ts";
import { DATABASES, KB } from "../../../core/limits.ts";
import { queryError, tooManyBytes } from "./errors.ts";
import type { Answer, Column } from "./exchange.ts";
import type { Type } from "./types.ts";
import { arrayOf, asText, READERS, type Read } from "./values.ts";

export interface QueryResult {
  rows: RawJson;
  columns: string[];
  changes: number;
}

const CHANGES = /^(?:INSERT \d+|UPDATE|DELETE|MERGE) (\d+)$/;
const BYTES_PER_TURN = 128 * KB;

const readerOf = ({ oid, items }: Type): Read =>
  items ? arrayOf(readerOf(items.type), items.delimiter) : (READERS.get(oid) ?? asText);

/** A row is an object, which has room for one value under each name. */
export function checkColumns(columns: Column[]): void {
  const seen = new Set<string>();
  for (const { name } of columns) {
    if (seen.has(name)) {
      const reason = `several columns are named ${JSON.stringify(name.slice(0, 100))}, and a row can hold only one`;
      throw queryError(`${reason}. Give each an alias of its own with AS`, "E_INVALID_ARG");
    }
    seen.add(name);
  }
}

export async function readResult(
  { columns, rows, tag }: Answer,
  lookUp: (oid: number) => Promise<Type>,
): Promise<QueryResult> {
  checkColumns(columns);
  const members: { key: string; read: Read }[] = [];
  for (const [index, { name, dataTypeID: oid }] of columns.entries()) {
    const mayBeArray = rows.some((row) => /^[{[]/.test(row[index] ?? ""));
    members.push({ key: JSON.stringify(name), read: readerOf(mayBeArray ? await lookUp(oid) : { oid }) });
  }

  const written: string[] = [];
  let [bytes, pauseAt] = [0, BYTES_PER_TURN];
  for (const row of rows) {
    const pairs = members.map(({ key, read }, index) => {
      const text = row[index] ?? null;
      return `${key}:${text === null ? "null" : read(text)}`;
    });
    const json = `{${pairs.join(",")}}`;
    written.push(json);
    bytes += Buffer.byteLength(json) + 1;
    if (bytes > DATABASES.resultBytes) throw tooManyBytes();
    if (bytes > pauseAt) pauseAt = await nextTurn(bytes + BYTES_PER_TURN);
  }

  return {
    rows: new RawJson(`[${written.join(",")}]`),
    columns: columns.map(({ name }) => name),
    changes: Number(CHANGES.exec(tag)?.[1] ?? 0),
  };
}

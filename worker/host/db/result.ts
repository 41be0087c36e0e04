import { setImmediate as nextTurn } from "node:timers/promises";
import { RawJson } from "../../../core/json.ts";
import { DATABASES, KB } from "../../../core/limits.ts";
import { tooManyBytes } from "./errors.ts";
import type { Answer, Column } from "./exchange.ts";
import type { Type } from "./types.ts";
import { arrayOf, asText, READERS, type Read } from "./values.ts";

export interface QueryResult {
  rows: RawJson;
  columns: string[];
  /** Each name that several columns share, with the keys that those columns have instead. */
  ambiguous?: [name: string, keys: string[]][];
  changes: number;
}

const CHANGES = /^(?:INSERT \d+|UPDATE|DELETE|MERGE) (\d+)$/;
const BYTES_PER_TURN = 128 * KB;

const readerOf = ({ oid, items }: Type): Read =>
  items ? arrayOf(readerOf(items.type), items.delimiter) : (READERS.get(oid) ?? asText);

/** A row is an object, with one value under each name. So columns that share a name are numbered: `id_1`, `id_2`. */
function nameColumns(columns: Column[]): Pick<QueryResult, "columns" | "ambiguous"> {
  const counts = new Map<string, number>();
  for (const { name } of columns) counts.set(name, (counts.get(name) ?? 0) + 1);
  const ambiguous = new Map<string, string[]>();
  const taken = new Set(counts.keys());
  const keys = columns.map(({ name }) => {
    if (counts.get(name) === 1) return name;
    const earlier = ambiguous.get(name) ?? [];
    let key = `${name}_${earlier.length + 1}`;
    while (taken.has(key)) key += "_";
    taken.add(key);
    earlier.push(key);
    ambiguous.set(name, earlier);
    return key;
  });
  return { columns: keys, ...(ambiguous.size > 0 && { ambiguous: [...ambiguous] }) };
}

export async function readResult(
  { columns, rows, tag }: Answer,
  lookUp: (oid: number) => Promise<Type>,
): Promise<QueryResult> {
  const named = nameColumns(columns);
  const members: { key: string; read: Read }[] = [];
  for (const [index, { dataTypeID: oid }] of columns.entries()) {
    const mayBeArray = rows.some((row) => /^[{[]/.test(row[index] ?? ""));
    members.push({
      key: JSON.stringify(named.columns[index]),
      read: readerOf(mayBeArray ? await lookUp(oid) : { oid }),
    });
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
    ...named,
    changes: Number(CHANGES.exec(tag)?.[1] ?? 0),
  };
}

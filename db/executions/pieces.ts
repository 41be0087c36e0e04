// The pieces that are appended to a running execution's record. Their format is in core/record-pieces.ts.

import type { Sql } from "../database.ts";
import { textArray } from "../text-array.ts";
import type { Ref } from "./ref.ts";

export interface NewPiece {
  /** Its place among the attempt's pieces. */
  number: number;
  text: string;
  /** The log lines since the piece before: the items of a JSON list. */
  logs?: string | undefined;
}

export const charsOfPieces = (pieces: NewPiece[] = []): number =>
  pieces.reduce((sum, { text, logs }) => sum + text.length + (logs?.length ?? 0), 0);

/** The two parameters in which a statement gets the pieces of many executions. */
export function pieceParameters(
  steps: { row: Ref & { attempt: number }; pieces?: NewPiece[] | undefined }[],
): unknown[] {
  const places: object[] = [];
  const texts: string[] = [];
  for (const { row, pieces = [] } of steps) {
    for (const { number, text, logs } of pieces) {
      places.push({ id: row.id, attempt: row.attempt, number, logs });
      texts.push(text);
    }
  }
  return places.length > 0 ? [JSON.stringify(places), textArray(texts)] : [null, null];
}

/** Lets one of the service's own writes store its call's answer in the same transaction, as a piece of the record. */
export interface Receipt extends Ref {
  attempt: number;
  number: number;
  /** The call's place in the record. It has none if the record has been cut. */
  index: number | undefined;
}

/** `value` is the call's answer. Throws what `isFencedOff` knows, if the run has been taken from the attempt. */
export async function addReceipts(sql: Sql, receipts: [Receipt | undefined, value: unknown][]): Promise<void> {
  const rows = receipts.flatMap(([receipt, value]) => (receipt ? { receipt, answer: JSON.stringify({ value }) } : []));
  if (rows.length === 0) return;
  const text = "select add_receipt(receipt, answer) from json_to_recordset($1) as r (receipt json, answer text)";
  await sql.rows(text, [JSON.stringify(rows)]);
}

export const isFencedOff = (error: unknown): boolean => (error as { code?: unknown } | null)?.code === "SY001";

/** SQL for all of the record of the execution with this name in the query. */
export const recordOf = (row: string): string =>
  `case when ${row}.record is not null or ${row}.piece_bytes > 0 then record_of(${row}.tenant_id, ${row}.id, ${row}.record) end`;

// The pieces that are appended to a running execution's record. Their format is in core/record-pieces.ts.

import { throttle } from "../../core/concurrency/throttle.ts";
import type { Execution } from "../../core/execution.ts";
import { MB } from "../../core/limits.ts";
import { type JoinedRecord, type Piece, PieceJoiner } from "../../core/record-pieces.ts";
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

/** Where a piece is stored. Those in the execution's own row have the attempt -1. */
export type PieceKey = [attempt: number, number: number];

export const FIRST_PIECE: PieceKey = [-1, 0];
export const LAST_NUMBER = 2 ** 31 - 1;
const PAGE = { pieces: 1_000, bytes: MB };

export type StoredRecord = Ref & Pick<Execution, "record" | "unreadBytes">;

export const bytesOfStored = ({ record, unreadBytes }: StoredRecord): number =>
  (record?.length ?? 0) + (unreadBytes ?? 0);

/** A record's pieces from this one on, and before this attempt. They are read a page at a time, between other work. */
export async function* readPieces(
  sql: Sql,
  { tenantId, id, record, unreadBytes }: StoredRecord,
  [attempt, number] = FIRST_PIECE,
  beforeAttempt = LAST_NUMBER,
): AsyncGenerator<[PieceKey, Piece]> {
  if (attempt < 0 && record !== null) {
    await throttle.waitIfLarge(tenantId, "answers", record.length);
    for (const [at, line] of record.split("\n").entries()) if (at >= number) yield [[-1, at], JSON.parse(line)];
  }
  // Receipts are not counted in the size, but they follow a first piece.
  if (typeof unreadBytes !== "number" || (unreadBytes === 0 && record === null)) return;
  for (let after = [attempt, number - 1]; ; ) {
    const rows = await sql.rows<{ attempt: number; number: number; piece: string; through: number }>(
      `select * from (
         select *, sum(octet_length(piece)) over (order by attempt, number)::float8 as through from (
           select attempt, number, piece from record_pieces where tenant_id = $1 and execution_id = $2
             and (attempt, number) > ($3, $4) and attempt < $5 order by attempt, number limit $6) next) sized
       where through - octet_length(piece) < $7 order by attempt, number`,
      [tenantId, id, ...after, beforeAttempt, PAGE.pieces, PAGE.bytes],
    );
    for (const row of rows) yield [[row.attempt, row.number], JSON.parse(row.piece)];
    const last = rows.at(-1);
    if (!last || (rows.length < PAGE.pieces && last.through < PAGE.bytes)) return;
    after = [last.attempt, last.number];
  }
}

/** `prepare` sees each piece first, and may change it. */
export async function loadRecord(sql: Sql, row: StoredRecord, prepare?: (piece: Piece) => void): Promise<JoinedRecord> {
  const joiner = new PieceJoiner();
  for await (const [, piece] of readPieces(sql, row)) {
    prepare?.(piece);
    joiner.add(piece);
  }
  return joiner.join();
}

/** A record without its calls' arguments and answers, for deciding what may be done with a run. */
export const loadOutline = (sql: Sql, row: StoredRecord): Promise<JoinedRecord> =>
  loadRecord(sql, row, (piece) => {
    for (const call of [...(piece.calls ?? []), ...(piece.changes ?? []).map(([, change]) => change)]) {
      if (call.args) call.args = "";
      if (call.answer) call.answer.text = "";
      delete call.sealed;
    }
    piece.notes = piece.borrowed = [];
  });

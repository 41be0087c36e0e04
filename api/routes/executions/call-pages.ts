// Reads a record's calls one page at a time. A page reads only the pieces that its own calls and their answers are in.

import { RECORD } from "../../../core/limits.ts";
import type { RecordedCall } from "../../../core/record.ts";
import { isPark } from "../../../core/record-pieces.ts";
import type { Sql } from "../../../db/database.ts";
import { FIRST_PIECE, type PieceKey, readPieces, type StoredRecord } from "../../../db/executions/pieces.ts";

/** A piece, how many of its calls have been listed, and how many calls the record had before it and at its latest park. */
type Position = [...PieceKey, listed: number, before: number, atPark: number];

export const isCallCursor = (cursor: string): boolean => /^(-1|\d{1,9})(_\d{1,9}){4}$/.test(cursor);

export interface CallPage {
  calls: RecordedCall[];
  /** Those of them that a restart has taken back. */
  undone: Set<RecordedCall>;
  nextCursor: string | null;
  /** These two are known only on the last page. */
  isWhole: boolean;
  isAtPark: boolean;
}

const charsOf = ({ args = "", answer }: Partial<RecordedCall>): number => args.length + (answer?.text.length ?? 0);

export async function readCalls(sql: Sql, stored: StoredRecord, limit: number, cursor?: string): Promise<CallPage> {
  const start = (cursor?.split("_").map(Number) ?? [...FIRST_PIECE, 0, 0, 0]) as Position;
  let [, , listed, count, atPark] = start;
  const page: CallPage = { calls: [], undone: new Set(), nextCursor: null, isWhole: Boolean(cursor), isAtPark: false };
  /** By their places in the record, the page's calls that have no answer yet. */
  const open = new Map<number, RecordedCall>();
  let [chars, hasParked] = [0, atPark > 0];

  for await (const [key, piece] of readPieces(sql, stored, [start[0], start[1]])) {
    for (const [place, change] of piece.changes ?? []) {
      const call = open.get(place);
      if (!call) continue;
      chars += charsOf(change);
      if (Object.assign(call, change).answer) open.delete(place);
    }
    for (const [at, call] of (piece.calls ?? []).entries()) {
      if (at < listed || page.nextCursor) continue;
      if (page.calls.length >= limit || chars >= RECORD.largeBytes)
        page.nextCursor = [...key, at, count, atPark].join("_");
      else {
        page.calls.push(call);
        chars += charsOf(call);
        if (!call.answer) open.set(count + at, call);
      }
    }
    count += piece.calls?.length ?? 0;
    listed = 0;
    if (isPark(piece)) [atPark, hasParked] = [count, true];
    if (piece.restart !== undefined) {
      count = atPark;
      for (const [place, call] of open) if (place >= atPark && open.delete(place)) page.undone.add(call);
    }
    page.isAtPark = isPark(piece) || (piece.restart !== undefined && hasParked);
    if (piece.engine !== undefined || piece.restart !== undefined)
      page.isWhole = piece.engine !== undefined || hasParked;
    if (piece.isCut) page.isWhole = false;
    if (page.nextCursor && open.size === 0) break;
  }
  return page;
}

import type { Catalog } from "../../catalog/catalog.ts";
import { FairSemaphore, type Release } from "../../core/concurrency/fair-semaphore.ts";
import type { Execution } from "../../core/execution.ts";
import { RECORD } from "../../core/limits.ts";
import { type JoinedRecord, type Piece, PieceJoiner } from "../../core/record-pieces.ts";
import { bytesOfStored, FIRST_PIECE, LAST_NUMBER, readPieces, type StoredRecord } from "../../db/executions/pieces.ts";
import { openPiece } from "./record-text.ts";
import type { SavedHeap } from "./saved-heaps.ts";

export interface Reading {
  /** The record is read from this heap's park on. */
  saved?: (SavedHeap & Pick<Execution, "attempt">) | undefined;
  beforeAttempt?: number;
  /** These follow the stored pieces. */
  more?: Piece[];
}

/** Reads stored records into a worker's memory. */
export class RecordReader {
  readonly #catalog: Catalog;
  readonly #large = new FairSemaphore((held, total) => held === 0 && total < RECORD.largeAtOnce);

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** Call this before reading the whole of a record. After an upgrade, many large ones may be due at once. */
  async makeRoomFor(stored: StoredRecord): Promise<Release | undefined> {
    return bytesOfStored(stored) > RECORD.largeBytes ? this.#large.acquire(stored.tenantId) : undefined;
  }

  async read(stored: StoredRecord, { saved, beforeAttempt, more = [] }: Reading = {}): Promise<JoinedRecord> {
    const { database, keyring } = this.#catalog;
    const { tenantId } = stored;
    const [sql, joiner] = [database.for(tenantId, "results"), new PieceJoiner()];
    if (saved) joiner.add(saved.record);
    const pieces = readPieces(sql, stored, saved ? [saved.attempt, LAST_NUMBER] : FIRST_PIECE, beforeAttempt);
    for await (const [, piece] of pieces) {
      openPiece(keyring, tenantId, piece);
      joiner.add(piece);
    }
    for (const piece of more) joiner.add(piece);
    return { ...joiner.join(), heap: saved?.heap };
  }
}

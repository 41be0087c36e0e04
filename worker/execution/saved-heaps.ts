// Waking a run from its record takes longer with each park. So once the record is long, a park also saves the run's heap,
// with an abridged record. Both are only a cache: if they do not fit, the whole record is followed instead.

import type { Catalog } from "../../catalog/catalog.ts";
import type { Tenant } from "../../catalog/tenants.ts";
import type { Execution } from "../../core/execution.ts";
import type { RecordedCall, RunRecord } from "../../core/record.ts";
import { placeOf } from "../../core/record-pieces.ts";
import { sealBytes, UnsealError, unsealBytes } from "../../core/sealing.ts";
import { findHeap, storeHeap } from "../../db/executions/heaps.ts";
import { HANDLE_NOTE } from "../host/bindings/handles.ts";
import { unreadBodies } from "../host/fetch/read-body.ts";
import { linkAnswerOf } from "../run/pending-waits.ts";
import { bytesOfRecord } from "../run/recorder.ts";

export interface SavedHeap {
  /** Abridged. */
  record: RunRecord;
  heap: Uint8Array;
}

/** For a record that stands at a park. It keeps what the worker looks up when it wakes a run, and nothing else. */
export function abridge(record: RunRecord): RunRecord {
  const { calls = [], order = [], clock, borrowed, notes = [], omitted, ...members } = record;
  const unread = unreadBodies(record);
  const [kept, places]: [RecordedCall[], number[]] = [[], []];
  for (const [index, call] of calls.entries()) {
    const text = linkAnswerOf(call);
    if (call.answer && !text && !unread.calls.has(call)) continue;
    kept.push(text ? { ...call, answer: { text } } : call);
    places.push(placeOf(index, omitted));
  }
  // A park has released the run's handles.
  const lists = { calls: kept, notes: notes.filter((note) => !unread.spent.has(note) && note[0] !== HANDLE_NOTE) };
  return {
    ...members,
    ...lists,
    omitted: {
      calls: (omitted?.calls ?? 0) + calls.length - kept.length,
      wakes: (omitted?.wakes ?? 0) + order.length,
      bytes: (omitted?.bytes ?? 0) + bytesOfRecord(record) - bytesOfRecord(lists),
      places,
      parks: record.parks ?? 0,
      cpuMs: record.parked?.cpuMs ?? 0,
    },
  };
}

/** A heap comes from the untrusted process, and holds all that the script has seen. So it opens only for the same run. */
const boundTo = ({ tenantId, id }: Execution, attempt: number, engineId: string): string =>
  `saved heap ${tenantId} ${id} ${attempt} ${engineId}`;

export class SavedHeaps {
  readonly #catalog: Catalog;
  readonly #engineId: string;

  constructor(catalog: Catalog, engineId: string) {
    this.#catalog = catalog;
    this.#engineId = engineId;
  }

  /** Call this once the park has been stored. A tenant that is at its quota does without. */
  async store(tenant: Tenant, row: Execution, { record, heap }: SavedHeap): Promise<void> {
    const { database, keyring, storage } = this.#catalog;
    const parts = [Buffer.from(`${JSON.stringify(record)}\n`), heap];
    const sealed = sealBytes(keyring.sealing, parts, boundTo(row, row.attempt, this.#engineId));
    if (await storage.problem(tenant, sealed.length)) return;
    await storeHeap(database.for(row.tenantId, "results"), row, this.#engineId, sealed);
  }

  /** `attempt` is the one whose park it was saved at. */
  async find(row: Execution): Promise<(SavedHeap & { attempt: number }) | undefined> {
    const { database, keyring } = this.#catalog;
    const found = await findHeap(database.for(row.tenantId, "results"), row, this.#engineId);
    if (!found) return undefined;
    try {
      const bytes = unsealBytes(keyring.sealing, found.sealed, boundTo(row, found.attempt, this.#engineId));
      const end = bytes.indexOf("\n");
      const heap = new Uint8Array(bytes.subarray(end + 1));
      return { record: JSON.parse(bytes.toString("utf8", 0, end)), heap, attempt: found.attempt };
    } catch (error) {
      if (error instanceof UnsealError) return undefined;
      throw error;
    }
  }
}

import { explainFailure, quotaBytesOf } from "../../../catalog/kv.ts";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import type { Sql } from "../../../db/database.ts";
import type { Receipt } from "../../../db/executions/pieces.ts";
import {
  deleteEntry,
  type KvFailure,
  type KvRange,
  type KvWrite,
  listKeys,
  writeEntry,
} from "../../../db/services/kv.ts";
import { bindingError, type CallContext, type Operation } from "../operation.ts";
import { ownScript } from "./own-script.ts";

/** Where a run's kv calls go, once their arguments have been checked. Values are JSON text. */
export interface KvStore {
  /** What kind of call a write to it is. */
  writes: Pick<Operation, "effect" | "sending">;
  get(key: string, signal: AbortSignalLike): Promise<string | null>;
  /** After an increment, gives the sum. */
  write(write: Omit<KvWrite, "quotaBytes">, signal: AbortSignalLike, receipt?: Receipt): Promise<string | null>;
  delete(key: string, signal: AbortSignalLike, receipt?: Receipt): Promise<boolean>;
  list(range: KvRange, signal: AbortSignalLike): Promise<string[]>;
}

const CODES: Record<KvFailure, string> = {
  no_script: "E_NOT_FOUND",
  full: "E_OUT_OF_RANGE",
  too_many_keys: "E_OUT_OF_RANGE",
  not_a_number: "E_INVALID_DATA",
  overflow: "E_OUT_OF_RANGE",
};

/** The script's own store, in Postgres. */
export function storedKv(context: CallContext): KvStore {
  const { catalog, execution, plan } = context;
  const { script, version } = ownScript("kv", context);
  /** A call that is still waiting for its turn when the run ends is never made. */
  const sql = (signal: AbortSignalLike): Sql => catalog.database.for(execution.tenantId, "calls", { signal });
  return {
    writes: { effect: "outside", sending: "own" },
    get: (key, signal) => catalog.readKv(script, key, signal),
    async write(write, signal, receipt) {
      const [name, quotaBytes] = [`kv.${write.action}`, quotaBytesOf(version.manifest)];
      const full = await catalog.storage.problem(plan.tenant, Buffer.byteLength(write.value));
      if (full) throw bindingError(name, full, "E_OUT_OF_RANGE");
      const { outcome, written } = await writeEntry(sql(signal), script, { ...write, quotaBytes }, receipt);
      if (outcome !== "done") throw bindingError(name, explainFailure(outcome, quotaBytes), CODES[outcome]);
      return written;
    },
    delete: (key, signal, receipt) => deleteEntry(sql(signal), script, key, receipt),
    list: (range, signal) => listKeys(sql(signal), script, range),
  };
}

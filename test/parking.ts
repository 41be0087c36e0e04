import { LocalWaitStore, localKeeper } from "../cli/local/wait-store.ts";

export const WAITS_PRELUDE = "const { sleep, waitFor, kv } = scriptyard;\n";

/** Each time that it parks, wakes it from its record with its clock moved on. `change` may alter the record, and
 * `earlier` is one to start from. */
export async function runParked(sandbox, program, { signals, earlier, change = (record) => record, ...request } = {}) {
  const [waitStore, keeper] = [new LocalWaitStore({}, signals), localKeeper()];
  if (earlier) waitStore.skip(earlier, earlier.parked);
  const segments = [];
  for (;;) {
    const outcome = await sandbox.start(program, { ...request, waitStore, keeper, earlier: waitStore.earlier?.record })
      .outcome;
    const { parked, recording } = outcome;
    segments.push(outcome);
    const record = parked && change({ ...recording, parked, parks: segments.length });
    if (!record || !waitStore.skip(record, parked)) return { ...outcome, segments, waitStore };
  }
}

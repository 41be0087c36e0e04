import { LocalKeeper } from "../cli/local/local-keeper.ts";

export const WAITS_PRELUDE = "const { sleep, waitFor, kv } = scriptyard;\n";

/** Each time that it parks, wakes it from its record with its clock moved on. `change` may alter the record, and
 * `earlier` is one to start from. */
export async function runParked(sandbox, program, { signals, earlier, change = (record) => record, ...request } = {}) {
  const keeper = new LocalKeeper({}, signals);
  if (earlier) keeper.skip(JSON.stringify(earlier), earlier.parked);
  const stretches = [];
  for (;;) {
    const outcome = await sandbox.start(program, { ...request, keeper }).outcome;
    const { parked, recording } = outcome;
    stretches.push(outcome);
    const record = parked && change({ ...recording, parked, parks: stretches.length });
    if (!record || !keeper.skip(JSON.stringify(record), parked)) return { ...outcome, stretches, keeper };
  }
}

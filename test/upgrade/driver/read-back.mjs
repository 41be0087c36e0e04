// Notes what the release answers about its database, for later releases to answer the same.

import assert from "node:assert/strict";
import { expected, keys, listAll, send } from "./release.mjs";

export async function read(as, path) {
  const { status, body } = await send(as, "GET", path);
  // These follow from the time of asking.
  for (const each of [body, ...(body.data ?? [])]) delete each.next_runs;
  if (body.error?.request_id) body.error = { code: body.error.code };
  expected.reads.push({ as, path, status, body });
  return body;
}
export async function list(as, path) {
  const { data, next_cursor } = await read(as, `${path}?limit=100`);
  assert.equal(next_cursor, null, path);
  return data;
}

/** All that every format has. */
export async function readBack() {
  // First, since verifying seals the entries that are not sealed yet.
  expected.auditHeads = {};
  for (const as of ["admin", "other"]) expected.auditHeads[as] = (await read(as, "/audit/verify")).head;
  for (const as of Object.keys(keys)) await read(as, "/me");
  await list("operator", "/libraries");
  for (const { id } of await list("operator", "/tenants")) await list("operator", `/tenants/${id}/usage`);
  for (const as of ["admin", "other"]) {
    for (const path of ["/keys", "/secrets", "/databases", "/schedules", "/events", "/grants"]) await list(as, path);
    await read(as, "/signing-secret");
    const { next_cursor } = await read(as, "/audit?limit=100");
    // Verifying covers the entries past the second page.
    if (next_cursor) await read(as, `/audit?limit=100&cursor=${next_cursor}`);
    for (const { specifier } of await list(as, "/libraries")) await read(as, `/libraries/${specifier}`);
    for (const { name } of await list(as, "/queues")) await list(as, `/queues/${name}/messages`);
    for (const { name } of await list(as, "/manifests")) {
      for (const { revision } of await list(as, `/manifests/${name}/revisions`)) {
        await read(as, `/manifests/${name}?revision=${revision}`);
      }
    }
    for (const { name } of await list(as, "/scripts")) {
      const path = `/scripts/${name}`;
      for (const part of ["", "/config", "/metrics"]) await read(as, path + part);
      for (const { key } of await list(as, `${path}/kv`)) await read(as, `${path}/kv/${key}`);
      for (const { version } of await list(as, `${path}/versions`)) await read(as, `${path}/versions/${version}`);
    }
    for (const { id, usage } of await listAll(as, "/executions")) {
      await read(as, `/executions/${id}`);
      if (usage?.host_calls > 0) await read(as, `/executions/${id}/calls`);
    }
  }
  await read("admin", "/executions?metadata.order=A-17");
  await read("admin", `/executions/${expected.callback.id}/callback`);
}

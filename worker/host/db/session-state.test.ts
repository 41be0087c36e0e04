import { describe, expect, test } from "vitest";
import { joinPieces } from "../../../core/record-pieces.ts";
import { deployGranted } from "../../../test/granted.ts";
import { newDatabase, query, sharedService, until } from "../../../test/service.ts";

const url = await newDatabase();
const service = await sharedService();
const admin = await service.newTenant();
await admin.put("/databases/shop", { url });
await query(
  url,
  `create table customers as select 'Ada' as name; create schema acme; create table acme.customers as select 'Bo' as name;
  create function log_in(id text) returns text language sql as $$ select set_config('login.id', id, false) $$`,
);

const PARK = "PARK";
const CUT = "select pg_terminate_backend(pg_backend_pid())";
const CODE = `const all = [];
  for (const step of input) {
    if (step === "${PARK}") await scriptyard.waitFor("go");
    else all.push(await db.query("shop", ...[step].flat()).then((r) => (r.warnings ?? r.rows[0]) ?? null, (e) => e.message));
  }
  return all`;
const writer = await deployGranted(admin, CODE, { capabilities: ["platform.db.shop"] });
const reader = await deployGranted(admin, CODE, { capabilities: ["read:platform.db.shop"] });

/** Gives what each statement after the break comes to. `meanwhile` runs while the run is parked. */
async function across(before, pause, after, meanwhile = async (_id) => {}) {
  const { id } = await writer.execute([...before, pause, ...after]);
  if (pause === PARK) {
    await until(async () => (await admin.get(`/executions/${id}`)).status === "waiting");
    await meanwhile(id);
    await admin.post(`/executions/${id}/signals/go`, {});
  }
  const { value, error } = await admin.finished(id);
  expect(error).toBeNull();
  return value.slice(-after.length);
}

const naming = (text) => expect.stringContaining(text);

describe.each([
  ["a park", PARK, "when the run was parked"],
  ["a lost connection", CUT, "when its connection was lost"],
])("after %s", (_, pause, when) => {
  test("settings are as they were, however they were made", async () => {
    const before = [
      "set search_path = acme",
      "set time zone 'Asia/Tokyo'",
      `set "App".note = 'it''s é'`,
      ["select set_config($1, $2, false)", ["app.user", "7"]],
      "do $$ begin set work_mem = '7MB'; end $$",
      ...["set lock_timeout = 5", "reset lock_timeout"],
      ...["begin", "set app.note = 'undone'", "rollback"],
      "set role pg_read_all_data",
    ];
    const names = ["timezone", "app.note", "app.user", "work_mem", "lock_timeout", "role"];
    const read = `select name, array[${names.map((name) => `current_setting('${name}')`)}] settings from customers`;
    expect(await across(before, pause, [read])).toEqual([
      { name: "Bo", settings: ["Asia/Tokyo", "it's é", "7", "7MB", "0", "pg_read_all_data"] },
    ]);
  });

  test("a transaction stays refused until ROLLBACK, and only its own settings are undone", async () => {
    const before = ["set search_path = acme", "begin", "set search_path = public"];
    expect(await across(before, pause, ["table customers", "commit", "rollback", "table customers"])).toEqual([
      naming(`transaction was rolled back ${when}`),
      naming("Send ROLLBACK"),
      null,
      { name: "Bo" },
    ]);
  });

  test("a temporary table is not mistaken for the table that it hid", async () => {
    const create = "create temp table customers as select 'Cy' as name";
    expect(await across([create], pause, ["table Customers", "select 1 n", create, "table customers"])).toEqual([
      naming(`temporary table "customers" was dropped ${when}`),
      { n: 1 },
      null,
      { name: "Cy" },
    ]);
  });

  test("a prepared statement and a cursor are missed by name", async () => {
    const before = ["prepare one as select 1", "declare held cursor with hold for select 1"];
    expect(await across(before, pause, ["execute one", "fetch held"])).toEqual([
      naming(`prepared statement "one" was dropped ${when}`),
      naming(`cursor "held" was dropped ${when}`),
    ]);
  });

  test("nothing runs as if it still held an advisory lock", async () => {
    const after = ["select 1 n", "select 1 n", "select pg_advisory_unlock_all()", "select 1 n"];
    const refusal = naming(`advisory locks were released ${when}`);
    expect(await across(["select pg_advisory_lock(7)"], pause, after)).toEqual([
      refusal,
      refusal,
      expect.anything(),
      { n: 1 },
    ]);
    const released = ["select pg_advisory_lock(7)", "select pg_advisory_unlock(7)"];
    expect(await across(released, pause, ["select 1 n"])).toEqual([{ n: 1 }]);
  });

  test("a setting whose name cannot be known fails every statement until DISCARD ALL", async () => {
    const before = ["select set_config('app' || '.note', 'a', false)"];
    expect(await across(before, pause, ["select 1 n", "discard all", "select 1 n"])).toEqual([
      naming(`settings could not be kept ${when}`),
      null,
      { n: 1 },
    ]);
  });

  test("a setting that a function made is restored, or that function is named", async () => {
    expect(await across(["select log_in('7')"], pause, ["select current_setting('login.id', true) id"])).toEqual([
      pause === PARK ? { id: "7" } : naming("function log_in"),
    ]);
  });
});

test("a setting that the server no longer takes is an error", async () => {
  const role = `role_${Date.now()}`;
  await query(url, `create role ${role}`);
  const outcomes = await across([`set role ${role}`], PARK, ["select 1", "select 1"], () =>
    query(url, `drop role ${role}`),
  );
  expect(outcomes).toEqual(Array(2).fill(naming(`role "${role}" does not exist`)));
});

test.each([
  ["transaction", "transaction was rolled back when the run was parked", "rollback"],
  ["settings", "settings could not be kept when the run was parked", "discard all"],
])("a run wakes from a record that says only %j, and whose answer has warnings", async (lost, cause, remedy) => {
  async function rewrite(id) {
    const [row] = await service.sql("select record_of(tenant_id, id, record) as record from executions where id = $1", [
      id,
    ]);
    const { record } = joinPieces(row.record);
    record.parked.carried.databases = [["shop", lost]];
    record.calls[0].answer.text = record.calls[0].answer.text.replace('"changes"', '"warnings":["old"],"changes"');
    // On a slow machine the run may have saved its heap, and would then ignore the rewritten record.
    await service.sql("delete from saved_heaps where execution_id = $1", [id]);
    await service.sql("delete from record_pieces where execution_id = $1", [id]);
    await service.sql("update executions set record = $2, piece_bytes = 0 where id = $1", [id, JSON.stringify(record)]);
  }
  const outcomes = await across(["select 1 n"], PARK, ["select 1 n", remedy, "select 1 n"], rewrite);
  expect(outcomes).toEqual([naming(cause), null, { n: 1 }]);
});

test("with only a read grant, a setting that would not last is refused", async () => {
  const steps = ["select set_config('search_path', 'acme', false)", "select set_config('app.note', 'a', true) note"];
  expect(await reader.run(steps)).toEqual([naming("would not last"), { note: "a" }]);
});

import { beforeEach, expect, test } from "vitest";
import { deployGranted } from "../../../test/granted.ts";
import { newDatabase, query, sharedService } from "../../../test/service.ts";

const url = await newDatabase();
const admin = await (await sharedService()).newTenant();
await admin.put("/databases/shop", { url });
await query(
  url,
  `create table ledger (n int unique deferrable initially deferred);
  create function add(int) returns int language sql as 'insert into ledger values ($1) returning n'`,
);
beforeEach(() => query(url, "delete from ledger"));

const START = `const q = (sql) => db.query("shop", sql), ignore = () => {};
  const each = async (...all) => { for (const sql of all) await q(sql).catch(ignore) };
  async function transfer(n, last = "commit") {
    try { await q("begin"); await q("select add(" + n + ")"); await q("select add(" + -n + ")"); await q(last) }
    catch (error) { await q("rollback").catch(ignore); throw error }
  }`;

async function outcomeOf(code) {
  const script = await deployGranted(admin, `${START}\n${code}`, { capabilities: ["platform.db.shop"] });
  const { id, value, error } = await admin.finished((await script.execute()).id);
  const saved = (await query(url, "select n from ledger order by n")).map(({ n }) => n);
  return { id, value, error: error?.message, saved };
}

test.each([
  ["an insert", 'await each("begin", "insert into ledger values (1)")'],
  ["a function's write", 'await each("start transaction", "select add(1)")'],
  ["a new table", 'await each("begin", "create table other ()")'],
  ["a notification", `await each("begin", "select pg_notify('a', 'b')")`],
  ["a write before a caught error", 'await each("begin", "select add(1)", "select 1/0")'],
  ["a write before a savepoint", 'await each("begin", "select add(1)", "savepoint s", "rollback to s")'],
  ["a write in a chained transaction", 'await each("begin", "commit and chain", "select add(1)")'],
  ["a write that a park rolled back", 'await each("begin", "select add(1)"); await scriptyard.sleep(1100)'],
  [
    "a write on a lost connection",
    'await each("begin", "select add(1)", "select generate_series(1, 20000)", "commit")',
  ],
  ["a write through bext's bridge", 'await q("begin"); __dbQuery("shop", "select add(1)", "[]")'],
])("a run that leaves %s uncommitted fails", async (_, code) => {
  expect(await outcomeOf(code)).toMatchObject({ error: expect.stringContaining("without committing"), saved: [] });
});

test.each([
  ["a commit", '"begin", "select add(1)", "commit"', [1]],
  ["a commit that begins the next", '"begin", "select add(1)", "commit and chain"', [1]],
  ["a rollback", '"begin", "select add(1)", "rollback"', []],
  ["a commit that threw", '"begin", "select add(1)", "select add(1)", "commit"', []],
  ["only reads", '"select add(1)", "begin", "set local work_mem = 999", "table ledger"', [1]],
])("a run succeeds after %s", async (_, statements, saved) => {
  expect(await outcomeOf(`await each(${statements})`)).toMatchObject({ error: undefined, saved });
});

test("the replay of a run with uncommitted writes fails alike", async () => {
  const { id } = await outcomeOf('await each("begin", "select add(1)")');
  expect((await admin.post(`/executions/${id}/replay`)).same).toBe(true);
});

test("an answer shows nothing of the transaction, whose isolation level can still be set", async () => {
  const code = 'await q("begin"); return q("set transaction isolation level serializable")';
  expect((await outcomeOf(code)).value).toEqual({ rows: [], columns: [], changes: 0 });
});

test("two transactions at once both fail by name, and nothing of either is saved", async () => {
  const code = "return (await Promise.allSettled([transfer(1), transfer(2)])).map(({ reason }) => reason.message)";
  const refusal = expect.stringContaining("another transaction was open");
  expect(await outcomeOf(code)).toMatchObject({ value: [refusal, refusal], saved: [] });
});

test.each([
  ["at once", ""],
  ["after a park", "await scriptyard.sleep(1100);"],
])("the ROLLBACK of a refused transaction does not let the other go on %s", async (_, wait) => {
  const code = `await each("begin", "select add(1)"); await transfer(2).catch(ignore); ${wait} await q("select add(-1)")`;
  expect(await outcomeOf(code)).toMatchObject({ error: expect.stringContaining("another transaction"), saved: [] });
});

test("a rollback that undoes a write made beside it fails the run, even if that is caught", async () => {
  const code = 'await Promise.allSettled([transfer(1, "rollback"), q("select add(5)")])';
  expect((await outcomeOf(code)).error).toContain("before its BEGIN was answered");
});

test("statements may be sent together, in a transaction or with its BEGIN", async () => {
  const code = `await Promise.all(["begin", "select add(1)", "commit"].map(q));
    await q("begin"); await Promise.all(["select add(2)", "select add(3)"].map(q)); await q("rollback"); await transfer(4)`;
  expect(await outcomeOf(code)).toMatchObject({ error: undefined, saved: [-4, 1, 4] });
});

test.each([
  ['await q("set local search_path = other")', "SET LOCAL has no effect"],
  ['await q("set transaction read only")', "SET TRANSACTION has no effect"],
  ['await each("begin", "select add(1)", "rollback"); await q("commit")', "was rolled back"],
  ['await q("listen news")', "not supported"],
])("%s is refused, since it would do nothing", async (code, cause) => {
  expect((await outcomeOf(code)).error).toContain(cause);
});

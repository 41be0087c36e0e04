import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { openService, until } from "../../../test/service.ts";

const service = await openService();

async function tenantWithScript(source = "export default (input) => input", more = {}) {
  const tenant = await service.newTenant();
  await tenant.deploy("job", source, more);
  return tenant;
}

const runsOf = async (tenant, name) => (await tenant.get(`/executions?metadata[schedule]=${name}`)).data;

test("a schedule shows its next times in its own zone, and is listed, replaced and deleted", async () => {
  const tenant = await tenantWithScript();
  const put = await tenant.put("/schedules/s", {
    script: "job",
    cron: " 30  9 * * MON-fri\r\n",
    timezone: "asia/tokyo",
  });
  expect(put).toMatchObject({ cron: "30 9 * * MON-fri", timezone: "Asia/Tokyo", paused: false, input: null });
  expect(put.next_runs.map((time) => time.slice(11, 16))).toEqual(Array(5).fill("00:30"));
  expect(await tenant.put("/schedules/s", { script: "job", cron: "@Daily", paused: true })).toMatchObject({
    next_runs: [],
    created_at: put.created_at,
  });
  expect((await tenant.get("/schedules")).data).toEqual([await tenant.get("/schedules/s")]);
  expect((await (await service.newTenant()).send("GET", "/schedules/s")).status).toBe(404);
  await tenant.delete("/schedules/s");
  expect((await tenant.send("GET", "/schedules/s")).status).toBe(404);
  expect((await tenant.get("/audit?action=schedule.deleted")).data).toHaveLength(1);
});

test("a schedule that could never run is refused with the cause", async () => {
  const tenant = await tenantWithScript(undefined, { manifest: { input: { type: "number" } } });
  for (const [change, cause] of [
    [{ cron: "* * *" }, "five fields"],
    [{ cron: "61 * * * *" }, "61"],
    [{ cron: "0 0 31 2 *" }, "day of month"],
    [{ cron: "H * * * *" }, '"H"'],
    [{ timezone: "Mars/Olympus" }, "IANA"],
    [{ timezone: "BST" }, "ambiguous"],
    [{ cron: "*/90 * * * *" }, "step of 90"],
    [{ script: "other" }, 'no script "other"'],
    [{ input: "text" }, "input"],
    [{ input: "x".repeat(300_000) }, "256 KB"],
  ]) {
    const answer = await tenant.send("PUT", "/schedules/s", { script: "job", cron: "* * * * *", input: 1, ...change });
    expect(answer.body.error?.message).toContain(cause);
  }
});

test("a tick runs the script with the schedule's input", async () => {
  const tenant = await tenantWithScript();
  await tenant.put("/schedules/s", { script: "job", cron: "* * * * * *", input: { n: 1 } });
  const id = await until(async () => (await tenant.get("/schedules/s")).last_execution_id);
  expect(await tenant.finished(id)).toMatchObject({
    trigger: "schedule",
    value: { n: 1 },
    metadata: { schedule: "s" },
  });
  await tenant.delete("/scripts/job");
  expect((await tenant.get("/schedules")).data).toEqual([]);
});

test("a stored timing that would now be refused ticks as it did, with a warning, and can be paused and resumed", async () => {
  const tenant = await tenantWithScript();
  const body = { script: "job", cron: "0 12 * * ? *", timezone: "IST" };
  await tenant.put("/schedules/s", { script: "job", cron: "@yearly" });
  await service.sql("update schedules set cron = $1, timezone = $2 where tenant_id = $3", [
    body.cron,
    body.timezone,
    tenant.id,
  ]);
  expect((await tenant.get("/schedules")).data[0].warnings).toMatchObject([{ path: "cron" }, { path: "timezone" }]);
  await tenant.put("/schedules/s", { ...body, paused: true });
  const { next_runs: times } = await tenant.put("/schedules/s", { ...body, paused: false });
  expect(times.map((time) => [time.slice(14, 16), Date.parse(time) - Date.parse(times[0])])).toEqual(
    [0, 1, 2, 3, 4].map((hours) => ["42", hours * 3_600_000]),
  );
  expect((await tenant.send("PUT", "/schedules/other", body)).status).toBe(422);
});

test("a schedule that cannot be read, or whose tick fails, holds up no other", async () => {
  const tenant = await tenantWithScript();
  const names = ["failing", "unreadable", "sound"];
  for (const name of names) await tenant.put(`/schedules/${name}`, { script: "job", cron: "@yearly" });
  await service.sql("alter table schedules add check (name <> 'failing' or last_tick_at is null)");
  await service.sql(
    `update schedules set next_at = now() - interval '1 hour' + array_position($1, name) * interval '1 minute',
      cron = case name when 'unreadable' then 'what' else cron end where name = any($1)`,
    [names],
  );
  await until(async () => (await runsOf(tenant, "sound")).length === 1);
  expect(await tenant.get("/schedules/unreadable")).toMatchObject({ next_runs: [], warnings: [{ path: "cron" }] });
  await tenant.delete("/scripts/job");
});

test("a tenant with one schedule due does not wait for another's hundreds", async () => {
  const [greedy, quiet] = [await tenantWithScript(), await tenantWithScript()];
  for (const tenant of [greedy, quiet]) await tenant.put("/schedules/s", { script: "job", cron: "@yearly" });
  await service.sql(
    `insert into schedules select (json_populate_record(s, json_build_object('id', gen_random_uuid(), 'name', 's' || n))).*
    from schedules s, generate_series(1, 300) n where tenant_id = $1`,
    [greedy.id],
  );
  await service.sql(
    `update schedules set next_at = now() - case tenant_id when $1 then interval '1 hour' else interval '1 minute' end
    where tenant_id in ($1, $2)`,
    [greedy.id, quiet.id],
  );
  const { id } = await until(async () => (await runsOf(quiet, "s"))[0]);
  expect(
    (await service.sql("select from executions where tenant_id = $1 and id < $2", [greedy.id, id])).length,
  ).toBeLessThan(50);
  await service.operator.delete(`/tenants/${greedy.id}`);
});

test("a tick that starts no run says why", async () => {
  const source = "export default () => new Promise((done) => setTimeout(done, 60_000))";
  const tenant = await tenantWithScript(source, { manifest: { limits: { timeout_ms: 60_000 } } });
  await tenant.put("/schedules/s", { script: "job", cron: "* * * * * *", overlap: "skip" });
  const skippedFor = (cause) => until(async () => (await tenant.get("/schedules/s")).last_skip_reason?.includes(cause));
  await skippedFor("was still");
  await tenant.patch("/scripts/job", { disabled: true });
  await skippedFor("disabled");
  expect(await runsOf(tenant, "s")).toHaveLength(1);
});

test("a tenant whose ticks are stuck in the database makes no other's late", async () => {
  const [stuck, other] = [await service.newTenant(), await service.newTenant()];
  const holder = new pg.Client(service.cluster.databaseUrl);
  await holder.connect();
  onTestFinished(() => holder.end());
  await holder.query("select pg_advisory_lock(hashtextextended($1, 0))", [`enqueue ${stuck.id}`]);
  const isWaiting = "select pid from pg_stat_activity where wait_event = 'advisory' and datname = current_database()";
  for (const each of [stuck, other]) await each.deploy("one", "1");
  for (const name of ["a", "b", "c"]) await stuck.put(`/schedules/${name}`, { script: "one", cron: "* * * * * *" });
  const [waiting] = await until(async () => (await service.sql(isWaiting)).length > 0 && service.sql(isWaiting));
  await other.put("/schedules/a", { script: "one", cron: "* * * * * *" });
  await until(async () => (await other.get("/executions")).data.length > 0);
  expect(await service.sql(isWaiting)).toEqual([waiting]);
  for (const each of [stuck, other]) await each.patch("/scripts/one", { disabled: true });
});

test("a schedule starts its run when asked, though paused, unless a tick would be skipped", async () => {
  const tenant = await tenantWithScript('export default async (input) => [input, await scriptyard.waitFor("go")]');
  const terms = { script: "job", cron: "@yearly", input: 7, overlap: "skip", paused: true };
  await tenant.put("/schedules/s", terms);
  const { execution_id: id } = await tenant.post("/schedules/s/run");
  const again = await tenant.send("POST", "/schedules/s/run");
  expect([again.status, again.body.error.message]).toEqual([409, expect.stringContaining("The run before was still")]);
  await tenant.post(`/executions/${id}/signals/go`, { data: 8 });
  expect(await tenant.finished(id)).toMatchObject({ value: [7, 8], trigger: "schedule", metadata: { schedule: "s" } });
  expect(await tenant.get("/schedules/s")).toMatchObject({ last_execution_id: id, last_tick_at: null, paused: true });
  expect((await tenant.get("/audit?action=schedule.run")).data).toHaveLength(1);
  expect((await (await service.newTenant()).send("POST", "/schedules/s/run")).status).toBe(404);
});

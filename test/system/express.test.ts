import { afterAll, beforeAll, beforeEach, expect, it, onTestFinished } from "vitest";
import { describeWith, findProgram } from "../requirements.ts";
import { nap, startEffects } from "../servers/effects.ts";
import { newCluster, until } from "../service.ts";

const QUEUED = ["queued", "running", "succeeded"];

describeWith(findProgram("redis-server"), "redis-server")("an execution that travels in its job", () => {
  let cluster, effects, worker, api;
  const startWorker = () => cluster.start({ SCRIPTYARD_ROLE: "worker" });
  const newTenant = async (at = api) => effects.install(await at.newTenant());
  /** The status that each write of an execution's row gave it. */
  const writesOf = async ({ id }) =>
    (await cluster.sql("select status from writes where id = $1 order by at", [id])).map((row) => row.status);

  beforeAll(async () => {
    [cluster, effects] = await Promise.all([newCluster({ redis: true }), startEffects()]);
    worker = await startWorker();
    api = await cluster.start({ SCRIPTYARD_ROLE: "api" });
    await cluster.sql(`
    create table writes (id uuid, status text, at serial);
    create function note_write() returns trigger language plpgsql as
      $$ begin insert into writes values (new.id, new.status); return null; end $$;
    create trigger note_write after insert or update on executions for each row execute function note_write()`);
  });
  beforeEach(() => {
    effects.requests.length = 0;
  });
  afterAll(() => Promise.all([cluster.close(), effects.close()]));

  it("is written once, and answered as it was stored", async () => {
    const tenant = await newTenant();
    const body = '{"code":"console.log(input.s); input","input":{"s":"\\u0000\\ud800é","n":1.50},"metadata":{"a":"b"}}';
    // A cold worker can take long enough for the row to be written early.
    const once = await until(async () => {
      const execution = await tenant.execute(body, { "idempotency-key": crypto.randomUUID() });
      return (await writesOf(execution)).length === 1 && execution;
    });
    expect(once).toMatchObject({ value: { s: "\0\ud800é", n: 1.5 }, metadata: { a: "b" }, attempts: 1 });
    expect(await tenant.get(`/executions/${once.id}`)).toMatchObject(once);
    expect(await tenant.run({ code: "'x'.repeat(500_000)" })).toHaveLength(500_000);
    expect(await tenant.run({ code: `${nap(700)} 'late'` })).toBe("late");
    const { data } = await tenant.post("/execute/batch", { code: "10n / BigInt(input) + ''", inputs: [1, 0, 2] });
    expect(data.map((each) => each.value ?? each.error.name)).toEqual(["10", "RangeError", "5"]);
  });

  it("is none that is large, or asks for more than an answer", async () => {
    const tenant = await newTenant();
    const executions = [
      await tenant.execute({ code: "1", input: "x".repeat(20_000) }),
      await tenant.execute({ code: "1", retry: { attempts: 2 } }),
    ];
    for (const execution of executions) expect(await writesOf(execution)).toEqual(QUEUED);
  });

  it("is none at all with SCRIPTYARD_DISPATCH=queue", async () => {
    const queueing = await cluster.start({ SCRIPTYARD_ROLE: "api", SCRIPTYARD_DISPATCH: "queue" });
    onTestFinished(() => queueing.stop("SIGTERM"));
    const tenant = await newTenant(queueing);
    expect(await writesOf(await tenant.execute({ code: "1" }))).toEqual(QUEUED);
  });

  it("runs once where its worker wakes after the api has queued it", async () => {
    const tenant = await newTenant();
    await tenant.run({ code: "1" });
    worker.child.kill("SIGSTOP");
    const codes = ["await charge(); 'charged'", "'pure'", `${nap(300)} 'slow'`];
    const answers = Promise.all(codes.map((code) => tenant.execute({ code, app: "effects" })));
    await until(async () => (await cluster.sql("select from executions where status = 'queued'")).length === 3);
    worker.child.kill("SIGCONT");

    const executions = await answers;
    expect(executions.map(({ value }) => value)).toEqual(["charged", "pure", "slow"]);
    await until(async () => (await worker.operator.get("/metrics")).includes("\nscriptyard_worker_executions 0"));
    expect(effects.requests).toHaveLength(1);
    expect(await writesOf(executions[1])).toEqual(QUEUED);
    expect((await tenant.get("/usage")).data).toMatchObject([{ executions: 4 }]);
    expect(worker.output).not.toMatch(/"level":"(error|warn)"/);
  });

  it("is run by the next worker where its own dies with the job", async () => {
    const tenant = await newTenant();
    await tenant.run({ code: "1" });
    worker.child.kill("SIGSTOP");
    const answer = tenant.execute({ code: "await charge(); 'charged'", app: "effects" });
    await until(async () => (await tenant.get("/executions?status=queued")).data.length === 1);
    await worker.stop("SIGKILL");
    worker = await startWorker();
    expect(await answer).toMatchObject({ value: "charged", attempts: 1 });
    expect(effects.requests).toHaveLength(1);
  });
});

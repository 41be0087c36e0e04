import { Webhook } from "standardwebhooks";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { targetOf } from "../../catalog/databases.ts";
import { Database } from "../../db/database.ts";
import { DATABASE_ROWS } from "../../db/services/sealed.ts";
import { openInstallation } from "../../db/tenants/installation.ts";
import { client } from "../client.ts";
import { follow } from "../event-stream.ts";
import { startBackend } from "../servers/backend.ts";
import { newCluster, until } from "../service.ts";
import { asReadToday, detectedGlobals, metAFault } from "./corrected.ts";
import { FORMATS } from "./formats.ts";
import { restore } from "./restore.ts";

/** The value, with the times that resume.sql has moved put back. */
function movedBack(value, released, ageMs) {
  if (typeof value === "string") return Date.parse(value) - Date.parse(released) === ageMs ? released : value;
  if (Array.isArray(value)) return value.map((item, at) => movedBack(item, released?.[at], ageMs));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, movedBack(item, released?.[key], ageMs)]));
}

// The tests of one format run in order, on one database, as an upgrade would.
describe.each(FORMATS)("a database of $name", (format) => {
  const expected = JSON.parse(format.read("expected.json"));
  const ageMs = Date.now() - Date.parse(expected.stoppedAt);
  let backend, cluster, callers, admin;

  beforeAll(async () => {
    backend = await startBackend((call) => ({ value: [call.binding, call.args, call.context] }));
    // The dump names a port that was free when it was made, and may now be anyone's.
    cluster = await newCluster({
      isMigrated: false,
      ...expected.settings,
      SCRIPTYARD_EGRESS_ALLOW: new URL(backend.url).host,
    });
    await restore(cluster.databaseUrl, format, ageMs, `${backend.url}/callback`);
    const { url } = await cluster.start({ SCRIPTYARD_ROLE: "api" });
    callers = Object.fromEntries(Object.entries(expected.keys).map(([name, key]) => [name, client(url, key)]));
    admin = callers.admin;
  });

  afterAll(async () => {
    await cluster?.close();
    backend?.close();
  });

  test("reads back as the release answered", async () => {
    // Reading the signing secret adds to the audit log, so it comes last.
    const isAudited = ({ path }) => Number(path === "/signing-secret");
    for (const { as, path, status, body } of expected.reads.toSorted((a, b) => isAudited(a) - isAudited(b))) {
      const answer = await callers[as].send("GET", path);
      const given = JSON.parse(answer.text.replaceAll(`${backend.url}/callback`, expected.callback.url));
      const read = { status: answer.status, body: movedBack(given, body, ageMs) };
      expect.soft(read, `${path}, as ${as}`).toMatchObject({ status, body: asReadToday(path, body) });
    }
  });

  test("has the bytes of its executions counted, and no quota", async () => {
    const { tenant } = await admin.get("/me");
    // A run that has answered its URL's caller and waits has a value, which counts only once the run has ended.
    const value = "case when finished_at is not null then value end";
    const [{ bytes }] = await cluster.sql(
      `select sum(octet_length(concat(spec, input, metadata, ${value}, error, logs, record)))::int
         + (select coalesce(sum(octet_length(code)), 0)::int from sources where tenant_id = $1)
         + (select coalesce(sum(octet_length(data)), 0)::int from signals where tenant_id = $1) as bytes
       from executions where tenant_id = $1`,
      [tenant.id],
    );
    expect((await admin.get("/usage")).storage).toMatchObject({ execution_bytes: bytes, max_storage_mb: null });
  });

  test("has its events, its messages and its idempotency keys", async () => {
    const { events, pull, idempotent } = expected;
    const stream = await follow(admin, events.topic, { "last-event-id": "0" });
    expect(await stream.values(events.values.length)).toEqual(events.values);
    stream.close();
    expect((await admin.post(`/queues/${pull.queue}/pull`)).message.body).toEqual(pull.body);
    expect(await admin.execute(idempotent.body, idempotent.headers)).toMatchObject(idempotent.answer);
  });

  // No route shows it, and a query would need the server that it names.
  test("has its registered databases' URLs", async () => {
    const database = new Database(cluster.databaseUrl, { connections: 1 });
    try {
      const keyring = await openInstallation(database, expected.settings.SCRIPTYARD_SECRET_KEY);
      const { tenant } = await admin.get("/me");
      for (const [name, target] of Object.entries({ reports: expected.database, ...expected.databases })) {
        const row = await DATABASE_ROWS.find(database, tenant.id, name);
        // A URL with no sslmode now leaves the choice to the address that it leads to.
        expect
          .soft(targetOf(keyring, row), name)
          .toMatchObject(name === "no-sslmode" ? { ...target, sslMode: undefined } : target);
      }
    } finally {
      await database.close();
    }
  });

  describe("once a worker starts", () => {
    beforeAll(async () => {
      for (const app of expected.apps) await admin.put(`/manifests/${app}/endpoint`, { url: backend.url });
      await cluster.start({ SCRIPTYARD_ROLE: "worker" });
    });

    /** The outcome of a stored script's source, deployed again by this build. */
    async function deployedToday(script) {
      await admin.deploy(`${script}-again`, (await admin.get(`/scripts/${script}/versions/1`)).files);
      const { status, value, logs } = await admin.execute({ script: `${script}-again` });
      expect(status).toBe("succeeded");
      return { status, value, logs };
    }

    test("a stored CommonJS version has left strict mode, unless a run of it is parked", async () => {
      const programs = await cluster.sql(
        `select program, exists (select from executions e where e.script = s.name and e.record like '{"uncheckedWakes"%') as parked
         from versions v join scripts s on s.id = script_id where program like '%"format":"commonjs"%'`,
      );
      expect(programs.length > 1).toBe(format.name !== "format-1");
      for (const { program, parked } of programs) expect(program.includes("use sloppy")).toBe(!parked);
    });

    test("every record replays the same, unless its run met a fault that has been corrected", async () => {
      for (const { as, id, status } of expected.replays) {
        const answer = await callers[as].send("POST", `/executions/${id}/replay`);
        const original = await callers[as].send("GET", `/executions/${id}`);
        const isCorrected = detectedGlobals(original.body) || metAFault(expected.recordNames?.[id]);
        const replayed = isCorrected ? { same: false } : { same: true, changes: [], diverged_at: null };
        const body = status === 200 ? replayed : { error: { code: "conflict" } };
        expect
          .soft({ status: answer.status, body: answer.body }, expected.recordNames?.[id] ?? id)
          .toMatchObject({ status, body });
      }
    });

    test.each(expected.comparisons)("$path reports what it did", async ({ path, report }) => {
      // Samples come in no set order.
      const sorted = ({ samples, ...counts }) => ({
        ...counts,
        samples: samples.toSorted((a, b) => a.execution_id.localeCompare(b.execution_id)),
      });
      const today = await admin.post(path, { last: report.total + report.skipped });
      const isCorrected = format.name === "format-1" && path.includes("/globals/");
      expect(sorted(today)).toMatchObject(isCorrected ? { total: report.total, same: 0 } : sorted(report));
    });

    test.each(expected.runs.map((run) => [run.name, run]))(
      "%s gives what it gave, or else what its source gives today",
      async (_, { as, body, outcome }) => {
        const execution = await callers[as].execute(body);
        const right = detectedGlobals({ script: body.script ?? null, ...outcome })
          ? await deployedToday(body.script)
          : outcome;
        expect(execution).toMatchObject(right);
        expect(execution.value).toEqual(right.value);
      },
    );

    test.each((expected.requests ?? []).map((request) => [request.name, request]))(
      "%s is answered as it was",
      async (_, { path, body, answer }) => expect(await admin.send("POST", path, body)).toMatchObject(answer),
    );

    test.each(expected.caches ?? [])(
      "the results of $body.script are cached until they are purged",
      async ({ body, purge }) => {
        const { value } = await admin.execute(body);
        expect(await admin.execute(body)).toMatchObject({ value, cached: true });
        await admin.post("/cache/purge", purge);
        expect(await admin.run(body)).not.toBe(value);
      },
    );

    test.each(expected.unfinished.map((left) => [left.name, left]))(
      "an execution that was %s ends",
      async (_, left) => {
        const execution = await admin.finished(left.id);
        const isCorrected = detectedGlobals({ ...left.outcome, script: execution.script });
        expect(execution).toMatchObject(isCorrected ? await deployedToday(execution.script) : left.outcome);
        if (left.outcome.status === "failed") expect(backend.callsOf(left.id)).toEqual([]);
      },
    );

    test("the pending callback is delivered, signed with the tenant's secret", async () => {
      const { id, value, secret } = expected.callback;
      const { body, headers } = await until(() => backend.requests.find(({ url }) => url === "/callback"));
      expect(new Webhook(secret).verify(body, headers)).toMatchObject({ id, value });
    });

    test.each(Object.entries(expected.triggered))("a %s starts its script", async (trigger, value) => {
      const path = `/executions?trigger=${trigger}&status=succeeded`;
      await until(async () => (await admin.get(path)).data.some((execution) => execution.value === value));
    });

    test("a script rolls back through its canary and its history", async () => {
      const { script, versions } = expected.rollbacks;
      for (const version of versions) {
        expect(await admin.post(`/scripts/${script}/rollback`)).toMatchObject({ version, canary: null });
      }
    });

    test("each audit chain grows from the head that the release signed", async () => {
      for (const [as, head] of Object.entries(expected.auditHeads)) {
        const verify = () => callers[as].get(`/audit/verify?head=${encodeURIComponent(head)}`);
        await until(async () => (await verify()).head !== head);
        expect(await verify()).toMatchObject({ ok: true });
      }
    });
  });
});

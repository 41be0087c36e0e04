import { isDeepStrictEqual } from "node:util";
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
import { FORMATS } from "./formats.ts";
import { restore } from "./restore.ts";

/** The plain script "attempt" makes four calls. Three only ever threw in the release, and work now in its versions too. */
const ATTEMPT = {
  released: ["NotSupportedError", "TypeError", "x", "TypeError"],
  today: ["[object CryptoKey]", "[object ReadableStreamDefaultReader]", "x", "[object Blob]"],
};
const isAttempt = (value) => isDeepStrictEqual(value, ATTEMPT.released);
const ATTEMPT_CHANGES = [0, 1, 3].map((at) => ({
  path: `value[${at}]`,
  before: ATTEMPT.released[at],
  after: ATTEMPT.today[at],
}));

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
    cluster = await newCluster({ ...expected.settings, SCRIPTYARD_EGRESS_ALLOW: new URL(backend.url).host });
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
    for (const { as, path, status, body } of expected.reads) {
      const answer = await callers[as].send("GET", path);
      const given = JSON.parse(answer.text.replaceAll(`${backend.url}/callback`, expected.callback.url));
      const read = { status: answer.status, body: movedBack(given, body, ageMs) };
      expect.soft(read, `${path}, as ${as}`).toMatchObject({ status, body });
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
        expect.soft(targetOf(keyring, row), name).toMatchObject(target);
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

    test("every record replays the same", async () => {
      for (const { as, id, status } of expected.replays) {
        const answer = await callers[as].send("POST", `/executions/${id}/replay`);
        const original = await callers[as].send("GET", `/executions/${id}`);
        const changes = isAttempt(original.body.value) ? ATTEMPT_CHANGES : [];
        const body =
          status === 200 ? { same: changes.length === 0, changes, diverged_at: null } : { error: { code: "conflict" } };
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
      expect(sorted(today)).toMatchObject(sorted(report));
    });

    test.each(expected.runs.map((run) => [run.name, run]))(
      "%s gives what it gave",
      async (_, { as, body, outcome }) => {
        const execution = await callers[as].execute(body);
        const value = isAttempt(outcome.value) ? ATTEMPT.today : outcome.value;
        expect(execution).toMatchObject({ ...outcome, value });
        expect(execution.value).toEqual(value);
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
        expect(await admin.finished(left.id)).toMatchObject(left.outcome);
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

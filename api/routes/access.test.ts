// Walks openapi.yaml, so that a new route is held to all of this without being named here.

import { randomUUID } from "node:crypto";
import { afterAll, describe, expect, test } from "vitest";
import { client } from "../../test/client.ts";
import { OPERATIONS, problemsAgainst } from "../../test/contract.ts";
import { call, collectionOf, exampleOf, furnish, isAtRoot, MARK, pathOf, THING } from "../../test/operations.ts";
import { METRICS_KEY } from "../../test/processes.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { startIssuer } from "../../test/servers/issuer.ts";
import { openService, until } from "../../test/service.ts";

const service = await openService({ SCRIPTYARD_METRICS_KEY: METRICS_KEY });
const backend = await startBackend(() => ({}));
const provider = await startIssuer();
afterAll(() => [backend, provider].map((server) => server.close()));

const ROLES = ["runner", "developer", "admin"];
const owner = await service.newTenant();
const ids = await furnish(owner, backend);
const nothing = new Proxy({}, { get: () => randomUUID() });
const guarded = OPERATIONS.filter((operation) => operation["x-role"] !== "anyone");
const nameOf = ({ method, path }) => `${method} ${path}`;
const isWithin = (role, operation) =>
  role === "viewer" ? operation["x-viewer"] : ROLES.slice(0, ROLES.indexOf(role) + 1).includes(operation["x-role"]);
const makesCredentials = ({ operationId }) => operationId === "createKey" || operationId === "createToken";
const tokenOf = async (admin, body) => client(service.url, (await admin.post("/tokens", body)).token);

/** The operations that let the caller past, asked about things that are not there. */
async function admitted(caller, headers) {
  const names = [];
  for (const operation of guarded) {
    const path = pathOf(operation, nothing, "absent");
    const { status } = await call(caller, operation, path, exampleOf(operation, backend), headers);
    expect(status, nameOf(operation)).not.toBe(401);
    if (status !== 403) names.push(nameOf(operation));
  }
  return names;
}

describe("the document", () => {
  test("gives every operation an id of its own, a role, a summary and a description", () => {
    expect(new Set(OPERATIONS.map(({ operationId }) => operationId)).size).toBe(OPERATIONS.length);
    for (const operation of OPERATIONS) {
      expect(["anyone", "operator", ...ROLES], nameOf(operation)).toContain(operation["x-role"]);
      expect(operation.summary, nameOf(operation)).toMatch(/\w+ \w+/);
      expect(operation.description, nameOf(operation)).toMatch(/\.$/);
    }
  });

  test("gives viewers all that developers read but stored data, and nothing else", () => {
    for (const operation of OPERATIONS) {
      const isRead = operation.method === "GET" && isWithin("developer", operation);
      expect(operation["x-viewer"] ?? false, nameOf(operation)).toBe(isRead && !/\/(kv|blobs)\b/.test(operation.path));
    }
  });

  test("gives every body an example that fits its schema", () => {
    for (const operation of OPERATIONS.filter(({ requestBody }) => requestBody?.content["application/json"])) {
      const { schema, example } = operation.requestBody.content["application/json"];
      expect(example, nameOf(operation)).toBeDefined();
      expect(problemsAgainst(schema, example), nameOf(operation)).toBeUndefined();
    }
  });

  test("has only examples that the service takes", async () => {
    const admin = await service.newTenant();
    const own = await furnish(admin, backend);
    for (const operation of guarded.filter(({ requestBody }) => requestBody)) {
      const caller = operation["x-role"] === "operator" ? service.operator : admin;
      const { status, text } = await call(caller, operation, pathOf(operation, own), exampleOf(operation, backend));
      expect.soft([400, 401, 403, 422], `${nameOf(operation)}: ${text}`).not.toContain(status);
    }
  });
});

describe("every operation", () => {
  test.each([
    ["no key", undefined],
    ["an unknown key", `sy_${"0".repeat(48)}`],
    ["a token that is not ours", "e30.e30.e30"],
  ])("refuses %s, unless it is open to anyone", async (_, key) => {
    // The example of a sign-in's end is one that never began, which is refused with 401 too.
    for (const operation of OPERATIONS.filter(({ operationId }) => operationId !== "finishSignIn")) {
      const answer = await call(
        client(service.url, key),
        operation,
        pathOf(operation, ids),
        exampleOf(operation, backend),
      );
      expect(answer.status === 401, nameOf(operation)).toBe(operation["x-role"] !== "anyone");
    }
  });

  test("refuses the metrics key, but for /metrics", async () => {
    const monitor = client(service.url, METRICS_KEY);
    expect(await admitted(monitor)).toEqual(["GET /metrics"]);
    expect(await admitted(monitor, { "scriptyard-tenant": owner.id })).toEqual(["GET /metrics"]);
    expect(await monitor.get("/metrics")).toContain("scriptyard_workers 1");
  });

  describe.each([...ROLES, "viewer"])("admits the %s's", (role) => {
    const allowed = guarded.filter((operation) => isWithin(role, operation));
    const forTokens = allowed.filter((operation) => !makesCredentials(operation));

    test("key as the document says", async () => {
      const admin = await service.newTenant();
      expect(await admitted(await admin.as(role))).toEqual(allowed.map(nameOf));
    });

    test.each([{}, { subject: { id: "ada" } }, { context: { user: 1 } }])(
      "token %j likewise, but for making keys and tokens",
      async (terms) => {
        const token = await tokenOf(await service.newTenant(), { role, ...terms });
        expect(await admitted(token)).toEqual(forTokens.map(nameOf));
      },
    );

    test("JWT from an issuer as a token", async () => {
      const { id } = await service.newTenant();
      await service.operator.put(`/issuers/${role}`, { ...provider.settings, audience: role, tenant: id });
      const jwt = await provider.sign({ aud: role, groups: [role] });
      expect(await admitted(client(service.url, jwt))).toEqual(forTokens.map(nameOf));
    });

    test("token for a topic to nothing of topics but following that one", async () => {
      const token = await tokenOf(await service.newTenant(), { role, topics: ["absent"] });
      const kept = forTokens.filter(
        (each) => collectionOf(each) !== "events" || each.operationId === "subscribeToEvents",
      );
      expect(await admitted(token)).toEqual(kept.map(nameOf));
    });

    test("token for one script to none of the rest of its tenant", async () => {
      const token = await tokenOf(owner, { role, scripts: ["another"] });
      const passed = [];
      for (const operation of guarded) {
        const { status, text } = await call(token, operation, pathOf(operation, ids), exampleOf(operation, backend));
        expect(text, nameOf(operation)).not.toContain(MARK);
        if (status !== 403 && status !== 404) passed.push(operation.operationId);
      }
      // Hooks, events, slots and the list of approvals keep to the scripts that the token reaches.
      const filtering = ["emitAppEvent", "fireHook", "getCaller", "listApprovals", "renderSlot", "sendMcpMessage"];
      expect(passed).toEqual(allowed.map(({ operationId }) => operationId).filter((id) => filtering.includes(id)));
    });
  });

  test("admits the operator only to tenants and to what is shared", async () => {
    const allowed = guarded.filter((operation) => operation["x-role"] === "operator" || operation["x-shared"]);
    expect(await admitted(service.operator)).toEqual(allowed.map(nameOf));
  });

  test("admits the operator in a tenant as a runner", async () => {
    const { name } = await service.newTenant();
    const allowed = guarded.filter((operation) => isWithin("runner", operation));
    expect(await admitted(service.operator, { "scriptyard-tenant": name })).toEqual(allowed.map(nameOf));
  });

  test("refuses Scriptyard-Tenant from anyone else, even for their own tenant", async () => {
    expect(await admitted(owner, { "scriptyard-tenant": owner.id })).toEqual([]);
  });

  test("shows another tenant nothing of this one's, and lets it change nothing", async () => {
    const ofTenants = guarded.filter((operation) => isWithin("admin", operation));
    async function view() {
      const texts = {};
      for (const operation of ofTenants.filter(({ method }) => method === "GET")) {
        // Reading it would add to the audit log.
        if (collectionOf(operation) === "signing-secret") continue;
        // The audit log is sealed in the background, and this does it now.
        if (collectionOf(operation) === "audit") await owner.get("/audit/verify");
        const { status, text } = await call(owner, operation, pathOf(operation, ids));
        if (isAtRoot(operation)) expect(status, nameOf(operation)).toBe(200);
        texts[operation.path] = status === 200 ? text : status;
      }
      return texts;
    }
    // These make the stranger a thing of its own under the same name, so they come last.
    const makes = (operation) =>
      (operation.method === "PUT" && isAtRoot(operation)) ||
      ["deployScript", "authorizeConnection"].includes(operation.operationId) ||
      (["queues", "events"].includes(collectionOf(operation)) && !operation.path.includes("{id}"));

    await until(async () => (await owner.get(`/executions/${ids.executions}/callback`)).status === "delivered");
    const secret = await owner.get("/signing-secret");
    const before = await view();
    const stranger = await service.newTenant();
    for (const operation of ofTenants.toSorted((a, b) => makes(a) - makes(b))) {
      const { status, text } = await call(stranger, operation, pathOf(operation, ids), exampleOf(operation, backend));
      expect(text, nameOf(operation)).not.toContain(MARK);
      if (operation.path.includes("{") && !makes(operation)) expect.soft(status, nameOf(operation)).toBe(404);
    }
    expect(await view()).toEqual(before);
    expect(await owner.get("/signing-secret")).toEqual(secret);
    expect(await owner.run({ script: THING })).toBe(MARK);
  });

  test("refuses an unknown field or parameter by name", async () => {
    const admin = await service.newTenant();
    const own = await furnish(admin, backend);
    for (const operation of guarded) {
      const caller = operation["x-role"] === "operator" ? service.operator : admin;
      const path = pathOf(operation, own);
      const answers = [await call(caller, operation, `${path}?surplus=1`, exampleOf(operation, backend))];
      const { content = {} } = operation.requestBody ?? {};
      const isOpen = content["*/*"] || content["application/json"]?.schema.additionalProperties === true;
      if (operation.method !== "GET" && !isOpen)
        answers.push(await call(caller, operation, path, { ...exampleOf(operation, backend), surplus: 1 }));
      for (const { status, text } of answers)
        expect.soft([status, text.includes("surplus")], nameOf(operation)).toEqual([422, true]);
    }
  });
});

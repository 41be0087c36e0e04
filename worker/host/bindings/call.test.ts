import { Webhook } from "standardwebhooks";
import { afterAll, describe, expect, test } from "vitest";
import { startBackend } from "../../../test/servers/backend.ts";
import { openService, until } from "../../../test/service.ts";
import { newShop, refusalOf, SHOP } from "../../../test/shop.ts";

// Only this server is allowed, so that another on loopback shows the guard.
let answer;
const backend = await startBackend((...given) => answer(...given));
const unlisted = await startBackend(() => ({ value: "reached" }));
const service = await openService({ SCRIPTYARD_EGRESS_ALLOW: new URL(backend.url).host });
afterAll(() => [backend, unlisted].map((each) => each.close()));

const admin = await newShop(service, backend);
const echoArgs = ({ args }) => ({ value: args });
function execute(code, given = echoArgs, more = {}, caller = admin) {
  answer = given;
  return caller.execute({ app: "shop", code, capabilities: ["orders"], ...more });
}
const caught = (call) =>
  `try { await ${call} } catch (e) { return { ...e, is: e.constructor.name, message: e.message, code: e.code, data: e.data, binding: e.binding } }`;
const verifies = (secret, { body, headers }) =>
  expect(new Webhook(secret).verify(body, headers)).toEqual(JSON.parse(body));

describe("a binding", () => {
  test("gives its value directly, or a promise if it is async, and cannot be replaced", async () => {
    const code =
      "const tried = [Reflect.set(orders, 'get', 0), Reflect.set(globalThis, 'echo', 0)]; [echo(1), later(2) instanceof Promise, await later(3), tried]";
    expect((await execute(code)).value).toEqual([[1], true, [3, 0], [false, false]]);
  });

  test("has its arguments checked before anything goes out", async () => {
    expect((await execute("orders.add({ sku: 'a' })")).value).toEqual([{ sku: "a" }, 1]);
    for (const call of ["orders.get()", "orders.get(1)", "orders.add({ sku: 'a', note: 1 })"]) {
      const { id, value } = await execute(caught(call));
      expect([value.is, backend.callsOf(id)]).toEqual(["TypeError", []]);
    }
  });

  test("tells the endpoint who calls, with a context that the script never sees", async () => {
    await admin.install(
      "caller",
      "export default (input) => [echo(12345678901234567890n), echo(input), typeof context]",
    );
    answer = () => ({});
    const { id, value } = await (await admin.as("runner")).execute({
      script: "caller",
      input: "\0",
      context: { user: 7 },
    });
    const common = {
      binding: "echo",
      context: { user: 7 },
      tenant: admin.id,
      caller: "runner",
      app: "shop",
      script: "caller",
      version: 1,
      execution_id: id,
    };
    const calls = backend.callsOf(id);
    expect(calls).toEqual([expect.objectContaining(common), { ...common, args: ["\0"], call_id: expect.any(String) }]);
    expect(calls[0].call_id).not.toBe(calls[1].call_id);
    expect(backend.requests.at(-2).body).toContain('"args":[12345678901234567890]');
    expect(value).toEqual([null, null, "undefined"]);
  });

  test("is on record, with its execution, before it goes out", async () => {
    const { value } = await execute("orders.get('1')", async ({ execution_id: id }) => ({
      value: [
        (await admin.get(`/executions/${id}`)).status,
        (await admin.get(`/audit?execution_id=${id}`)).data[0].action,
      ],
    }));
    expect(value).toEqual(["running", "call.allowed"]);
  });

  test("keeps its connection alive", async () => {
    await execute("for (let i = 0; i < 20; i++) echo(i)");
    expect(new Set(backend.requests.slice(-20).map(({ port }) => port)).size).toBeLessThan(5);
  });

  test("may be answered in advance, under its right name", async () => {
    const { id, value } = await execute("[orders.get('1'), await later(0)]", echoArgs, {
      bindings: { "orders.get": { a: 1 }, later: null },
    });
    expect([value, backend.callsOf(id)]).toEqual([[{ a: 1 }, null], []]);
    const misspelt = { app: "shop", code: "1", bindings: { "order.get": 1 } };
    expect(await refusalOf(admin.send("POST", "/execute", misspelt))).toMatchObject({
      status: 422,
      message: expect.stringContaining("orders.get"),
    });
  });

  test("is signed as Standard Webhooks says, with both secrets for a day after a rotation", async () => {
    const call = () => execute("echo('é')").then(() => backend.requests.at(-1));
    const { secret: old } = await admin.get("/signing-secret");
    verifies(old, await call());
    const { secret } = await admin.post("/signing-secret/rotate");
    for (const each of [old, secret]) verifies(each, await call());
    await service.sql("update tenants set rotated_at = now() - interval '25 hours' where id = $1", [admin.id]);
    await admin.patch("/settings", { record: true });
    const last = await call();
    verifies(secret, last);
    expect(() => new Webhook(old).verify(last.body, last.headers)).toThrow(/signature/);
  });
});

describe("a BindingError", () => {
  test("keeps the endpoint's code and data, and fails the run where it is not caught", async () => {
    const refuse = () => ({
      error: { message: "sold out", code: "E_STOCK", data: { left: 0 }, stack: "at backend.js" },
    });
    const { value } = await execute(caught("later(1)"), refuse);
    expect(value).toMatchObject({
      is: "BindingError",
      message: "later(): sold out",
      binding: "later",
      code: "E_STOCK",
      data: { left: 0 },
    });
    const { error } = await execute("\necho(1)", refuse);
    expect(error).toMatchObject({ code: "binding_error", name: "BindingError", line: 2, data: { left: 0 } });
    expect(JSON.stringify([value, error])).not.toContain("backend.js");
  });

  test.each([null, false, ""])("is not thrown for an error of %j beside a value", async (error) => {
    expect((await execute("echo(1)", () => ({ value: 2, error }))).value).toBe(2);
  });

  test.each([
    ["a page of HTML", (response) => response.end("<html>"), "E_INVALID_DATA", /not valid JSON/],
    ["JSON of another shape", (response) => response.end('{"result":1}'), "E_INVALID_DATA", /neither/],
    [
      "JSON that is too deep",
      (response) => response.end(`{"value":${"[".repeat(9999)}${"]".repeat(9999)}}`),
      "E_INVALID_DATA",
      /deep/,
    ],
    ["a 502", (response) => response.writeHead(502).end(), "E_IO", /502/],
    ["6 MB", (response) => response.end(JSON.stringify({ value: "x".repeat(6e6) })), "E_OUT_OF_RANGE", /too large/],
    ["a closed connection", (response) => response.destroy(), "E_IO", /reached/],
  ])("says that the endpoint answered with %s", async (_, write, code, message) => {
    const { value } = await execute(caught("echo(1)"), (_, response) => void write(response));
    expect(value).toMatchObject({ is: "BindingError", code, message: expect.stringMatching(message) });
  });
});

test.each(["echo(1)", "later(1)"])("%s is aborted when its run times out", async (code) => {
  let held;
  const hang = (_, response) => {
    held = response;
  };
  // On a busy machine the time can be up before the call has gone out.
  await until(async () => {
    expect((await execute(code, hang, { limits: { timeout_ms: 300 } })).error.code).toBe("timeout");
    return held;
  });
  await until(() => held.closed);
});

describe("a private address", () => {
  test("is refused to a tenant, naming the setting, also after a redirect", async () => {
    const { error } = await execute("echo(1)", echoArgs, {}, await newShop(service, unlisted));
    expect(error).toMatchObject({ code: "binding_error", message: expect.stringContaining("SCRIPTYARD_EGRESS_ALLOW") });
    const redirect = (_, response) => void response.writeHead(307, { location: unlisted.url }).end();
    expect((await execute("echo(1)", redirect)).error.code).toBe("binding_error");
    expect(unlisted.requests).toEqual([]);
  });

  test("is the operator's to use, signed with its secret and never shown", async () => {
    await service.operator.put("/manifests/common", SHOP);
    await service.operator.put("/manifests/common/endpoint", { url: unlisted.url });
    expect(await admin.run({ app: "common", code: "echo(1)" })).toBe("reached");
    verifies((await service.operator.get("/signing-secret")).secret, unlisted.requests[0]);
    unlisted.close();
    const { error } = await admin.execute({ app: "common", code: "echo(1)" });
    expect(error.message).toBe("echo(): the endpoint could not be reached");
  });
});

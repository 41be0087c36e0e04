import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { Client as EarlierClient } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport as EarlierTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { client } from "../../test/client.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { openService } from "../../test/service.ts";

const service = await openService({ SCRIPTYARD_CORS_ORIGINS: "https://app.example.com" });
const admin = await service.newTenant();
const backend = await startBackend(({ binding, args }) => ({
  value: binding === "orders.list" ? [{ id: "A-1", cents: 500 }] : args,
}));
afterAll(backend.close);

const filler = Object.fromEntries(
  Array.from({ length: 1_000 }, (_, n) => [`report${n}`, { description: `Gives report ${n}`, returns: "Report" }]),
);
const orders = {
  list: { description: "Lists the orders", async: true, capability: "read:orders", returns: { array: "Order" } },
  refund: { description: "Pays back", async: true, capability: "refunds", params: [{ name: "id", type: "string" }] },
  erase: { description: "Erases all orders", capability: "erasing" },
};
await admin.put("/manifests/shop", {
  xript: "0.7",
  name: "shop",
  capabilities: {
    orders: { description: "Orders" },
    refunds: { description: "Refunds", approval: "each_call" },
    erasing: { description: "Erasing" },
  },
  types: {
    Order: { description: "An order", fields: { id: { type: "string" }, buyer: { type: "Buyer" } } },
    Buyer: { description: "Who pays", fields: { name: { type: "string" } } },
    Report: { description: "Figures", fields: { total: { type: "number" } } },
  },
  bindings: {
    orders: { description: "Orders", members: orders },
    reports: { description: "Reports", members: filler },
  },
});
await admin.put("/manifests/shop/endpoint", { url: backend.url });

const tokenFor = async (body) => (await admin.post("/tokens", body)).token;
const agent = await tokenFor({ app: "shop", capabilities: ["read:orders", "refunds"], subject: { id: "agent" } });

const CLIENTS = {
  "the current protocol": [Client, StreamableHTTPClientTransport, { versionNegotiation: { mode: "auto" } }],
  "the previous protocol": [EarlierClient, EarlierTransport, {}],
};

async function connect(token, kind = "the current protocol") {
  const [Kind, Transport, options] = CLIENTS[kind];
  const mcp = new Kind({ name: "test", version: "1" }, options);
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await mcp.connect(new Transport(new URL(`${service.url}/mcp`), { requestInit }));
  onTestFinished(() => mcp.close());
  async function call(name, args) {
    const result = await mcp.callTool({ name, arguments: args });
    return { ...result.structuredContent, text: result.content[0].text, isError: result.isError };
  }
  return { mcp, call };
}

describe.each(Object.keys(CLIENTS))("a client of %s", (kind) => {
  test("gets a short list of tools, however many bindings there are", async () => {
    const { mcp } = await connect(agent, kind);
    const { tools } = await mcp.listTools();
    expect(tools.map(({ name }) => name)).toEqual(["search", "execute", "result"]);
    expect(JSON.stringify(tools).length).toBeLessThan(4_096);
    if (mcp instanceof Client) expect(mcp.getProtocolEra()).toBe("modern");
  });

  test("runs code as an ordinary execution, which is audited and can be replayed", async () => {
    const { call } = await connect(agent, kind);
    const code = "const list: Order[] = await orders.list(); console.log('got'); list[0].cents * input";
    const run = await call("execute", { code, input: 2 });
    expect(run).toMatchObject({ status: "succeeded", value: 1_000, isError: false, logs: [{ message: "got" }] });
    expect(await admin.get(`/executions/${run.id}`)).toMatchObject({ trigger: "mcp", subject: { id: "agent" } });
    expect((await admin.get(`/audit?execution_id=${run.id}`)).data).toMatchObject([{ action: "call.allowed" }]);
    expect(await admin.post(`/executions/${run.id}/replay`)).toMatchObject({ same: true });
  });

  test("is told that a call waits for approval, and gets its result later", async () => {
    const { call } = await connect(agent, kind);
    const run = await call("execute", { code: "await orders.refund('A-1')" });
    expect(run).toMatchObject({ status: "waiting", isError: false, text: expect.stringMatching(/approval.*`result`/) });
    expect(backend.callsOf(run.id)).toEqual([]);
    const [approval] = (await admin.get(`/approvals?execution_id=${run.id}`)).data;
    await admin.post(`/approvals/${approval.id}/approve`);
    expect(await call("result", { id: run.id, wait: 30 })).toMatchObject({ status: "succeeded", value: ["A-1"] });
  });
});

test("search gives what matches and may be used, with the types that it leads to", async () => {
  const { call } = await connect(agent);
  const { text } = await call("search", { query: "list orders" });
  expect(text).toMatch(
    /list\(\): Promise<Order\[\]>.*interface Order .*interface Buyer .*approve each call of: orders.refund/s,
  );
  expect(text).not.toMatch(/erase|Report/);
  expect((await call("search", { query: "report 777" })).text).toContain("report777(): Report");
  expect((await call("search", {})).text).toMatch(/10 of 1002.*The globals are: orders, reports/s);
  expect((await call("search", { query: "weather" })).text).toContain("Nothing that you may use matches");
  expect((await (await connect(admin.key)).call("search", {})).text).toContain("There are no bindings");
});

test("a failure gives the line, the code and what to do next", async () => {
  const { call } = await connect(agent);
  const failed = await call("execute", { code: "const a: number = 1;\nnothing.here" });
  expect(failed).toMatchObject({ isError: true, error: { code: "script_error", line: 2 } });
  expect(failed.text).toMatch(/line 2.*nothing\.here.*Correct it/s);
  const denied = await call("execute", { code: "orders.erase()" });
  expect(denied).toMatchObject({
    error: { code: "capability_denied" },
    text: expect.stringContaining("Tell the user"),
  });
  expect(await call("execute", { source: "1" })).toMatchObject({
    isError: true,
    text: expect.stringContaining("code"),
  });
  await expect(call("other", {})).rejects.toThrow('There is no tool "other"');
});

test("a large value or log is cut and says so, and a large integer stays exact", async () => {
  const { call } = await connect(agent);
  const run = await call("execute", {
    code: "for (let i = 0; i < 200; i++) console.log('y'.repeat(99)); 'x'.repeat(1e6)",
  });
  expect(run.text).toMatch(/cut: 16384 of 1000002 characters.*cut: \d+ earlier lines/s);
  expect(JSON.stringify(run).length).toBeLessThan(50_000);
  expect(await call("execute", { code: "2n ** 60n" })).toMatchObject({
    value: "1152921504606846976",
    text: "1152921504606846976",
  });
});

test("a token for some scripts gets those as tools, and cannot run code", async () => {
  const deploy = (name, input) =>
    admin.deploy(name, {
      "index.js": "export default (input) => [input]",
      "mod-manifest.json": JSON.stringify({ xript: "0.7", name, version: "1.0.0", description: "Wraps", input }),
    });
  const input = { type: "object", properties: { n: { type: "number" } }, required: ["n"] };
  await Promise.all([deploy("wrap", input), deploy("result", { type: "string" })]);
  const { mcp, call } = await connect(await tokenFor({ scripts: ["wrap", "result", "missing"] }));
  expect((await mcp.listTools()).tools).toMatchObject([
    { name: "wrap", description: "Wraps", inputSchema: input },
    { name: "script.result" },
    { name: "result" },
  ]);
  expect((await call("wrap", { n: 1 })).value).toEqual([{ n: 1 }]);
  expect((await call("script.result", { input: "a" })).value).toEqual(["a"]);
  expect(await call("wrap", { n: "one" })).toMatchObject({ isError: true, text: expect.stringContaining("input.n") });
  await expect(call("execute", { code: "1" })).rejects.toThrow("There is no tool");
});

test("one person's agent cannot read another's result", async () => {
  const { id } = await (await connect(agent)).call("execute", { code: "1" });
  const { call } = await connect(await tokenFor({ subject: { id: "other" } }));
  expect(await call("result", { id })).toMatchObject({ isError: true, text: expect.stringContaining("There is no") });
});

const list = (key, headers) =>
  client(service.url, key).send(
    "POST",
    "/mcp",
    { jsonrpc: "2.0", id: 1, method: "tools/list" },
    { accept: "application/json, text/event-stream", "content-type": "application/json", ...headers },
  );

test("a page may call it only from a listed origin", async () => {
  expect((await list(agent, { origin: "https://app.example.com" })).status).toBe(200);
  for (const origin of ["https://other.example.com", service.url, "null"])
    expect((await list(agent, { origin })).status).toBe(403);
});

test("a client without a token is told where to sign in, once an issuer is trusted", async () => {
  const [anyone, path] = [client(service.url), "/.well-known/oauth-protected-resource/mcp"];
  expect((await anyone.send("GET", path)).status).toBe(404);
  expect((await list()).headers.get("www-authenticate")).toBe("Bearer");
  const provider = await startBackend(() => ({ issuer: provider.url, jwks_uri: `${provider.url}/keys`, keys: [] }));
  onTestFinished(provider.close);
  const trust = { issuer: provider.url, audience: "yard", tenant: admin.id, role_claim: "r", roles: { a: "runner" } };
  await service.operator.put("/issuers/company", trust);
  expect((await list()).headers.get("www-authenticate")).toBe(`Bearer resource_metadata="${service.url}${path}"`);
  expect(await anyone.get(path)).toEqual({ resource: `${service.url}/mcp`, authorization_servers: [provider.url] });
});

import { afterAll, describe, expect, test } from "vitest";
import { startBackend } from "../../test/servers/backend.ts";
import { sharedService, until } from "../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const backend = await startBackend(
  (_, response) => void response.setHeader("set-cookie", "id=made-up-session").end("{}"),
);
afterAll(backend.close);

const KEY = "made-up/key+471100";
await admin.put("/secrets/KEY", { value: KEY, urls: [`${backend.url}/*`] });
await admin.put("/secrets/PIN", { value: "1234", urls: [] });
const permissions = { secrets: ["KEY", "PIN"], allowed_urls: [`${backend.url}/*`] };
let count = 0;

async function publish(body, settings = {}) {
  const name = `guarded-${++count}`;
  const manifest = { capabilities: ["platform.http", "platform.kv"], permissions };
  await admin.deploy(name, `export default { async fetch(request, env, context) { ${body} } }`, { manifest });
  await admin.approveAll(name);
  const { url } = await admin.put(`/scripts/${name}/url`, settings);
  return async (path, init) => {
    const answer = await fetch(url + path, init);
    return { id: answer.headers.get("scriptyard-execution-id"), value: await answer.json() };
  };
}

const stored = async (id) => JSON.stringify(await service.sql("select * from executions where id = $1", [id]));
const post = (body) => ({ method: "POST", body });

describe.each([
  ["KEY", KEY],
  ["PIN", "1234"],
])("a caller that sends the secret %s", (name, secret) => {
  test.each([
    ["a header", 'request.headers.get("x-api-key")', (key) => ["", { headers: { "x-api-key": key } }]],
    [
      "a bearer token",
      'request.headers.get("authorization").slice(7)',
      (key) => ["", { headers: { authorization: `Bearer ${key}` } }],
    ],
    [
      "a Basic password",
      'atob(request.headers.get("authorization").slice(6)).slice(3)',
      (key) => ["", { headers: { authorization: `Basic ${btoa(`me:${key}`)}` } }],
    ],
    ["a cookie", 'request.headers.get("cookie").slice(9)', (key) => ["", { headers: { cookie: `a=b; key=${key}` } }]],
    [
      "the query",
      'new URL(request.url).searchParams.get("token")',
      (key) => [`?${new URLSearchParams({ token: key })}`],
    ],
    [
      "a form",
      '(await request.formData()).get("token")',
      (key) => ["", post(new URLSearchParams({ a: "é", token: key }))],
    ],
    ["JSON", "(await request.json()).secret", (key) => ["", post(JSON.stringify({ a: "é", secret: key }))]],
  ])("as %s is told from one that does not, and the secret is not stored", async (_, read, request) => {
    const send = await publish(`return ${read} === env.${name}`);
    const { id, value } = await send(...request(secret));
    expect([value, (await send(...request(`${secret}5`))).value]).toEqual([true, false]);
    expect(JSON.stringify((await admin.get(`/executions/${id}`)).input)).not.toMatch(/471100|\b1234\b/);
    expect((await admin.post(`/executions/${id}/replay`)).same).toBe(true);
  });
});

test("data that only looks like a short secret reaches the script as it was sent", async () => {
  const send = await publish(
    "return [new URL(request.url).search, request.headers.get('x-count'), await request.text()]",
  );
  const body = '{"total":12345,"zip":"1234","key":"A-1234"}';
  const { value } = await send("?page=1234", { ...post(body), headers: { "x-count": "1234" } });
  expect(value).toEqual(["?page=1234", "1234", body]);
});

test("a secret that came in can be sent on, though the script never named it", async () => {
  const send = await publish(
    `return (await fetch("${backend.url}/on", { headers: { key: request.headers.get("x-key") } })).ok`,
  );
  await send("", { headers: { "x-key": KEY } });
  expect(backend.requests.at(-1).headers.key).toBe(KEY);
});

test("a visitor's credentials are in no recorded call, and the run still wakes and replays", async () => {
  const send = await publish(
    `const names = ["authorization", "cookie", "x-api-key"];
    const headers = Object.fromEntries(names.map((name) => [name, request.headers.get(name)]));
    const answer = await fetch("${backend.url}/me?as=" + headers.authorization.slice(7), { headers });
    await scriptyard.kv.set("last", headers);
    await scriptyard.waitFor("go");
    return answer.headers.get("set-cookie").length;`,
    { mode: "queue" },
  );
  const headers = {
    authorization: "Bearer made-up-visitor",
    cookie: "a=b; session=made-up-cookie",
    "x-api-key": "made-up-key",
  };
  const { id } = await send("", { headers });
  await until(async () => (await admin.get(`/executions/${id}`)).status === "waiting");
  expect(await stored(id)).not.toContain("made-up");
  await admin.post(`/executions/${id}/signals/go`, {});
  expect((await admin.finished(id)).value).toBe(18);
  const calls = await admin.send("GET", `/executions/${id}/calls`);
  expect(calls.body.data[0].args[0].headers).toContainEqual(["authorization", "[hidden]"]);
  expect(calls.text + (await stored(id))).not.toContain("made-up");
  expect((await admin.post(`/executions/${id}/replay`)).same).toBe(true);
});

test("the audit log has a request's origin and the pattern that allowed it, and not its path", async () => {
  const { id } = await (await publish(`return (await fetch("${backend.url}/people/ada@example.com")).ok`))("");
  const { data } = await admin.get(`/audit?execution_id=${id}`);
  expect(data.map(({ details }) => details)).toMatchObject([{ resource: backend.url, pattern: `${backend.url}/*` }]);
  expect(JSON.stringify(data)).not.toContain("ada@");
});

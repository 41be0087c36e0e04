// For tests that walk all of openapi.yaml: a tenant with one of everything, and a call of any operation.

import { client } from "./client.ts";
import { OPERATIONS } from "./contract.ts";
import { OPERATOR_KEY } from "./processes.ts";

/** Every thing that has a name has this one, and whatever it can hold has this in it. */
export const THING = "thing";
export const MARK = "mark-of-the-owner";

export const collectionOf = ({ path }) => path.split("/")[1];
export const isAtRoot = ({ path }) => /^\/[\w-]+\/\{\w+\}$/.test(path);

/** The operation's example, with its URLs turned to the test's own server and its script to ours. */
export function exampleOf(operation, backend) {
  const { content = {} } = operation.requestBody ?? {};
  if (content["*/*"]) return MARK;
  const example = content["application/json"]?.example;
  if (example === undefined) return undefined;
  const { host } = new URL(backend.url);
  return JSON.parse(JSON.stringify(example), (key, value) => {
    if (typeof value !== "string") return value;
    return ["script", "consumer", "provider", "key"].includes(key)
      ? THING
      : value.replace(/^(\w+:\/\/(?:[^/@]*@)?)[^/]+/, `$1${host}`);
  });
}

/** `ids` has an id for each collection whose things have no name. Anything else is called `name`. */
export function pathOf(operation, ids, name = THING) {
  const fixed = { version: 1, lifecycle: "update" };
  return operation.path.replace(/\{(\w+)\}/g, (_, parameter, at) => {
    const collection = operation.path.slice(0, at).split("/").at(-2);
    // These share their names with scripts and with secrets.
    if (collection === "installs" || collection === "connections") return `${name}-${collection}`;
    if (parameter !== "id") return fixed[parameter] ?? name;
    const id = ids[collection];
    if (!id) throw new Error(`Have furnish() make a thing for ${operation.path}.`);
    return id;
  });
}

/** A stream of events has no end, so only its status is read. */
export async function call(caller, operation, path, body, headers = {}) {
  if (!operation.responses[200]?.content?.["text/event-stream"])
    return caller.send(operation.method, path, body, headers);
  const authorization = caller.key ? { authorization: `Bearer ${caller.key}` } : {};
  const response = await fetch(caller.url + path, { headers: { ...authorization, ...headers } });
  if (!response.ok) return { status: response.status, text: await response.text() };
  await response.body.cancel();
  return { status: response.status, text: "" };
}

/** Starts a run that parks before a call, and gives the id of the approval that it waits for. */
async function askApproval(admin, backend) {
  await admin.put("/manifests/gated", {
    xript: "0.7",
    name: "gated",
    capabilities: { pay: { description: "Pays.", approval: "each_call" } },
    bindings: { pay: { description: "Pays.", params: [{ name: "to", type: "string" }], capability: "pay" } },
  });
  await admin.put("/manifests/gated/endpoint", { url: backend.url });
  const run = await admin.execute({ code: `pay("${MARK}")`, app: "gated", capabilities: ["pay"] });
  return run.waiting_for.approval;
}

/** Gives the ids. What a PUT makes is made from its example, so a new collection is covered as it comes. */
export async function furnish(admin, backend) {
  await admin.put(`/manifests/${THING}`, {
    xript: "0.7",
    name: THING,
    description: MARK,
    capabilities: { notes: { description: MARK } },
    hooks: { [THING]: { description: MARK } },
    events: [{ id: THING, description: MARK }],
    slots: [{ id: THING, accepts: ["text/html"] }],
  });
  await admin.put(`/libraries/${THING}`, { version: MARK, source: "export default 1;" });
  const manifest = {
    capabilities: ["notes"],
    config: { percent: { type: "number" } },
    fills: { [THING]: [{ id: THING, format: "text/html", inline: true, source: `<p>${MARK}</p>` }] },
  };
  const { grants } = await admin.deploy(THING, `export default () => "${MARK}";`, { app: THING, manifest });
  await client(admin.url, OPERATOR_KEY).deploy(`${THING}-installs`, "export default () => 1;");
  const approval = await askApproval(admin, backend);
  // For /failures, and before there is an alert to tell of it.
  await admin.execute({ code: `throw new Error("${MARK}")` });
  for (const operation of OPERATIONS) {
    if (operation.method !== "PUT" || !isAtRoot(operation) || operation["x-role"] === "operator") continue;
    if (["manifests", "libraries"].includes(collectionOf(operation))) continue;
    await admin.put(pathOf(operation, {}), exampleOf(operation, backend));
  }
  await admin.put(`/scripts/${THING}/url`);
  await admin.put(`/scripts/${THING}/kv/${THING}`, { value: MARK });
  await admin.put(`/scripts/${THING}/blobs/${THING}`, MARK);
  return {
    tenants: admin.id,
    fragments: THING,
    messages: (await admin.post(`/queues/${THING}/push`, { body: MARK })).id,
    grants: grants[0].id,
    approvals: approval,
    keys: (await admin.post("/keys", { name: MARK, role: "runner" })).id,
    executions: (await admin.execute({ script: THING, input: MARK, callback_url: backend.url, async: false })).id,
  };
}

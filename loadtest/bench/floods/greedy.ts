// A tenant that has as much of everything as its limits allow, and the heaviest request that it can make of each route.

import type { Route } from "../../../api/route.ts";
import { ALERTS, KB, KV, MB, MESSAGING, REQUEST, RUN, SECRETS, STORED, URLS } from "../../../core/limits.ts";
import type { Call, Caller, Execution } from "../../caller.ts";
import { inParallel } from "../../in-parallel.ts";

/** Every thing that has a name has this one. */
const THING = "thing";
const ROW = { id: "order-0123456789", total: 120.5, tags: ["new", "paid"] };

const listOf = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, at) => make(at));
const keyed = <T>(length: number, make: (index: number) => T) =>
  Object.fromEntries(listOf(length, (index) => [`name${index}`, make(index)]));
/** Many small values cost more than one long text. */
const dataOf = (bytes: number): object[] =>
  listOf(Math.floor((0.98 * bytes) / (JSON.stringify(ROW).length + 1)), () => ROW);
const sourceOf = (bytes: number): string => `export const text = "${"x".repeat(0.95 * bytes)}";\n`;

const described = { description: "What it does, at some length. ".repeat(4) };
const APP = {
  xript: "0.7",
  name: THING,
  capabilities: { notes: described },
  bindings: keyed(3_000, () => ({ ...described, params: [{ name: "id", type: "string" }], returns: "string" })),
  hooks: { [THING]: described },
  events: [{ id: THING, ...described }],
  slots: [{ id: THING, accepts: ["text/html"] }],
};
const MARKUP = '<p class="row"><b data-bind="total"></b> in all</p>'.repeat(4_000);
const DEPLOYMENT = {
  app: THING,
  files: { "index.js": `${sourceOf(4 * MB)}hooks.thing((given) => given); export default (input) => input;` },
  manifest: {
    capabilities: ["notes"],
    config: { percent: { type: "string" } },
    fills: { [THING]: [{ id: THING, format: "text/html", inline: true, source: MARKUP }] },
  },
};

/** By the route's id. Any other gets its example. */
function heaviestBodies(backendUrl: string, messageId: string): Record<string, object> {
  const [input, message] = [dataOf(RUN.inputBytes), dataOf(MESSAGING.bodyBytes)];
  return {
    execute: { script: THING, input },
    executeBatch: { script: THING, inputs: listOf(REQUEST.batchInputs, () => dataOf(15 * KB)) },
    executeDraft: { ...DEPLOYMENT, manifest: {}, input },
    deployScript: DEPLOYMENT,
    signalExecution: { data: message },
    bundleFiles: { files: DEPLOYMENT.files },
    putConfig: { percent: "x".repeat(STORED.configBytes - KB) },
    putLibrary: { version: "1", source: sourceOf(STORED.libraryBytes) },
    putKvEntry: { value: dataOf(KV.valueBytes) },
    putBlob: dataOf(8 * MB),
    createBlobLink: { key: THING },
    putSecret: { value: "x".repeat(SECRETS.valueChars), urls: [`${backendUrl}/*`] },
    putDatabase: { url: `postgres://user:password@${new URL(backendUrl).host}/none` },
    putManifest: APP,
    putManifestEndpoint: { url: backendUrl },
    fireHook: { args: [input] },
    emitAppEvent: { args: [input] },
    renderSlot: { data: { total: 1, rows: dataOf(MB / 2) } },
    pushMessage: { body: message },
    ackMessage: { id: messageId },
    nackMessage: { id: messageId },
    publishEvent: { data: message },
    putSchedule: { script: THING, cron: "0 9 29 2 *", timezone: "Europe/Berlin", input: message },
    putAlert: { url: backendUrl, on: ["execution.failed"], scripts: listOf(ALERTS.scripts, (n) => `script-${n}`) },
    createToken: { scripts: [THING] },
  };
}

/** Gives the request for any route. */
export async function furnish(admin: Caller, backendUrl: string): Promise<(route: Route) => Call> {
  const send = <Answer = { id: string }>(method: string, path: string, body?: object) =>
    admin<Answer>({ method, path, body });
  const many = (count: number, make: (name: string) => Promise<unknown>) => {
    let made = 0;
    return inParallel(count, 4, () => make(made++ === 0 ? THING : `${THING}-${made}`));
  };
  const { id: messageId } = await send("POST", `/queues/${THING}/push`, { body: 1 });
  const bodies = heaviestBodies(backendUrl, messageId);
  await many(10, (name) => send("PUT", `/manifests/${name}`, { ...APP, name }));
  await many(10, (name) => send("PUT", `/libraries/${name}`, bodies.putLibrary));
  const { grants } = await send<{ grants: { id: string }[] }>("POST", `/scripts/${THING}/versions`, DEPLOYMENT);
  await send("PUT", `/scripts/${THING}/config`, bodies.putConfig);
  await many(50, (name) => send("PUT", `/scripts/${THING}/kv/${name}`, bodies.putKvEntry));
  await send("PUT", `/scripts/${THING}/blobs/${THING}`, bodies.putBlob);
  await many(REQUEST.maxPageSize, (name) => send("PUT", `/secrets/${name}`, bodies.putSecret));
  await many(REQUEST.maxPageSize, (name) => send("PUT", `/schedules/${name}`, bodies.putSchedule));
  await many(REQUEST.maxPageSize, () => send("POST", `/queues/${THING}/push`, bodies.pushMessage));
  await many(REQUEST.maxPageSize, () => send("POST", `/events/${THING}`, bodies.publishEvent));
  await many(10, () => send("POST", "/execute", bodies.execute));
  await many(ALERTS.perTenant, (name) => send("PUT", `/alerts/${name}`, bodies.putAlert));
  await send("PUT", `/scripts/${THING}/url`);
  await send("PUT", `/databases/${THING}`, bodies.putDatabase);
  const ids: Record<string, string | undefined> = {
    fragments: THING,
    messages: messageId,
    grants: grants[0]?.id,
    // No call waits for this one, so the routes that decide are flooded with refusals.
    approvals: messageId,
    keys: (await send("POST", "/keys", { name: THING, role: "runner" })).id,
    executions: (
      await send<Execution>("POST", "/execute", { ...bodies.execute, callback_url: backendUrl, async: false })
    ).id,
  };

  const waiting = await send("POST", "/execute", { code: 'await scriptyard.waitFor("never")' });

  return (route) => {
    if (route.id === "signalExecution")
      return { method: "POST", path: `/executions/${waiting.id}/signals/${THING}`, body: bodies.signalExecution ?? {} };
    const path = route.path.replace(/\{(\w+)\}/g, (_, parameter: string, at: number) => {
      if (parameter !== "id") return { version: "1", lifecycle: "update" }[parameter] ?? THING;
      const id = ids[route.path.slice(0, at).split("/").at(-2) ?? ""];
      if (!id) throw new Error(`Have furnish() make a thing for ${route.path}.`);
      return id;
    });
    const isList = route.id.startsWith("list") && route.query?.safeParse({ limit: "1" }).success;
    const body = bodies[route.id] ?? (route.example as object | undefined);
    return {
      method: route.method,
      path: isList ? `${path}?limit=${REQUEST.maxPageSize}` : path,
      ...(body && { body }),
    };
  };
}

const URL_SCRIPTS = {
  whole: "export default async (request, _, context) => (context.waitUntil(1), new Response(await request.text()))",
  streamed: `export default async (request) => {
    const bytes = new Uint8Array(await request.arrayBuffer());
    let left = 10;
    return new Response(new ReadableStream({ pull: (stream) => (left-- ? stream.enqueue(bytes) : stream.close()) }));
  }`,
};

/** A request to a script's URL, with as much as it may bring. */
export async function furnishUrl(admin: Caller, name: keyof typeof URL_SCRIPTS): Promise<Call> {
  const files = { "index.js": URL_SCRIPTS[name] };
  const body = { files, manifest: { capabilities: ["platform.http"] } };
  const { grants } = await admin<{ grants: { id: string }[] }>({
    method: "POST",
    path: `/scripts/${name}/versions`,
    body,
  });
  for (const { id } of grants) await admin({ method: "POST", path: `/grants/${id}/approve` });
  const { url } = await admin<{ url: string }>({ method: "PUT", path: `/scripts/${name}/url` });
  return { method: "POST", path: new URL(url).pathname, body: dataOf(0.8 * URLS.bodyBytes) };
}

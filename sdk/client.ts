import { type BlobBody, getBlob, type LinkBlobOptions, type PutBlobOptions, putBlob } from "./blobs.ts";
import { type Connection, connect, type ScriptyardOptions } from "./connection.ts";
import { type FilesToDeploy, filesAsJson } from "./files.ts";
import { type SubscribeOptions, subscribe, type TopicEvent } from "./subscribe.ts";
import type { AnswerOf, BodyOf, CallOptions, RequestOptions, Schemas } from "./types.ts";

/** `value` is whatever the script gave: the type is the caller's word, and is not checked. */
export type Execution<Value = unknown> = Omit<Schemas["Execution"], "value"> & { value: Value };
export type HandlerResult<Value = unknown> = Omit<Schemas["HandlerResults"]["results"][number], "value"> & {
  value: Value;
};

export interface ExecuteOptions extends CallOptions {
  /** The same key and request give the same execution for 24 hours. Without one, each call makes its own. */
  idempotencyKey?: string | undefined;
}

type Hook = "/manifests/{app}/hooks/{hook}";
type AppEvent = "/manifests/{app}/events/{event}";
type Slot = "/manifests/{app}/slots/{slot}/render";
type Install = "/installs/{name}";
type Consent = "/connections/{name}/authorize";
type Decision = BodyOf<"POST", "/approvals/{id}/approve">;

export interface Scriptyard extends Connection {
  /**
   * Runs code or a script, and waits for its end unless the request is `async`. Look at `status`: it may have failed,
   * or be `waiting` for a time, a signal or an approval.
   */
  execute<Value = unknown>(body: BodyOf<"POST", "/execute">, options?: ExecuteOptions): Promise<Execution<Value>>;
  /** As `execute`, once for each of `inputs`. The executions come in the same order. */
  executeBatch<Value = unknown>(
    body: BodyOf<"POST", "/execute/batch">,
    options?: ExecuteOptions,
  ): Promise<Execution<Value>[]>;
  /** As `execute`, for a script's files that are not deployed. They run against a scratch copy of the script's kv. */
  executeDraft<Value = unknown>(
    body: Omit<BodyOf<"POST", "/execute/draft">, "files"> & { files: FilesToDeploy },
    options?: CallOptions,
  ): Promise<Execution<Value>>;
  /** The execution, once it has ended, however often it is parked before that. */
  waitFor<Value = unknown>(executionId: string, options?: CallOptions): Promise<Execution<Value>>;
  /** Gives `data` to the run's `waitFor(name)`, now or when it calls that. */
  signal(executionId: string, name: string, data?: unknown, options?: ExecuteOptions): Promise<Schemas["Signal"]>;
  /** Queues a failed execution again. After `worker_lost` it goes on from the call whose outcome is unknown. */
  retry<Value = unknown>(executionId: string, options?: CallOptions): Promise<Execution<Value>>;
  /** The calls that wait, or have waited, for a person's approval, newest first. */
  listApprovals(
    filter?: RequestOptions<"GET", "/approvals">["query"],
    options?: CallOptions,
  ): AsyncGenerator<Schemas["Approval"]>;
  /** Lets exactly that call be sent. Its run goes on. */
  approveCall(approvalId: string, body?: Decision, options?: CallOptions): Promise<Schemas["Approval"]>;
  /** The call throws a `CapabilityDeniedError` in the script, with the note in its message. */
  denyCall(approvalId: string, body?: Decision, options?: CallOptions): Promise<Schemas["Approval"]>;
  /** A short-lived credential for a person or a browser. Only a key can make one. */
  createToken(body?: BodyOf<"POST", "/tokens">, options?: CallOptions): Promise<AnswerOf<"POST", "/tokens">>;
  /** Runs every released script that handles the hook. Gives a result for each handler. */
  fireHook<Value = unknown>(
    app: string,
    hook: string,
    body?: BodyOf<"POST", Hook>,
    options?: CallOptions,
  ): Promise<HandlerResult<Value>[]>;
  /** As `fireHook`, for one of the app's events. */
  emitEvent<Value = unknown>(
    app: string,
    event: string,
    body?: BodyOf<"POST", AppEvent>,
    options?: CallOptions,
  ): Promise<HandlerResult<Value>[]>;
  /** The sanitised fragments that scripts fill the slot with. */
  renderSlot(
    app: string,
    slot: string,
    body?: BodyOf<"POST", Slot>,
    options?: CallOptions,
  ): Promise<AnswerOf<"POST", Slot>>;
  /** Sends an event to a topic's subscribers, and to the scripts that receive it. */
  publish(topic: string, data?: unknown, options?: CallOptions): Promise<Schemas["PublishedEvent"]>;
  /** A topic's events, in order. It connects when it is first read, and resumes by itself after an outage. */
  subscribe<Data = unknown>(topic: string, options?: SubscribeOptions): AsyncGenerator<TopicEvent<Data>>;
  /** Removes every execution, message and event that has all of this metadata, however many requests that takes. */
  erase(metadata: Record<string, string>, options?: CallOptions): Promise<Schemas["Erasure"]>;
  /** Stores one of a script's blobs. It is sent once, with no retry. */
  putBlob(script: string, key: string, body: BlobBody, options?: PutBlobOptions): Promise<Schemas["Blob"]>;
  /** A response whose body streams. Where there is no such blob, it throws `not_found`. */
  getBlob(script: string, key: string, options?: CallOptions): Promise<Response>;
  /** A script's blobs, in the order of their keys. */
  listBlobs(
    script: string,
    filter?: RequestOptions<"GET", "/scripts/{name}/blobs">["query"],
    options?: CallOptions,
  ): AsyncGenerator<Schemas["Blob"]>;
  /** A URL from which anyone can download the blob for a while, with no key. */
  linkBlob(script: string, key: string, options?: LinkBlobOptions): Promise<Schemas["BlobLink"]>;
  deleteBlob(script: string, key: string, options?: CallOptions): Promise<void>;
  /** Gives a script a public URL, or changes how it answers. */
  setUrl(
    script: string,
    body?: BodyOf<"PUT", "/scripts/{name}/url">,
    options?: CallOptions,
  ): Promise<Schemas["ScriptUrl"]>;
  /** Has a URL told when something goes wrong. `verifyAlert` checks what it gets. */
  setAlert(name: string, body: BodyOf<"PUT", "/alerts/{name}">, options?: CallOptions): Promise<Schemas["Alert"]>;
  /** Drops cached results, by tag or by script. The very next call runs anew. */
  purgeCache(body?: BodyOf<"POST", "/cache/purge">, options?: CallOptions): Promise<void>;
  /** Installs one of the operator's shared scripts, or changes its config or its pin. Its grants start as pending. */
  install(script: string, body?: BodyOf<"PUT", Install>, options?: CallOptions): Promise<AnswerOf<"PUT", Install>>;
  /** Deletes the install with its grants, config, kv, schedules and URL, and cancels its waiting runs. */
  uninstall(script: string, options?: CallOptions): Promise<void>;
  /** The URL at which a person gives consent. Whoever opens it connects their account to this tenant. */
  authorizeConnection(
    name: string,
    body: BodyOf<"POST", Consent>,
    options?: CallOptions,
  ): Promise<AnswerOf<"POST", Consent>>;
  /** Connects with client credentials, or with a refresh token that you already have. */
  setConnection(
    name: string,
    body: BodyOf<"PUT", "/connections/{name}">,
    options?: CallOptions,
  ): Promise<Schemas["Connection"]>;
  /** Makes a new version of a script. A file may also be given as its bytes. */
  deploy(
    script: string,
    body: Omit<BodyOf<"POST", "/scripts/{name}/versions">, "files"> & { files: FilesToDeploy },
    options?: CallOptions,
  ): Promise<Schemas["Deployment"]>;
}

/** Under the minute after which proxies commonly hang up. */
const WAIT_SECONDS = 30;

const isResting = ({ status }: Execution): boolean => status !== "queued" && status !== "running";
const hasEnded = (execution: Execution): boolean => isResting(execution) && execution.status !== "waiting";

function withKey({ idempotencyKey, headers, ...rest }: ExecuteOptions): CallOptions {
  return {
    ...rest,
    headers: idempotencyKey === undefined ? headers : { ...headers, "idempotency-key": idempotencyKey },
  };
}

export function createScriptyard(settings: ScriptyardOptions): Scriptyard {
  const connection = connect(settings);
  const { request } = connection;

  async function waitUntil(
    isDone: typeof hasEnded,
    id: string,
    { signal, headers }: CallOptions = {},
  ): Promise<Execution> {
    for (;;) {
      const options = { signal, headers, params: { id }, query: { wait: WAIT_SECONDS } };
      const execution = await request("GET", "/executions/{id}", options);
      if (isDone(execution)) return execution;
    }
  }

  /** The service stops waiting after a while, also for a caller who did not ask for that. */
  async function settle(execution: Execution, body: { async?: boolean; callback_url?: string }, options: CallOptions) {
    const isAsync = body.async ?? body.callback_url !== undefined;
    return isAsync || isResting(execution) ? execution : waitUntil(isResting, execution.id, options);
  }

  return {
    ...connection,
    waitFor: (id, options) => waitUntil(hasEnded, id, options),
    signal: (id, name, data, options = {}) =>
      request("POST", "/executions/{id}/signals/{name}", { ...withKey(options), params: { id, name }, body: { data } }),
    retry: (id, options = {}) => request("POST", "/executions/{id}/retry", { ...options, params: { id } }),
    listApprovals: (query = {}, options = {}) => connection.paginate("/approvals", { ...options, query }),
    approveCall: (id, body = {}, options = {}) =>
      request("POST", "/approvals/{id}/approve", { ...options, params: { id }, body }),
    denyCall: (id, body = {}, options = {}) =>
      request("POST", "/approvals/{id}/deny", { ...options, params: { id }, body }),
    createToken: (body = {}, options = {}) => request("POST", "/tokens", { ...options, body }),
    async execute(body, options = {}) {
      return settle(await request("POST", "/execute", { ...withKey(options), body }), body, options);
    },
    async executeDraft(draft, options = {}) {
      const body = { ...draft, files: filesAsJson(draft.files) };
      return settle(await request("POST", "/execute/draft", { ...options, body }), {}, options);
    },
    async executeBatch(body, options = {}) {
      const { data } = await request("POST", "/execute/batch", { ...withKey(options), body });
      const executions: Execution[] = [];
      for (const execution of data) executions.push(await settle(execution, body, options));
      return executions;
    },
    async fireHook(app, hook, body = {}, options = {}) {
      const path = "/manifests/{app}/hooks/{hook}";
      return (await request("POST", path, { ...options, params: { app, hook }, body })).results;
    },
    async emitEvent(app, event, body = {}, options = {}) {
      const path = "/manifests/{app}/events/{event}";
      return (await request("POST", path, { ...options, params: { app, event }, body })).results;
    },
    renderSlot: (app, slot, body = {}, options = {}) =>
      request("POST", "/manifests/{app}/slots/{slot}/render", { ...options, params: { app, slot }, body }),
    publish: (topic, data, options = {}) =>
      request("POST", "/events/{topic}", { ...options, params: { topic }, body: { data } }),
    subscribe: (topic, options) => subscribe(connection.api, topic, options),
    async erase(metadata, options = {}) {
      const total = { executions: 0, messages: 0, events: 0, complete: false };
      while (!total.complete) {
        const step = await request("POST", "/erasures", { ...options, body: { metadata } });
        for (const name of ["executions", "messages", "events"] as const) total[name] += step[name];
        total.complete = step.complete;
      }
      return total;
    },
    putBlob: (name, key, body, options) => putBlob(connection.api, { name, key }, body, options),
    getBlob: (name, key, options) => getBlob(connection.api, { name, key }, options),
    listBlobs: (name, query = {}, options = {}) =>
      connection.paginate("/scripts/{name}/blobs", { ...options, params: { name }, query }),
    linkBlob(name, key, { ttlSeconds, ...options } = {}) {
      const body = { key, ...(ttlSeconds !== undefined && { ttl_seconds: ttlSeconds }) };
      return request("POST", "/scripts/{name}/blob-links", { ...options, params: { name }, body });
    },
    deleteBlob: (name, key, options = {}) =>
      request("DELETE", "/scripts/{name}/blobs/{key}", { ...options, params: { name, key } }),
    setUrl: (name, body = {}, options = {}) =>
      request("PUT", "/scripts/{name}/url", { ...options, params: { name }, body }),
    setAlert: (name, body, options = {}) => request("PUT", "/alerts/{name}", { ...options, params: { name }, body }),
    purgeCache: async (body = {}, options = {}) => void (await request("POST", "/cache/purge", { ...options, body })),
    install: (name, body = {}, options = {}) =>
      request("PUT", "/installs/{name}", { ...options, params: { name }, body }),
    uninstall: (name, options = {}) => request("DELETE", "/installs/{name}", { ...options, params: { name } }),
    authorizeConnection: (name, body, options = {}) =>
      request("POST", "/connections/{name}/authorize", { ...options, params: { name }, body }),
    setConnection: (name, body, options = {}) =>
      request("PUT", "/connections/{name}", { ...options, params: { name }, body }),
    deploy: (name, body, options = {}) =>
      request("POST", "/scripts/{name}/versions", {
        ...options,
        params: { name },
        body: { ...body, files: filesAsJson(body.files) },
      }),
  } as Scriptyard;
}

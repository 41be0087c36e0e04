import { randomUUID } from "node:crypto";
import { checkAnswer } from "./contract.ts";
import { OPERATOR_KEY } from "./processes.ts";

/** Calls the API, and checks every answer against openapi.yaml. A body that is text or bytes is sent as it is. */
export function client(url, key, always = {}) {
  async function send(method, path, body, headers = {}) {
    const isRaw = body === undefined || typeof body === "string" || body instanceof Uint8Array;
    const response = await fetch(url + path, {
      method,
      headers: { ...(key && { authorization: `Bearer ${key}` }), ...always, ...headers },
      body: isRaw ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get("content-type") === "application/json";
    const answer = {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
    checkAnswer(method, path, answer);
    return answer;
  }

  /** The body of an answer that must be a success. */
  const expecting = (method) => async (path, body, headers) => {
    const answer = await send(method, path, body, headers);
    if (answer.status >= 300) throw new Error(`${method} ${path} answered ${answer.status}: ${answer.text}`);
    return answer.body ?? answer.text;
  };
  const [get, post, put, patch, remove] = ["GET", "POST", "PUT", "PATCH", "DELETE"].map(expecting);

  return {
    url,
    key,
    send,
    get,
    post,
    put,
    patch,
    delete: remove,
    /** The same caller, through another process. */
    at: (other) => client(other, key, always),
    /** A new key of this tenant. */
    as: async (role) => client(url, (await post("/keys", { name: role, role })).key),
    execute: (body, headers) => post("/execute", body, headers),
    /** The execution, once it has ended. */
    finished: (id) => get(`/executions/${id}?wait=50`),

    /** The value of an execution that must succeed. */
    async run(body) {
      const execution = await post("/execute", body);
      if (execution.status !== "succeeded")
        throw new Error(`the execution is ${execution.status}: ${JSON.stringify(execution.error)}`);
      return execution.value;
    },

    /** `source` is the files, or the text of index.js. */
    deploy: (name, source, more) =>
      post(`/scripts/${name}/versions`, {
        files: typeof source === "string" ? { "index.js": source } : source,
        ...more,
      }),

    async approveAll(script) {
      const { data } = await get(`/grants?script=${script}&status=pending`);
      for (const { id } of data) await post(`/grants/${id}/approve`);
      return data;
    },
  };
}

/** A new tenant's admin. */
export async function newTenant(url, limits) {
  const made = await client(url, OPERATOR_KEY).post("/tenants", { name: `tenant-${randomUUID().slice(0, 8)}`, limits });
  return Object.assign(client(url, made.admin_key), { id: made.id, name: made.name });
}

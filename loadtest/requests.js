// What the load tests send, and what counts as a good answer. Both k6 and the benchmark use it, so it imports nothing.

/** @typedef {{ method: string, path: string, body: string }} Request */

/** @type {(method: string, path: string, body: unknown) => Request} */
const request = (method, path, body) => ({ method, path, body: JSON.stringify(body) });

/** @param {string} name */
export const createTenant = (name) => request("POST", "/tenants", { name });

/** @type {(name: string, source: string) => Request} */
export const deploy = (name, source) => request("POST", `/scripts/${name}/versions`, { files: { "index.js": source } });

/** @type {(script: string, input: unknown, more?: object) => Request} */
export const execute = (script, input, more = {}) => request("POST", "/execute", { script, input, ...more });

export const SUM = { input: { a: 1, b: 2 }, value: 3 };

/** What a noisy tenant sends. Each execution fails at a limit. */
export const NOISE = {
  loops: request("POST", "/execute", { code: "for (;;) {}", limits: { timeout_ms: 1000 } }),
  memory: request("POST", "/execute", { code: "const all = []; for (;;) all.push('x'.repeat(1e6) + all.length)" }),
  backlog: request("POST", "/execute/batch", {
    code: "for (let n = 0; n < 1e6; n++);",
    inputs: Array(1000).fill(null),
    async: true,
  }),
};

/** In every good answer, and in no other: a 200 with a failed execution is an error. */
export const SUCCESS = '"status":"succeeded"';

/** @type {(status: number, body: string, value: unknown) => boolean} */
export const isRight = (status, body, value) =>
  status === 200 && body.includes(SUCCESS) && JSON.stringify(JSON.parse(body).value) === JSON.stringify(value);

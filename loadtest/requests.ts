// What the load tests send, and what counts as a good answer. Both k6 and the benchmark use it, so it imports nothing.

export interface Request {
  method: string;
  path: string;
  body: string;
}

const request = (method: string, path: string, body: unknown): Request => ({
  method,
  path,
  body: JSON.stringify(body),
});

export const createTenant = (name: string) => request("POST", "/tenants", { name });

export const deploy = (name: string, source: string) =>
  request("POST", `/scripts/${name}/versions`, { files: { "index.js": source } });

export const execute = (script: string, input: unknown, more: object = {}) =>
  request("POST", "/execute", { script, input, ...more });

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

export const isRight = (status: number, body: string, value: unknown) =>
  status === 200 && body.includes(SUCCESS) && JSON.stringify(JSON.parse(body).value) === JSON.stringify(value);

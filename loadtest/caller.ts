import type { AnswerOf, Schemas } from "../sdk/index.ts";

export type Execution = Schemas["Execution"];
export type NewTenant = AnswerOf<"POST", "/tenants">;

export interface Call {
  method: string;
  path: string;
  body?: string | object;
}

export interface Caller {
  /** A string is a path to GET. It throws unless the answer is a success. */
  <Answer = unknown>(request: Call | string): Promise<Answer>;
  url: string;
  key: string;
}

export function caller(url: string, key: string): Caller {
  const call = async <Answer>(request: Call | string): Promise<Answer> => {
    const { method, path, body }: Call = typeof request === "string" ? { method: "GET", path: request } : request;
    const text = typeof body === "object" ? JSON.stringify(body) : body;
    const response = await fetch(url + path, { method, body: text, headers: { authorization: `Bearer ${key}` } });
    const answer = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${answer.slice(0, 300)}`);
    return answer.startsWith("{") ? JSON.parse(answer) : (answer as Answer);
  };
  return Object.assign(call, { url, key });
}

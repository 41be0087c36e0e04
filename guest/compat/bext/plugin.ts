// bext's plugin interface, over the same host calls as the services.

import { callNow, feature } from "../../core/bridge.ts";
import type * as Services from "../../scriptyard/services.ts";

interface FetchOptions {
  method?: string;
  headers?: Record<string, string> | [string, string][];
  body?: string;
  timeout_ms?: number;
}

const services = (): typeof Services.services => feature<typeof Services>("services").services;

interface Fetched {
  ok: boolean;
  status: number;
  headers: Record<string, string>;
  body: string;
}

export function fetchNow(url: string, { method = "GET", headers = {}, body, timeout_ms }: FetchOptions = {}): Fetched {
  const pairs = (Array.isArray(headers) ? headers : Object.entries(headers)).map((pair) => pair.map(String));
  const request = { url: String(url), method, headers: pairs, text: body, timeout_ms, as_text: true };
  const response = callNow("platform.fetch", [request]) as {
    status: number;
    headers: [string, string][];
    text: string;
  };
  const { status } = response;
  return {
    ok: status >= 200 && status < 300,
    status,
    headers: Object.fromEntries(response.headers),
    body: response.text,
  };
}

export const bext = Object.freeze({
  storage: Object.freeze({
    get: (key: string) => callNow("platform.kv.get", [key]),
    set: (key: string, value: unknown) => void callNow("platform.kv.set", [key, value]),
    delete: (key: string) => void callNow("platform.kv.delete", [key]),
  }),
  fetch: fetchNow,
  get config(): unknown {
    return services().config;
  },
  metric: (name: string, value?: number, tags?: unknown) => services().metric(name, value, tags),
});

/** As much of `fetch` as the libraries for OAuth and OpenID Connect need. */
export type Fetch = (
  url: string,
  init: { method?: string; headers?: Record<string, string> | Headers; body?: unknown },
) => Promise<Response>;

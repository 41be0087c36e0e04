export type UrlParts = Record<
  "protocol" | "hostname" | "port" | "pathname" | "search" | "hash" | "href" | "username" | "password",
  string
>;

export function httpOptionsOf({
  protocol,
  hostname,
  hash,
  search,
  pathname,
  href,
  port,
  username,
  password,
}: UrlParts): object {
  return {
    protocol,
    hostname: hostname.replace(/^\[|]$/g, ""),
    hash,
    search,
    pathname,
    path: pathname + search,
    href,
    ...(port && { port: Number(port) }),
    ...((username || password) && { auth: `${decodeURIComponent(username)}:${decodeURIComponent(password)}` }),
  };
}

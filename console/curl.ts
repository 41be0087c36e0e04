const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A command for a POSIX shell. It names the key by its variable, so it is safe to share. */
export function curl(method: string, url: string, json?: string, hasKey = true): string {
  return [
    `curl ${method === "GET" ? "" : `-X ${method} `}"${url}"`,
    hasKey && '-H "Authorization: Bearer $SCRIPTYARD_KEY"',
    json && '-H "Content-Type: application/json"',
    json && `-d ${quoted(json)}`,
  ]
    .filter(Boolean)
    .join(" \\\n  ");
}

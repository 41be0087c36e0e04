import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, launch, until } from "../processes.ts";

/** A PgBouncer on loopback, in front of one database. It runs `connectQuery` on each new connection to that. */
export async function launchPgBouncer(
  databaseUrl: string,
  settings: Record<string, string | number>,
  connectQuery = "",
) {
  const { hostname, port, username, password, pathname } = new URL(databaseUrl);
  const listening = await freePort();
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-pooler-"));
  chmodSync(folder, 0o755);
  const own = { listen_addr: "127.0.0.1", listen_port: listening, unix_socket_dir: "", auth_type: "any", ...settings };
  const onConnect = connectQuery && ` connect_query='${connectQuery}'`;
  const lines = [
    "[databases]",
    `pooled = host=${hostname} port=${port} dbname=${pathname.slice(1)} user=${username} password='${decodeURIComponent(password)}'${onConnect}`,
    "[pgbouncer]",
    ...Object.entries(own).map(([name, value]) => `${name} = ${value}`),
  ];
  writeFileSync(join(folder, "pooler.ini"), `${lines.join("\n")}\n`, { mode: 0o644 });
  // It refuses to run as root.
  const user = process.getuid?.() === 0 && { uid: 65_534, gid: 65_534 };
  const pooler = launch("pgbouncer", ["pooler.ini"], { cwd: folder, ...user });
  void pooler.exited.then(() => rmSync(folder, { recursive: true }));
  await until(() => pooler.output.includes("process up"));
  return Object.assign(pooler, { url: `postgres://${username}@127.0.0.1:${listening}/pooled` });
}

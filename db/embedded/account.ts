import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { StartupError } from "../../core/errors.ts";

export interface Account {
  uid: number;
  gid: number;
}

/** Who Postgres runs as, since it refuses to run as root. Undefined means this process's own user. */
export function chooseAccount(clusterDir: string): Account | undefined {
  const ownUid = process.getuid?.();
  if (ownUid === undefined) return undefined;
  const existing = existsSync(clusterDir) ? statSync(clusterDir) : undefined;
  if (ownUid !== 0) {
    if (!existing || existing.uid === ownUid) return undefined;
    throw new StartupError(
      `${clusterDir} belongs to another user (uid ${existing.uid}). Start as the user who made it, or chown -R the data folder.`,
    );
  }
  // One start under sudo must not take a cluster away from its owner.
  if (existing && existing.uid !== 0) return { uid: existing.uid, gid: existing.gid };
  const account = lookUpAccount("postgres") ?? lookUpAccount("nobody");
  if (account) return account;
  throw new StartupError(
    'Postgres cannot run as root, and there is no user "postgres" or "nobody". Start as an ordinary user, or set DATABASE_URL.',
  );
}

export function lookUpAccount(name: string): Account | undefined {
  const { stdout } = spawnSync("id", [name], { encoding: "utf8", env: { PATH: process.env.PATH, LC_ALL: "C" } });
  const [, uid, gid] = /^uid=(\d+).*? gid=(\d+)/.exec(stdout ?? "") ?? [];
  // `| 0`: macOS's nobody is -2, which `id` prints unsigned and spawn takes only signed.
  return Number(uid) ? { uid: Number(uid) | 0, gid: Number(gid) | 0 } : undefined;
}

/** Asks the kernel, since ACLs and mount options count as well as modes. */
export function canAccess(account: Account, how: "-r" | "-x", path: string): boolean {
  return spawnSync("/bin/sh", ["-c", `test ${how} "$0"`, path], { ...account, env: {} }).status === 0;
}

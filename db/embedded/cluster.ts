import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  lchownSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
} from "node:fs";
import { rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { StartupError } from "../../core/errors.ts";
import { type Account, canAccess } from "./account.ts";
import { type Binaries, programPath } from "./binaries.ts";
import { syncFolder, writePrivateFile } from "./data-folder.ts";

export interface Cluster {
  folder: string;
  binaries: Binaries;
  account: Account | undefined;
}

export const SUPERUSER = "scriptyard";
// Inside the cluster, so that a backup or a move cannot part the two.
const PASSWORD_FILE = "scriptyard.password";

/** Starts one of Postgres's programs on the cluster, as its user and in a session of its own. */
export function spawnOnCluster(
  cluster: Cluster,
  program: "initdb" | "postgres",
  args: string[],
): ChildProcessWithoutNullStreams {
  return spawn(programPath(cluster.binaries, program), args, {
    ...cluster.account,
    cwd: cluster.folder,
    // Neither our keys nor the user's PG* variables and locale are any of its business.
    env: {
      PATH: process.env.PATH,
      SystemRoot: process.env.SystemRoot,
      LC_ALL: "C",
      TZ: "UTC",
      PGDATA: pathForPostgres(cluster),
    },
    // On Windows a hidden console keeps Ctrl-C away, and an attached child ends with its parent.
    detached: process.platform !== "win32",
    windowsHide: true,
  });
}

function pathForPostgres({ folder, account }: Cluster): string {
  if (!account || canAccess(account, "-x", folder)) return folder;
  // The child enters its working folder while it is still root, and this link leads there without passing the parents.
  if (existsSync("/proc/self/cwd")) return "/proc/self/cwd";
  throw new StartupError(
    `Postgres runs as uid ${account.uid}, which cannot reach ${folder}. Start as an ordinary user, or set SCRIPTYARD_DATA_DIR to a folder outside private ones.`,
  );
}

/** Creates the cluster if there is none, and checks that these binaries can run it. */
export async function prepareCluster(cluster: Cluster): Promise<void> {
  const { folder, account, binaries } = cluster;
  await discardDrafts(folder);
  if (!existsSync(join(folder, "PG_VERSION"))) {
    if (existsSync(folder)) setAside(folder);
    await createCluster(cluster);
  }
  const found = readFileSync(join(folder, "PG_VERSION"), "utf8").trim();
  const wanted = binaries.version.split(".")[0];
  if (found !== wanted) {
    throw new StartupError(
      `${folder} holds a Postgres ${found} cluster, and the embedded Postgres is version ${wanted}. Upgrade it with pg_upgrade, or serve it yourself and set DATABASE_URL.`,
    );
  }
  // A restore from a backup tends to lose the owner and the mode, and Postgres insists on both.
  if (account && statSync(folder).uid === 0) handOver(folder, account);
  chmodSync(folder, 0o700);
}

/** The superuser's password. A cluster without one gets a new one, for which no server may be running. */
export async function loadOrCreatePassword(cluster: Cluster): Promise<string> {
  const path = join(cluster.folder, PASSWORD_FILE);
  const stored = existsSync(path) ? readFileSync(path, "utf8").trim() : "";
  if (/^[0-9a-f]{48}$/.test(stored)) return stored;

  const password = randomBytes(24).toString("hex");
  // Without a database's name at the end, it looks for one named after the system user.
  const args = ["--single", "-c", "exit_on_error=on", "-c", "log_min_error_statement=panic", "postgres"];
  await runToEnd(cluster, "postgres", args, `ALTER ROLE ${SUPERUSER} PASSWORD '${password}'\n`);
  const owner = cluster.account;
  writePrivateFile(join(cluster.folder, "pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n", { owner });
  writePrivateFile(path, `${password}\n`, { owner });
  return password;
}

/** Builds under another name and renames, so that a cluster is either whole or absent. */
async function createCluster(cluster: Cluster): Promise<void> {
  const draft = mkdtempSync(`${cluster.folder}.draft-`);
  if (cluster.account) handOver(draft, cluster.account);
  await runToEnd({ ...cluster, folder: draft }, "initdb", [
    `--username=${SUPERUSER}`,
    "--auth=reject",
    "--encoding=UTF8",
    "--locale=C",
    // Unicode-aware, and independent of the system's C library, whose upgrades can reorder an index.
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
    "--no-instructions",
  ]);
  renameSync(draft, cluster.folder);
  syncFolder(dirname(cluster.folder));
}

async function discardDrafts(folder: string): Promise<void> {
  for (const name of readdirSync(dirname(folder))) {
    if (!name.startsWith(`${basename(folder)}.draft-`)) continue;
    // An orphaned initdb may still be writing there. What is left goes on the next start.
    await rm(join(dirname(folder), name), { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }
}

function setAside(folder: string): void {
  if (existsSync(join(folder, "global", "pg_control"))) {
    throw new StartupError(`${folder} holds data but has lost its PG_VERSION file. Restore it from a backup.`);
  }
  // We did not make it, so it is not ours to delete.
  renameSync(folder, `${folder}.incomplete-${Date.now()}`);
}

/** Children first: the folder's own owner is the sign that the job was finished. */
function handOver(path: string, account: Account): void {
  if (lstatSync(path).isDirectory()) for (const name of readdirSync(path)) handOver(join(path, name), account);
  lchownSync(path, account.uid, account.gid);
}

async function runToEnd(cluster: Cluster, program: "initdb" | "postgres", args: string[], input = ""): Promise<void> {
  const child = spawnOnCluster(cluster, program, args);
  let output = "";
  child.stdout.resume();
  child.stderr.on("data", (text) => (output += text));
  // A program that fails early breaks the pipe, and its own words say more than that does.
  child.stdin.on("error", () => {}).end(input);
  const [code] = await once(child, "close").catch((error: Error) => {
    output = error.message;
    return [];
  });
  if (code !== 0) throw new StartupError(`Could not set up embedded Postgres: ${reasonIn(output)}. ${WAY_OUT}`);
}

export const WAY_OUT = "To use another Postgres, set DATABASE_URL.";

/** The one line of a failed program's output that says why. */
export function reasonIn(output: string): string {
  const reason = /(?:FATAL|PANIC|error): +(.*)/.exec(output)?.[1] ?? output.trim().split("\n").at(-1);
  return reason?.trim().replace(/\.$/, "") || "it ended without a message";
}

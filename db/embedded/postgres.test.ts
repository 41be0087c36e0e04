import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { StartupError } from "../../core/errors.ts";
import { packagePath } from "../../core/paths.ts";
import { describeWith } from "../../test/requirements.ts";
import { canAccess, chooseAccount, lookUpAccount } from "./account.ts";
import { binariesFor, findBinaries } from "./binaries.ts";
import { startEmbeddedPostgres } from "./postgres.ts";
import { startServer } from "./server.ts";

const PATIENTLY = { timeout: 20_000 };

/** Private to this user, as /root is. */
function scratch() {
  const folder = fs.mkdtempSync(join(tmpdir(), "scriptyard-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function start(dataDir) {
  const postgres = await startEmbeddedPostgres(dataDir);
  onTestFinished(postgres.stop);
  return postgres;
}

async function query(url, sql) {
  // A failed start says why in place of a URL, and pg would take that text for a database on some other host.
  expect(url).toMatch(/^postgres:\/\/\w+:\w+@127\.0\.0\.1:/);
  const client = new pg.Client(url).on("error", () => {});
  try {
    await client.connect();
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

const pidFile = (dataDir) => join(dataDir, "postgres", "postmaster.pid");
const serverPid = (dataDir) => Number.parseInt(fs.readFileSync(pidFile(dataDir), "utf8"), 10);

/** Starts Postgres from a process group of its own, which outlasts SIGINT and SIGTERM as a draining service does. */
async function startElsewhere(dataDir, account = {}) {
  const folder = scratch();
  fs.chmodSync(folder, 0o755);
  fs.symlinkSync(packagePath("node_modules"), join(folder, "node_modules"));
  const contents = `
    import { startEmbeddedPostgres } from "./postgres.ts";
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => console.log(signal));
    console.log(await startEmbeddedPostgres(process.argv[2]).then(({ url }) => url, (error) => error.message));`;
  const outfile = join(folder, "main.mjs");
  const stdin = { contents, resolveDir: import.meta.dirname };
  buildSync({ stdin, outfile, bundle: true, platform: "node", format: "esm" });
  const child = spawn(process.execPath, [outfile, dataDir], { ...account, detached: true });
  const nextLine = async () => String(await once(child.stdout, "data")).trim();
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await vi.waitUntil(() => !fs.existsSync(pidFile(dataDir)), PATIENTLY);
  });
  return { child, nextLine, said: await nextLine() };
}

test("it is durable, UTF-8 and UTC whatever the environment says, and keeps its data", async () => {
  vi.stubEnv("LC_ALL", "de_DE.ISO-8859-1").stubEnv("TZ", "Asia/Tokyo");
  onTestFinished(() => void vi.unstubAllEnvs());
  const dataDir = join(scratch(), "a folder with spaces and ü");
  const first = await start(dataDir);
  const rows = await query(first.url, "SELECT name, setting FROM pg_settings");
  expect(Object.fromEntries(rows.map((row) => [row.name, row.setting]))).toMatchObject({
    server_encoding: "UTF8",
    TimeZone: "UTC",
    fsync: "on",
    synchronous_commit: "on",
    max_connections: "200",
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
  });
  await query(first.url, "CREATE TABLE kept AS SELECT upper('é😀') AS text");
  await first.stop();
  expect(fs.readdirSync(dataDir).sort()).toEqual(["postgres", "postgres.log"]);
  expect(await query((await start(dataDir)).url, "TABLE kept")).toEqual([{ text: "É😀" }]);
});

test("only the generated password gets in, and a lost one is replaced", async () => {
  const dataDir = scratch();
  const first = await start(dataDir);
  await expect(query(first.url.replace(/:\w+@/, ":wrong@"), "SELECT 1")).rejects.toThrow(/password authentication/);
  const passwordFile = join(dataDir, "postgres", "scriptyard.password");
  expect(fs.statSync(passwordFile).mode & 0o777).toBe(0o600);
  await first.stop();
  fs.rmSync(passwordFile);
  expect(await query((await start(dataDir)).url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
});

test("a second copy is refused, and the first carries on", async () => {
  const dataDir = scratch();
  const { url } = await start(dataDir);
  await expect(start(dataDir)).rejects.toThrow(/^Another Scriptyard is using the data folder .*$/);
  expect(await query(url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
});

test("a killed server comes back on the same URL with what it committed", async () => {
  const dataDir = scratch();
  const { url } = await start(dataDir);
  await query(url, "CREATE TABLE kept AS SELECT 1 AS one");
  const killed = serverPid(dataDir);
  process.kill(killed, "SIGKILL");
  expect(await vi.waitFor(() => query(url, "TABLE kept"), PATIENTLY)).toEqual([{ one: 1 }]);
  expect(serverPid(dataDir)).not.toBe(killed);
});

test("it outlasts signals to our process group, and stops when that group is killed", async () => {
  const dataDir = scratch();
  const { child, nextLine, said: url } = await startElsewhere(dataDir);
  const pid = serverPid(dataDir);
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.kill(-child.pid, signal);
    expect(await nextLine()).toBe(signal);
  }
  await query(url, "CREATE TABLE kept AS SELECT 1 AS one");
  expect(serverPid(dataDir)).toBe(pid);

  process.kill(-child.pid, "SIGKILL");
  await vi.waitUntil(() => !fs.existsSync(pidFile(dataDir)), PATIENTLY);
  expect(await query((await start(dataDir)).url, "TABLE kept")).toEqual([{ one: 1 }]);
  expect(fs.readdirSync(dataDir).filter((name) => name.startsWith("lock-"))).toHaveLength(1);
});

test("an orphaned server is stopped and replaced", async () => {
  const dataDir = scratch();
  const first = await start(dataDir);
  await first.stop();
  const folder = join(dataDir, "postgres");
  const account = chooseAccount(folder);
  const orphan = await startServer(
    { folder, account, binaries: account ? binariesFor(account, findBinaries()) : findBinaries() },
    { port: Number(new URL(first.url).port), logPath: join(dataDir, "log"), signal: new AbortController().signal },
  );
  onTestFinished(orphan.stop);
  const { url } = await start(dataDir);
  await orphan.ended;
  expect(await query(url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
});

test("a copy of a live folder starts without harming the server that its postmaster.pid names", async () => {
  const [original, copy] = [scratch(), scratch()];
  const { url } = await start(original);
  const pid = serverPid(original);
  fs.cpSync(join(original, "postgres"), join(copy, "postgres"), { recursive: true });
  expect(await query((await start(copy)).url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
  expect(await query(url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
  expect(serverPid(original)).toBe(pid);
});

test("a half-made cluster and an empty postmaster.pid mend themselves", async () => {
  const dataDir = scratch();
  fs.mkdirSync(join(dataDir, "postgres.draft-abc", "base"), { recursive: true });
  fs.mkdirSync(join(dataDir, "postgres", "base"), { recursive: true });
  await (await start(dataDir)).stop();
  expect(fs.existsSync(join(dataDir, "postgres.draft-abc"))).toBe(false);
  fs.writeFileSync(pidFile(dataDir), "");
  expect(await query((await start(dataDir)).url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
});

test.each([
  ["another major version", "postgres/PG_VERSION", /holds a Postgres 15 cluster, and the embedded Postgres is version/],
  ["data without a version", "postgres/global/pg_control", /has lost its PG_VERSION/],
  ["a file in place of the folder", "", /Cannot use the data folder .* Set SCRIPTYARD_DATA_DIR/],
])("%s gets one clear line", async (_, file, message) => {
  const dataDir = join(scratch(), "data");
  fs.mkdirSync(join(dataDir, file, ".."), { recursive: true });
  fs.writeFileSync(join(dataDir, file), "15\n");
  const error = await start(dataDir).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(StartupError);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("\n");
});

test("a server that cannot start says why", async () => {
  const dataDir = scratch();
  await (await start(dataDir)).stop();
  fs.appendFileSync(join(dataDir, "postgres", "postgresql.conf"), "no_such_setting = 1\n");
  await expect(start(dataDir)).rejects.toThrow(/did not start: configuration file .* contains errors\. See /);
});

const nobody = process.getuid?.() === 0 ? lookUpAccount("nobody") : undefined;
const canSwitch = nobody && [process.execPath, packagePath()].every((path) => canAccess(nobody, "-x", path));

describeWith(canSwitch, "root, and a checkout that others can read")("as an ordinary user", () => {
  test("it starts in a folder of its own, and refuses one that it cannot write", async () => {
    const dataDir = scratch();
    expect((await startElsewhere(dataDir, nobody)).said).toMatch(/^Cannot use the data folder .*EACCES/);
    fs.chownSync(dataDir, nobody.uid, nobody.gid);
    expect(await query((await startElsewhere(dataDir, nobody)).said, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
  });
});

import { execSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { client } from "../client.ts";
import { cleanEnv, freePort, launch, launchService, SECRET_KEY } from "../processes.ts";
import { describeWith, findProgram } from "../requirements.ts";
import { nap } from "../servers/effects.ts";
import { newCluster, until } from "../service.ts";

const scratch = mkdtempSync(join(tmpdir(), "scriptyard-start-"));
chmodSync(scratch, 0o755);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const NO_KEYS = { SCRIPTYARD_OPERATOR_KEY: "", SCRIPTYARD_SECRET_KEY: "" };

async function startEmbedded(folder, options) {
  const service = launchService({ ...NO_KEYS, SCRIPTYARD_DATA_DIR: join(scratch, folder) }, options);
  onTestFinished(() => service.stop("SIGTERM"));
  const url = await service.ready;
  const { key } = JSON.parse(readFileSync(join(scratch, folder, "local.json"), "utf8"));
  return Object.assign(service, { admin: client(url, key) });
}

/** What a start that must fail prints. */
async function refusal(env) {
  const service = launchService(env);
  expect(await service.exited).toBe(1);
  expect(service.output.trimEnd().split("\n")).toHaveLength(1);
  return service.output;
}

async function cluster(env) {
  const made = await newCluster({ isMigrated: false, ...env });
  onTestFinished(() => made.close());
  return made;
}

describeWith(findProgram("curl"), "curl")("npm start", () => {
  it("prints a line that runs a script, and shows the key only the first time", async () => {
    const env = { ...cleanEnv(), PORT: "0", SCRIPTYARD_DATA_DIR: join(scratch, "it's new") };
    for (const isFirst of [true, false]) {
      const npm = launch("npm", ["start"], { cwd: packagePath(), env, detached: true });
      const line = await until(() => /curl .*\n/.exec(npm.output)?.[0], 60_000);
      expect(line).toContain("http://127.0.0.1:");
      expect(JSON.parse(execSync(line, { stdio: "pipe" }))).toMatchObject({ status: "succeeded", value: 3 });
      expect(/sy_[0-9a-f]{48}/.test(npm.output)).toBe(isFirst);
      expect(npm.output).toMatch(/ in \S.*local\.json\.$/m);
      process.kill(-npm.child.pid, "SIGTERM");
      await npm.exited;
    }
  });
});

describe("embedded", () => {
  it("refuses a second copy on the same folder", async () => {
    await startEmbedded("shared");
    expect(await refusal({ SCRIPTYARD_DATA_DIR: join(scratch, "shared") })).toMatch(/already|another/i);
  });

  it("starts again after kill -9, with what it had stored, and finishes what it had accepted", async () => {
    const first = await startEmbedded("shared");
    const { id } = await first.admin.execute({ code: `${nap(1_500)} 7`, async: true });
    await first.stop("SIGKILL");
    const second = await startEmbedded("shared");
    expect(await second.admin.finished(id)).toMatchObject({ status: "succeeded", value: 7 });
  });

  it("answers waiting callers after Ctrl-C, which its Postgres gets too", async () => {
    const service = await startEmbedded("shared", { detached: true });
    const answer = service.admin.execute({ code: `${nap(1_000)} 1`, metadata: { test: "ctrl-c" } });
    await until(async () => (await service.admin.get("/executions?metadata[test]=ctrl-c")).data.length > 0);
    process.kill(-service.child.pid, "SIGINT");
    expect(await answer).toMatchObject({ status: "succeeded", value: 1 });
    expect(await service.exited).toBe(0);
  });

  it("is restored from a copy of its stopped folder", async () => {
    const original = await startEmbedded("shared");
    await original.admin.deploy("kept", "export default () => 'from the backup'");
    const { secret } = await original.admin.get("/signing-secret");
    await original.stop("SIGTERM");
    execSync("cp -a shared restored", { cwd: scratch });
    const { admin } = await startEmbedded("restored");
    expect(await admin.run({ script: "kept" })).toBe("from the backup");
    expect(await admin.get("/signing-secret")).toEqual({ secret });
    expect((await admin.get("/audit/verify")).ok).toBe(true);
  });
});

describe("a start that cannot work says why in one line", () => {
  it.each([
    [{ PORT: "eighty" }, /PORT must be a whole number/],
    [{ SCRIPTYARD_ROLE: "both" }, /SCRIPTYARD_ROLE must be one of all, api, worker/],
    [{ SCRIPTYARD_SECRET_KEY: "short" }, /SCRIPTYARD_SECRET_KEY must have 32/],
    [{ DATABASE_URL: "localhost:5432" }, /DATABASE_URL must be a URL/],
    [{ DATABASE_URL: "postgres://127.0.0.1:1/x", ...NO_KEYS }, /SCRIPTYARD_OPERATOR_KEY is required/],
    [{ SCRIPTYARD_EGRESS_ALLOW: "10.0.0.0/99" }, /SCRIPTYARD_EGRESS_ALLOW.*10\.0\.0\.0\/99/],
  ])("%j", async (env, message) => {
    expect(await refusal(env)).toMatch(message);
  });

  it("a taken port", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => server.close());
    expect(await refusal({ PORT: String(server.address().port) })).toMatch(/Port \d+ .* is taken/);
  });

  it("a database or a Redis that is not there, without its password", async () => {
    const port = await freePort();
    const database = await refusal({ DATABASE_URL: `postgres://user:hunter2@127.0.0.1:${port}/x` });
    expect(database).toMatch(/database at 127\.0\.0\.1:\d+ .*ECONNREFUSED/);
    const redis = await refusal({
      DATABASE_URL: (await cluster()).databaseUrl,
      REDIS_URL: `redis://:hunter2@127.0.0.1:${port}`,
    });
    expect(redis).toMatch(/Redis at 127\.0\.0\.1:\d+ .*ECONNREFUSED/);
    expect(database + redis).not.toContain("hunter2");
  });

  it("a database from a later release", async () => {
    const made = await cluster();
    await (await made.start()).stop();
    await made.sql("insert into scriptyard_migrations (number, hash) values (9999, '')");
    expect(await refusal({ DATABASE_URL: made.databaseUrl })).toMatch(/later Scriptyard/);
  });
});

describe("a real database", () => {
  it("is migrated once by processes that start together, and gets one first tenant", async () => {
    const made = await cluster();
    const services = await Promise.all(
      ["all", "api", "worker", "all"].map((role) => made.start({ SCRIPTYARD_ROLE: role })),
    );
    expect((await services[1].operator.get("/tenants")).data.map(({ name }) => name)).toEqual(["default"]);
    expect(services.filter(({ output }) => /sy_[0-9a-f]{48}/.test(output))).toHaveLength(1);
  });

  it("takes a new secret key only together with the old one, and keeps what was sealed", async () => {
    const made = await cluster();
    const first = await made.start();
    const tenant = await first.newTenant();
    const secret = await tenant.get("/signing-secret");
    await first.stop("SIGTERM");

    const renewed = { SCRIPTYARD_SECRET_KEY: "another-secret-key-0123456789abcdefghij" };
    expect(await refusal({ DATABASE_URL: made.databaseUrl, ...renewed })).toMatch(/SCRIPTYARD_PREVIOUS_SECRET_KEY/);
    await (await made.start({ ...renewed, SCRIPTYARD_PREVIOUS_SECRET_KEY: SECRET_KEY })).stop("SIGTERM");
    const after = tenant.at((await made.start(renewed)).url);
    expect(await after.get("/signing-secret")).toEqual(secret);
    expect((await after.get("/audit/verify")).ok).toBe(true);
  });
});

describeWith(findProgram("pgbouncer") && findProgram("redis-server"), "pgbouncer and redis-server")(
  "behind PgBouncer",
  () => {
    it("in transaction mode, it works with Redis, and says so without", async () => {
      const made = await cluster({ redis: true });
      const url = new URL(made.databaseUrl);
      const port = await freePort();
      const server = `host=127.0.0.1 port=${url.port} user=${url.username} password=${url.password}`;
      const settings = `listen_addr=127.0.0.1\nlisten_port=${port}\nunix_socket_dir=\nauth_type=any\npool_mode=transaction\ndefault_pool_size=4`;
      const file = join(scratch, "pgbouncer.ini");
      writeFileSync(file, `[databases]\n* = ${server}\n[pgbouncer]\n${settings}\n`);
      const bouncer = launch("pgbouncer", [...(process.getuid() === 0 ? ["-u", "nobody"] : []), file]);
      onTestFinished(() => bouncer.stop());
      await until(() => bouncer.output.includes("process up"));
      url.port = String(port);

      expect(await refusal({ DATABASE_URL: url.href })).toMatch(/REDIS_URL.*transaction mode/);
      const tenant = await (await made.start({ DATABASE_URL: url.href, SCRIPTYARD_DISPATCH: "queue" })).newTenant();
      await tenant.deploy("double", "export default (n) => 2 * n");
      const inputs = Array.from({ length: 40 }, (_, n) => n);
      expect(await Promise.all(inputs.map((input) => tenant.run({ script: "double", input })))).toEqual(
        inputs.map((n) => 2 * n),
      );
    });
  },
);

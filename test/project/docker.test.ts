// What can be checked without a Docker engine: that the files agree with each other, and that their commands work.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import dockerignore from "@balena/dockerignore";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../../core/paths.ts";
import { describeWith, findProgram } from "../requirements.ts";

const read = (path) => readFileSync(packagePath(path), "utf8");

const dockerfile = read("Dockerfile")
  .replace(/^#.*\n/gm, "")
  .replaceAll("\\\n", " ");
const finalStage = dockerfile.split(/^FROM /m).at(-1);
const instructions = (name, text = finalStage) =>
  [...text.matchAll(new RegExp(`^${name} (.*)`, "gm"))].map(([, rest]) => rest);
const imageEnv = Object.fromEntries(
  instructions("ENV").flatMap((line) => line.split(" ").map((pair) => pair.split("="))),
);
const context = dockerignore().add(read(".dockerignore"));

const SECRETS = {
  POSTGRES_PASSWORD: "a1",
  REDIS_PASSWORD: "b2",
  SCRIPTYARD_OPERATOR_KEY: "c".repeat(32),
  SCRIPTYARD_SECRET_KEY: "d".repeat(32),
};

/** The Compose file as Compose reads it with these variables. */
function compose(variables = SECRETS) {
  const interpolate = (text) =>
    text.replace(/\$\{(\w+)(?::([-?])([^}]*))?\}/g, (_, name, operator, fallback = "") => {
      if (!variables[name] && operator === "?") throw new Error(`${name} is required`);
      return variables[name] || fallback;
    });
  const reviver = (_, value) => (typeof value === "string" ? interpolate(value) : value);
  return parse(read("docker-compose.yml"), reviver, { merge: true });
}

const exitCode = (program, args, env) =>
  new Promise((resolve) => execFile(program, args, { env }, (error) => resolve(error ? error.code : 0)));

describe("the image", () => {
  test("has the Node that the README recommends", () => {
    const [, version] = /^ARG NODE_VERSION=(\d+)$/m.exec(dockerfile);
    expect(read("README.md")).toContain(`Use Node ${version};`);
  });

  test("holds what the service needs, with no development dependency", () => {
    const sources = instructions("COPY").flatMap((line) => line.split(" ").slice(0, -1));
    expect(sources).toEqual(
      expect.arrayContaining(["/app/dist", "/app/node_modules", "db/migrations", "openapi.yaml", "package.json"]),
    );
    const [, stage] = /--from=(\w+) \/app\/node_modules/.exec(finalStage);
    const installer = dockerfile.split(/^FROM /m).find((text) => text.includes(` AS ${stage}\n`));
    expect(instructions("RUN", installer)[0]).toMatch(/^npm ci .*--omit=dev/);
  });

  test("runs the service itself, not as root, on the port that it exposes", () => {
    const command = ["ENTRYPOINT", "CMD"].flatMap((name) => JSON.parse(instructions(name)[0]));
    expect(command).toEqual(["node", "dist/cli/main.js", "serve"]);
    expect(Number.parseInt(instructions("USER").at(-1), 10)).toBeGreaterThan(0);
    expect(imageEnv).toMatchObject({ HOST: "0.0.0.0", PORT: instructions("EXPOSE")[0] });
    expect(instructions("VOLUME")).toEqual([imageEnv.SCRIPTYARD_DATA_DIR]);
  });

  test("is built from a context with every file that it copies, and no keys or local installs", () => {
    const copied = instructions("COPY", dockerfile)
      .filter((line) => !line.startsWith("--from") && line !== ". .")
      .flatMap((line) => line.split(" ").slice(0, -1));
    const needed = [...copied, "scripts/build.mjs", "cli/main.ts", "db/migrations/0000.sql"];
    expect(context.filter(needed)).toEqual(needed);
    const unwanted = [".env", "examples/.env", ".scriptyard/keys.json", ".git/config", "node_modules/a", "dist/a.js"];
    expect(context.filter(unwanted)).toEqual([]);
  });

  test("is healthy only while /readyz answers 200", async () => {
    let status = 200;
    const server = createServer((request, response) =>
      response.writeHead(request.url === "/readyz" ? status : 404).end(),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const [, ...args] = JSON.parse(instructions("HEALTHCHECK")[0].split(" CMD ")[1]);
    const env = { PORT: String(server.address().port) };

    expect(await exitCode(process.execPath, args, env)).toBe(0);
    status = 503;
    expect(await exitCode(process.execPath, args, env)).toBe(1);
    await once(server.close(), "close");
    expect(await exitCode(process.execPath, args, env)).toBe(1);
  });
});

describe("the Compose file", () => {
  const { services, volumes } = compose();
  const { api, worker, postgres, redis, k6 } = services;

  test.each(Object.keys(SECRETS))("does not start without %s", (name) => {
    expect(() => compose({ ...SECRETS, [name]: "" })).toThrow(`${name} is required`);
    expect(dockerfile).not.toContain(name);
  });

  test("gives api and worker the same settings, which fit its Postgres and Redis", () => {
    expect(api.environment.SCRIPTYARD_ROLE).toBe("api");
    expect(worker.environment).toEqual({ ...api.environment, SCRIPTYARD_ROLE: "worker" });
    expect(new URL(api.environment.DATABASE_URL)).toMatchObject({
      hostname: "postgres",
      username: postgres.environment.POSTGRES_USER,
      password: postgres.environment.POSTGRES_PASSWORD,
      pathname: `/${postgres.environment.POSTGRES_DB}`,
    });
    expect(new URL(api.environment.REDIS_URL)).toMatchObject({ hostname: "redis", password: redis.command.at(-1) });
  });

  test.each(["SCRIPTYARD_PREVIOUS_SECRET_KEY", "SCRIPTYARD_EGRESS_PROXY", "SCRIPTYARD_EGRESS_NO_PROXY"])(
    "passes on %s",
    (name) => {
      expect(compose({ ...SECRETS, [name]: "given" }).services.worker.environment[name]).toBe("given");
    },
  );

  test.each(Object.keys(services))("bounds the logs of %s", (name) => {
    expect(Object.keys(services[name].logging.options)).toEqual(["max-size", "max-file"]);
  });

  test("publishes the api alone, on loopback, so that workers can be scaled", () => {
    expect(Object.values(services).flatMap(({ ports = [] }) => ports)).toEqual([`127.0.0.1:8787:${imageEnv.PORT}`]);
    expect(api.ports).toHaveLength(1);
    expect(worker.container_name).toBeUndefined();
  });

  test.each(["api", "worker"])("starts %s on healthy stores, and gives it time to drain", (name) => {
    const healthy = { condition: "service_healthy" };
    expect(services[name].depends_on).toEqual({ postgres: healthy, redis: healthy });
    expect(Number(/^(\d+)s$/.exec(services[name].stop_grace_period)[1])).toBeGreaterThan(30);
  });

  test.each(["postgres", "redis"])("keeps %s's data in a volume, checks its health, and drops root", (name) => {
    expect(volumes).toHaveProperty(services[name].volumes[0].split(":")[0]);
    expect(services[name].healthcheck.test[0]).toBe("CMD");
    expect(services[name].user).toBe(name);
  });

  test("runs the chosen k6 scenario against the api, only in the loadtest profile", () => {
    expect(k6).toMatchObject({
      profiles: ["loadtest"],
      command: ["run", "loadtest/k6/smoke.js"],
      volumes: [`./loadtest:${k6.working_dir}/loadtest:ro`],
      environment: {
        SCRIPTYARD_URL: `http://api:${imageEnv.PORT}`,
        SCRIPTYARD_OPERATOR_KEY: api.environment.SCRIPTYARD_OPERATOR_KEY,
      },
    });
    expect(compose({ ...SECRETS, SCENARIO: "spike" }).services.k6.command).toEqual(["run", "loadtest/k6/spike.js"]);
  });

  describeWith(findProgram("redis-server") && findProgram("redis-cli"), "Redis")("as processes", () => {
    test("Redis's command starts a server that its health check passes, with the password only", async () => {
      const folder = mkdtempSync(join(tmpdir(), "scriptyard-"));
      const socket = join(folder, "redis.sock");
      const [program, ...args] = redis.command;
      const server = spawn(program, [...args, "--port", "0", "--unixsocket", socket], { cwd: folder, stdio: "ignore" });
      const ended = once(server, "exit");
      onTestFinished(async () => {
        server.kill();
        await ended;
        rmSync(folder, { recursive: true });
      });
      const [, client, ...check] = redis.healthcheck.test;
      const checkWith = (env) => exitCode(findProgram(client), ["-s", socket, ...check], env);
      await vi.waitFor(async () => expect(await checkWith(redis.environment)).toBe(0), { timeout: 20_000 });
      expect(await checkWith({})).toBe(1);
    });
  });
});

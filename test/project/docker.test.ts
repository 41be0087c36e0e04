// Tries the image and the Compose file without a Docker engine, by laying out the image's files and running its commands.

import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import dockerignore from "@balena/dockerignore";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { QUEUE } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import { PARTS } from "../../scripts/parts.mjs";
import { newTenant } from "../client.ts";
import { freePort, launch, OPERATOR_KEY, SECRET_KEY, until } from "../processes.ts";
import { describeWith, findProgram } from "../requirements.ts";
import { newDatabase } from "../service.ts";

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
  SCRIPTYARD_OPERATOR_KEY: OPERATOR_KEY,
  SCRIPTYARD_SECRET_KEY: SECRET_KEY,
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

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A folder with what the last stage copies, and nothing else. */
function layOutImage() {
  const folder = temporaryFolder();
  for (const line of instructions("COPY")) {
    const words = line.replace(/^--from=\w+ \/app\//, "").split(" ");
    const target = words.pop();
    for (const source of words) {
      const path = join(folder, target.endsWith("/") ? source : target);
      if (source === "node_modules") symlinkSync(packagePath(source), path);
      else cpSync(packagePath(source), path, { recursive: true });
    }
  }
  return folder;
}

describeWith(findProgram("redis-server") && findProgram("redis-cli"), "Redis")("the Compose file's services", () => {
  test("start from the image's files, become healthy, run a script, and stop in good order", async () => {
    const { api, worker, redis } = compose().services;
    const [image, redisPort, databaseUrl] = [layOutImage(), await freePort(), await newDatabase()];
    const start = (program, args, options) => {
      const started = launch(program, args, options);
      onTestFinished(() => started.stop());
      return started;
    };
    const [server, ...serverArgs] = redis.command;
    start(server, [...serverArgs, "--bind", "127.0.0.1", "--port", String(redisPort)], { cwd: temporaryFolder() });
    const [, client, ...ping] = redis.healthcheck.test;
    const pingWith = (env) => exitCode(findProgram(client), ["-p", String(redisPort), ...ping], env);
    await until(async () => (await pingWith(redis.environment)) === 0);
    expect(await pingWith({})).toBe(1);

    const [, ...command] = ["ENTRYPOINT", "CMD"].flatMap((name) => JSON.parse(instructions(name)[0]));
    const [, ...healthCheck] = JSON.parse(instructions("HEALTHCHECK")[0].split(" CMD ")[1]);
    const services = [];
    for (const { environment } of [api, worker]) {
      const REDIS_URL = environment.REDIS_URL.replace("@redis:6379", `@127.0.0.1:${redisPort}`);
      const here = { HOST: "127.0.0.1", PORT: String(await freePort()), DATABASE_URL: databaseUrl, REDIS_URL };
      const env = { ...imageEnv, ...environment, ...here, SCRIPTYARD_DATA_DIR: join(image, "data") };
      const health = () => exitCode(process.execPath, healthCheck, env);
      expect(await health()).toBe(1);
      services.push({ url: `http://127.0.0.1:${env.PORT}`, ...start(process.execPath, command, { cwd: image, env }) });
      await until(async () => (await health()) === 0, 60_000);
    }

    const tenant = await newTenant(services[0].url);
    await tenant.deploy("double", { "index.ts": "export default (n: number) => 2 * n" });
    expect(await tenant.run({ script: "double", input: 21 })).toBe(42);
    for (const path of ["/console/", "/openapi.yaml"]) expect((await fetch(services[0].url + path)).status).toBe(200);
    expect(await Promise.all(services.map(({ stop }) => stop("SIGTERM")))).toEqual([0, 0]);
  });
});

test("the image is built from a context with every file that it copies, and no keys or local installs", () => {
  const copied = instructions("COPY", dockerfile)
    .filter((line) => !line.startsWith("--from") && line !== ". .")
    .flatMap((line) => line.split(" ").slice(0, -1));
  const needed = [...copied, ...Object.values(PARTS).flat()];
  expect(context.filter(needed)).toEqual(needed);
  const unwanted = [".env", "examples/.env", ".scriptyard/keys.json", ".git/config", "node_modules/a", "dist/a.js"];
  expect(context.filter(unwanted)).toEqual([]);
});

test.each(Object.keys(SECRETS))("Compose does not start without %s", (name) => {
  expect(() => compose({ ...SECRETS, [name]: "" })).toThrow(`${name} is required`);
  expect(dockerfile).not.toContain(name);
});

test("Compose gives the service the credentials of its own Postgres", () => {
  const { api, postgres } = compose().services;
  const { POSTGRES_USER: username, POSTGRES_PASSWORD: password, POSTGRES_DB } = postgres.environment;
  const expected = { hostname: "postgres", username, password, pathname: `/${POSTGRES_DB}` };
  expect(new URL(api.environment.DATABASE_URL)).toMatchObject(expected);
});

test("Compose passes all of .env to the service, but keeps it where the published port and the health check are", () => {
  const { api, worker } = compose().services;
  for (const { env_file, environment } of [api, worker]) {
    expect(env_file).toMatchObject([{ path: ".env" }]);
    expect(environment).toMatchObject({ HOST: imageEnv.HOST, PORT: imageEnv.PORT });
  }
});

test("nothing runs as root, only the api is published, and Docker waits for a drain", () => {
  const { services } = compose();
  expect(Number.parseInt(instructions("USER").at(-1), 10)).toBeGreaterThan(0);
  expect([services.postgres.user, services.redis.user]).toEqual(["postgres", "redis"]);
  expect(Object.values(services).flatMap(({ ports = [] }) => ports)).toEqual([`127.0.0.1:8787:${imageEnv.PORT}`]);
  for (const { stop_grace_period } of [services.api, services.worker])
    expect(1_000 * Number.parseInt(stop_grace_period, 10)).toBeGreaterThan(QUEUE.drainMs);
});

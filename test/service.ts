import { randomUUID } from "node:crypto";
import pg from "pg";
import { afterAll, inject } from "vitest";
import { client, newTenant } from "./client.ts";
import { launchRedis, launchService, OPERATOR_KEY } from "./processes.ts";

export { until } from "./processes.ts";

export async function query(url, text, values) {
  const connection = new pg.Client(url);
  await connection.connect();
  try {
    return (await connection.query(text, values)).rows;
  } finally {
    await connection.end();
  }
}

/** The URL of a new database: an empty one, or with `isMigrated` one that has the tables already. */
export async function newDatabase({ isMigrated = false } = {}) {
  const url = new URL(inject("postgresUrl"));
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await query(url.href, `create database ${name}${isMigrated ? " template migrated" : ""}`);
  url.pathname = name;
  return url.href;
}

/**
 * A database of its own, with Redis if asked, for any number of real processes. Tenants may call loopback.
 * `close` ends them all.
 */
export async function newCluster({ redis: hasRedis = false, isMigrated = true, ...env } = {}) {
  const databaseUrl = await newDatabase({ isMigrated });
  const redis = hasRedis ? await launchRedis() : undefined;
  const services = [];
  return {
    databaseUrl,
    redis,
    /** For what the API cannot do, such as to move time on. */
    sql: (text, values) => query(databaseUrl, text, values),

    /** `root` is the folder of another release. */
    async start(more = {}, root = undefined) {
      const servers = { DATABASE_URL: databaseUrl, REDIS_URL: redis?.url ?? "", SCRIPTYARD_DATABASE_CONNECTIONS: "6" };
      const service = launchService({ ...servers, SCRIPTYARD_EGRESS_ALLOW: "127.0.0.1", ...env, ...more }, {}, root);
      services.push(service);
      const url = await service.ready;
      return Object.assign(service, {
        url,
        operator: client(url, OPERATOR_KEY),
        newTenant: (limits) => newTenant(url, limits),
      });
    },

    async close() {
      await Promise.all([...services, redis].map((each) => each?.stop()));
    },
  };
}

/** One all-in-one process for a test file. Call it at the top level. */
export async function openService(env) {
  const cluster = await newCluster(env);
  afterAll(() => cluster.close());
  return Object.assign(await cluster.start(), { cluster, sql: cluster.sql });
}

let shared: Promise<{ cluster; service }> | undefined;

/**
 * As `openService`, for a file that keeps to tenants of its own, which are deleted after it. The process is one that
 * files before it have used, since starting one takes longer than most files' tests.
 */
export async function sharedService() {
  shared ??= newCluster().then(async (cluster) => ({ cluster, service: await cluster.start() }));
  const { cluster, service } = await shared;
  const tenants = [];
  afterAll(() => Promise.all(tenants.map(({ id }) => service.operator.send("DELETE", `/tenants/${id}`))));
  async function newTenant(limits) {
    const tenant = await service.newTenant(limits);
    tenants.push(tenant);
    return tenant;
  }
  return {
    url: service.url,
    operator: service.operator,
    databaseUrl: cluster.databaseUrl,
    sql: cluster.sql,
    newTenant,
  };
}

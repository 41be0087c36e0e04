import pg from "pg";
import { afterAll, beforeAll } from "vitest";
import { client } from "../client.ts";
import { newCluster, newDatabase } from "../service.ts";
import { startMock } from "./mock.mjs";

export async function restore(databaseUrl, format, ageMs, callbackUrl) {
  const connection = new pg.Client(databaseUrl);
  await connection.connect();
  try {
    await connection.query(format.read("dump.sql"));
    await connection.query("reset all");
    await connection.query(format.read("resume.sql"));
    await connection.query("select pg_temp.resume($1 * interval '1 ms', $2)", [ageMs, callbackUrl]);
  } finally {
    await connection.end();
  }
}

/**
 * For the tests of one `describe`: the format's dump under an api and a worker, with the tenant's server and database
 * in reach again. The object that it gives is filled in before the first test.
 */
export function serveDump(format, expected) {
  const served = { url: "", mock: undefined, callers: undefined, admin: undefined };
  let cluster;

  beforeAll(async () => {
    const mock = await startMock();
    served.mock = mock;
    // The dump names a port that may now be anyone's. With the mock as the proxy, nothing connects to that port.
    cluster = await newCluster({ isMigrated: false, ...expected.settings, SCRIPTYARD_EGRESS_PROXY: mock.url });
    await restore(cluster.databaseUrl, format, Date.now() - Date.parse(expected.stoppedAt), `${mock.url}/callback`);
    const { url } = await cluster.start({ SCRIPTYARD_ROLE: "api" });
    const callers = Object.fromEntries(Object.entries(expected.keys).map(([name, key]) => [name, client(url, key)]));
    // Queries do not go through the proxy.
    await callers.admin.put("/databases/shop", { url: await newDatabase() });
    await cluster.start({ SCRIPTYARD_ROLE: "worker" });
    Object.assign(served, { url, callers, admin: callers.admin });
  });

  afterAll(async () => {
    await cluster?.close();
    served.mock?.close();
  });

  return served;
}

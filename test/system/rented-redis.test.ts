import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createServer } from "node:tls";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { freePort, launchRedis } from "../processes.ts";
import { describeWith, findProgram } from "../requirements.ts";
import { issueCertificate } from "../servers/certificates.ts";
import { startProxy } from "../servers/proxy.ts";
import { newCluster, until } from "../service.ts";

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-redis-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function startRedis(more = []) {
  const server = await launchRedis(undefined, ["--dir", newFolder(), "--repl-diskless-sync-delay", "0", ...more]);
  const admin = new Redis(server.url).on("error", () => {});
  onTestFinished(() => Promise.all([admin.disconnect(), server.stop()]));
  return Object.assign(server, { admin });
}

async function startService(env) {
  const cluster = await newCluster(env);
  onTestFinished(() => cluster.close());
  const service = await cluster.start();
  return Object.assign(service, { cluster, tenant: await service.newTenant() });
}

/** Rows are also found without the queue, so this waits until that server shows a new ticket served and a message heard. */
async function untilQueueIsOn({ admin }, tenant) {
  const served = async () => {
    const [key] = await admin.keys("*:turns:events");
    return key
      ? (await admin.xrange(key, "-", "+")).filter(([, fields]) => fields.includes("completed")).at(-1)?.[0]
      : undefined;
  };
  const before = await served();
  await until(async () => {
    const { status, body } = await tenant.send("POST", "/execute", { code: "1", async: true });
    if (status !== 202) return false;
    expect((await tenant.finished(body.id)).value).toBe(1);
    return (
      ![before, undefined].includes(await served()) && (await admin.pubsub("CHANNELS", "scriptyard-*")).length === 1
    );
  }, 60_000);
}

describeWith(findProgram("redis-server"), "redis-server")("Redis", () => {
  test.each([
    ["becomes a replica", (old, next) => old.admin.replicaof("127.0.0.1", next.port)],
    ["goes silent", (_old, _next, proxy) => proxy.silence()],
  ])("a primary that %s is left for the one now at its address", async (_, demote) => {
    const [old, next] = await Promise.all([startRedis(), startRedis()]);
    const proxy = await startProxy(old.url);
    onTestFinished(() => proxy.close());
    const { tenant } = await startService({ REDIS_URL: proxy.url });
    await untilQueueIsOn(old, tenant);
    // As released, which an operator's ACL may name.
    expect((await old.admin.keys("*")).filter((key) => !/^scriptyard-\w{12}:/.test(key))).toEqual([]);
    proxy.targetPort = next.port;
    await demote(old, next, proxy);
    await untilQueueIsOn(next, tenant);
  });

  test("in a cluster, the queue finds its slot's primary, and that one's successor", async () => {
    const startNode = async () => {
      const bus = await freePort();
      const more = `--cluster-enabled yes --cluster-port ${bus} --cluster-announce-ip 127.0.0.1`.split(" ");
      return Object.assign(await startRedis(more), { bus });
    };
    const nodes = await Promise.all([startNode(), startNode(), startNode()]);
    const [seed, primary, replica] = nodes;
    await primary.admin.call("cluster", "addslotsrange", 0, 16_383);
    for (const [index, { admin }] of nodes.entries()) {
      for (const { port, bus } of nodes.slice(0, index)) await admin.call("cluster", "meet", "127.0.0.1", port, bus);
    }
    const id = await primary.admin.cluster("MYID");
    await until(() => replica.admin.cluster("REPLICATE", id).catch(() => false));
    for (const { admin } of nodes) await until(async () => (await admin.cluster("INFO")).includes("cluster_state:ok"));

    const { tenant } = await startService({ REDIS_URL: seed.url });
    await untilQueueIsOn(primary, tenant);
    expect(await primary.admin.info("errorstats")).not.toContain("CROSSSLOT");
    await Promise.all([seed.stop(), primary.stop()]);
    await replica.admin.call("cluster", "failover", "takeover");
    await untilQueueIsOn(replica, tenant);
  });

  test("a user that lacks an ACL rule is told so in one line, and the rules in that line are enough", async () => {
    const redis = await startRedis();
    const cluster = await newCluster({ REDIS_URL: redis.url.replace("//", "//yard:secret@") });
    onTestFinished(() => cluster.close());
    const allow = (rules) => redis.admin.call("acl", "setuser", "yard", "reset", "on", ">secret", ...rules.split(" "));
    let advised;
    for (const rules of ["~* +@all", "~* &* +@all -publish", "~* &* +@all -@scripting", "~other:* &* +@all"]) {
      await allow(rules);
      const { message } = await cluster.start({ SCRIPTYARD_ROLE: "api" }).catch((error) => error);
      expect(message).toMatch(/^the service exited: scriptyard: Cannot use Redis at .*NOPERM.*ACL rules: ".*"\.\n$/);
      [, advised] = /"(.*)"/.exec(message);
    }
    await allow(advised);
    await redis.admin.call("acl", "log", "reset");
    const tenant = await (await cluster.start()).newTenant();
    await untilQueueIsOn(redis, tenant);
    expect(await redis.admin.call("acl", "log")).toEqual([]);

    // Redis hangs up on a subscriber whose rule is taken away, and then refuses its new subscription.
    await redis.admin.call("acl", "setuser", "yard", "resetchannels");
    await until(async () =>
      (await redis.admin.info("commandstats")).match(/cmdstat_subscribe:.*rejected_calls=([3-9]|\d\d)/),
    );
    await redis.admin.call("acl", "setuser", "yard", "&scriptyard-*");
    await untilQueueIsOn(redis, tenant);
  });

  test("whichever keys are evicted, what was queued runs, and the queue serves its tenant again", async () => {
    const redis = await startRedis();
    const { cluster, tenant, ...api } = await startService({ REDIS_URL: redis.url, SCRIPTYARD_ROLE: "api" });
    const other = await api.newTenant();
    const queue = async (owner) => {
      const before = (await redis.admin.keys("*:turns:de:*")).length;
      const { id } = await owner.execute({ code: "'kept'", async: true });
      await until(async () => (await redis.admin.keys("*:turns:de:*")).length > before);
      return () => owner.finished(id);
    };
    const evict = async (pattern) => expect(await redis.admin.del(await redis.admin.keys(pattern))).toBeGreaterThan(0);
    const first = await queue(tenant);
    await evict("*:turns:wait");
    const second = await queue(other);
    for (const pattern of ["*:turns:2", "*:turns:marker", "*:turns:meta"]) await evict(pattern);

    await cluster.start({ SCRIPTYARD_ROLE: "worker" });
    for (const finished of [first, second]) expect((await finished()).value).toBe("kept");
    // Such a mark is removed only with a ticket that a worker has served.
    await until(async () => (await redis.admin.keys("*:turns:de:*")).length === 0);
    await untilQueueIsOn(redis, tenant);
  });

  describeWith(findProgram("openssl"), "openssl")("behind a TLS front", () => {
    test("every connection gives the server's name, and checks its certificate", async () => {
      const redis = await startRedis();
      const { ca, key, cert } = issueCertificate(newFolder());
      const names = new Set();
      const front = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (near) => {
        names.add(near.servername);
        const far = connect(redis.port, "127.0.0.1").on("error", () => near.destroy());
        near
          .on("error", () => far.destroy())
          .pipe(far)
          .pipe(near);
      });
      await once(front.listen(0, "127.0.0.1"), "listening");
      onTestFinished(() => void front.close());
      const REDIS_URL = `rediss://localhost:${front.address().port}`;
      const { cluster, tenant } = await startService({ REDIS_URL, NODE_EXTRA_CA_CERTS: ca });
      await untilQueueIsOn(redis, tenant);
      expect([...names]).toEqual(["localhost"]);
      await expect(cluster.start({ NODE_EXTRA_CA_CERTS: "" })).rejects.toThrow(/Cannot use Redis.*certificate/);
    });
  });
});

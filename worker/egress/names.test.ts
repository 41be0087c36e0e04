import { createSocket } from "node:dgram";
import dns, { lookup } from "node:dns/promises";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { NAMES } from "../../core/limits.ts";
import { until } from "../../test/processes.ts";
import { parseAllowList } from "./allow-list.ts";
import { EgressClient } from "./client.ts";
import { Guard } from "./guard.ts";
import { closedLater, serve, textOf } from "./loopback.fixture.ts";
import { NameResolver } from "./names.ts";

// The system's resolver would ask the machine's name servers.
const standIn = vi.spyOn(dns, "lookup");
syncBuiltinESMExports();
afterAll(() => {
  standIn.mockRestore();
  syncBuiltinESMExports();
});
beforeEach(() => void lookup.mockReset().mockRejectedValue(Object.assign(new Error(), { code: "ENOTFOUND" })));

/** With a name server that knows `known`, and holds back its answers for *.slow.test, and for IPv6 of *.old.test. */
async function setUp(known, { hosts = "", resolver = "" } = {}) {
  const [asked, held] = [new Set(), []];
  let isHolding = true;
  const server = createSocket("udp4").on("message", (query, from) => {
    const labels = [];
    let at = 12;
    for (; query[at] > 0; at += query[at] + 1) labels.push(query.toString("latin1", at + 1, at + 1 + query[at]));
    const [name, isV4] = [labels.join(".").toLowerCase(), query[at + 2] === 1];
    const record = known[name] && isV4 ? [0xc0, 12, 0, 1, 0, 1, 0, 0, 0, 1, 0, 4, ...known[name].split(".")] : [];
    const head = [query[0], query[1], 0x81, known[name] ? 0x80 : 0x83, 0, 1, 0, record.length ? 1 : 0, 0, 0, 0, 0];
    const answer = () =>
      server.send(Buffer.from([...head, ...query.subarray(12, at + 5), ...record]), from.port, from.address);
    asked.add(name);
    if (isHolding && (name.endsWith(".slow.test") || (name.endsWith(".old.test") && !isV4))) held.push(answer);
    else answer();
  });
  await once(server.bind(0, "127.0.0.1"), "listening");
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-names-"));
  onTestFinished(() => void server.close(() => rmSync(folder, { recursive: true })));
  const files = { hosts: join(folder, "hosts"), resolver: join(folder, "resolv.conf") };
  writeFileSync(files.hosts, hosts);
  writeFileSync(files.resolver, resolver);
  const names = new NameResolver({ servers: [`127.0.0.1:${server.address().port}`], files });
  const letGo = () => {
    isHolding = false;
    for (const answer of held) answer();
  };
  return { names, asked, files, letGo, resolve: (name, isOperators = false) => names.resolve("a", name, isOperators) };
}

test("a tenant's slow names take its own share, and neither another's nor the system's threads", async () => {
  const { names, asked, letGo } = await setUp({ "shop.quick.test": "127.0.0.1" });
  const { port, host } = await serve();
  const { send } = closedLater(new EgressClient(new Guard(parseAllowList(host), names)));
  let settled = 0;
  const slow = Array.from({ length: 2 * NAMES.perTenant }, (_, n) =>
    send(`http://${n}.slow.test:${port}`, { tenantId: "busy" }).catch(({ message }) => ++settled && message),
  );
  await until(() => asked.size >= NAMES.perTenant);
  expect(textOf(await send(`http://shop.quick.test:${port}`, { tenantId: "quiet" }))).toBe("ok");
  expect(textOf(await send(`http://localhost:${port}`, { tenantId: "busy" }))).toBe("ok");
  expect([settled, asked.size]).toEqual([0, NAMES.perTenant + 1]);
  letGo();
  for (const message of await Promise.all(slow)) expect(message).toMatch(/did not resolve \(ENOTFOUND\)/);
  expect(lookup).not.toHaveBeenCalled();
});

test("a look-up that gets no answer ends at its limit, waiting included", async () => {
  const { resolve } = await setUp({});
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const codes = Array.from({ length: NAMES.perTenant + 1 }, () => resolve("a.slow.test").catch(({ code }) => code));
  await vi.advanceTimersByTimeAsync(NAMES.timeoutMs);
  expect(new Set(await Promise.all(codes))).toEqual(new Set(["ETIMEOUT"]));
});

test("the hosts file comes first, and its changes are seen", async () => {
  const hosts = "127.0.0.2 Shop.test shop # 127.0.0.9 other\n::1 shop\n";
  const { resolve, asked, files } = await setUp({ "shop.test": "127.0.0.3" }, { hosts });
  expect(await resolve("shop.TEST")).toEqual(["127.0.0.2"]);
  expect(await resolve("shop")).toEqual(["127.0.0.2", "::1"]);
  expect(await resolve("app.localhost")).toEqual(["127.0.0.1", "::1"]);
  expect(asked.size).toBe(0);
  writeFileSync(files.hosts, "");
  expect(await resolve("shop.test")).toEqual(["127.0.0.3"]);
});

test.each([
  ["db", "", "127.0.0.2"],
  ["api.test", "", "127.0.0.3"],
  ["api.test", "options ndots:5", "127.0.0.4"],
  ["api.test.", "options ndots:5", "127.0.0.3"],
  ["a.old.test", "", "127.0.0.5"],
])("%s with search domains and %j is %s", async (name, options, address) => {
  const known = {
    "db.two.test": "127.0.0.2",
    "api.test": "127.0.0.3",
    "api.test.one.test": "127.0.0.4",
    "a.old.test": "127.0.0.5",
  };
  const { resolve } = await setUp(known, { resolver: `search one.test two.test\n${options}\n` });
  expect(await resolve(name)).toEqual([address]);
});

test("local names and the operator's go on to the system's resolver, one at a time and in turns", async () => {
  const { names, resolve } = await setUp({});
  const answers = [];
  lookup.mockImplementation(() => new Promise((answer) => answers.push(answer)));
  const first = ["one.local", "two"].map((name) => resolve(name));
  await until(() => answers.length > 0);
  const other = names.resolve("b", "billing.test", true);
  await expect(names.resolve("c", "billing.test", false)).rejects.toMatchObject({ code: "ENOTFOUND" });
  for (const count of [1, 2, 3]) {
    await until(() => answers.length >= count);
    expect(answers).toHaveLength(count);
    answers[count - 1]([{ address: `127.0.0.${count}` }]);
  }
  expect(await other).toEqual(["127.0.0.2"]);
  expect((await Promise.all(first)).flat().sort()).toEqual(["127.0.0.1", "127.0.0.3"]);
});

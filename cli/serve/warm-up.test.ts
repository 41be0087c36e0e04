import { expect, it, onTestFinished } from "vitest";
import { OPERATOR_KEY } from "../../test/processes.ts";
import { newCluster, until } from "../../test/service.ts";

it("a new process warms up, and leaves no trace of it", async () => {
  const cluster = await newCluster();
  onTestFinished(() => cluster.close());
  const service = await cluster.start({ SCRIPTYARD_WARM_UP_MS: "20000", SCRIPTYARD_LOG_LEVEL: "info" });
  const [line] = await until(() => service.output.match(/.*"warmed up".*/));
  expect(JSON.parse(line).runs).toBeGreaterThan(0);

  const metrics = await fetch(`${service.url}/metrics`, { headers: { authorization: `Bearer ${OPERATOR_KEY}` } });
  expect(await metrics.text()).not.toMatch(/^scriptyard_executions_total|route="execute"/m);
  await service.stop("SIGTERM");
  expect(service.output).not.toContain('"route":"execute"');
  const tables = await cluster.sql("select tablename from pg_tables where schemaname = 'public'");
  const filled = [];
  for (const { tablename } of tables)
    if ((await cluster.sql(`select from ${tablename} limit 1`)).length > 0) filled.push(tablename);
  expect(filled.filter((name) => /execution|idempotency|usage|source|record/.test(name))).toEqual([]);
  expect(await cluster.sql("select action from audit_log where execution_id is not null")).toEqual([]);
});

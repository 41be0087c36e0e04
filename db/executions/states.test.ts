import { expect, onTestFinished, test } from "vitest";
import { newExecution } from "../../core/execution.ts";
import { newId } from "../../core/ids.ts";
import { newDatabase } from "../../test/service.ts";
import { Database } from "../database.ts";
import { migrate } from "../migrate.ts";
import { findExecution } from "./reads.ts";
import { cancelExecution, insertExecutions, updateResults } from "./states.ts";

test("an execution that is cancelled just as its attempt fails is not retried", async () => {
  const database = new Database(await newDatabase(), { connections: 1 });
  onTestFinished(() => database.close());
  await migrate(database);
  const row = { ...newExecution(newId(), "request", null, {}, null), status: "running", attempt: 1 };
  await insertExecutions(database, [{ row, workerId: newId() }]);
  expect(await cancelExecution(database, row)).toBe("running");
  await updateResults(database, [{ row: { ...row, status: "queued" }, delayMs: 600_000 }]);
  expect(await findExecution(database, row.tenantId, row.id)).toMatchObject({
    status: "cancelled",
    error: expect.stringContaining('"code":"cancelled"'),
    finishedAt: expect.any(Date),
  });
});

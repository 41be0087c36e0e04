import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { cleanEnv, launch } from "../../test/processes.ts";
import { sharedService, until } from "../../test/service.ts";

test("the agent finds the damaged order, and its refund is sent once a person approves it", async () => {
  const admin = await (await sharedService()).newTenant();
  const env = { ...cleanEnv(), SCRIPTYARD_URL: admin.url, SCRIPTYARD_KEY: admin.key };
  const agent = launch(process.execPath, [packagePath("examples", "agent", "agent.js")], { env });
  onTestFinished(() => agent.stop());
  await until(() => agent.output.includes("Approve or deny"));
  expect(agent.output).toMatch(/refund\(id: string, cents: number\).*waits for a person's approval/s);
  const [approval] = (await admin.get("/approvals?status=pending")).data;
  expect(approval).toMatchObject({ binding: "orders.refund", args: ["A-2", 2_500] });
  await admin.post(`/approvals/${approval.id}/approve`);
  expect(await agent.exited).toBe(0);
  expect(agent.output).toContain("Refunded 2500 cents for A-2");
});

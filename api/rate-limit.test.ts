import { expect, test } from "vitest";
import { sharedService, until } from "../test/service.ts";

const service = await sharedService();
const inputs = (count) => Array(count).fill(0);

test("a batch that is larger than its tenant's rate is told to split, and one of that size runs", async () => {
  const tenant = await service.newTenant({ requests_per_second: 5 });
  expect((await tenant.post("/execute/batch", { code: "1", inputs: inputs(5) })).data).toHaveLength(5);
  await until(async () => {
    const { status, body } = await tenant.send("POST", "/execute/batch", { code: "1", inputs: inputs(6) });
    expect([status, body.error.code]).toEqual([429, "rate_limited"]);
    return body.error.message.includes("batches of up to 5");
  });
});

test("each input of a batch counts against its script's rate, and a refused batch takes nothing", async () => {
  const tenant = await service.newTenant();
  await tenant.deploy("rated", "1", { manifest: { requests_per_minute: 3 } });
  const statuses = [];
  for (const count of [4, 2, 2, 1, 1])
    statuses.push(
      (await tenant.send("POST", "/execute/batch", { script: "rated", inputs: inputs(count), async: true })).status,
    );
  expect(statuses).toEqual([429, 202, 429, 202, 429]);
});

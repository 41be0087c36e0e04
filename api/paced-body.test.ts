import { expect, it } from "vitest";
import { openService } from "../test/service.ts";

const service = await openService();

it("sends a long answer whole beside a neighbour, wherever its surrogate pairs fall", async () => {
  const [tenant, neighbour] = [await service.newTenant(), await service.newTenant()];
  await neighbour.get("/me");
  for (const start of ["", "x"]) {
    const { headers, body } = await tenant.send("POST", "/execute", {
      code: 'input + "😀".repeat(600_000)',
      input: start,
    });
    expect(headers.get("transfer-encoding")).toBe("chunked");
    expect(body.value === start + "😀".repeat(600_000)).toBe(true);
  }
});

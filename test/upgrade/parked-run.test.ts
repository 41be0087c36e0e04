import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runParked } from "../parking.ts";
import { openSandbox } from "../sandbox.ts";

// Written once, by the first release that could park. A change to the guest that fails this would end users' runs.
const { source, record } = JSON.parse(readFileSync(new URL("parked-run.json", import.meta.url), "utf8"));

const sandbox = openSandbox();

test("a run that an earlier build parked is woken by this one", async () => {
  const signals = [1, 2].map((data) => ({ name: "go", data }));
  const { value, failure } = await runParked(sandbox, source, { signals, earlier: record });
  expect(failure).toBeNull();
  expect(JSON.parse(value)).toEqual({ isSame: true, fetched: { ok: 1 }, got: [1, 2] });
});

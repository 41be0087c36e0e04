import { describe, expect, test } from "vitest";
import { metAFault } from "./corrected.ts";
import { formatsWith } from "./formats.ts";
import { serveDump } from "./restore.ts";

describe.each(formatsWith("parked"))("of the runs that $name parked", ({ expected, ...format }) => {
  const served = serveDump(format, expected);

  async function expectValue(caller, id, value) {
    const execution = await caller.finished(id);
    expect(execution).toMatchObject({ status: "succeeded", error: null });
    expect(execution.value).toEqual(value);
  }

  test.each(expected.parked.map((run) => [run.name, run]))("%s finishes", async (_, run) => {
    const { name, as, id, signals, value, isUnrecorded } = run;
    const caller = served.callers[as];
    for (const signal of signals) await caller.post(`/executions/${id}/signals/${signal.name}`, { data: signal.data });
    await expectValue(caller, id, value);
    // Its record is now partly the release's, and partly this build's.
    // The release got `search_path` wrong only at a wake, and this run's wake was today's.
    const same = !metAFault(name) || name.includes("search_path");
    if (!isUnrecorded) expect(await caller.post(`/executions/${id}/replay`)).toMatchObject({ same });
  });

  test("none repeats a request that it made before its park", () => {
    expect(served.mock.requests.filter(({ url }) => url.includes("?before"))).toEqual([]);
  });

  test("the consumer's run has acknowledged its message", async () => {
    expect((await served.admin.get(`/queues/${expected.consumedQueue}/messages`)).data).toEqual([]);
  });

  test("a run of a disabled script is held until the script is enabled", async () => {
    const { id, script, value } = expected.held;
    expect(await served.admin.get(`/executions/${id}`)).toMatchObject({ waiting_for: { held: true } });
    await served.admin.patch(`/scripts/${script}`, { disabled: false });
    await expectValue(served.admin, id, value);
  });

  test("a run's unused signal link still works, and its used one does not", async () => {
    const { id, used, unused, title, data, value } = expected.links;
    const post = (path) => fetch(served.url + path, { method: "POST", body: JSON.stringify(data) });
    expect((await post(used)).status).toBe(409);
    expect(await (await fetch(served.url + unused)).text()).toContain(title);
    expect((await post(unused)).status).toBe(202);
    await expectValue(served.admin, id, value);
  });
});

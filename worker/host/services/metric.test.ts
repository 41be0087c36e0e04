import { expect, test } from "vitest";
import { deployGranted } from "../../../test/granted.ts";
import { sharedService } from "../../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const seriesOf = async ({ name }, more = "") => (await admin.get(`/scripts/${name}/metrics${more}`)).data;

test("figures add up by name and tags over runs, failed ones too, and a replay adds none", async () => {
  const script = await deployGranted(
    admin,
    `metric("total", input, { b: 1, a: "\\0", c: undefined }); metric("total", 1, [["a", "\\0"], ["b", "1"]]);
    metric("runs"); if (input < 0) throw new Error("no");`,
  );
  const { id } = await script.execute(5);
  await script.execute(-2.5);
  await admin.post(`/executions/${id}/replay`);
  expect(await seriesOf(script)).toMatchObject([
    { name: "runs", tags: {}, count: 2, sum: 2 },
    { name: "total", tags: { a: "\0", b: "1" }, count: 4, sum: 4.5, min: -2.5, max: 5, last: 1 },
  ]);
});

test("past the limit on series, known ones go on and new ones are counted as dropped", async () => {
  const script = await deployGranted(admin, `for (const id of input) metric("hits", 1, { id })`);
  await script.run(
    Array.from({ length: 999 }, (_, id) => id),
    { limits: { timeout_ms: 60_000 } },
  );
  await script.run([999, 1000, 1001, 1001, 999]);
  expect(await seriesOf(script, "?limit=2")).toMatchObject([
    { name: "(dropped)", count: 3 },
    { tags: { id: "999" }, count: 2 },
  ]);
});

test("a bad name, value or set of tags is refused by its cause", async () => {
  const script = await deployGranted(
    admin,
    `const many = [..."abcdefghijk"].map((name) => [name, 1]);
    return Promise.all([["", 1], ["a".repeat(129)], ["a", NaN], ["a", "1"], ["a", 1e300], ["a", 1, "b"], ["a", 1, { b: {} }], ["a", 1, many]]
      .map(async (args) => (await failure(() => metric(...args))).message))`,
  );
  const causes = ["the name", "128", "the value", "the value", "the value", "the tags", 'the tag "b"', "10 tags"];
  expect(await script.run()).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  expect((await admin.execute({ code: "scriptyard.metric('a')" })).error.message).toContain("inline code has no");
});

test("one metric or all can be read and deleted, by their own tenant", async () => {
  const script = await deployGranted(admin, `metric("a/b"); metric("c")`);
  const path = `/scripts/${script.name}/metrics`;
  await script.run();
  expect((await (await service.newTenant()).send("GET", path)).status).toBe(404);
  expect(await seriesOf(script, "/a/b")).toMatchObject([{ name: "a/b" }]);
  await admin.delete(`${path}/a/b`);
  expect((await admin.send("GET", `${path}/a/b`)).status).toBe(404);
  expect(await seriesOf(script)).toMatchObject([{ name: "c" }]);
  await admin.delete(path);
  expect(await seriesOf(script)).toEqual([]);
});

import { expect, it } from "vitest";
import { KB } from "../../core/limits.ts";
import { load, openSandbox } from "../../test/sandbox.ts";

const { run, resultOf } = openSandbox();

it("a function's text is whole, from a snapshot and after a wait", async () => {
  const texts = [
    "(é) => é + '☃'",
    "function outer() { return () => 1; }",
    "class A { m() {} }",
    "async function* g() {}",
  ];
  const program = await load(`
    const kept = [${texts.join(", ")}];
    export default async () => {
      const filler = Array.from({ length: 2000 }, (_, i) => "-".repeat(i));
      await new Promise((resolve) => setTimeout(resolve));
      return [...kept, kept[1]()].map(String);
    }`);
  for (let round = 0; round < 2; round++) expect(await resultOf(program)).toEqual([...texts, "() => 1"]);
});

it("nested functions share one copy of their text", async () => {
  const nested = (levels) =>
    `export default ${"() => { return ".repeat(levels)}1 /*${"x".repeat(200 * KB)}*/${" }".repeat(levels)}`;
  const [one, many] = await Promise.all([1, 20].map(async (levels) => (await run(nested(levels))).usage.memoryBytes));
  expect(many - one).toBeLessThan(100 * KB);
});

it("compiling a class costs no pass over the text before it", async () => {
  const program = await load("export default (code) => void (0, eval)(code)", { evaluation: "granted" });
  const fuelFor = async (count) => {
    const code = "\n".repeat(500 * KB) + "(class { field = 1; static {} });".repeat(count);
    return (await run(program, { input: code })).usage.fuel;
  };
  expect((await fuelFor(100)) / (await fuelFor(1))).toBeLessThan(1.5);
});

it("a short run pays for no collection, however much its top level has allocated", async () => {
  const costs = [];
  for (let kept = 20_000; kept < 32_000; kept += 1_000) {
    const program = await load(`
      const make = (length) => Array.from({ length }, () => ({}));
      export const kept = make(${kept});
      export default (length) => make(length).length`);
    const fuelFor = async (input) => (await run(program, { input })).usage.fuel;
    costs.push((await fuelFor(2_000)) - (await fuelFor(0)));
  }
  expect(Math.max(...costs) / Math.min(...costs)).toBeLessThan(1.2);
});

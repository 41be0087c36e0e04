import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { js, run, ts } from "../test/quickjs.ts";

const evalOf = (code) => runInNewContext("(0, eval)(code)", { code });

test.each([
  "1; 2",
  "1; var a = 2",
  "1; let a = 2; function f() {} class C {}",
  "1; ;",
  "1; {}",
  "1; if (false) 2",
  "if (false) 1; else 2",
  "1; for (const a of []) 2",
  "for (let i = 0; i < 3; i++) i * 2",
  "for (let i = 0; i < 3; i++) { i; if (i === 1) break; }",
  "do 1; while (false)",
  "do { 1; continue; 2 } while (false)",
  "a: for (const i of [1, 2]) { for (;;) { i; continue a } }",
  "1; a: { break a }",
  "a: { 1; break a; 2 }",
  "switch (2) { case 1: 'a'; case 2: 'b'; case 3: 'c'; break; default: 'd' }",
  "try { 1 } finally { 2 }",
  "try { 1; throw 0 } catch {}",
  "try { throw 3 } catch (e) { e + 1 }",
  "do try { 1 } finally { 2; break } while (false)",
  "with ({ a: 5 }) a",
  "'use strict'",
  "'a'\n'b'",
  "1, 2",
  "({ a: 1 })",
  "{ a: 1 }",
  "1 // a comment",
  "var a = 1\n;[a]",
  "var a = 1\n++a",
  "var $value = 7; $value + 1",
  "(function () {}).name",
  "if (1) function f() {}",
  "var a = []; a.push(1)\nif (a.length) a\nelse 0",
  "1\n<!-- an HTML comment",
  "",
])("%j gives what eval gives", async (code) => {
  expect(await run(js(code))).toEqual(evalOf(code));
});

/** Statements in which every jump has a target, every loop ends, and every throw is caught. */
function statement(depth, scope) {
  const number = fc.nat(99);
  const test = fc.constantFrom("true", "false", "n++ % 2");
  const jumps = [
    ...(scope.canBreak ? ["break;"] : []),
    ...(scope.canContinue ? ["continue;"] : []),
    ...(scope.canThrow ? ["throw 0;"] : []),
    ...scope.jumps,
  ];
  const leaf = fc.oneof(
    number.map((n) => `${n};`),
    number.map((n) => `"s${n}"\n`),
    fc.constantFrom(";", "n++;", "var v = 1;", "{ let l = 2 }", "{}"),
    fc.constantFrom(";", ...jumps),
  );
  if (depth === 0) return leaf;
  const one = (more = {}) => fc.constant(null).chain(() => statement(depth - 1, { ...scope, ...more }));
  const many = (more = {}) => fc.array(one(more), { maxLength: 3 }).map((list) => list.join(" "));
  const shape = (parts, ...holes) => fc.tuple(...holes).map((filled) => String.raw({ raw: parts }, ...filled));
  const loop = { canBreak: true, canContinue: true };
  const label = `l${depth}`;
  const named = (...kinds) => ({ jumps: [...scope.jumps, ...kinds.map((kind) => `${kind} ${label};`)] });
  const inCase = many({ canBreak: true });
  return fc.oneof(
    leaf,
    shape`{ ${many()} }`,
    shape`if (${test}) ${one()}`,
    shape`if (${test}) { ${many()} } else ${one()}`,
    shape`for (const item of ${fc.constantFrom("[]", "[1]", "[1, 2]")}) ${one(loop)}`,
    shape`do { ${many(loop)} } while (false);`,
    shape`${fc.constant(label)}: for (let i = 0; i < 2; i++) { ${many({ ...loop, ...named("break", "continue") })} }`,
    shape`${fc.constant(label)}: { ${many(named("break"))} }`,
    shape`switch (${fc.nat(2)}) { case 0: ${inCase} default: ${inCase} case 1: ${inCase} }`,
    shape`try { ${many({ canThrow: true })} } catch { ${many()} }`,
    // Against the standard, V8 keeps the value of a `try` whose `finally` throws.
    shape`try { ${many()} } finally { ${many({ canThrow: false })} }`,
  );
}

const script = fc.array(statement(3, { jumps: [] }), { maxLength: 3 }).map((list) => `var n = 0; ${list.join(" ")}`);

test.each([
  ["JavaScript", js, 1_500],
  ["TypeScript", ts, 300],
])("any nesting of statements in %s gives what eval gives", async (_, source, numRuns) => {
  const property = fc.asyncProperty(script, async (code) => {
    expect(await run(source(code))).toEqual(evalOf(code));
  });
  await fc.assert(property, { seed: 1, numRuns });
});

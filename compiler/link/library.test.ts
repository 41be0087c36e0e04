import { describe, expect, test } from "vitest";
import { bundleLibrary } from "../../test/libraries.ts";
import { accepted, js, rejected, run, runProgram, ts } from "../test/quickjs.ts";

const stored = async (specifiers, options) =>
  Object.fromEntries(await Promise.all(specifiers.map(async (name) => [name, await bundleLibrary(name, options)])));

describe.each([{ minify: false }, { minify: true }])("bundled with %j", (options) => {
  // Luxon asks Intl for the system's locale, and bare QuickJS has no Intl.
  const prelude = "globalThis.Intl = { DateTimeFormat: class { resolvedOptions() { return { locale: 'en-US' } } } }";

  test.each([
    ["zod", "{ z }", ({ z }) => z.object({ n: z.coerce.number().min(2) }).safeParse({ n: "1" }).error.issues],
    ["lodash-es", "{ groupBy, chunk }", ({ groupBy, chunk }) => groupBy(chunk([1, 2, 3], 2), "length")],
    ["date-fns", "{ addDays, format }", ({ addDays, format }) => format(addDays(new Date(2024, 1, 28), 2), "PPPP")],
    ["luxon", "{ DateTime }", ({ DateTime }) => DateTime.utc(2024, 1, 31).plus({ months: 1 }).toISO()],
    ["uuid", "{ v5 }", ({ v5 }) => v5("example", v5.DNS)],
    ["papaparse", "{ parse }", ({ parse }) => parse('a,b\n1,"x,y"', { header: true }).data],
    ["marked", "{ marked }", ({ marked }) => marked.parse("# Title\n\n- *one*\n- [two](/2)")],
  ])("%s gives Node's answer", async (name, names, use) => {
    const source = {
      ...js(`import ${names} from "${name}"; (${use})(${names})`),
      libraries: await stored([name], options),
    };
    const compiled = await accepted(source);
    const inNode = await import(name);
    expect(compiled).toMatchObject({ libraries: [name], warnings: [] });
    expect(runProgram(compiled.program, { prelude })).toEqual(use(name === "papaparse" ? inNode.default : inNode));
  });

  test.each([
    ["zod", "import * as z from 'zod'; z.string().parse('a')"],
    ["zod", "import { z, ZodError } from 'zod'; z.string().parse('a') || ZodError"],
    ["zod", "import z from 'zod'\nexport default () => z.string().parse('a')"],
    ["date-fns", "import { isLeapYear } from 'date-fns'; isLeapYear(0) || 'a'"],
  ])("most of %s is left out of %j", async (name, code) => {
    const libraries = await stored([name], options);
    const { program } = await accepted({ ...js(code), libraries });
    const whole = await accepted({ ...js(`import * as all from "${name}"; all`), libraries });
    expect(program.code.length).toBeLessThan(whole.program.code.length / 2);
    expect(runProgram(program)).toBe("a");
  });

  describe("React", () => {
    // react-dom/server makes these as it loads, though renderToString uses neither.
    const prelude = "var TextEncoder = class { encode() { return [] } }, MessageChannel = class { port1 = {} }";
    const page = (body) => ({
      "index.tsx": `import React, { useState } from "react";
        import { renderToString } from "react-dom/server";
        const Row = ({ n }: { n: number }) => { ${body} };
        export default () => renderToString(<><ul>{[1, 2].map((n) => <Row key={n} n={n} />)}</ul><hr /></>);`,
    });
    const html = "<ul><li>1</li><li>2</li></ul><hr/>";

    test.each([[["react", "react/jsx-runtime", "react-dom/server"]], [["react", "react-dom/server"]]])(
      "renders from the separate bundles %j",
      async (names) => {
        const source = {
          files: page("return React.createElement('li', null, n)"),
          libraries: await stored(names, options),
        };
        expect(await run(source, { prelude })).toBe(html);
      },
    );

    test("has working hooks when the other bundles leave react external", async () => {
      const libraries = {
        ...(await stored(["react"], options)),
        ...(await stored(["react/jsx-runtime", "react-dom/server"], { ...options, external: ["react"] })),
      };
      const compiled = await accepted({ files: page("return <li>{useState(n)[0]}</li>"), libraries });
      expect(compiled.libraries).toEqual(["react", "react-dom/server", "react/jsx-runtime"]);
      expect(runProgram(compiled.program, { prelude })).toBe(html);
    });
  });
});

test("zod's `z` is whole where it is used as a value, and the same in every file", async () => {
  const files = {
    "index.ts":
      "import { z } from 'zod'; import { S } from './s'; [S instanceof z.ZodString, 'de' in z['loc' + 'ales']]",
    "s.ts": "import { z as y } from 'zod'; export const S: y.ZodType = y.string()",
  };
  expect(await run({ files, libraries: await stored(["zod"]) })).toEqual([true, true]);
});

test("a call that only looks like a bundler's namespace still runs", async () => {
  const libraries = {
    a: "var note = () => { globalThis.ran = 1 }; var ns = {}; note(ns, { ns: () => ns }); export { ns }",
  };
  expect(await run({ ...js("import 'a'; ran"), libraries })).toBe(1);
});

test("only the libraries that are reached are read and listed", async () => {
  const libraries = {
    a: "export { default } from 'b'",
    b: "export default 1",
    types: "export const T = 1",
    c: "const =",
  };
  const compiled = await accepted({ ...ts("import a from 'a'; import { T } from 'types'; a as T"), libraries });
  expect(compiled.libraries).toEqual(["a", "b"]);
});

test("a library that does not parse is named", async () => {
  for (const code of ["import 'a'", "import { b } from 'a'; b"]) {
    expect((await rejected({ ...js(code), libraries: { a: "\nconst =" } })).errors).toMatchObject([
      { file: "a", line: 2 },
    ]);
  }
});

test("a library cannot import the script's files", async () => {
  const source = { files: { "index.js": "import 'a'", "own.js": "" }, libraries: { a: "import './own.js'" } };
  expect(await rejected(source)).toMatchObject({ code: "import_denied" });
});

test("a library's new text replaces its old one", async () => {
  for (const n of [1, 2]) {
    expect(await run({ ...js("import n from 'a'; n"), libraries: { a: `export default ${n}` } })).toBe(n);
  }
});

test.each([
  "export default await 7",
  "let n; for await (n of [7]); export default n",
  "export { default } from 'inner'",
])("a library with only a default export may await as it loads: %s", async (a) => {
  const libraries = { a, inner: "export default await 7" };
  expect(await run({ ...js("import n from 'a'; n"), libraries })).toBe(7);
});

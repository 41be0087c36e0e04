import { build } from "esbuild";
import { expect, test } from "vitest";
import { packagePath } from "../../../core/paths.ts";
import { bundleLibrary } from "../../../test/libraries.ts";
import { askNode } from "../../../test/like-node.ts";
import { load, openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();

const SCRIPTS = {
  zod: `import { z } from "zod";
    const Order = z.object({ id: z.uuid(), email: z.email(), site: z.url(), at: z.coerce.date(), items: z.array(z.number().positive()).min(1) });
    const good = { id: "9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d", email: "a@example.com", site: "https://example.com", at: "2024-01-05", items: [1] };
    export default () => [Order.parse(good), Order.safeParse({ ...good, site: "nope", items: [-1] }).error.issues, z.base64().safeParse("YQ=").success]`,
  "lodash-es": `import { camelCase, cloneDeep, debounce, groupBy, isEqual, merge, orderBy } from "lodash-es";
    const rows = [{ k: "b", n: 1, at: new Date(0) }, { k: "a", n: 2, set: new Set([1]) }, { k: "b", n: 3 }];
    export default async () => [groupBy(rows, "k").b, orderBy(rows, "n", "desc")[0], isEqual(cloneDeep(rows), rows), camelCase("Déjà vu"),
      merge({ a: { b: 1 } }, { a: { c: 2 } }), await new Promise((resolve) => { const late = debounce(resolve, 2); late(1); late(2); })]`,
  "date-fns": `import { addBusinessDays, format, formatDistance, intlFormat, intlFormatDistance, parse, parseISO } from "date-fns";
    export default () => { const day = parseISO("2024-02-28T23:30:00+02:00");
      return [format(addBusinessDays(day, 3), "PPPPpppp"), formatDistance(day, 0), intlFormat(day, { month: "long" }, { locale: "de" }),
        intlFormatDistance(day, new Date(2024, 2, 1)), parse("5.1.2024", "d.M.yyyy", day)]; }`,
  luxon: `import { DateTime, Duration, Info } from "luxon";
    export default () => { const time = DateTime.fromISO("2024-03-30T12:00", { zone: "Europe/Berlin" }).plus({ days: 1 });
      return [time.toISO(), time.setZone("Asia/Tokyo").setLocale("fr").toLocaleString(DateTime.DATETIME_FULL), time.toFormat("cccc ZZZZ"),
        time.toRelative({ base: time.plus({ weeks: 2 }) }), Duration.fromObject({ hours: 2, minutes: 1 }).toHuman(), Info.months("long", { locale: "pl" }),
        Info.getStartOfWeek({ locale: "en-US" }), DateTime.fromMillis(0).zoneName, DateTime.fromFormat("mai 2024", "LLLL yyyy", { locale: "fr" }).month]; }`,
  uuid: `import { v4, v5, v7, version } from "uuid";
    export default () => [v5("é.example.com", v5.DNS), version(v4()), version(v7()), v4() === v4()]`,
  papaparse: `import Papa from "papaparse";
    export default () => [Papa.parse('a;b\\n1;"x;""y"""\\n2024-01-05T00:00:00Z;true\\n3', { header: true, dynamicTyping: true }), Papa.unparse([{ a: "1,2", b: null }])]`,
  marked: `import { marked } from "marked";
    export default () => marked.parse("# Tïtle\\n\\n*a* **b** [c](https://example.com/é) www.example.com\\n\\n- [x] d\\n\\n| e |\\n|--:|\\n| <f> & |\\n\\n~~~js\\ng\\n~~~")`,
  "react react/jsx-runtime react-dom/server": `import { createContext, useContext, useId, useState } from "react";
    import { renderToString } from "react-dom/server";
    const Currency = createContext("USD");
    function Price({ cents }: { cents: number }) {
      const [style] = useState("currency" as const);
      return <li id={useId()} style={{ marginTop: 4 }}>{(cents / 100).toLocaleString("de", { style, currency: useContext(Currency) })} &lt;</li>;
    }
    export default () => renderToString(<Currency value="EUR"><ul>{[150, 123456].map((n) => <Price key={n} cents={n} />)}</ul></Currency>)`,
};

async function nodeAnswer(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: "tsx", resolveDir: packagePath() },
    bundle: true,
    jsx: "automatic",
    globalName: "script",
    define: { "process.env.NODE_ENV": '"production"' },
    write: false,
  });
  return askNode([[`${outputFiles[0].text}; return script.default()`]])[0].value;
}

test.each(Object.entries(SCRIPTS))("%s gives Node's answer, on later runs too", async (names, code) => {
  const specifiers = names.split(" ");
  const libraries = {};
  for (const name of specifiers)
    libraries[name] = await bundleLibrary(
      name,
      name.startsWith("react") && name !== "react" ? { external: ["react"] } : {},
    );
  const program = await load({ files: { "script.tsx": code }, libraries });
  const expected = await nodeAnswer(code);
  for (const _ of ["first", "later"]) expect(await sandbox.resultOf(program)).toEqual(expected);
  // lodash times how often it wraps a function, from its top level on.
  expect((await sandbox.run(program)).impurity).toBe(names === "lodash-es" ? "the clock" : null);
});

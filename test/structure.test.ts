import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";
import { expect, it } from "vitest";
import { packagePath } from "../core/paths.ts";

const read = (path) => readFileSync(packagePath(path), "utf8");
const filesIn = (folder, pattern) =>
  readdirSync(packagePath(folder), { recursive: true })
    .filter((name) => pattern.test(name) && !name.includes("node_modules"))
    .map((name) => join(folder, name));

const LAYERS = [...read("docs/architecture.md").matchAll(/^\| `(\w+)\/` +\|[^|]+\|([^|]*)\|$/gm)].map(
  ([, folder, imports]) => [folder, imports.trim().split(/, /)],
);
const sourceIn = (folder) => filesIn(folder, /(?<!\.test)\.tsx?$/).filter((file) => !file.includes(`${sep}test${sep}`));

it("folders import one another only as the architecture page says", () => {
  expect(LAYERS.length).toBeGreaterThan(10);
  const strays = LAYERS.flatMap(([folder, allowed]) =>
    sourceIn(folder).flatMap((file) =>
      [...read(file).matchAll(/(?:from|import\(?) ?"(\.\.?\/[^"]+)"/g)]
        .map(([, path]) => normalize(join(dirname(file), path)).split(sep)[0])
        .filter((target) => target !== folder && !allowed.includes(target) && !allowed.includes("any"))
        .map((target) => `${file} imports ${target}`),
    ),
  );
  expect(strays).toEqual([]);
});

it("every dependency is imported by the source", () => {
  const source = LAYERS.flatMap(([folder]) => sourceIn(folder).map(read)).join("\n");
  const names = Object.keys(JSON.parse(read("package.json")).dependencies);
  expect(names.filter((name) => !source.includes(`"${name}"`) && !source.includes(`"${name}/`))).toEqual([]);
});

it("the settings page lists every setting", () => {
  const names = (text) => new Set(text.match(/(?<=["`])(SCRIPTYARD_\w+|\w+_URL|PORT|HOST)(?=["`])/g));
  expect(names(read("docs/settings.md"))).toEqual(names(read("core/settings.ts")));
});

it("every link between pages leads somewhere", () => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = ["README.md", ...filesIn("docs", /\.md$/), ...filesIn("examples", /\.md$/)].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      const isGood = existsSync(packagePath(target)) && (!anchor || anchorsOf(read(target)).includes(anchor));
      return isGood ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

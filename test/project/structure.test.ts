import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, it } from "vitest";
import { packagePath } from "../../core/paths.ts";

const read = (path) => readFileSync(packagePath(path), "utf8");
const filesIn = (folder, pattern) =>
  readdirSync(packagePath(folder), { recursive: true })
    .filter((name) => pattern.test(name) && !/node_modules|^dist\b/.test(name))
    .map((name) => join(folder, name));

const rowsOf = (name) =>
  [
    ...read("docs/architecture.md").matchAll(new RegExp(`^\\| \`(${name.source})/\` +\\|[^|]+\\|([^|]*)\\|$`, "gm")),
  ].map(([, folder, imports]) => [folder, imports.trim().split(/, /)]);
const LAYERS = rowsOf(/\w+/);
const sourceIn = (folder) => filesIn(folder, /(?<!\.test)\.tsx?$/).filter((file) => !file.includes(`${sep}test${sep}`));

/** By source file, the project's files that it imports. Types count, since a reader has to follow them too. */
const IMPORTS = new Map(
  LAYERS.flatMap(([folder]) => sourceIn(folder)).map((file) => [
    file.replaceAll(sep, "/"),
    [...read(file).matchAll(/(?:from|import\(?) ?"(\.\.?\/[^"]+\.tsx?)"/g)].map(([, path]) =>
      join(dirname(file), path).replaceAll(sep, "/"),
    ),
  ]),
);

/** The rule for a file is that of its innermost folder in the page's tables. */
const RULES = rowsOf(/[\w/]+/).toSorted(([a], [b]) => b.length - a.length);
const isIn = (file, folder) => file.startsWith(`${folder}/`);

it("folders and subfolders import one another only as the architecture page says", () => {
  expect(RULES.length).toBeGreaterThan(LAYERS.length + 10);
  expect(RULES.filter(([folder]) => !existsSync(packagePath(folder)))).toEqual([]);
  const strays = [...IMPORTS].flatMap(([file, targets]) => {
    const [top, others] = LAYERS.find(([folder]) => isIn(file, folder));
    const [own, siblings] = RULES.find(([folder]) => isIn(file, folder));
    const isAllowed = (target) => {
      if (!isIn(target, top)) return others.some((folder) => folder === "any" || isIn(target, folder));
      const [home] = RULES.find(([folder]) => isIn(target, folder));
      return own === top || home === own || siblings.some((name) => home === (name === "." ? top : `${top}/${name}`));
    };
    return targets.filter((target) => !isAllowed(target)).map((target) => `${file} imports ${target}`);
  });
  expect(strays).toEqual([]);
});

it("no file imports itself, however far round", () => {
  const circles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!finished.has(file)) {
      for (const target of IMPORTS.get(file) ?? []) visit(target, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of IMPORTS.keys()) visit(file, []);
  expect(finished.size).toBeGreaterThan(400);
  expect(circles).toEqual([]);
});

it("every file that the architecture page names is there", () => {
  const named = [...read("docs/architecture.md").matchAll(/`((?:[\w-]+\/)+[\w.-]+\.ts)`/g)].map(([, path]) => path);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((path) => !existsSync(packagePath(path)))).toEqual([]);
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

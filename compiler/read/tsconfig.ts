import { posix } from "node:path";
import { parseExpression } from "@babel/parser";
import type { Node } from "@babel/types";
import type { Problem } from "../../core/errors.ts";
import { isRecord } from "../../core/json.ts";
import { problemIn } from "../source.ts";
import { cleanText, type Files, normalizePath } from "./files.ts";
import { errorAt, span } from "./parse.ts";

/** What a script's tsconfig.json says of what its code means. */
export interface TsConfig {
  /** The compiler options that esbuild acts on. */
  options: Record<string, unknown>;
  /** From the script's root. */
  baseUrl?: string;
  paths?: [pattern: string, targets: string[]][];
  warnings: Problem[];
}

const MAX_BASES = 20;
// biome-ignore format: one table
const OPTIONS = {
  target: "string", experimentalDecorators: "boolean", useDefineForClassFields: "boolean", verbatimModuleSyntax: "boolean",
  preserveValueImports: "boolean", importsNotUsedAsValues: "string", jsxFactory: "string", jsxFragmentFactory: "string",
  jsxImportSource: "string",
};

/** JSON with comments and trailing commas, which a JavaScript parser reads. */
function readJsonc(path: string, given: string): Record<string, unknown> {
  const text = cleanText(given);
  const toValue = (node: Node | null): unknown => {
    if (node?.type === "ArrayExpression") return node.elements.map(toValue);
    if (node?.type === "ObjectExpression")
      return Object.fromEntries(node.properties.map((member) => toValue(member) as [string, unknown]));
    if (node?.type === "ObjectProperty") return [toValue(node.key), toValue(node.value)];
    if (node?.type === "NullLiteral") return null;
    if (node && /^(String|Numeric|Boolean)Literal$/.test(node.type)) return Reflect.get(node, "value");
    throw errorAt({ path, text }, node ? span(node).start : 0, "This is not JSON.");
  };
  try {
    const value = /[{[]/.test(text) ? toValue(parseExpression(text)) : {};
    if (isRecord(value)) return value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw errorAt(
      { path, text },
      Reflect.get(error, "pos") ?? 0,
      `This is not JSON: ${error.message.replace(/ \(\d+:\d+\)$/, "")}`,
    );
  }
  throw errorAt({ path, text }, 0, "A tsconfig must be an object.");
}

export function readTsConfig(files: Files): TsConfig {
  const config: TsConfig = { options: {}, warnings: [] };
  const read = new Set<string>();
  let paths: { folder: string; entries: [string, unknown][] } | undefined;

  function apply(path: string): void {
    read.add(path);
    const { extends: bases = [], compilerOptions } = readJsonc(path, files.get(path) ?? "");
    const folder = posix.dirname(path);
    const warn = (message: string): number => config.warnings.push(problemIn(path, message));
    for (const base of [bases].flat().slice(0, MAX_BASES).map(String)) {
      const found = ["", ".json"]
        .map((ending) => normalizePath(`${folder}/${base}${ending}`) ?? "")
        .find((name) => files.has(name));
      if (!found)
        warn(
          `It extends ${JSON.stringify(base.slice(0, 255))}, which was not uploaded, so that has no effect. Copy its options here.`,
        );
      else if (!read.has(found) && read.size < MAX_BASES) apply(found);
    }
    const given = isRecord(compilerOptions) ? compilerOptions : {};
    for (const [name, type] of Object.entries(OPTIONS)) {
      if (typeof given[name] === type) config.options[name] = given[name];
      else if ((given[name] ?? undefined) !== undefined) warn(`"${name}" must be a ${type}, and has no effect.`);
    }
    if (given.emitDecoratorMetadata) warn('"emitDecoratorMetadata" has no effect, since types are not checked.');
    if (typeof given.baseUrl === "string") config.baseUrl = posix.join(folder, given.baseUrl);
    if (isRecord(given.paths)) paths = { folder, entries: Object.entries(given.paths) };
  }

  const own =
    [...files.keys()].find((path) => /^tsconfig\.json$/i.test(path)) ?? (files.has("jsconfig.json") && "jsconfig.json");
  if (own) apply(own);
  const root = config.baseUrl ?? paths?.folder ?? ".";
  if (paths)
    config.paths = paths.entries.map(([pattern, targets]) => [
      pattern,
      [targets].flat().map((target) => posix.join(root, `${target}`)),
    ]);
  return config;
}

/** The paths that a bare specifier may stand for, in order. The pattern with the longest start wins. */
export function aliasesOf({ paths = [], baseUrl }: TsConfig, specifier: string): string[] {
  const matches = paths.flatMap(([pattern, targets]) => {
    const [start = "", end] = pattern.split("*");
    if (end === undefined) return pattern === specifier ? [{ rank: Number.POSITIVE_INFINITY, targets }] : [];
    if (!specifier.startsWith(start) || !specifier.slice(start.length).endsWith(end)) return [];
    const middle = specifier.slice(start.length, specifier.length - end.length);
    return [{ rank: start.length, targets: targets.map((target) => target.replace("*", () => middle)) }];
  });
  const [best] = matches.sort((a, b) => b.rank - a.rank);
  return [...(best?.targets ?? []), ...(baseUrl === undefined ? [] : [`${baseUrl}/${specifier}`])].flatMap(
    (path) => normalizePath(path) ?? [],
  );
}

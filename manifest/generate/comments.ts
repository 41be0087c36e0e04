import type { Callable } from "../app/format.ts";
import { type Returns, resultOf } from "../checking/shared-fields.ts";
import { literal, parameterNames } from "./signatures.ts";

export const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export function comment(paragraphs: (string | undefined)[]): string[] {
  const lines = paragraphs
    .flatMap((paragraph) => (paragraph ? paragraph.split(/\r\n|[\n\r\u2028\u2029]/) : []))
    .map((line) => line.replaceAll("*/", "*\\/"));
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

// Each kind of declaration passes only the keys that its format checks: any other may hold anything.
export function jsDoc(
  { description, params = [], capability, deprecated, examples = [] }: Callable,
  returns?: Returns,
): string[] {
  const names = parameterNames(params);
  const result = resultOf(returns).description;
  return comment([
    description,
    ...params.map((parameter, index) => {
      const fallback = parameter.default === undefined ? "" : `Default: ${literal(parameter.default)}`;
      const about = [parameter.description, fallback].filter(Boolean).join(" ");
      return about && `@param ${names[index]} - ${about}`;
    }),
    result && `@returns ${result}`,
    capability && `@remarks Requires capability: \`${capability}\``,
    deprecated === undefined ? undefined : `@deprecated ${deprecated}`,
    ...examples.map(({ title = "", code }) => `@example ${title}\n${code}`),
  ]);
}

import { parseExpression } from "@babel/parser";
import { PLUGINS } from "../core/limits.ts";

function isOneExpression(text: string): boolean {
  if (text.length > PLUGINS.conditionChars) return false;
  try {
    // `import` would need the compiler's help, and fail all the others with it.
    return !/\bimport\s*[(.]/.test(text) && Boolean(parseExpression(text, { sourceType: "script" }));
  } catch {
    return false;
  }
}

/**
 * A plain script whose value is a boolean for each expression, with the input's members as variables. An expression
 * that throws, or does not parse, is false.
 */
export function conditionsScript(expressions: string[]): string {
  const tests = expressions.map((text) => (isOneExpression(text) ? `function () { return (\n${text}\n); }` : "null"));
  return `var tests; with (input) tests = [${tests.join(",\n")}];
tests.map(function (test) { try { return !!test(); } catch (error) { return false; } })`;
}

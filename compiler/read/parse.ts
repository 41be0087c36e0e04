import { createContext, Script } from "node:vm";
import { type ParseError, type ParserPlugin, parse } from "@babel/parser";
import type { File, Node } from "@babel/types";
import { KB, SOURCE } from "../../core/limits.ts";
import { ownTask, threadCpuMs } from "../../core/threads/cpu-time.ts";
import { CompileError, problemIn } from "../source.ts";

export interface Span {
  start: number;
  end: number;
}

/** Babel's types leave positions optional, for nodes made by hand. A parsed node has them. */
export function span(node: Pick<Node, "start" | "end">): Span {
  return node as Span;
}

export function isTypeScript(path: string): boolean {
  return /\.([cm]?ts|tsx)$/i.test(path);
}

export function errorAt(file: { path: string; text: string }, offset: number, message: string): CompileError {
  const { line, column } = positionAt(file.text, offset);
  return new CompileError([problemIn(file.path, message, line, column)]);
}

/** Counted from 1. Only LF ends a line, as in editors and in QuickJS; Babel would count U+2028 too. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf("\n"); end !== -1 && end < offset; end = text.indexOf("\n", start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

const PROPOSALS: ParserPlugin[] = ["decorators", "decoratorAutoAccessors", "deprecatedImportAssert"];

// Wrong in a classic script, but fine once it has been rewritten.
const TOLERATED = new Set(["ImportMetaOutsideModule", "UnexpectedUsingDeclaration"]);

type Attempt = { ast: ReturnType<typeof parse> } | { error: ParseError };

// Only at the top level: a plain script may have `export` inside a namespace.
function hasModuleSyntax(ast: File): boolean {
  return ast.program.body.some((node) => /^(TS)?(Import|Export)/.test(node.type));
}

function attempt(text: string, sourceType: "script" | "module", dialect: ParserPlugin[]): Attempt {
  try {
    const ast = parse(text, {
      sourceType,
      plugins: [...dialect, ...PROPOSALS],
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      createImportExpressions: true,
      attachComment: false,
      errorRecovery: true,
    });
    // In TypeScript, Babel also objects to mistakes in types, which do not stop a program. esbuild judges those files.
    const matters = dialect.includes("typescript")
      ? (error: ParseError) => error.reasonCode === "ImportOutsideModule" && hasModuleSyntax(ast)
      : (error: ParseError) => !TOLERATED.has(error.reasonCode);
    const error = ast.errors?.find(matters);
    return error ? { error } : { ast };
  } catch (error) {
    if (error instanceof SyntaxError) return { error: error as ParseError };
    throw error;
  }
}

function parseDialect(text: string, dialect: ParserPlugin[]): Attempt {
  if (!/\b(import|export)\b/.test(text)) return attempt(text, "script", dialect);
  const module = attempt(text, "module", dialect);
  if ("ast" in module && hasModuleSyntax(module.ast)) return module;
  const script = attempt(text, "script", dialect);
  return "error" in script && "error" in module && looksLikeModule(text, script.error) ? module : script;
}

function looksLikeModule(text: string, asScript: ParseError): boolean {
  return asScript.reasonCode === "ImportOutsideModule" || /^[ \t]*(export\b|import\b(?!\s*[(.]))/m.test(text);
}

function parseAnyDialect(path: string, text: string, typed: boolean): Attempt {
  if (!typed) return parseDialect(text, ["jsx"]);
  if (/\.tsx$/i.test(path)) return parseDialect(text, ["typescript", "jsx"]);
  // Inline TypeScript has no extension to say whether `<T>` is a cast or a tag.
  const plain = parseDialect(text, ["typescript"]);
  if ("ast" in plain || !text.includes("<")) return plain;
  const tagged = parseDialect(text, ["typescript", "jsx"]);
  return "ast" in tagged || tagged.error.loc.index > plain.error.loc.index ? tagged : plain;
}

const runner = new Script("work()");
const runnerContext = createContext({ work: null });

const PARSE_MS = SOURCE.compileTimeoutMs * 0.8;
const task = ownTask();

// Babel backtracks exponentially on some TypeScript. Stopping the parse before the compiler's own deadline lets the
// error name the file. The watchdog costs a thread start, so small JavaScript goes without.
function parseInTime(path: string, text: string, typed: boolean, timeout = PARSE_MS): Attempt | null {
  if (!typed && text.length <= 64 * KB) return parseAnyDialect(path, text, typed);
  runnerContext.work = () => parseAnyDialect(path, text, typed);
  const cpuBeforeMs = threadCpuMs(task);
  try {
    return runner.runInContext(runnerContext, { timeout });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    // On a busy machine the time can pass with little of it spent on the file.
    return threadCpuMs(task) - cpuBeforeMs < PARSE_MS / 2 ? parseInTime(path, text, typed, 2 * timeout) : null;
  } finally {
    runnerContext.work = null;
  }
}

const TOO_SLOW = "This file took too long to parse. Simplify its most deeply nested expressions.";
const IS_TYPESCRIPT =
  '. This looks like TypeScript: name the file .ts, or send inline code with "language": "typescript".';

/** Parses as a module if the text has import or export declarations, else as a sloppy script. */
export function parseFile(path: string, text: string, typed: boolean): File {
  const result = parseInTime(path, text, typed);
  if (!result) throw errorAt({ path, text }, 0, TOO_SLOW);
  if ("ast" in result) return result.ast;
  const asTyped = typed ? null : parseInTime(path, text, true);
  const message = describe(result.error, text);
  const isTyped = asTyped && "ast" in asTyped && !asTyped.ast.errors?.length;
  throw errorAt({ path, text }, result.error.loc.index, isTyped ? message.replace(/\.?$/, IS_TYPESCRIPT) : message);
}

function describe(error: ParseError, text: string): string {
  // The original tells the author to enable a Babel plugin, which they cannot do.
  if (/^Missing(OneOf)?Plugins?$/.test(error.reasonCode)) return "This syntax is not standard JavaScript.";
  const [token] = /^([\w$]+|.)/su.exec(text.slice(error.loc.index, error.loc.index + 40)) ?? [];
  return error.message
    .replace(/ \(\d+:\d+\)$/, "")
    .replace(/^Unexpected token(?=,|$)/, () =>
      token ? `Unexpected ${JSON.stringify(token)}` : "Unexpected end of file",
    )
    .slice(0, 500);
}

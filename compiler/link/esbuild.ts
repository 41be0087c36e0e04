import { TraceMap } from "@jridgewell/trace-mapping";
import * as esbuild from "esbuild";
import type { Problem } from "../../core/errors.ts";
import { composeMap, placeOfEsbuild } from "../maps/source-map.ts";
import { LINKED_REQUIRE, type Rewritten } from "../rewrite/module.ts";
import { CompileError, problemIn, sourceError } from "../source.ts";

export const MAX_PROBLEMS = 20;

export const ESBUILD_OPTIONS = {
  target: "esnext",
  // All that QuickJS lacks of what esbuild can parse.
  supported: { decorators: false, using: false },
  // Defining `require` keeps esbuild from supplying one, and from following calls to it.
  define: {
    "process.env.NODE_ENV": '"production"',
    require: "globalThis.require",
    [LINKED_REQUIRE]: "require",
  },
  jsx: "automatic",
  keepNames: true,
  legalComments: "none",
  sourcemap: "external",
  sourcesContent: false,
  tsconfigRaw: "{}",
  logLevel: "silent",
  logOverride: { "unsupported-jsx-comment": "silent", "direct-eval": "silent", "assign-to-define": "silent" },
} satisfies esbuild.CommonOptions;

/** For a program that may use AsyncLocalStorage, whose stores follow `then`, and cannot follow the engine's `await`. */
export const WITHOUT_AWAIT = {
  supported: { ...ESBUILD_OPTIONS.supported, "async-await": false, "async-generator": false, "for-await": false },
} satisfies esbuild.CommonOptions;

/** esbuild follows only a file's last map comment, perhaps to the disk. This one leads nowhere. */
export function esbuildText({ text, loader }: Rewritten): string {
  return loader === "json" ? text : `${text}\n//# sourceMappingURL=about:blank`;
}

export function isEsbuildFailure(error: unknown): error is esbuild.TransformFailure {
  return error instanceof Error && "errors" in error;
}

/** esbuild's process can die under us: Ctrl-C reaches the whole process group. A new one gets a second try. */
export async function withEsbuild<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 0; attempt < 2; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Error && /^The service (was stopped|is no longer running)/.test(error.message)))
        throw error;
      await esbuild.stop();
    }
  }
  throw sourceError("The compiler crashed on this source. Look for very deep nesting or very long expressions.");
}

/** One of esbuild's messages, at its place in the author's text. */
export function toProblem(message: string, location: esbuild.Location | null, input: Rewritten | undefined): Problem {
  const text = message.slice(0, 1_000);
  if (!location || !input) return { path: "files", message: text };
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length;
  const place = placeOfEsbuild(input, location.line - 1, column);
  if (place) return problemIn(place.original.path, text, place.line + 1, place.column + 1);
  return input.originals[0] ? problemIn(input.originals[0].path, text) : { path: "files", message: text };
}

export interface Output {
  code: string;
  map: string;
  warnings: Problem[];
}

/** Erases types and lowers syntax in text that imports nothing. */
export async function transpile(input: Rewritten, around: esbuild.TransformOptions): Promise<Output> {
  const problems = (messages: esbuild.Message[]) =>
    messages.slice(0, MAX_PROBLEMS).map(({ text, location }) => toProblem(text, location, input));
  try {
    const options = { ...ESBUILD_OPTIONS, ...around, loader: input.loader };
    const { code, map, warnings } = await withEsbuild(() => esbuild.transform(esbuildText(input), options));
    return {
      code,
      map: composeMap(new TraceMap(map), (_, line, column) => placeOfEsbuild(input, line, column)),
      warnings: problems(warnings),
    };
  } catch (error) {
    throw isEsbuildFailure(error) ? new CompileError(problems(error.errors)) : error;
  }
}

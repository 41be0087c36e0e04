/** Among the declarations that the checker is built with, the one that an app's own replace. */
export const APP_TYPES = "/types/app.d.ts";
/** The parts of the language that the sandbox has. */
export const LIBS = ["es2024", "esnext.collection", "esnext.float16", "esnext.iterator"];

/** What is checked: a script's files, and the types of its app if it has one. */
export interface Project {
  files: Record<string, string>;
  appTypes?: string | undefined;
  /** By specifier, the source of each stored library that the files import. */
  libraries?: Record<string, string> | undefined;
}

/** `from` and `to` are offsets in the file. */
export interface TypeProblem {
  path: string;
  from: number;
  to: number;
  line: number;
  column: number;
  message: string;
}

export interface Explanation {
  signature: string;
  about: string;
}

export interface Suggestion extends Partial<Explanation> {
  name: string;
  /** TypeScript's order: the lower, the likelier. */
  rank: number;
}

export interface Checker {
  problems(project: Project): TypeProblem[];
  suggest(project: Project, path: string, at: number): Suggestion[];
  explain(project: Project, path: string, at: number): Explanation | undefined;
}

export interface Question {
  id: number;
  method: keyof Checker;
  args: unknown[];
}

export interface Answer {
  id: number;
  value?: unknown;
  error?: string;
}

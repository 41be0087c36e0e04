/** A compiled script: what the compiler makes, a version stores and the sandbox loads. */
export interface Program {
  /** Self-contained: it imports nothing and has no hashbang. */
  code: string;
  /**
   * - `module`: an ES module, whose exports are called.
   * - `plain`: a classic script that evaluates to one async function, which runs the author's statements
   *   and returns their value.
   * - `plain-module`: the same function as the default export of an ES module, for a plain script with imports.
   * - `commonjs`: an ES module whose default export is the entry's `module.exports`.
   */
  format: "module" | "plain" | "plain-module" | "commonjs";
  /** A source map from `code` to the author's files, with their text. Null when `code` is the entry file, unmoved. */
  map: string | null;
  /** The entry's path. */
  entry: string;
}

/** A statement's first word, in lower case, after any comments and brackets. Empty where it has none. */
export function firstKeyword(sql: string): string {
  const token = /[\s(]{1,1000}|--[^\n\r]*|\/\*|(\w{1,32})/y;
  const inComment = /\/\*|\*\//g;
  for (let match = token.exec(sql); match; match = token.exec(sql)) {
    if (match[1]) return match[1].toLowerCase();
    if (match[0] !== "/*") continue;
    // Postgres's comments nest.
    inComment.lastIndex = token.lastIndex;
    for (let depth = 1; depth > 0; ) {
      const [found] = inComment.exec(sql) ?? [];
      if (!found) return "";
      depth += found === "/*" ? 1 : -1;
    }
    token.lastIndex = inComment.lastIndex;
  }
  return "";
}

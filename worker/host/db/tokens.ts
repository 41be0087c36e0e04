// Splits SQL far enough to tell its words from its comments and quoted text. The time taken is linear in its length.

export interface Token {
  /** A `word` is in lower case. A `name` was in double quotes, and `text` in single or dollar quotes. */
  kind: "word" | "name" | "text" | "sign";
  value: string;
}

/** Postgres's comments nest. */
function endOfComment(sql: string, start: number): number {
  const mark = /\/\*|\*\//g;
  mark.lastIndex = start;
  for (let depth = 1; depth > 0; ) {
    const [found] = mark.exec(sql) ?? [];
    if (!found) return sql.length;
    depth += found === "/*" ? 1 : -1;
  }
  return mark.lastIndex;
}

/** Where the text ends that `opening` has begun. A doubled quote reads as two texts side by side. */
function endOfQuoted(sql: string, start: number, opening: string): number {
  if (!/^e'$/i.test(opening)) {
    const end = sql.indexOf(opening, start);
    return end < 0 ? sql.length : end;
  }
  let at = start;
  while (at < sql.length && (sql[at] !== "'" || sql[at + 1] === "'")) at += sql[at] === "\\" || sql[at] === "'" ? 2 : 1;
  return at;
}

/** The first `most` tokens. */
export function tokensOf(sql: string, most: number): Token[] {
  const next = /\s{1,1000}|--[^\n\r]*|(\/\*)|([eE]?'|"|\$(?:[A-Za-z_]\w{0,62})?\$)|([\w$\x80-\uffff]{1,63})|(.)/sy;
  const tokens: Token[] = [];
  for (let match = next.exec(sql); match && tokens.length < most; match = next.exec(sql)) {
    const [, comment, opening, word, sign] = match;
    if (word) tokens.push({ kind: "word", value: word.toLowerCase() });
    else if (sign) tokens.push({ kind: "sign", value: sign });
    else if (comment) next.lastIndex = endOfComment(sql, next.lastIndex);
    else if (opening) {
      const end = endOfQuoted(sql, next.lastIndex, opening);
      tokens.push({ kind: opening === '"' ? "name" : "text", value: sql.slice(next.lastIndex, end) });
      next.lastIndex = end + opening.replace(/^e/i, "").length;
    }
  }
  return tokens;
}

/** The words that a statement starts with, after any comments and brackets. */
export function leadingWords(sql: string): string[] {
  const tokens = tokensOf(sql, 100).filter(({ kind, value }) => kind !== "sign" || value !== "(");
  const end = tokens.findIndex(({ kind }) => kind !== "word");
  return tokens.slice(0, end < 0 ? undefined : end).map(({ value }) => value);
}

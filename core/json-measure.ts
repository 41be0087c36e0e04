export interface JsonMeasure {
  /** At every depth, lists and objects included. */
  values: number;
  /** The members or items of the outermost value. */
  parts: number;
}

const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Accepts what `JSON.parse` accepts, and throws a SyntaxError for the rest. It builds nothing, where parsing millions of
 * small values holds up the process for over a second.
 */
export function measureJson(text: string): JsonMeasure {
  const measure = { values: 0, parts: 0 };
  const closers: string[] = [];
  let at = 0;

  function fail(): never {
    throw new SyntaxError(at < text.length ? `Unexpected character at position ${at}` : "Unexpected end of input");
  }

  /** The next character that is not white space. */
  function peek(): string | undefined {
    for (let next = text[at]; next === " " || next === "\n" || next === "\r" || next === "\t"; ) next = text[++at];
    return text[at];
  }

  function expect(character: string): void {
    if (peek() !== character) fail();
    at++;
  }

  function skip(pattern: RegExp): void {
    pattern.lastIndex = at;
    at = pattern.test(text) ? pattern.lastIndex : fail();
  }

  function skipString(): void {
    expect('"');
    for (skip(PLAIN_TEXT); text[at] !== '"'; skip(PLAIN_TEXT)) skip(ESCAPE);
    at++;
  }

  for (;;) {
    measure.values++;
    if (closers.length === 1) measure.parts++;
    if (closers.at(-1) === "}") {
      skipString();
      expect(":");
    }
    const first = peek();
    if (first === "[" || first === "{") {
      at++;
      closers.push(first === "[" ? "]" : "}");
      if (peek() !== closers.at(-1)) continue;
    } else if (first === '"') skipString();
    else skip(SCALAR);

    for (; closers.length > 0 && peek() === closers.at(-1); at++) closers.pop();
    if (closers.length === 0) return peek() === undefined ? measure : fail();
    expect(",");
  }
}

import { throttle } from "./concurrency/throttle.ts";
import { REQUEST } from "./limits.ts";

export interface JsonMeasure {
  /** At every depth, lists and objects included. */
  values: number;
  /** The members of the outermost value, or its items with no name, as text. It stops at one more than `mostParts`. */
  parts: [name: string, value: string][];
  /** Past a request's limit, the rest of the text is not looked at. */
  isTooDeep: boolean;
}

// No `+` here. Once V8 has stopped optimising expressions, it takes stack for each character, where `*` takes none.
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d\d*)?(?:[eE][+-]?\d\d*)?/y;
/** A stretch of a string, short enough for the expression's stack. */
const CHARACTERS = /(?:[ !#-[\]-\uffff][ !#-[\]-\uffff]*|\\["\\/bfnrt]|\\u[\da-fA-F]{4}){1,1000}/y;
/** A request's own levels around an input do not count. */
export const BODY_DEPTH = REQUEST.jsonDepth + 2;
const VALUES_IN_A_STEP = 20_000;

function* scan(text: string, mostParts: number): Generator<void, JsonMeasure> {
  const measure: JsonMeasure = { values: 0, parts: [], isTooDeep: false };
  const closers: string[] = [];
  let [at, name, start] = [0, "", 0];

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
    while (text[at] !== '"') skip(CHARACTERS);
    at++;
  }

  const isAtPart = (): boolean => closers.length === 1 && measure.parts.length <= mostParts;

  for (;;) {
    if (++measure.values % VALUES_IN_A_STEP === 0) yield;
    if (closers.at(-1) === "}") {
      const from = at;
      skipString();
      if (isAtPart()) name = JSON.parse(text.slice(from, at));
      expect(":");
    }
    const first = peek();
    if (isAtPart()) start = at;
    if (first === "[" || first === "{") {
      at++;
      if (closers.push(first === "[" ? "]" : "}") > BODY_DEPTH) return { ...measure, isTooDeep: true };
      if (peek() !== closers.at(-1)) continue;
      at++;
      closers.pop();
    } else if (first === '"') skipString();
    else skip(SCALAR);

    for (; closers.length > 0; at++, closers.pop()) {
      if (isAtPart()) measure.parts.push([name, text.slice(start, at)]);
      if (peek() !== closers.at(-1)) break;
    }
    if (closers.length === 0) return peek() === undefined ? measure : fail();
    expect(",");
  }
}

/**
 * Accepts what `JSON.parse` accepts, and throws a SyntaxError for the rest. It builds nothing, and lets other work go
 * on between its steps, where parsing millions of small values holds up the process for over a second.
 */
export async function measureJson(text: string, mostParts = 0, tenantId = ""): Promise<JsonMeasure> {
  const steps = scan(text, mostParts);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await throttle.yield(tenantId);
  }
}

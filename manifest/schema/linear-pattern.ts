// RE2 matches in time that is known beforehand, so only it may run a tenant's pattern on the main thread.

// An escape with braces, any other escape, a class, a counted repeat, or one character.
const TOKEN = /\\[pPux]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{(\d+)(?:,(\d*))?\}|./gs;

/** About how many instructions a pattern compiles to. Compiling cannot be interrupted, so this comes first. */
export function estimateInstructions(source: string): number {
  const outer: number[] = [];
  let size = 0;
  let last = 0;
  for (const [token, least, most] of source.matchAll(TOKEN)) {
    if (token === "(") {
      outer.push(size);
      size = 1;
    } else if (token === ")") {
      last = size;
      size += outer.pop() ?? 0;
    } else if (least !== undefined) size += last * Number(most || least);
    else {
      last = 1;
      size++;
    }
  }
  return size;
}

const SPACE = String.raw`\t-\r \xa0\x{1680}\x{2000}-\x{200a}\x{2028}\x{2029}\x{202f}\x{205f}\x{3000}\x{feff}`;
const NOT_SPACE =
  String.raw`\x00-\x08\x0e-\x1f!-\x9f\xa1-\x{167f}\x{1681}-\x{1fff}\x{200b}-\x{2027}\x{202a}-\x{202e}` +
  String.raw`\x{2030}-\x{205e}\x{2060}-\x{2fff}\x{3001}-\x{fefe}\x{ff00}-\x{10ffff}`;
const DOT = String.raw`[^\n\r\x{2028}\x{2029}]`;

// An empty class, a count with a leading zero, or half of a surrogate pair.
const READ_OTHERWISE = /\[\^?\]|[{,]0\d|\\u\{?0*[dD][89a-fA-F]|\p{Cs}/u;
const PIECE = /\\u\{\w+\}|\\u\w{4}|\\.|./gsu;

function escapeInRe2(piece: string, isInClass: boolean): string | undefined {
  const letter = piece.charAt(1);
  if (letter === "u") return `\\x{${piece.slice(2).replace(/[{}]/g, "")}}`;
  if (letter === "s" || letter === "S") {
    const ranges = letter === "s" ? SPACE : NOT_SPACE;
    return isInClass ? ranges : `[${ranges}]`;
  }
  return /[\dckpP]/.test(letter) || (letter === "b" && isInClass) ? undefined : piece;
}

/** A pattern that is valid under the `u` flag in RE2's syntax, or undefined where RE2 cannot say exactly the same. */
export function inRe2Syntax(source: string): string | undefined {
  if (READ_OTHERWISE.test(source)) return undefined;
  let [written, isInClass] = ["", false];
  for (const { 0: piece, index } of source.matchAll(PIECE)) {
    let same: string | undefined = piece;
    if (piece.startsWith("\\")) same = escapeInRe2(piece, isInClass);
    else if (isInClass) {
      isInClass = piece !== "]";
      if (piece === "[") same = "\\[";
    } else if (piece === "[") isInClass = true;
    else if (piece === ".") same = DOT;
    else if (piece === "(" && source[index + 1] === "?" && source[index + 2] !== ":") same = undefined;
    if (same === undefined) return undefined;
    written += same;
  }
  return written;
}

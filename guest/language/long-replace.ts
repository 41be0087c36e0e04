// A global `replace` that keeps only its output, and not every match.

type Replacement = string | ((...args: unknown[]) => unknown);

const PIECES = 4_096;

function expand(template: string, match: RegExpExecArray): string {
  let [text, copied] = ["", 0];
  for (let at = template.indexOf("$"); at >= 0; at = template.indexOf("$", Math.max(copied, at + 1))) {
    const [value, length] = referenceAt(template, at, match) ?? [];
    if (length === undefined) continue;
    text += template.slice(copied, at) + (value ?? "");
    copied = at + length;
  }
  return text + template.slice(copied);
}

function referenceAt(template: string, at: number, match: RegExpExecArray): [string | undefined, number] | undefined {
  const next = template.charAt(at + 1);
  if (next === "$" || next === "&") return [next === "$" ? next : match[0], 2];
  if (next === "`") return [match.input.slice(0, match.index), 2];
  if (next === "'") return [match.input.slice(match.index + match[0].length), 2];
  const end = next === "<" && match.groups ? template.indexOf(">", at) : -1;
  if (end > 0) return [match.groups?.[template.slice(at + 2, end)], end + 1 - at];
  for (const digits of [template.slice(at + 1, at + 3), next]) {
    const isNumber = [...digits].every((char) => char >= "0" && char <= "9");
    if (isNumber && Number(digits) >= 1 && Number(digits) < match.length)
      return [match[Number(digits)], 1 + digits.length];
  }
  return undefined;
}

export function replaceLong(pattern: RegExp, text: string, given: unknown): string {
  const replacement = typeof given === "function" ? (given as Replacement) : `${given}`;
  const isWide = /[uv]/.test(pattern.flags);
  const isLiteral = typeof replacement === "string" && !replacement.includes("$");
  const [joined, pieces]: [string[], string[]] = [[], []];
  let copied = 0;
  for (let from = 0; ; ) {
    // A function may use the same pattern meanwhile.
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (!match) return joined.join("") + pieces.join("") + text.slice(copied);
    const { index, groups } = match;
    pieces.push(text.slice(copied, index));
    copied = index + match[0].length;
    from = copied > index ? copied : index + (isWide && (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
    pattern.lastIndex = 0;
    if (typeof replacement === "string") pieces.push(isLiteral ? replacement : expand(replacement, match));
    else pieces.push(`${groups ? replacement(...match, index, text, groups) : replacement(...match, index, text)}`);
    if (pieces.length >= PIECES) joined.push(pieces.splice(0).join(""));
  }
}

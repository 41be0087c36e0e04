const hex = (char: string): string => `\\x${char.charCodeAt(0).toString(16)}`;

/** An escape, a group's flags, a bracket, a hyphen or a slash, or a run of one mark. */
const TOKEN = /\\.|\(\?[a-z]*-[a-z]*:|[[\]/-]|([&!#%,:;<=>@`~])\1+/gs;

/**
 * A pattern for the `v` flag, written so that QuickJS takes it. It holds what is outside a class to the rules for what
 * is inside, and refuses the escapes that those rules call for.
 */
export function mendUnicodeSets(pattern: string): string {
  let depth = 0;
  return pattern.replace(TOKEN, (token) => {
    const [first = "", second = ""] = token;
    if (first === "\\") return depth > 0 && "&-!#%,:;<=>@`~".includes(second) ? hex(second) : token;
    if (token === "[" || token === "]") depth += token === "[" ? 1 : -1;
    if (depth > 0 || "[](".includes(first)) return token;
    return second ? first + hex(first).repeat(token.length - 1) : hex(first);
  });
}

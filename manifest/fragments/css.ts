import { type CSSToken, TokenType, tokenize } from "@csstools/css-tokenizer";
import { words } from "../app/globals.ts";

// Functions are allowed by name, since `url` is not the only one that loads: `image-set` takes a plain string.
const FUNCTIONS = words(`
  rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark
  calc min max clamp round mod rem abs sign sin cos tan asin acos atan atan2 pow sqrt hypot log exp var env attr
  linear-gradient radial-gradient conic-gradient
  repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient
  matrix matrix3d perspective rotate rotate3d rotatex rotatey rotatez scale scale3d scalex scaley scalez
  skew skewx skewy translate translate3d translatex translatey translatez
  blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia
  circle ellipse inset polygon path rect xywh cubic-bezier steps linear minmax repeat fit-content counter counters
  not is where has nth-child nth-last-child nth-of-type nth-last-of-type lang dir host part slotted selector style
`);
const AT_RULES = words("media supports container layer scope keyframes starting-style");
const SCRIPTING_PROPERTIES = words("behavior -ms-behavior -moz-binding");

function isInert(token: CSSToken): boolean {
  switch (token[0]) {
    case TokenType.Function:
      return FUNCTIONS.has(token[4].value.toLowerCase());
    case TokenType.AtKeyword:
      return AT_RULES.has(token[4].value.toLowerCase());
    case TokenType.URL:
    case TokenType.BadURL:
    case TokenType.BadString:
    case TokenType.CDO:
      return false;
    default:
      return true;
  }
}

/** A token in a form that holds no tag or character reference, which a `<style>` inside `<svg>` would act on. */
function spell([type, text]: CSSToken, next: string): string {
  if (type === TokenType.Comment) return "/**/";
  if (text === "<") return /[\s=]/.test(next) ? text : "< ";
  if (text === "&") return /[\w#]/.test(next) ? "&/**/" : text;
  return text.replace(/\\.|[<&]/gs, (found) => (found.endsWith("<") ? "\\3c " : found.endsWith("&") ? "\\26 " : found));
}

/** A style sheet or a `style` attribute, without any declaration or rule that could load or run something. */
export function sanitizeCss(css: string): string {
  let kept = "";
  let statement = "";
  let inert = true;
  for (const token of tokenize({ css })) {
    const [type, , , end] = token;
    if (type === TokenType.EOF) break;
    const scripts = token[0] === TokenType.Ident && SCRIPTING_PROPERTIES.has(token[4].value.toLowerCase());
    inert &&= isInert(token) && !scripts;
    statement += spell(token, css.charAt(end + 1));
    if (type !== TokenType.Semicolon && type !== TokenType.OpenCurly && type !== TokenType.CloseCurly) continue;
    if (inert) kept += statement;
    // The braces stay in pairs, so that the rules after a dropped one keep their meaning.
    else if (type === TokenType.OpenCurly) kept += ":not(*){";
    else if (type === TokenType.CloseCurly) kept += "}";
    statement = "";
    inert = true;
  }
  return inert ? kept + statement : kept;
}

/** A selector for the same elements except `<style>`, or undefined if it could break out of the brackets. */
export function excludingStyleElements(selector: string): string | undefined {
  const wrapped = `:is(${selector})`;
  const closers: TokenType[] = [];
  for (const token of tokenize({ css: wrapped })) {
    const [type, , , end] = token;
    if (!isInert(token) || type === TokenType.OpenCurly) return undefined;
    if (type === TokenType.Function || type === TokenType.OpenParen) closers.push(TokenType.CloseParen);
    else if (type === TokenType.OpenSquare) closers.push(TokenType.CloseSquare);
    else if (type === TokenType.CloseParen || type === TokenType.CloseSquare) {
      if (closers.pop() !== type) return undefined;
      if (closers.length === 0) return end === wrapped.length - 1 ? `${wrapped}:not(style)` : undefined;
    }
  }
  return undefined;
}

import { MANIFEST } from "../../core/limits.ts";

/** The text between two stars, with the table that finds it without ever stepping back (Knuth, Morris and Pratt). */
interface Piece {
  text: string;
  fallbacks: number[];
}

interface UrlPattern {
  protocol: string;
  port: string;
  host: string;
  anySubdomain: boolean;
  start: string;
  middle: Piece[];
  /** What follows the last star. Undefined where there is no star. */
  end: string | undefined;
}

// An admin approves what a pattern appears to say, so nothing may disguise its host: no user name, escape or backslash.
const SHAPE = /^(https?:\/\/)(\*\.)?([^/\\?#@*%\s]+)(\/[^\s#]*)?$/i;

// URL leaves these alone, but many servers read them as a step up and out of the pattern's path.
const HIDDEN_PARENT = /(?:\/|%2f|%5c)(?:\.|%2e){2}(?:\/|%2f|%5c|;|$)/i;

function toPiece(text: string): Piece {
  const fallbacks = [0];
  for (let at = 1, matched = 0; at < text.length; at++) {
    while (matched > 0 && text[at] !== text[matched]) matched = fallbacks[matched - 1] as number;
    if (text[at] === text[matched]) matched++;
    fallbacks.push(matched);
  }
  return { text, fallbacks };
}

/** Where the first occurrence of a piece ends, or -1. */
function endOf({ text, fallbacks }: Piece, target: string, from: number): number {
  for (let at = from, matched = 0; at < target.length; at++) {
    const char = target.charCodeAt(at);
    while (matched > 0 && char !== text.charCodeAt(matched)) matched = fallbacks[matched - 1] as number;
    if (char === text.charCodeAt(matched) && ++matched === text.length) return at + 1;
  }
  return -1;
}

function parsePattern(pattern: string): UrlPattern | undefined {
  const shape = pattern.length <= MANIFEST.urlPatternChars && SHAPE.exec(pattern);
  if (!shape) return undefined;
  const [, scheme, wildcard, authority, path = "/"] = shape;
  let url: URL;
  try {
    url = new URL(`${scheme}${authority}${path}`);
  } catch {
    return undefined;
  }
  const [start = "", ...rest] = `${url.pathname}${url.search}`.split("*");
  const end = rest.pop();
  const middle = rest.filter(Boolean).map(toPiece);
  return { protocol: url.protocol, port: url.port, host: url.hostname, anySubdomain: !!wildcard, start, middle, end };
}

function hostMatches({ host, anySubdomain }: UrlPattern, hostname: string): boolean {
  return anySubdomain ? hostname.length > host.length + 1 && hostname.endsWith(`.${host}`) : hostname === host;
}

function pathMatches({ start, middle, end }: UrlPattern, url: URL): boolean {
  const target = `${url.pathname}${url.search}`;
  if (end === undefined) return target === start;
  if (start === "/" && middle.length === 0 && end === "") return true;
  if (!target.startsWith(start) || !target.endsWith(end) || HIDDEN_PARENT.test(url.pathname)) return false;
  // The earliest place for each piece leaves the most room for the rest, so no choice is ever taken back.
  let at = start.length;
  for (const piece of middle) {
    at = endOf(piece, target, at);
    if (at < 0) return false;
  }
  return at <= target.length - end.length;
}

function matches(pattern: UrlPattern | undefined, url: URL): boolean {
  if (!pattern || url.username || url.password) return false;
  if (url.protocol !== pattern.protocol || url.port !== pattern.port) return false;
  return hostMatches(pattern, url.hostname) && pathMatches(pattern, url);
}

export function isUrlPattern(pattern: string): boolean {
  return parsePattern(pattern) !== undefined;
}

/**
 * The scheme and port must be equal, a leading `*.` in the host stands for any subdomain, and `*` after the host for
 * any text, slashes and the query included. A malformed pattern matches nothing, and nothing matches a user name.
 */
export function urlMatches(pattern: string, url: URL): boolean {
  return matches(parsePattern(pattern), url);
}

/** A test of many URLs against any of the patterns, which are parsed once, when first needed. */
export function urlMatcher(patterns: readonly string[]): (url: URL) => boolean {
  let parsed: (UrlPattern | undefined)[] | undefined;
  return (url) => {
    parsed ??= patterns.map(parsePattern);
    return parsed.some((pattern) => matches(pattern, url));
  };
}

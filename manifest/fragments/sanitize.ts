import type { Element, Root } from "hast";
import { type Schema, sanitize } from "hast-util-sanitize";
import { MANIFEST } from "../../core/limits.ts";
import { words } from "../app/globals.ts";
import { urlMatcher } from "../script/url-pattern.ts";
import { sanitizeCss } from "./css.ts";
import { isAttributeName, parseHtml, textOf, writeHtml } from "./html.ts";

export type UrlTest = (url: URL) => boolean;

const ELEMENTS = words(`
  a abbr article aside audio b bdi bdo blockquote br button canvas caption cite code col colgroup dd del details dfn
  dialog div dl dt em fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i img input ins kbd label legend li
  main mark meter nav ol optgroup option output p picture pre progress q s samp section select slot small source span
  strong style sub summary sup table tbody td textarea tfoot th thead time tr track u ul var video wbr
  svg g defs path circle ellipse line polygon polyline rect text tspan lineargradient radialgradient stop clippath
`);

/** These go with all that is in them. Any other unknown element leaves its children behind. */
const REMOVED_ELEMENTS = words(`
  applet base embed foreignobject form frame frameset iframe link meta noembed noframes noscript object script
  template title
`);

const ARIA = words(`
  activedescendant atomic autocomplete busy checked colcount colindex colspan controls current describedby description
  details disabled errormessage expanded flowto haspopup hidden invalid keyshortcuts label labelledby level live modal
  multiline multiselectable orientation owns placeholder posinset pressed readonly relevant required roledescription
  rowcount rowindex rowspan selected setsize sort valuemax valuemin valuenow valuetext
`);

/** SVG attributes that are read as CSS, where `url()` loads. */
const PAINTS = words("fill stroke clip-path stop-color transform");

const ATTRIBUTES = words(`
  alt checked class cols colspan controls datetime decoding dir disabled for headers height hidden high id kind label
  lang loading loop low max maxlength min minlength multiple muted open optimum part placeholder readonly required
  reversed role rows rowspan scope selected size slot span start step style tabindex title type value width
  viewbox preserveaspectratio d points x y x1 y1 x2 y2 cx cy r rx ry dx dy offset opacity fill-opacity fill-rule
  clip-rule stop-opacity stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-dasharray stroke-dashoffset
  text-anchor dominant-baseline font-size font-weight gradientunits gradienttransform
`);

const allow = (tags: string, ...names: string[]) => Object.fromEntries([...words(tags)].map((tag) => [tag, names]));

const ALLOW_LIST: Schema = {
  tagNames: [...ELEMENTS],
  strip: [...REMOVED_ELEMENTS],
  attributes: {
    "*": ["data*", ...ATTRIBUTES, ...PAINTS, ...[...ARIA].map((name) => `aria-${name}`)],
    a: ["href", "rel", ["target", "_blank", "_self"]],
    ...allow("img audio video source track", "src"),
    // On an image, a name would replace a property of the page's `document`.
    ...allow("button details fieldset input output select slot textarea", "name"),
  },
  protocols: { href: ["http", "https", "mailto", "tel"] },
  // Handlers and commands find elements by id, so ids get no prefix.
  clobber: [],
  ancestors: {},
  required: {},
};

const INLINE_IMAGE = /^data:image\/(?:png|jpeg|gif|webp|avif|svg\+xml)[;,]/i;
const LINK_RELATIONS = words("noopener noreferrer nofollow");

/** The test for the image URLs of one fragment or command buffer. Past their limit it refuses them all. */
export function imageUrlTest(patterns: readonly string[]): UrlTest {
  const isCovered = urlMatcher(patterns);
  let room: number = MANIFEST.imageUrlChars;
  return (url) => {
    room -= url.href.length;
    return room >= 0 && isCovered(url);
  };
}

function allowedSource(source: string, isAllowed: UrlTest): string | undefined {
  if (INLINE_IMAGE.test(source)) return source;
  if (!URL.canParse(source)) return undefined;
  const url = new URL(source);
  // The URL as it was judged: a page would read "https:host/x" as a path on its own host.
  return isAllowed(url) ? url.href : undefined;
}

/** The allow-list knows names and schemes. This looks into the values that could still load something. */
function inertValue(name: string, value: string, isAllowed: UrlTest): string | undefined {
  if (name === "src") return allowedSource(value, isAllowed);
  if (name === "style") return sanitizeCss(value).trim();
  if (name === "rel")
    return value
      .split(/\s+/)
      .filter((relation) => LINK_RELATIONS.has(relation))
      .join(" ");
  if (PAINTS.has(name)) return /^url\(#[\w-]+\)$/.test(value) || sanitizeCss(value) === value ? value : undefined;
  return name.startsWith("data") && !name.startsWith("data-") ? undefined : value;
}

function makeInert(parent: Root | Element, isAllowed: UrlTest): void {
  for (const node of parent.children) {
    if (node.type !== "element") continue;
    for (const [name, value] of Object.entries(node.properties)) {
      const kept = inertValue(name, String(value), isAllowed);
      if (kept === undefined) delete node.properties[name];
      else node.properties[name] = kept;
    }
    if (node.tagName === "style") node.children = [{ type: "text", value: sanitizeCss(textOf(node)) }];
    else makeInert(node, isAllowed);
  }
}

export function sanitizeTree(tree: Root, isAllowed: UrlTest): Root {
  const clean = sanitize(tree, ALLOW_LIST) as Root;
  makeInert(clean, isAllowed);
  return clean;
}

/** A value that is safe for the attribute on any element of a sanitised fragment, or undefined if there is none. */
export function sanitizeAttribute(name: string, value: string, isAllowed: UrlTest): string | undefined {
  if (!isAttributeName(name)) return undefined;
  const tagName = name === "src" ? "img" : "a";
  const element: Element = { type: "element", tagName, properties: { [name]: value }, children: [] };
  const { properties } = sanitizeTree({ type: "root", children: [element] }, isAllowed).children[0] as Element;
  return Object.hasOwn(properties, name) ? String(properties[name]) : undefined;
}

/** Whether a sanitised fragment can have the attribute at all. */
export function isAllowedAttribute(name: string): boolean {
  return ["src", "target", "name"].includes(name) || sanitizeAttribute(name, "", () => false) !== undefined;
}

/** Markup that runs nothing, and loads only from URLs that a pattern covers. What lies past a limit is left out. */
export function sanitizeHtml(html: string, allowedImageUrlPatterns: readonly string[]): string {
  return writeHtml(sanitizeTree(parseHtml(html).tree, imageUrlTest(allowedImageUrlPatterns)));
}

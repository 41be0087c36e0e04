import { createServer, type Server } from "node:http";
import fc from "fast-check";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { prepareFragment, sanitizeHtml, sanitizeOps } from "./declarations.ts";

// Every address here is a path on the test's own server, which notes what is asked for. Code that runs asks for /ran.
const RUN = "fetch('/ran')";
const MARKUP = [
  `<script>${RUN}</script>`,
  `<img src=/img onerror="${RUN}">`,
  `<svg onload="${RUN}"><image href=/image /><use href=/use#a /><script>${RUN}</script></svg>`,
  `<details open ontoggle="${RUN}"></details><input autofocus onfocus="${RUN}">`,
  `<iframe src=/frame></iframe><iframe srcdoc="<img src=/srcdoc>"></iframe><object data=/object></object><embed src=/embed>`,
  "<link rel=stylesheet href=/link><table background=/background><tr><td>a</table><input type=image src=/input>",
  "<picture><source srcset=/srcset><img></picture><video poster=/poster src=/video><track default src=/track></video>",
  '<style>@import "/import";</style><style>@\\69mport url(/import2);</style>',
  '<style>p{background:u\\72l(/escape)} i{background:-webkit-image-set("/set" 1x)}</style><p>a</p><i>a</i>',
  "<style>@font-face{font-family:a;src:url(/font)} b{font-family:a}</style><b>a</b>",
  '<p style="--a:url(/var);background:var(--a)">a</p><p style="background:URL(/upper">a</p>',
  '<svg><rect width=9 height=9 fill="url(/fill#a)" clip-path="u\\72l(/clip#a)" mask="url(/mask#a)" /></svg>',
  `<svg><style><img src=/svg-style onerror="${RUN}"></style></svg>`,
  '<svg><desc><style>*{background:url&#40;/entity)} *{content:"&quot;;background:url(/quote);&quot;"}</style></desc></svg>',
  `<svg><desc><style>a{content:"<img src=/string onerror=${RUN}>"}</style></desc></svg>`,
  `<noscript><p title="</noscript><img src=/noscript onerror=${RUN}>"></noscript>`,
  `<svg><textarea><p title="</textarea><img src=/textarea onerror=${RUN}>"></textarea></svg>`,
  `<math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=/math onerror=${RUN}&gt;">`,
  `<a href="javascript:${RUN}">a</a><a href="java&#10;script:${RUN}">a</a><a href="#a" ping=/ping>a</a>`,
  `<svg><a><set attributeName=href to="javascript:${RUN}" /><text y=9>a</text></a></svg>`,
  `<img src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' onload='fetch(1)'><image href='/inner'/></svg>">`,
];
const TARGETS =
  '<style id="sheet"></style><p>a</p><img><a>a</a><div></div><svg><rect width="9" height="9"></rect></svg>';
const OPS = [
  ["setText", "#sheet", "p{background:url(/op-text)}"],
  ["setText", "#sheet), :is(b", "p{background:url(/op-selector)}"],
  ["replaceChildren", "#sheet", '@import "/op-import";'],
  ["replaceChildren", "div", `<img src=/op-child onerror="${RUN}">`],
  ["setAttr", "img", "src", "/op-src"],
  ["setAttr", "p", "style", "background:url(/op-style)"],
  ["setAttr", "rect", "fill", "url(/op-fill#a)"],
  ["setAttr", "a", "href", `javascript:${RUN}`],
  ["setAttr", "a", "ONCLICK", RUN],
];

/** Runs in the page, as a host would. */
function applyOps(ops) {
  for (const [command, selector, first, second] of ops) {
    for (const element of document.body.querySelectorAll(selector)) {
      if (command === "setText") element.textContent = first;
      else if (command === "setAttr") element.setAttribute(first, second);
      else element.innerHTML = first;
    }
  }
}

const executablePath = findProgram("chromium");

describeWith(executablePath, "chromium on PATH")("in a real browser", () => {
  let browser: Browser;
  let server: Server;
  let origin = "";
  let body = "";
  let requested = [];

  beforeAll(async () => {
    server = createServer((request, response) => {
      if (request.url !== "/" && request.url !== "/favicon.ico") requested.push(request.url);
      response.writeHead(request.url === "/" ? 200 : 404, { "content-type": "text/html; charset=utf-8" });
      response.end(request.url === "/" ? `<!doctype html><body>${body}` : "");
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await chromium.launch({ executablePath });
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  /** Shows markup in a new page, clicks its links, and gives the paths that were then asked for. */
  async function visit(html, act = async (_page) => {}) {
    body = html;
    requested = [];
    const page = await browser.newPage();
    await page.goto(origin, { waitUntil: "commit" });
    await page.waitForLoadState("load");
    await act(page);
    await page.evaluate(async () => {
      addEventListener("click", (event) => /^https?:/.test(event.target.href) && event.preventDefault());
      for (const link of document.querySelectorAll("a"))
        link.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
      // Styles load what they name only once they are painted.
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      await fetch("/favicon.ico");
    });
    await page.waitForLoadState("networkidle");
    await page.close();
    return [...new Set(requested)].sort();
  }

  test("unsanitised, the markup and the commands do run and load", async () => {
    expect(await visit(MARKUP.join(""))).toEqual(
      expect.arrayContaining(["/ran", "/img", "/import", "/escape", "/set", "/font"]),
    );
    const ops = OPS.filter(([, selector]) => !selector.includes(")"));
    expect(await visit(TARGETS, (page) => page.evaluate(applyOps, ops))).toEqual(
      expect.arrayContaining(["/ran", "/op-import", "/op-style"]),
    );
  });

  test("sanitised markup loads the granted image and nothing else", async () => {
    const pieces = [...MARKUP, `<img src="${origin}/granted/a.png"><img src="${origin}/other/a.png">`];
    const html = pieces.map((piece) => sanitizeHtml(piece, [`${origin}/granted/*`])).join("");
    expect(await visit(html)).toEqual(["/granted/a.png"]);
    const reparsed = (page) => page.evaluate(() => document.body.setHTMLUnsafe(document.body.innerHTML));
    expect(await visit(html, reparsed)).toEqual(["/granted/a.png"]);
  });

  test("shuffled scraps of that markup are inert too", async () => {
    const scraps = MARKUP.flatMap((piece) => piece.split(/(?=<)|(?<=>)/));
    const samples = fc.sample(fc.array(fc.constantFrom(...scraps), { minLength: 4, maxLength: 12 }), {
      seed: 9,
      numRuns: 1500,
    });
    expect(await visit(samples.map((parts) => sanitizeHtml(parts.join(""), [])).join(""))).toEqual([]);
  });

  test("sanitised commands run and load nothing", async () => {
    const applyEach = async (page) => {
      for (const op of sanitizeOps(OPS, []).ops) {
        await page.evaluate(applyOps, [op]);
        expect(await page.evaluate(() => document.querySelector("#sheet").textContent)).toBe("");
      }
    };
    expect(await visit(TARGETS, applyEach)).toEqual([]);
  });

  test("bound data stays text, and each condition's selector finds its element", async () => {
    const source = `<p data-bind="v" data-if='v == "\\"]"'></p><textarea data-bind="v" data-if="a &amp;&amp;\r\n b&#13;"></textarea>`;
    const value = `</textarea>${MARKUP[1]}`;
    const { html, conditions } = prepareFragment(source, [{ name: "v", path: "v" }], { v: value });
    const read = async (page) => {
      const texts = await page.evaluate(
        (all) => all.map(({ selector }) => document.querySelector(selector).textContent),
        conditions,
      );
      expect(texts).toEqual([value, value]);
    };
    expect(await visit(html, read)).toEqual([]);
  });
});

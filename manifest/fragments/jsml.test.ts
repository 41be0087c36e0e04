import { describe, expect, test } from "vitest";
import { MANIFEST } from "../../core/limits.ts";
import { checkScriptManifest, crossCheck } from "../script/check.ts";
import { checkFragmentSources, prepareFragment, sanitizeOps } from "./declarations.ts";

const JSML = "application/jsml+json";
const bindings = [{ name: "n", path: "n" }];
const render = (source, format = JSML) => prepareFragment(source, bindings, { n: "<3" }, [], format);
const scriptOf = (xript, fill) =>
  checkScriptManifest({ xript, fills: { side: [{ bindings, ...fill }] } }, () => undefined).manifest;
const deploy = (fill, xript = "0.7") => checkFragmentSources(scriptOf(xript, { inline: true, ...fill }), {});
const nested = (depth) => `${'["b",'.repeat(depth)}"a"${"]".repeat(depth)}`;

describe("JSML", () => {
  test.each([
    [["p", { "data-bind": "n", "data-if": "n > 1" }, "0"], '<p data-bind="n" data-if="n > 1">0</p>'],
    [["P", { CLASS: "a" }, "<i>&amp;", 2, null, ["br"]], '<p class="a">&lt;i&gt;&amp;amp;2<br></p>'],
    [[["hr"], "a"], "<hr>a"],
    [[], ""],
    [
      ["input", { disabled: true, checked: false, id: null, size: 3, "aria-busy": false }],
      '<input disabled size=3 aria-busy="false">',
    ],
    [
      ["a", { onclick: "go()", href: "javascript:go()", 'x" onclick="go()': "" }, ["script", "go()"], ["blink", "a"]],
      "<a>a</a>",
    ],
    [["img", { src: "https://other.example/a.png", style: "background:url(/a)" }], '<img style="">'],
  ])("%j comes out as its HTML does", (nodes, html) => {
    expect(render(JSON.stringify(nodes))).toEqual(render(html, "text/html"));
    expect(render(JSON.stringify(nodes), "application/j5ml+json").html).toBe(render(html, "text/html").html);
  });

  test.each(["style", "textarea"])("text cannot close a <%s>", (tag) => {
    const { html } = render(JSON.stringify([tag, `</${tag}><img src=x onerror=go()>`]));
    expect(html.match(/<\/?\w+/g)).toEqual([`<${tag}`, `</${tag}`]);
  });

  test.each([
    ["<p>Hi</p>", "is not valid JSON"],
    ['{"p": 1}', "must be a list"],
    ['["p onclick=go()"]', "[0] must be a tag's name"],
    ['["p", "a", {"id": "b"}]', "[2] must be text or an element, got object"],
    ['["p", ["a", {"href": ["javascript:go()"]}]]', "[1][1].href must be a string"],
    ['["p", {"id": "a", "id": "b"}]', "is given twice"],
    ['["br", "a"]', "has no children"],
    [nested(MANIFEST.markupDepth + 1), "is nested more than 128"],
    [nested(40_000), "is nested more than 128"],
    [JSON.stringify(Array(MANIFEST.markupElements + 1).fill(["b"])), "has more than 10000"],
    [JSON.stringify(["p", "a".repeat(MANIFEST.markupChars)]), "is longer than"],
  ])("source %# is refused at deploy", (source, reason) => {
    expect(deploy({ format: JSML, source }).errors).toEqual([
      { path: "fills.side[0].source", message: expect.stringContaining(reason) },
    ]);
  });

  test("it may be as deep as the limit, start with a BOM, or leave out inline", () => {
    for (const fill of [
      { source: nested(MANIFEST.markupDepth) },
      { source: '\ufeff["p"]' },
      { source: '["p"]', inline: false },
    ])
      expect(deploy({ format: JSML, ...fill })).toEqual({ errors: [], warnings: [] });
  });

  test("a render of what is not JSML gives nothing, and says why", () => {
    expect(render("<p>Hi</p>")).toMatchObject({ html: "", fault: expect.stringContaining("is not valid JSON") });
  });
});

describe("what a later xript would render otherwise is named", () => {
  test.each([
    ['<li data-each="x in n"></li>', "data-each"],
    ['<b data-bind="n * 2"></b>', '"n * 2"'],
  ])("%s, at deploy and in a render", (source, named) => {
    const warnings = [{ message: expect.stringContaining(named) }];
    expect(deploy({ format: "text/html", source }).warnings).toMatchObject(warnings);
    expect(render(source, "text/html").warnings).toMatchObject(warnings);
  });

  test("a condition, only in a script for 0.8 or later", () => {
    const fill = { format: "text/html", source: '<b data-if="n"></b>' };
    expect(["0.7", "0.8"].map((xript) => deploy(fill, xript).warnings.length)).toEqual([0, 1]);
  });

  test("interpolation and a format of the app's own", () => {
    const format = "application/x-cards+json";
    const app = { name: "shop", slots: [{ id: "side", accepts: [format] }] };
    const cross = (xript) => crossCheck(scriptOf(xript, { format, source: "a.json", interpolate: true }), app);
    const [interpolation, unknown] = [{ path: "fills.side[0].interpolate" }, { path: "fills.side[0].format" }];
    expect(cross("0.7")).toMatchObject({ errors: [], warnings: [interpolation, unknown] });
    expect(cross("0.8")).toMatchObject({ errors: [unknown], warnings: [interpolation] });
  });
});

describe("commands", () => {
  const apply = (xript, op) => sanitizeOps([op], [], scriptOf(xript, {}));

  test.each([
    ["0.7", ["setProp", "p", "Title", 3], ["setAttr", "p", "title", "3"]],
    ["0.7", ["setProp", "p", "aria-busy", true], ["setAttr", "p", "aria-busy", "true"]],
    ["0.7", ["setProp", "p", "hidden", false], ["removeAttr", "p", "hidden"]],
    ["0.7", ["removeAttr", "img", "SRC"], ["removeAttr", "img", "src"]],
    ["0.8", ["setAttr", "p", "aria-busy", false], ["setAttr", "p", "aria-busy", "false"]],
    ["0.9", ["setAttr", "p", "aria-busy", false], ["removeAttr", "p", "aria-busy"]],
    ["0.10", ["setAttr", "p", "title", null], ["removeAttr", "p", "title"]],
    ["0.10", ["setAttr", "p", "title", "false"], ["setAttr", "p", "title", "false"]],
    [
      "0.10",
      ["replaceChildren", "p", ["<", ["b", { onclick: "go()" }, "a"]]],
      ["replaceChildren", "p", "&lt;<b>a</b>"],
    ],
  ])("in %s, %j reaches the page as %j", (xript, op, sent) => {
    expect(apply(xript, op)).toEqual({ ops: [sent], warnings: [] });
  });

  test.each([
    [["setProp", "p", "innerHTML", "<b>"]],
    [["setProp", "a", "href", "javascript:go()"]],
    [["setProp", "a", "href", ["javascript:go()"]]],
    [["removeAttr", "p", "inert"]],
    [["removeAttr", "p"]],
    [["replaceChildren", "p", [["b"], {}]]],
    [["replaceChildren", "p", [["b", "a".repeat(MANIFEST.markupChars)]]]],
  ])("command %# is dropped with a warning", (op) => {
    expect(apply("0.10", op)).toMatchObject({ ops: [], warnings: [{ path: "ops[0]" }] });
  });
});

import { describe, expect, test } from "vitest";
import { MANIFEST } from "../../core/limits.ts";
import { sanitizeHtml, sanitizeOps } from "./declarations.ts";

const PATTERNS = ["https://img.example/*"];

describe("markup", () => {
  test.each([
    '<div class="a" id="b" data-if="hp &lt; 5" aria-label="c" role="d" hidden="">1 &lt; 2 &amp; 😀</div>',
    '<tr><td colspan="2">a</td></tr>',
    '<button type="button" data-action="buy">Buy</button><textarea name="a">&lt;b&gt; &amp;</textarea>',
    '<a href="https://a.example/?a=1&amp;b=2" target="_blank" rel="noopener">a</a><a href="#top">b</a>',
    '<img src="https://img.example/a.png" alt="a"><img src="data:image/png;base64,AAAA">',
    '<p style="color: rgb(1, 2, 3); width: calc(100% - 2px)">a</p>',
    '<style>@media (width < 600px) { a > b:not(.c) { content: "x"; & i { color: #fff } } }</style>',
    '<svg viewbox="0 0 1 1"><lineargradient id="g"></lineargradient><path d="M0 0" fill="url(#g)"></path></svg>',
  ])("%s is kept", (html) => {
    expect(sanitizeHtml(html, PATTERNS)).toBe(html);
  });

  test.each([
    ["<p onclick=run()>a<script>run()</script><!-- b --></p>", "<p>a</p>"],
    ["<html><head><title>a</title></head><body><blink>b</blink></body></html>", "b"],
    ["<form><p>a</p></form><iframe>b</iframe><object>c</object>", ""],
    ["</div><b>a", "<b>a</b>"],
    ['<a href=" java&#9;script:run()" target="main" rel="opener" ping="/a">a</a>', '<a rel="">a</a>'],
    ['<img src="https://other.example/a.png" srcset="https://img.example/a.png" name="cookie">', "<img>"],
    ['<img src="/a.png"><img src="//img.example/a.png"><img src="data:text/html,a">', "<img><img><img>"],
    ['<img src="https:img.example/a.png">', '<img src="https://img.example/a.png">'],
    ['<p style="background: u\\72l(a); color: red">a</p>', '<p style="color: red">a</p>'],
    ['<style>@import "a";p{color:red;background:image-set("a" 1x)}</style>', "<style>p{color:red;}</style>"],
    ["<style>@font-face{src:url(a)}p{color:red}</style>", "<style>:not(*){}p{color:red}</style>"],
    [
      '<svg><rect fill="url(https://img.example/a#b)" /><foreignObject>a</foreignObject></svg>',
      "<svg><rect></rect></svg>",
    ],
  ])("%s becomes %s", (html, expected) => {
    expect(sanitizeHtml(html, PATTERNS)).toBe(expected);
  });

  test.each(["<b>", "<x>a", "a<br>", "a&lt", "<a ", "</p>", "<style>(", "<svg><p>"])(
    "a flood of %j ends at a limit",
    (piece) => {
      expect(sanitizeHtml(`<x>${piece.repeat(1_000_000)}`, []).length).toBeLessThan(4 * MANIFEST.markupChars);
    },
  );

  test("images lose their URLs once those are too long together", () => {
    const image = `<img src="https://img.example/${"a".repeat(MANIFEST.imageUrlChars / 2)}">`;
    expect(sanitizeHtml(image + image, PATTERNS)).toBe(`${image}<img>`);
  });
});

describe("commands", () => {
  test("harmless commands pass, with their values as text", () => {
    const ops = [
      ["setText", ".hp", 75],
      ["setText", ".name", "<b>Sword</b> (x3)"],
      ["toggle", ".low", 0],
      ["addClass", ".bar", "low"],
      ["removeClass", ".bar", "full"],
      ["setAttr", "img", "SRC", "https://img.example/a.png"],
      ["setAttr", ".bar", "style", "width: 5%; background: url(a)"],
      ["replaceChildren", "ul", ["<li onclick=run()>a</li>", "<li>b</li>"]],
    ];
    expect(sanitizeOps(ops, PATTERNS)).toEqual({
      ops: [
        ["setText", ".hp", "75"],
        ["setText", ".name", "<b>Sword</b> (x3)"],
        ["toggle", ".low", false],
        ["addClass", ".bar", "low"],
        ["removeClass", ".bar", "full"],
        ["setAttr", "img", "src", "https://img.example/a.png"],
        ["setAttr", ".bar", "style", "width: 5%;"],
        ["replaceChildren", "ul", "<li>a</li><li>b</li>"],
      ],
      warnings: [],
    });
  });

  test.each([
    [["setAttr", "p", "onclick", "run()"]],
    [["setAttr", "a", "href", "javascript:run()"]],
    [["setAttr", "img", "src", "https://other.example/a.png"]],
    [["setAttr", "img", "srcset", "https://img.example/a.png"]],
    [["setAttr", "p", "constructor", "a"]],
    [["setText", "style), :is(p", "p { color: red }"]],
    [["setText", "style /*", "p { color: red }"]],
    [["setText", "p", { toString: 1 }]],
    [["setText", 1, "a"]],
    [["replaceChildren", "p", "<b>".repeat(1000)]],
    [["run", "p"]],
    [null],
  ])("command %# is dropped, with a warning", (op) => {
    expect(sanitizeOps([op], PATTERNS)).toEqual({
      ops: [],
      warnings: [{ path: "ops[0]", message: expect.stringContaining("was dropped") }],
    });
  });

  test("text that could be CSS is kept away from style elements", () => {
    expect(sanitizeOps([["setText", "#a, [b=')']", '{"a": 1}']], []).ops).toEqual([
      ["setText", ":is(#a, [b=')']):not(style)", '{"a": 1}'],
    ]);
  });

  test("a buffer is bounded in commands and in markup", () => {
    expect(sanitizeOps(Array(100_000).fill(["toggle", "p", true]), []).ops).toHaveLength(MANIFEST.fragmentOps);
    const half = ["replaceChildren", "p", "a".repeat(MANIFEST.markupChars / 2)];
    expect(sanitizeOps([half, half], []).warnings).toMatchObject([{ path: "ops[1]" }]);
  });
});

import { describe, expect, test } from "vitest";
import { MANIFEST } from "../../core/limits.ts";
import { checkFragmentSources, fragmentSource, fragmentsOf, hookFillsOf, prepareFragment } from "./declarations.ts";

describe("a script's fills", () => {
  const click = { selector: "button", on: "click", handler: "buy" };
  const script = {
    fills: {
      side: [{ format: "text/html", source: "./ui/side.html", events: [{ ...click, onclick: "run()" }] }],
      paid: [{ handler: "log" }, { handler: "check", priority: 2 }],
    },
    fragments: [{ id: "old", slot: "foot", format: "text/html", source: "Hello", inline: true, priority: 5 }],
  };

  test("both forms of fragment come out alike, by priority", () => {
    const shared = { format: "text/html", bindings: [] };
    expect(fragmentsOf(script)).toEqual([
      { ...shared, id: "old", slot: "foot", source: "Hello", inline: true, priority: 5, handlers: [] },
      {
        ...shared,
        id: "side-fill-0",
        slot: "side",
        source: "./ui/side.html",
        inline: false,
        priority: 0,
        handlers: [click],
      },
    ]);
  });

  test("handlers come by priority", () => {
    expect(hookFillsOf(script)).toEqual([
      { slot: "paid", handler: "check", priority: 2 },
      { slot: "paid", handler: "log", priority: 0 },
    ]);
  });

  test("a source is inline or one of the version's files", () => {
    const files = { "ui/side.html": "<p>Side</p>" };
    expect(fragmentsOf(script).map((fragment) => fragmentSource(fragment, files))).toEqual(["Hello", "<p>Side</p>"]);
    expect(checkFragmentSources(script, files)).toEqual({ errors: [], warnings: [] });
  });

  test.each([
    [{}, "there is no file"],
    [{ "ui/side.html": "<b>".repeat(500) }, "is nested more than"],
    [{ "ui/side.html": "a".repeat(MANIFEST.markupChars + 1) }, "is longer than"],
  ])("source %# is refused at deploy", (files, reason) => {
    expect(checkFragmentSources(script, files).errors).toEqual([
      { path: "fills.side[0].source", message: expect.stringContaining(reason) },
    ]);
  });
});

describe("rendering", () => {
  const render = (html, value) => prepareFragment(html, [{ name: "v", path: "a.0.b" }], { a: [{ b: value }] });

  test.each([
    ['<p data-bind="v"><b>0</b></p>', "<img src=x>", '<p data-bind="v">&lt;img src=x&gt;</p>'],
    ['<p data-bind="v">0</p>', 2n ** 64n, '<p data-bind="v">18446744073709551616</p>'],
    ['<p data-bind="v">0</p>', [1n], '<p data-bind="v">["1"]</p>'],
    ['<p data-bind="v">0</p>', null, '<p data-bind="v"></p>'],
    ['<p data-bind="v">0</p>', undefined, '<p data-bind="v">0</p>'],
    ['<input data-bind="v">', '"><b>', '<input data-bind="v" value="&quot;&gt;&lt;b&gt;">'],
    ['<input type="checkbox" data-bind="v">', true, '<input type="checkbox" data-bind="v" checked="">'],
    [
      '<select data-bind="v"><option selected>a<option>b</select>',
      "b",
      '<select data-bind="v"><option>a</option><option selected="">b</option></select>',
    ],
    ['<style data-bind="v"></style>', "</style><script>", '<style data-bind="v"></style>'],
  ])("binding %# is filled as text", (html, value, expected) => {
    expect(render(html, value).html).toBe(expected);
  });

  test("a path follows only the data's own keys", () => {
    const bindings = ["a.length", "constructor", "a.0.x.y"].map((path, index) => ({ name: `v${index}`, path }));
    expect(prepareFragment("", bindings, { a: [null] }).values).toStrictEqual({ v0: 1, v1: undefined, v2: undefined });
  });

  test("conditions come in document order, once each, and only for elements that remain", () => {
    const html = `<div data-if="v < 5"><i data-if='v == "a"'></i></div><form data-if="gone"></form><p data-if="v &lt; 5">`;
    expect(render(html, 1).conditions).toEqual([
      { selector: '[data-if="v < 5"]', expression: "v < 5" },
      { selector: '[data-if="v == \\"a\\""]', expression: 'v == "a"' },
    ]);
  });

  test("a large value cannot be multiplied by elements or by bindings", () => {
    const large = "a".repeat(100_000);
    const shown = render('<p data-bind="v"></p>'.repeat(5000), large);
    const refused = { html: "", fault: expect.stringContaining(`more than ${MANIFEST.boundChars} characters`) };
    expect(shown).toMatchObject(refused);
    const bindings = Array.from({ length: 5000 }, (_, index) => ({ name: `v${index}`, path: "large" }));
    expect(prepareFragment("", bindings, { large })).toMatchObject(refused);
  });
});

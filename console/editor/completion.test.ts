import { CompletionContext } from "@codemirror/autocomplete";
import { javascript } from "@codemirror/lang-javascript";
import { ensureSyntaxTree } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { SCRIPTYARD_EXPORTS } from "../../core/script/scriptyard-module.ts";
import { SHOP } from "../test/shop.ts";
import { completeNames } from "./completion.ts";

function offered(doc) {
  const state = EditorState.create({ doc, extensions: javascript() });
  // A new state is parsed for 20 ms at most, and an editor does the rest when it is idle.
  ensureSyntaxTree(state, doc.length, Number.POSITIVE_INFINITY);
  const context = new CompletionContext(state.update().state, doc.length, true);
  return completeNames(() => SHOP)(context)?.options;
}

test("a binding is offered with its signature and its capability", () => {
  expect(offered("orders.g")[0]).toMatchObject({
    label: "get",
    detail: "(id: string): any",
    info: "Finds an order. Needs read:orders.",
  });
});

test("the global scriptyard offers just what the sandbox has", () => {
  expect(
    offered("scriptyard.")
      .map(({ label }) => label)
      .sort(),
  ).toEqual([...SCRIPTYARD_EXPORTS].sort());
});

test.each(["unknown.", "constructor.", "'orders."])("nothing is offered after %s", (doc) => {
  expect(offered(doc)).toBeUndefined();
});

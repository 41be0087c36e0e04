// What xript does with a fragment from 0.8 on, and a render here does not.

import type { Root } from "hast";
import { type Place, quote } from "../checking/report.ts";
import type { FragmentBinding } from "../script/format.ts";
import { walk } from "./html.ts";

const NAME = /^[\w$-]*$/;

/** Warns once of each kind of thing in the markup that would come out otherwise in xript. */
export function warnAboutMarkup(tree: Root, bindings: readonly FragmentBinding[], place: Place): void {
  const names = new Set(bindings.map(({ name }) => name));
  let isRepeated = false;
  let computed: string | undefined;
  walk(tree, ({ properties: { "data-each": each, "data-bind": bound } }) => {
    isRepeated ||= each !== undefined;
    if (typeof bound === "string" && !names.has(bound) && !NAME.test(bound)) computed ??= bound;
  });
  if (isRepeated)
    place.warn(
      '"data-each" and "data-key" are not supported: the element comes out once; build lists with replaceChildren',
    );
  if (computed !== undefined)
    place.warn(
      `an expression in "data-bind" is not supported: ${quote(computed)} is no binding's name, so its element keeps its own content`,
    );
}

/** For a script that was written for xript's own expression grammar. */
export function warnAboutConditions(tree: Root, place: Place): void {
  let hasCondition = false;
  walk(tree, ({ properties }) => {
    hasCondition ||= properties["data-if"] !== undefined;
  });
  if (!hasCondition) return;
  place.warn(
    `"data-if" is read as JavaScript, without the functions of xript's expression grammar, and is reported in "visibility", not "conditions"`,
  );
}

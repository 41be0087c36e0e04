import type { JsonObject } from "../checking/json.ts";
import type { ScriptManifest } from "./format.ts";

export interface Fill {
  slot: string;
  /** The fill's own, else `<slot>-fill-<index>`. */
  id: string;
  /** Once `crossCheck` has passed, the body of a `fragment` is a `Fragment`, and a `handler`'s names a function. */
  kind: "fragment" | "handler" | "role" | "data";
  priority: number;
  body: JsonObject;
  /** Where the manifest declares it. */
  path: (string | number)[];
}

const SYNTAXES = new Map<string, "html" | "jsml">([
  ["text/html", "html"],
  ["text/html+jsml", "html"],
  ["application/jsml+json", "jsml"],
  ["application/j5ml+json", "jsml"],
]);

/** How a fragment of that media type is written, or undefined if it is not one of xript's own. */
export function syntaxOf(format: string): "html" | "jsml" | undefined {
  return SYNTAXES.get(format.replace(/;.*/s, "").trim().toLowerCase());
}

function kindOfFill(body: JsonObject): Fill["kind"] {
  const isMarkup = typeof body.format === "string" && body.format.startsWith("text/html");
  if (isMarkup || (body.source !== undefined && body.format !== undefined)) return "fragment";
  if (body.handler !== undefined) return "handler";
  return body.fns === undefined ? "data" : "role";
}

/** All that a script puts into slots, whether under `fills` or the older `fragments` and `contributions`. */
export function fillsOf(script: ScriptManifest): Fill[] {
  const fills: Fill[] = [];
  const add = (slot: string, declared: object, index: number, section: string[], kind?: Fill["kind"]): void => {
    const body = declared as JsonObject;
    const id = typeof body.id === "string" ? body.id : `${slot}-fill-${index}`;
    const priority = typeof body.priority === "number" ? body.priority : 0;
    fills.push({ slot, id, kind: kind ?? kindOfFill(body), priority, body, path: [...section, index] });
  };
  for (const [slot, bodies] of Object.entries(script.fills ?? {})) {
    for (const [index, body] of bodies.entries()) add(slot, body, index, ["fills", slot]);
  }
  for (const [index, body] of (script.fragments ?? []).entries()) add(body.slot, body, index, ["fragments"]);
  for (const [index, body] of (script.contributions?.provides ?? []).entries()) {
    add(body.role, body, index, ["contributions", "provides"], "role");
  }
  return fills;
}

import { handlersOf } from "./handlers.ts";

const orOff = (value: unknown): unknown =>
  value === false || value === null || value === undefined ? (value ?? null) : String(value);

/** JSML stays a list, and pieces of HTML are joined. */
const childrenOf = (given: unknown): unknown =>
  Array.isArray(given) ? (given.some(Array.isArray) ? given : given.join("")) : String(given);

/** Runs a fragment's handlers for one moment of its life, and gives the commands that they issued. */
export async function runFragment(
  id: string,
  lifecycle: string,
  bindings: unknown,
  falseRemoves: boolean,
): Promise<unknown[][]> {
  const ops: unknown[][] = [];
  const issue = (...op: unknown[]): void => void ops.push(op);
  const fragment = Object.freeze({
    toggle: (selector: unknown, isShown: unknown) => issue("toggle", String(selector), Boolean(isShown)),
    addClass: (selector: unknown, name: unknown) => issue("addClass", String(selector), String(name)),
    removeClass: (selector: unknown, name: unknown) => issue("removeClass", String(selector), String(name)),
    setText: (selector: unknown, text: unknown) => issue("setText", String(selector), String(text)),
    setAttr: (selector: unknown, name: unknown, value: unknown) =>
      issue("setAttr", String(selector), String(name), falseRemoves ? orOff(value) : String(value)),
    setProp: (selector: unknown, name: unknown, value: unknown) =>
      issue("setProp", String(selector), String(name), orOff(value)),
    removeAttr: (selector: unknown, name: unknown) => issue("removeAttr", String(selector), String(name)),
    replaceChildren: (selector: unknown, html: unknown) => issue("replaceChildren", String(selector), childrenOf(html)),
  });
  for (const handler of handlersOf(`fragment:${lifecycle}:${id}`)) {
    await (lifecycle === "update" ? handler(bindings ?? {}, fragment) : handler(fragment));
  }
  return ops;
}

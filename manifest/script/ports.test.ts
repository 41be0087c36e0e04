import { expect, test } from "vitest";
import { checkInputPorts, checkOutputPorts } from "./ports.ts";

const ports = ["Text", "Number", "Boolean", "Json", "Image", "Any"].map((type) => ({ name: type.toLowerCase(), type }));
const right = { text: "", number: 2n ** 64n, boolean: false, json: null, image: "data:image/png;base64," };
const paths = (problems) => problems.map(({ path }) => path);

test("input of the right types passes, and only an Any port may be left out", () => {
  expect(checkInputPorts(ports, right)).toEqual([]);
  expect(paths(checkInputPorts(ports, undefined))).toEqual([
    "input.text",
    "input.number",
    "input.boolean",
    "input.json",
    "input.image",
  ]);
});

test("input of the wrong type is named", () => {
  expect(checkInputPorts(ports, { ...right, number: "1" })).toEqual([
    { path: "input.number", message: "must be a number (Number), got string" },
  ]);
  expect(paths(checkInputPorts(ports, "text"))).toEqual(["input"]);
});

test("without ports, anything passes", () => {
  expect([checkInputPorts(undefined, 1), checkInputPorts([], 1), checkOutputPorts(undefined, 1)]).toEqual([[], [], []]);
});

test("one output port takes its value bare or by name", () => {
  const one = [{ name: "result", type: "Text" }];
  expect([checkOutputPorts(one, "a"), checkOutputPorts(one, { result: "a" })]).toEqual([[], []]);
  expect(paths([...checkOutputPorts(one, 1), ...checkOutputPorts(one, { result: 1 })])).toEqual([
    "value",
    "value.result",
  ]);
});

test("several output ports take an object by name", () => {
  expect(checkOutputPorts(ports, right)).toEqual([]);
  expect(paths(checkOutputPorts(ports, { ...right, text: null }))).toEqual(["value.text"]);
});

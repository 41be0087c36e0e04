// The instructions on numbers. An i32 is a signed number, an i64 a signed BigInt, and an f32 a number that has been
// rounded to one. A name that starts with `$` is a function in guest/web/webassembly/numbers.ts.

import { conditionOf, type Operand, type Operands, unsigned, wrapped } from "./operands.ts";

type Template = (a: Operand, b: Operand) => string;

/** The result `?` is an i32 that a JavaScript comparison gives. */
type Instruction = [parameters: string, result: string, template: Template];

const MASK = "0xffffffffffffffffn";

const same: Template = (a) => a.code;
const infix =
  (operator: string, side = wrapped): Template =>
  (a, b) =>
    side(a) + operator + side(b);
const call =
  (name: string): Template =>
  (a, b) =>
    `$${name}(${a.code}${b ? `,${b.code}` : ""})`;
const within =
  (before: string, after: string) =>
  (inner: Template): Template =>
  (a, b) =>
    before + inner(a, b) + after;

const int32 = within("", "|0");
const int64 = within("$wrap(64,", ")");
const float32 = within("$fround(", ")");

const unsigned64 = (operand: Operand): string =>
  typeof operand.constant === "bigint" ? `${BigInt.asUintN(64, operand.constant)}n` : `(${wrapped(operand)}&${MASK})`;

const count64 = (operand: Operand): string =>
  typeof operand.constant === "bigint" ? `${operand.constant & 63n}n` : `(${wrapped(operand)}&63n)`;

/** The product with a small literal is exact, and needs no call. */
const multiply32: Template = (a, b) =>
  Math.abs(Number(b.constant)) < 2 ** 21 ? int32(infix("*"))(a, b) : call("imul")(a, b);

/** Division by a positive literal cannot trap. */
const divide =
  (name: string, inline: Template): Template =>
  (a, b) =>
    (Number(b.constant) > 0 ? inline : call(name))(a, b);

const rotate32 =
  (name: string, direction: number): Template =>
  (a, b) => {
    if (b.constant === undefined) return call(name)(a, b);
    const left = (direction * Number(b.constant)) & 31;
    return `(t=${a.code})<<${left}|t>>>${32 - left}`;
  };

const rotate64 =
  (name: string, direction: bigint): Template =>
  (a, b) => {
    if (b.constant === undefined) return call(name)(a, b);
    const left = (direction * BigInt(b.constant)) & 63n;
    return `$wrap(64,(t=${a.code})<<${left}n|(t&${MASK})>>${64n - left}n)`;
  };

const shiftRight64: Template = (a, b) => {
  const shifted = `${unsigned64(a)}>>${count64(b)}`;
  return b.constant !== undefined && BigInt(b.constant) & 63n ? shifted : `$wrap(64,${shifted})`;
};

const isZero: Template = (a) => `!${a.depth > 0 ? `(${conditionOf(a)})` : wrapped(a)}`;

const all = (parameters: string, result: string, templates: Template[]): Instruction[] =>
  templates.map((template) => [parameters, result, template]);

const integerTests = (type: string, side: typeof unsigned): Instruction[] => [
  [type, "?", isZero],
  ...all(type + type, "?", [infix("==="), infix("!==")]),
  ...["<", ">", "<=", ">="].flatMap((operator) => all(type + type, "?", [infix(operator), infix(operator, side)])),
];

const floatTests = (type: string): Instruction[] =>
  ["===", "!==", "<", ">", "<=", ">="].map((operator) => [type + type, "?", infix(operator)]);

const floatArithmetic = (type: string, rounded: (template: Template) => Template): Instruction[] => [
  ...all(type, type, [call("abs"), (a) => `-${wrapped(a)}`, ...["ceil", "floor", "trunc", "nearest"].map(call)]),
  [type, type, rounded(call("sqrt"))],
  ...all(
    type + type,
    type,
    [..."+-*/"].map((operator) => rounded(infix(operator))).concat(["min", "max", "copysign"].map(call)),
  ),
];

const truncations = (result: string, name: string): Instruction[] =>
  ["f", "d"].flatMap((type) => all(type, result, [call(`${name}S`), call(`${name}U`)]));

const FIRST_OPCODE = 0x45;

/** In the order of their opcodes. */
const INSTRUCTIONS: Instruction[] = [
  ...integerTests("i", unsigned),
  ...integerTests("l", unsigned64),
  ...floatTests("f"),
  ...floatTests("d"),
  ...all("i", "i", ["clz32", "ctz32", "popcnt32"].map(call)),
  ...all("ii", "i", [
    int32(infix("+")),
    int32(infix("-")),
    multiply32,
    divide("div32S", int32(infix("/"))),
    divide("div32U", int32(infix("/", unsigned))),
    divide("rem32S", int32(infix("%"))),
    divide("rem32U", int32(infix("%", unsigned))),
    ...["&", "|", "^", "<<", ">>"].map((operator) => infix(operator)),
    int32(infix(">>>")),
    rotate32("rotl32", 1),
    rotate32("rotr32", -1),
  ]),
  ...all("l", "l", ["clz64", "ctz64", "popcnt64"].map(call)),
  ...all("ll", "l", [
    ...[..."+-*"].map((operator) => int64(infix(operator))),
    ...["div64S", "div64U", "rem64S", "rem64U"].map(call),
    ...[..."&|^"].map((operator) => infix(operator)),
    int64((a, b) => `${wrapped(a)}<<${count64(b)}`),
    (a, b) => `${wrapped(a)}>>${count64(b)}`,
    shiftRight64,
    rotate64("rotl64", 1n),
    rotate64("rotr64", -1n),
  ]),
  ...floatArithmetic("f", float32),
  ...floatArithmetic("d", (template) => template),
  ["l", "i", (a) => `$number($wrap(32,${a.code}))`],
  ...truncations("i", "trunc32"),
  ...all("i", "l", [call("bigint"), (a) => `$bigint(${wrapped(a)}>>>0)`]),
  ...truncations("l", "trunc64"),
  ...all("i", "f", [float32(same), float32(unsigned)]),
  ...all("l", "f", [call("toFloat32"), (a) => `$toFloat32(${unsigned64(a)})`]),
  ["d", "f", float32(same)],
  ...all("i", "d", [same, unsigned]),
  ...all("l", "d", [call("number"), (a) => `$number(${unsigned64(a)})`]),
  ["f", "d", same],
  ["f", "i", call("bitsOf32")],
  ["d", "l", call("bitsOf64")],
  ["i", "f", call("fromBits32")],
  ["l", "d", call("fromBits64")],
  ...[24, 16].map((bits): Instruction => ["i", "i", (a) => `${wrapped(a)}<<${bits}>>${bits}`]),
  ...[8, 16, 32].map((bits): Instruction => ["l", "l", (a) => `$wrap(${bits},${a.code})`]),
];

/** Those that follow the prefix 0xFC. */
const SATURATING = [...truncations("i", "saturate32"), ...truncations("l", "saturate64")];

function translate(stack: Operands, instruction: Instruction | undefined): boolean {
  if (!instruction) return false;
  const [parameters, result, template] = instruction;
  const operands = stack.popAll(parameters);
  const code = stack.isMuted ? "" : template(operands[0] as Operand, operands[1] as Operand);
  if (result === "?") stack.pushTest(code, operands);
  else stack.pushResult(result, code, operands);
  return true;
}

/** Each gives false if the opcode is not one of its own. */
export const translateNumeric = (stack: Operands, opcode: number): boolean =>
  opcode >= FIRST_OPCODE && translate(stack, INSTRUCTIONS[opcode - FIRST_OPCODE]);
export const translateSaturating = (stack: Operands, opcode: number): boolean => translate(stack, SATURATING[opcode]);

// WebAssembly's stack of operands, as JavaScript expressions that have not been written out yet.
//
// JavaScript evaluates from left to right, in the order in which the operands were pushed. So an instruction can wrap
// its operands into a larger expression, as long as it uses each of them once and in that order. Before any statement is
// written, whatever is still on the stack is **settled**: stored in the variable for its place, `s0`, `s1` and so on.

import { WASM } from "../../../core/limits.ts";
import { invalid, overLimit } from "./reader.ts";

export interface Operand {
  /** Its letter, or `ANY`. */
  type: string;
  code: string;
  /** How deeply the code is nested. At 0 it is a variable or a literal, which may be repeated or left out. */
  depth: number;
  /** It calls a function or sets a variable. */
  hasEffect: boolean;
  /** For a literal. */
  constant?: number | bigint;
  /** For the 0 or 1 of a comparison: the comparison itself. */
  test?: string;
}

/** The type of what unreachable code pops from an empty stack. */
export const ANY = "*";

/** QuickJS scans ahead at each parenthesis, so deep expressions take it long to parse. */
const MAX_DEPTH = 10;
/** This bounds the text that waits on the stack. */
const MAX_PUSHES = 2_000;
const JOINED_AT_ONCE = 100;

/** How much work is done between two looks at the run's clock. */
const STEPS_PER_CHARGE = 20_000;

export const variable = (type: string, code: string): Operand => ({ type, code, depth: 0, hasEffect: false });

/** For use beside an operator. */
export const wrapped = ({ code, depth }: Operand): string => (depth > 0 || code[0] === "-" ? `(${code})` : code);

export const conditionOf = (operand: Operand): string => operand.test ?? operand.code;

export const unsigned = (operand: Operand): string =>
  typeof operand.constant === "number" ? `${operand.constant >>> 0}` : `(${wrapped(operand)}>>>0)`;

/** Counts the work on one module, of which few bytes can ask much. */
export class Meter {
  readonly #charge: () => void;
  #steps = 0;

  constructor(charge: () => void) {
    this.#charge = charge;
  }

  count(steps: number): void {
    this.#steps += steps;
    for (; this.#steps >= STEPS_PER_CHARGE; this.#steps -= STEPS_PER_CHARGE) this.#charge();
  }
}

export class Operands {
  /** How many of the variables `s0`, `s1`, … there are. */
  slots = 0;
  /** The innermost block cannot pop below this. */
  floor = 0;
  /** The rest of the innermost block cannot be reached. */
  isUnreachable = false;
  /** The code is only checked, and not written, as unreachable code always is. */
  isMuted: boolean;
  readonly #stack: Operand[] = [];
  readonly #meter: Meter;
  readonly #written: string[] = [];
  readonly #recent: string[] = [];
  #chars = 0;
  #settled = 0;
  #pushes = 0;

  constructor(meter: Meter, isMuted: boolean) {
    this.#meter = meter;
    this.isMuted = isMuted;
  }

  /** The statements so far. */
  get text(): string {
    return [...this.#written, ...this.#recent].join("");
  }

  get height(): number {
    return this.#stack.length;
  }

  push(operand: Operand): void {
    this.#meter.count(1);
    if (this.#stack.push(operand) > WASM.operands) throw overLimit("operands on a function's stack", WASM.operands);
    if (operand.depth > MAX_DEPTH || ++this.#pushes > MAX_PUSHES) this.settle();
  }

  /** Pushes an expression that is made of these operands. */
  pushResult(type: string, code: string, parts: Operand[], hasEffect = false): void {
    this.push(this.isMuted ? variable(type, "") : combine(type, code, parts, hasEffect));
  }

  pushTest(test: string, parts: Operand[]): void {
    this.push(this.isMuted ? variable("i", "") : { ...combine("i", `${test}?1:0`, parts, false), test });
  }

  /** Pushes the variables in which these values have been stored. */
  pushSlots(types: string): void {
    for (const type of types) this.push(variable(type, this.slot(this.height)));
  }

  pop(type = ANY): Operand {
    this.#meter.count(1);
    if (this.height === this.floor) {
      if (!this.isUnreachable) throw invalid("an instruction lacks an operand");
      return variable(type, "0");
    }
    const operand = this.#stack.pop() as Operand;
    this.#settled = Math.min(this.#settled, this.height);
    if (operand.type !== type && type !== ANY && operand.type !== ANY) throw invalid("an operand has the wrong type");
    return operand;
  }

  /** In the order in which they were pushed. */
  popAll(types: string): Operand[] {
    const operands: Operand[] = new Array(types.length);
    for (let at = types.length - 1; at >= 0; at--) operands[at] = this.pop(types[at]);
    return operands;
  }

  /** As `popAll`, but each is a variable or a literal. */
  popSettled(types: string): Operand[] {
    this.settle();
    return this.popAll(types);
  }

  slot(position: number): string {
    this.slots = Math.max(this.slots, position + 1);
    return `s${position}`;
  }

  settle(): void {
    this.#pushes = 0;
    if (this.isMuted) return;
    for (; this.#settled < this.height; this.#settled++) {
      const operand = this.#stack[this.#settled] as Operand;
      if (operand.constant !== undefined) continue;
      this.write(this.moves([operand], this.#settled));
      this.#stack[this.#settled] = variable(operand.type, this.slot(this.#settled));
    }
  }

  /** Statements that store the operands in the variables from that place on, which is not above their own. */
  moves(operands: Operand[], position: number): string {
    let text = "";
    if (this.isMuted) return text;
    for (const [at, { code }] of operands.entries()) {
      const slot = this.slot(position + at);
      if (code !== slot) text += `${slot}=${code};`;
    }
    return text;
  }

  statement(text: string): void {
    this.settle();
    this.write(text);
  }

  write(text: string): void {
    if (this.isMuted) return;
    this.#chars += text.length;
    if (this.#chars > WASM.functionChars)
      throw overLimit("characters of JavaScript for a function", WASM.functionChars);
    // Until it is joined, a string that was added up from short ones takes many times its length in memory.
    if (this.#recent.push(text) === JOINED_AT_ONCE) this.#written.push(this.#recent.splice(0).join(""));
  }

  /** After a jump or a trap. */
  markUnreachable(): void {
    this.#stack.length = this.floor;
    this.#settled = Math.min(this.#settled, this.floor);
    this.isUnreachable = true;
    this.isMuted = true;
  }
}

function combine(type: string, code: string, parts: Operand[], hasEffect: boolean): Operand {
  const operand = { type, code, depth: 1, hasEffect };
  for (const part of parts) {
    operand.depth = Math.max(operand.depth, part.depth + 1);
    operand.hasEffect ||= part.hasEffect;
  }
  return operand;
}

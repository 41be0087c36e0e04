// Blocks and the jumps between them. A block becomes a labelled statement. The parser's stack has room for only so many
// of those inside each other, so deeper blocks become the cases of one `switch` in a loop, with `p` as the next case.

import { WASM } from "../../../core/limits.ts";
import { ANY, conditionOf, type Operand, type Operands, unsigned } from "./operands.ts";
import { invalid, itemOf, overLimit } from "./reader.ts";

const MAX_NESTED = 300;

type Kind = "function" | "block" | "loop" | "if" | "else";

interface Block {
  kind: Kind;
  parameters: string;
  results: string;
  /** How many blocks are around it. */
  level: number;
  /** The height of the stack under its own operands. */
  floor: number;
  /** In the `switch`, the case that a jump to it leads to. An `if` has the next for its `else`. */
  label: number;
  outside: Pick<Operands, "floor" | "isUnreachable" | "isMuted">;
}

/** The indexes of a `br_table` from `first` on, which all lead to the same jump. */
type Run = [first: number, jump: string];

const labelTypes = ({ kind, parameters, results }: Block): string => (kind === "loop" ? parameters : results);
const goTo = (label: number): string => `p=${label};continue deep;`;

/** QuickJS tries the cases of a `switch` one by one, so this searches by halves. */
function search(runs: Run[], from: number, to: number): string {
  if (to - from === 1) return (runs[from] as Run)[1];
  const middle = (from + to) >> 1;
  return `if(t<${(runs[middle] as Run)[0]}){${search(runs, from, middle)}}${search(runs, middle, to)}`;
}

export class Blocks {
  readonly #stack: Operands;
  readonly #open: Block[] = [];
  #lastLabel = 0;

  constructor(stack: Operands, results: string) {
    this.#stack = stack;
    this.#enter("function", "", results);
  }

  get areAllClosed(): boolean {
    return this.#open.length === 0;
  }

  open(kind: "block" | "loop" | "if", parameters: string, results: string): void {
    const stack = this.#stack;
    const test = kind === "if" ? conditionOf(stack.pop("i")) : "";
    const given = stack.popAll(parameters);
    stack.statement(stack.moves(given, stack.height));
    const { level, label } = this.#enter(kind, parameters, results);
    if (level <= MAX_NESTED) {
      stack.write(`b${level}:${{ block: "", loop: "for(;;)", if: `if(${test})` }[kind]}{`);
      return;
    }
    if (level === MAX_NESTED + 1) stack.write("deep:for(p=0;;)switch(p){case 0:");
    stack.write({ block: "", loop: `case ${label}:`, if: `if(!(${test})){${goTo(label + 1)}}` }[kind]);
  }

  else(): void {
    const block = this.#finishBranch();
    if (block.kind !== "if") throw invalid("an else has no if");
    block.kind = "else";
    this.#stack.isUnreachable = false;
    this.#stack.write(block.level <= MAX_NESTED ? "}else{" : `${goTo(block.label)}case ${block.label + 1}:`);
    this.#stack.pushSlots(block.parameters);
  }

  end(): void {
    const stack = this.#stack;
    const { kind, level, label, parameters, results, outside } = this.#finishBranch();
    this.#open.pop();
    if (kind === "function") return;
    if (kind === "if" && parameters !== results) throw invalid("an if with results has no else");
    if (level <= MAX_NESTED) stack.write(kind === "loop" ? "break}" : "}");
    else if (kind !== "loop") stack.write(`${kind === "if" ? `case ${label + 1}:` : ""}case ${label}:`);
    if (level === MAX_NESTED + 1) stack.write("break deep}");
    Object.assign(stack, outside);
    stack.pushSlots(results);
  }

  branch(distance: number): void {
    const target = this.#target(distance);
    this.#stack.statement(this.#jump(target, this.#stack.popAll(labelTypes(target))));
    this.#stack.markUnreachable();
  }

  return(): void {
    this.branch(this.#open.length - 1);
  }

  branchIf(distance: number): void {
    const stack = this.#stack;
    const [target, test] = [this.#target(distance), conditionOf(stack.pop("i"))];
    const values = stack.popSettled(labelTypes(target));
    stack.write(`if(${test}){${this.#jump(target, values)}}`);
    for (const [at, value] of values.entries()) stack.push({ ...value, type: labelTypes(target)[at] as string });
  }

  /** The last distance is the default. */
  branchTable(distances: number[]): void {
    const stack = this.#stack;
    stack.statement(`t=${unsigned(stack.pop("i"))};`);
    const arity = labelTypes(this.#target(distances[0] as number)).length;
    const runs: Run[] = [];
    let chars = 0;
    for (const [index, distance] of distances.entries()) {
      if (distance === distances[index - 1]) continue;
      const target = this.#target(distance);
      if (labelTypes(target).length !== arity) throw invalid("the targets of a br_table differ in type");
      const values = stack.popAll(labelTypes(target));
      const jump = this.#jump(target, values);
      chars += jump.length;
      if (chars > WASM.functionChars) throw overLimit("characters of JavaScript for a function", WASM.functionChars);
      runs.push([index, jump]);
      for (const value of values) stack.push(stack.isUnreachable ? { ...value, type: ANY } : value);
    }
    stack.write(search(runs, 0, runs.length));
    stack.markUnreachable();
  }

  #enter(kind: Kind, parameters: string, results: string): Block {
    const stack = this.#stack;
    const { floor, isUnreachable, isMuted } = stack;
    this.#lastLabel += 2;
    const place = { level: this.#open.length, floor: stack.height, label: this.#lastLabel };
    const block = { kind, parameters, results, ...place, outside: { floor, isUnreachable, isMuted } };
    if (this.#open.push(block) > WASM.blocks) throw overLimit("blocks inside each other", WASM.blocks);
    stack.floor = block.floor;
    stack.isUnreachable = false;
    stack.pushSlots(parameters);
    return block;
  }

  /** At an `else` or an `end`: stores the innermost block's results, and gives that block. */
  #finishBranch(): Block {
    const stack = this.#stack;
    const block = this.#target(0);
    const values = stack.popAll(block.results);
    if (stack.height > block.floor) throw invalid("a block leaves operands behind");
    stack.write(block.kind === "function" ? this.#jump(block, values) : stack.moves(values, block.floor));
    stack.isMuted = block.outside.isMuted;
    return block;
  }

  #target(distance: number): Block {
    return itemOf(this.#open, this.#open.length - 1 - distance, "block at level");
  }

  #jump({ kind, level, floor, label }: Block, values: Operand[]): string {
    if (kind === "function") {
      const list = values.map(({ code }) => code).join();
      return values.length > 1 ? `return[${list}];` : `return ${list};`;
    }
    const jump = level > MAX_NESTED ? goTo(label) : `${kind === "loop" ? "continue" : "break"} b${level};`;
    return this.#stack.moves(values, floor) + jump;
  }
}

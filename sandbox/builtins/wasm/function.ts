// Checks one function of a module, and translates it to JavaScript.
//
// The text is made only of the templates in this folder and of numbers. No name or string of the module's gets into it,
// and it names no global. So a module can reach its imports and nothing else, and translating one is no way to `eval`.
//
// The variables are the locals `l0`, `l1`, …, the stack's `s0`, `s1`, …, and `t`, `a`, `v` and `p` for brief use. The
// instance provides each name that starts with `$`.

import { WASM } from "../../../core/limits.ts";
import { type Declarations, MEMORY_VIEWS, type Signature, type ValueType } from "../../protocol/wasm.ts";
import { Blocks } from "./blocks.ts";
import { isMemoryAccess, translateMemoryAccess } from "./memory-access.ts";
import { translateNumeric, translateSaturating } from "./numeric.ts";
import { ANY, conditionOf, type Meter, type Operand, Operands, variable } from "./operands.ts";
import { invalid, isReference, itemOf, overLimit, Proposal, type Reader, unsupported } from "./reader.ts";

/** With `segments` the function is only checked. Without, it has been checked before, and is now translated. */
export interface Context extends Declarations {
  segments?: { elementTypes: ValueType[]; dataCount: number };
}

// biome-ignore format: one table
const Op = {
  unreachable: 0x00, nop: 0x01, block: 0x02, loop: 0x03, if: 0x04, else: 0x05, end: 0x0b, br: 0x0c, brIf: 0x0d,
  brTable: 0x0e, return: 0x0f, call: 0x10, callIndirect: 0x11, drop: 0x1a, select: 0x1b, typedSelect: 0x1c,
  localGet: 0x20, localSet: 0x21, localTee: 0x22, globalGet: 0x23, globalSet: 0x24, tableGet: 0x25, tableSet: 0x26,
  memorySize: 0x3f, memoryGrow: 0x40, i32Const: 0x41, i64Const: 0x42, f32Const: 0x43, f64Const: 0x44, refNull: 0xd0,
  refIsNull: 0xd1, refFunc: 0xd2, prefixed: 0xfc,
} as const;

// biome-ignore format: one table
const Prefixed = {
  memoryInit: 8, dataDrop: 9, memoryCopy: 10, memoryFill: 11, tableInit: 12, elemDrop: 13, tableCopy: 14, tableGrow: 15,
  tableSize: 16, tableFill: 17,
} as const;

const UNSUPPORTED_OPCODES: [proposal: string, opcodes: number[]][] = [
  [Proposal.exceptions, [0x06, 0x07, 0x08, 0x09, 0x0a, 0x18, 0x19, 0x1f]],
  [Proposal.tailCalls, [0x12, 0x13]],
  [Proposal.gc, [0x14, 0x15, 0xd3, 0xd4, 0xd5, 0xd6, 0xfb]],
  [Proposal.simd, [0xfd]],
  [Proposal.threads, [0xfe]],
];

const ZEROS: Record<string, string> = { i: "0", l: "0n", f: "0", d: "0", r: "null", e: "null" };

function sidesOf(signature: Signature): [parameters: string, results: string] {
  const middle = signature.indexOf("_");
  return [signature.slice(0, middle), signature.slice(middle + 1)];
}

/** `NaN` and `Infinity` would be names of globals. */
function literalText(value: number | bigint): string {
  if (typeof value === "bigint") return `${value}n`;
  if (!Number.isFinite(value)) return `(${Math.sign(value) || 0}/0)`;
  return Object.is(value, -0) ? "-0" : `${value}`;
}

const literal = (type: string, constant: number | bigint): Operand => ({
  type,
  code: literalText(constant),
  depth: 0,
  hasEffect: false,
  constant,
});

export class FunctionTranslator {
  readonly #context: Context;
  readonly #reader: Reader;
  readonly #meter: Meter;
  readonly #stack: Operands;
  readonly #blocks: Blocks;
  readonly #parameterCount: number;
  /** A letter for each parameter and local. */
  #localTypes: string;
  readonly #usedLocals = new Set<number>();

  /** Reads the whole body, and throws if that is not valid. */
  constructor(context: Context, signature: Signature, reader: Reader, meter: Meter) {
    const [parameters, results] = sidesOf(signature);
    this.#context = context;
    this.#reader = reader;
    this.#meter = meter;
    this.#stack = new Operands(meter, context.segments !== undefined);
    this.#blocks = new Blocks(this.#stack, results);
    this.#parameterCount = parameters.length;
    this.#localTypes = parameters;
    for (let groups = reader.u32(); groups > 0; groups--) {
      const count = reader.u32();
      if (this.#localTypes.length + count > WASM.locals) throw overLimit("locals of a function", WASM.locals);
      this.#localTypes += reader.valueType().repeat(count);
      meter.count(1 + (count >> 6));
    }
    while (!this.#blocks.areAllClosed) this.#instruction(reader.byte());
    if (!reader.isDone) throw invalid("a function goes on after its end");
  }

  /** An expression for a function that takes the instance's runtime, and gives the translated function. */
  toJavaScript(): string {
    const { text, slots } = this.#stack;
    const numbered = (letter: string, length: number): string[] => Array.from({ length }, (_, at) => letter + at);
    const locals = [...this.#usedLocals].filter((index) => index >= this.#parameterCount);
    const variables = locals.map((index) => `l${index}=${ZEROS[this.#localTypes[index] as string]}`);
    const provided = [...new Set(text.match(/(?<=\$)\w+/g))];
    const isView = (name: string): boolean => MEMORY_VIEWS.some((view) => view === name);
    const views = provided.filter(isView).map((name) => `$${name}=m.${name};`);
    return [
      '(function(r){"use strict";',
      ...provided.map((name) => `var $${name}${isView(name) ? "" : `=r.${name}`};`),
      views.length > 0 ? `r.watchMemory(function(m){${views.join("")}});` : "",
      `return function(${numbered("l", this.#parameterCount)}){`,
      `var ${["t,a,v,p", ...variables, ...numbered("s", slots)]};${text}}})`,
    ].join("");
  }

  #instruction(opcode: number): void {
    const [stack, reader] = [this.#stack, this.#reader];
    this.#meter.count(1);
    if (translateNumeric(stack, opcode)) return;
    if (isMemoryAccess(opcode)) {
      itemOf(this.#context.memories, 0, "memory");
      translateMemoryAccess(stack, opcode, reader);
    } else if (opcode <= Op.return) this.#control(opcode);
    else if (opcode >= Op.localGet && opcode <= Op.globalSet) this.#variable(opcode, reader.u32());
    else if (opcode === Op.i32Const) stack.push(literal("i", reader.i32()));
    else if (opcode === Op.i64Const) stack.push(literal("l", reader.i64()));
    else if (opcode === Op.f32Const) stack.push(literal("f", reader.float("f")));
    else if (opcode === Op.f64Const) stack.push(literal("d", reader.float("d")));
    else if (opcode === Op.prefixed) this.#prefixed(reader.u32());
    else this.#other(opcode);
  }

  #control(opcode: number): void {
    const [blocks, reader] = [this.#blocks, this.#reader];
    if (opcode === Op.end) blocks.end();
    else if (opcode === Op.block) blocks.open("block", ...this.#blockType());
    else if (opcode === Op.loop) blocks.open("loop", ...this.#blockType());
    else if (opcode === Op.if) blocks.open("if", ...this.#blockType());
    else if (opcode === Op.else) blocks.else();
    else if (opcode === Op.br) blocks.branch(reader.u32());
    else if (opcode === Op.brIf) blocks.branchIf(reader.u32());
    else if (opcode === Op.return) blocks.return();
    else if (opcode === Op.brTable) {
      const count = reader.u32();
      if (count > WASM.blocks) throw overLimit("targets of a br_table", WASM.blocks);
      this.#meter.count(count);
      blocks.branchTable(Array.from({ length: count + 1 }, () => reader.u32()));
    } else if (opcode === Op.unreachable) {
      this.#stack.statement("$unreachable();");
      this.#stack.markUnreachable();
    } else if (opcode !== Op.nop) throw unknown(opcode);
  }

  #blockType(): [parameters: string, results: string] {
    const reader = this.#reader;
    const first = reader.peek();
    if (first >> 6 !== 1) return sidesOf(itemOf(this.#context.types, reader.u32(), "type"));
    if (first !== 0x40) return ["", reader.valueType()];
    reader.byte();
    return ["", ""];
  }

  #variable(opcode: number, index: number): void {
    const stack = this.#stack;
    if (opcode >= Op.globalGet) {
      const { type, isMutable } = itemOf(this.#context.globals, index, "global");
      if (opcode === Op.globalGet) stack.pushResult(type, `$g${index}.value`, []);
      else if (isMutable) stack.statement(`$g${index}.value=${stack.pop(type).code};`);
      else throw invalid("a constant global is set");
      return;
    }
    const type = this.#localTypes[index];
    if (!type) throw invalid(`there is no local ${index}`);
    this.#usedLocals.add(index);
    if (opcode === Op.localGet) {
      stack.push(variable(type, `l${index}`));
      return;
    }
    const value = stack.pop(type);
    if (opcode === Op.localSet) stack.statement(`l${index}=${value.code};`);
    else stack.pushResult(type, `l${index}=${value.code}`, [value], true);
  }

  #other(opcode: number): void {
    const [stack, reader] = [this.#stack, this.#reader];
    if (opcode === Op.call) {
      const index = reader.u32();
      this.#call(`$functions[${index}]`, itemOf(this.#context.functions, index, "function"));
    } else if (opcode === Op.callIndirect) this.#callIndirect();
    else if (opcode === Op.drop) {
      const { code, depth } = stack.pop();
      if (depth > 0) stack.statement(`${code};`);
    } else if (opcode === Op.select) this.#select(ANY);
    else if (opcode === Op.typedSelect && reader.u32() === 1) this.#select(reader.valueType());
    else if (opcode === Op.tableGet || opcode === Op.tableSet) {
      const [table, type] = this.#table();
      if (opcode === Op.tableGet) this.#call("$tableGet", `i_${type}`, table);
      else this.#call("$tableSet", `i${type}_`, table);
    } else if (opcode === Op.memorySize || opcode === Op.memoryGrow) {
      this.#memory();
      if (opcode === Op.memorySize) stack.pushResult("i", "$size/65536", []);
      else this.#call("$memoryGrow", "i_i");
    } else if (opcode === Op.refNull) stack.push(variable(reader.referenceType(), "null"));
    else if (opcode === Op.refIsNull) {
      const value = stack.pop();
      if (value.type !== ANY && !isReference(value.type)) throw invalid("an operand has the wrong type");
      stack.pushTest(`(${value.code})===null`, [value]);
    } else if (opcode === Op.refFunc) {
      const index = reader.u32();
      itemOf(this.#context.functions, index, "function");
      stack.pushResult("r", `$reference(${index})`, []);
    } else throw unknown(opcode);
  }

  #prefixed(opcode: number): void {
    if (translateSaturating(this.#stack, opcode)) return;
    if (opcode === Prefixed.memoryInit) {
      this.#call("$memoryInit", "iii_", this.#dataSegment());
      this.#memory();
    } else if (opcode === Prefixed.dataDrop) this.#call("$dataDrop", "_", this.#dataSegment());
    else if (opcode === Prefixed.memoryCopy || opcode === Prefixed.memoryFill) {
      this.#memory();
      if (opcode === Prefixed.memoryCopy) this.#memory();
      this.#call(opcode === Prefixed.memoryCopy ? "$memoryCopy" : "$memoryFill", "iii_");
    } else if (opcode === Prefixed.elemDrop) this.#call("$elemDrop", "_", this.#elementSegment()[0]);
    else if (opcode === Prefixed.tableInit || opcode === Prefixed.tableCopy) {
      const [first, firstType] = opcode === Prefixed.tableInit ? this.#elementSegment() : this.#table();
      const [second, secondType] = this.#table();
      if (firstType !== secondType && firstType !== ANY) throw invalid("a table is filled with another type");
      this.#call(opcode === Prefixed.tableInit ? "$tableInit" : "$tableCopy", "iii_", first, second);
    } else if (opcode <= Prefixed.tableFill) {
      const [table, type] = this.#table();
      if (opcode === Prefixed.tableSize) this.#stack.pushResult("i", `${table}.length`, []);
      else if (opcode === Prefixed.tableGrow) this.#call("$tableGrow", `${type}i_i`, table);
      else this.#call("$tableFill", `i${type}i_`, table);
    } else throw unknown(Op.prefixed);
  }

  #memory(): void {
    itemOf(this.#context.memories, this.#reader.u32(), "memory");
  }

  #table(): [code: string, type: string] {
    const index = this.#reader.u32();
    return [`$t${index}`, itemOf(this.#context.tables, index, "table").element];
  }

  #dataSegment(): string {
    const [index, { segments }] = [this.#reader.u32(), this.#context];
    if (segments && index >= segments.dataCount) throw invalid(`there is no data segment ${index}`);
    return `${index}`;
  }

  #elementSegment(): [code: string, type: string] {
    const [index, { segments }] = [this.#reader.u32(), this.#context];
    return [`${index}`, segments ? itemOf(segments.elementTypes, index, "element segment") : ANY];
  }

  /** `first` go before the arguments from the stack. */
  #call(callee: string, signature: Signature, ...first: string[]): void {
    const [parameters, results] = sidesOf(signature);
    const args = this.#stack.popAll(parameters);
    this.#takeResults(`${callee}(${[...first, ...args.map(({ code }) => code)]})`, results, args);
  }

  #callIndirect(): void {
    const stack = this.#stack;
    const signature = itemOf(this.#context.types, this.#reader.u32(), "type");
    const [[parameters, results], [table, type]] = [sidesOf(signature), this.#table()];
    if (type !== "r") throw invalid("a call goes through a table that has no functions");
    const index = stack.pop("i");
    let args = stack.popAll(parameters);
    // JavaScript finds the callee before the arguments, and WebAssembly after them.
    if ([index, ...args].some(({ hasEffect }) => hasEffect)) {
      for (const arg of args) stack.push(arg);
      args = stack.popSettled(parameters);
    }
    // A reference has its function under the name of its signature, so one read checks the type too.
    const callee = `(${table}[t=${index.code}]?.${signature}??$badCall(${table},t))`;
    this.#takeResults(`${callee}(${args.map(({ code }) => code)})`, results, [index, ...args]);
  }

  #takeResults(call: string, results: string, parts: Operand[]): void {
    const stack = this.#stack;
    if (results.length === 1) stack.pushResult(results, call, parts, true);
    else if (results.length === 0) stack.statement(`${call};`);
    else {
      const items = [...results].map((type, at) => variable(type, `t[${at}]`));
      stack.statement(`t=${call};${stack.moves(items, stack.height)}`);
      stack.pushSlots(results);
    }
  }

  #select(stated: string): void {
    const stack = this.#stack;
    const test = stack.pop("i");
    let choices = stack.popAll(stated + stated);
    // Both choices are computed, and before the test.
    if (choices.some(({ depth, constant }) => depth > 0 || (test.hasEffect && constant === undefined))) {
      for (const choice of choices) stack.push(choice);
      choices = stack.popSettled(stated + stated);
    }
    const [first, second] = choices as [Operand, Operand];
    const type = stated !== ANY ? stated : first.type !== ANY ? first.type : second.type;
    if ((second.type !== type && second.type !== ANY) || (stated === ANY && isReference(type)))
      throw invalid("an operand has the wrong type");
    stack.pushResult(type, `(${conditionOf(test)})?${first.code}:${second.code}`, [test]);
  }
}

function unknown(opcode: number): Error {
  const [proposal] = UNSUPPORTED_OPCODES.find(([, opcodes]) => opcodes.includes(opcode)) ?? [];
  return proposal ? unsupported(proposal) : invalid(`an instruction with the opcode ${opcode} is unknown`);
}

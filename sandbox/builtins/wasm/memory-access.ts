// Loads and stores. In QuickJS an item of a typed array costs a fraction of a DataView's call, so an access that the
// module says is aligned tries the array. The module may be wrong, and `$load` and `$store` then do the work, or trap.

import { type Operand, type Operands, unsigned, wrapped } from "./operands.ts";
import { invalid, Proposal, type Reader, unsupported } from "./reader.ts";

/** By the name of the memory's view: an item's bytes, and its name in a DataView's methods. */
// biome-ignore format: one table
const ITEMS = {
  i8: [1, "Int8"], u8: [1, "Uint8"], i16: [2, "Int16"], u16: [2, "Uint16"], i32: [4, "Int32"], u32: [4, "Uint32"],
  i64: [8, "BigInt64"], f32: [4, "Float32"], f64: [8, "Float64"],
} as const;

type Access = [type: string, view: keyof typeof ITEMS];

const FIRST_OPCODE = 0x28;

// In the order of their opcodes.
// biome-ignore format: one table
const LOADS: Access[] = [
  ["i", "i32"], ["l", "i64"], ["f", "f32"], ["d", "f64"], ["i", "i8"], ["i", "u8"], ["i", "i16"], ["i", "u16"],
  ["l", "i8"], ["l", "u8"], ["l", "i16"], ["l", "u16"], ["l", "i32"], ["l", "u32"],
];
// biome-ignore format: one table
const STORES: Access[] = [
  ["i", "i32"], ["l", "i64"], ["f", "f32"], ["d", "f64"], ["i", "u8"], ["i", "u16"], ["l", "u8"], ["l", "u16"], ["l", "i32"],
];

export const isMemoryAccess = (opcode: number): boolean =>
  opcode >= FIRST_OPCODE && opcode < FIRST_OPCODE + LOADS.length + STORES.length;

const plus = (code: string, offset: number): string => (offset === 0 ? code : `${code}+${offset}`);

function load([, view]: Access, base: Operand, offset: number, isAligned: boolean): string {
  const [bytes, name] = ITEMS[view];
  const address = plus(unsigned(base), offset);
  if (bytes === 1 && !base.hasEffect) return `$${view}[${address}]??$outside()`;
  // A call in the address may grow the memory, which leaves the view that was read before it empty.
  if (bytes === 1) return `$${view}[t=${address}]??$load("get${name}",t)`;
  if (!isAligned || offset % bytes !== 0) return `(t=${address})+${bytes}>$size?$outside():$view.get${name}(t,1)`;
  // An index that is no whole number gives `undefined`, as one that is too large does.
  return `$${view}[${plus(`(t=${wrapped(base)}>>>0)/${bytes}`, offset / bytes)}]??$load("get${name}",${plus("t", offset)})`;
}

function store([type, view]: Access, base: Operand, value: Operand, offset: number, isAligned: boolean): string {
  const [bytes, name] = ITEMS[view];
  const isNarrowed = type === "l" && view !== "i64";
  const item = isNarrowed || value.depth > 0 ? "v" : value.code;
  const stored = isNarrowed ? `$number($wrap(32,${value.code}))` : value.code;
  // The value comes before any view is read, since a call in it may grow the memory.
  const start = `a=${plus(unsigned(base), offset)};${item === "v" ? `v=${stored};` : ""}`;
  if (bytes === 1) return `${start}if(a>=$size)$outside();$u8[a]=${item};`;
  if (!isAligned) return `${start}if(a+${bytes}>$size)$outside();$view.set${name}(a,${item},1);`;
  const quick = `$${view}[a>>${Math.log2(bytes)}]=${item};`;
  return `${start}if(a&${bytes - 1}||a>=$size)$store("set${name}",a,${item});else ${quick}`;
}

export function translateMemoryAccess(stack: Operands, opcode: number, reader: Reader): void {
  const index = opcode - FIRST_OPCODE;
  const access = (LOADS[index] ?? STORES[index - LOADS.length]) as Access;
  const [type, view] = access;
  const [alignment, offset] = [reader.u32(), reader.u32()];
  if (alignment >> 6 === 1) throw unsupported(Proposal.memories);
  if (2 ** alignment > ITEMS[view][0]) throw invalid("an alignment is larger than its item");
  const isAligned = 2 ** alignment === ITEMS[view][0];
  if (index < LOADS.length) {
    const base = stack.pop("i");
    const code = stack.isMuted ? "" : load(access, base, offset, isAligned);
    stack.pushResult(type, type === "l" && view !== "i64" ? `$bigint(${code})` : code, [base]);
  } else {
    const [base, value] = stack.popAll(`i${type}`) as [Operand, Operand];
    if (!stack.isMuted) stack.statement(store(access, base, value, offset, isAligned));
  }
}

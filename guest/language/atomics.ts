// A script has one thread, so each of these is a plain read and write.

/** Also stands for the arrays of BigInts, on which the same operators work. */
type Integers = Int32Array;

function locate(array: Integers, index: unknown): number {
  if (!ArrayBuffer.isView(array) || !/^(Big)?(Int|Uint)\d+Array$/.test(array[Symbol.toStringTag])) {
    throw new TypeError("Atomics need an integer typed array.");
  }
  const at = Math.trunc(Number(index)) || 0;
  if (at < 0 || at >= array.length) throw new RangeError("Invalid atomic access index");
  return at;
}

/** The value as the array would hold it. */
function narrowed(array: Integers, value: unknown): number {
  return (array.constructor as Int32ArrayConstructor).of(value as number)[0] as number;
}

function updating(change: (old: number, operand: number, other: unknown) => unknown) {
  return (array: Integers, index: unknown, value: unknown, other?: unknown): number => {
    const at = locate(array, index);
    const old = array[at] as number;
    array[at] = change(old, narrowed(array, value), other) as number;
    return old;
  };
}

function refuseWait(): never {
  throw new TypeError("A script has one thread, so nothing could end this wait. Use setTimeout.");
}

const atomics = {
  add: updating((old, operand) => old + operand),
  sub: updating((old, operand) => old - operand),
  and: updating((old, operand) => old & operand),
  or: updating((old, operand) => old | operand),
  xor: updating((old, operand) => old ^ operand),
  exchange: updating((_, operand) => operand),
  compareExchange: updating((old, expected, replacement) => (old === expected ? replacement : old)),
  load: (array: Integers, index: unknown) => array[locate(array, index)],
  store(array: Integers, index: unknown, value: number): number {
    array[locate(array, index)] = value;
    return typeof value === "bigint" ? value : Math.trunc(value) || 0;
  },
  isLockFree: (size: number) => [1, 2, 4, 8].includes(size),
  notify(array: Integers, index: unknown): number {
    locate(array, index);
    return 0;
  },
  wait: refuseWait,
  waitAsync: refuseWait,
  [Symbol.toStringTag]: "Atomics",
};

export { atomics as Atomics };

// The instructions on numbers that JavaScript has no operator for. Translated code calls these by name.

import { trap } from "./errors.ts";

const { abs, ceil, clz32, floor, fround, imul, max, min, round, sqrt, trunc } = Math;
const { asIntN: wrap } = BigInt;

const scratch = new DataView(new ArrayBuffer(8));

const unsigned64 = (value: bigint): bigint => value & 0xffff_ffff_ffff_ffffn;
const low = (value: bigint): number => Number(wrap(32, value));
const high = (value: bigint): number => Number(value >> 32n);
const isNegative = (value: number): boolean => value < 0 || 1 / value < 0;

const ctz32 = (value: number): number => (value === 0 ? 32 : 31 - clz32(value & -value));

function popcnt32(value: number): number {
  let count = 0;
  for (let rest = value; rest !== 0; rest &= rest - 1) count++;
  return count;
}

const rotl64 = (value: bigint, count: bigint): bigint =>
  wrap(64, (value << (count & 63n)) | (unsigned64(value) >> (64n - (count & 63n))));

/** Ties go to the even number, where `Math.round` goes up. */
function nearest(value: number): number {
  const rounded = round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Rounding to a double first could round twice. So the bits that a double would lose are folded into one that it keeps. */
function toFloat32(value: bigint): number {
  if (value < 0n) return -toFloat32(-value);
  return fround(Number(value < 1n << 53n || (value & 0xfffn) === 0n ? value : (value & ~0xfffn) | 0x800n));
}

function whole(value: number, least: number, beyond: number): number {
  const cut = trunc(value);
  return cut >= least && cut < beyond ? cut : trap("float unrepresentable in integer range");
}

function saturate64(value: number, least: number, beyond: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return wrap(64, value >= beyond ? BigInt(beyond) - 1n : BigInt(trunc(max(value, least))));
}

const byZero = (): never => trap("divide by zero");
const remainderByZero = (): never => trap("remainder by zero");
const overflow = (): never => trap("divide result unrepresentable");

export const numbers = {
  ...{
    abs,
    ceil,
    clz32,
    ctz32,
    floor,
    fround,
    imul,
    max,
    min,
    nearest,
    popcnt32,
    rotl64,
    sqrt,
    toFloat32,
    trunc,
    wrap,
  },
  bigint: BigInt,
  number: Number,
  clz64: (value: bigint) => BigInt(high(value) === 0 ? 32 + clz32(low(value)) : clz32(high(value))),
  ctz64: (value: bigint) => BigInt(low(value) === 0 ? 32 + ctz32(high(value)) : ctz32(low(value))),
  popcnt64: (value: bigint) => BigInt(popcnt32(low(value)) + popcnt32(high(value))),
  rotl32: (value: number, count: number) => (value << count) | (value >>> -count),
  rotr32: (value: number, count: number) => (value >>> count) | (value << -count),
  rotr64: (value: bigint, count: bigint) => rotl64(value, -count),
  div32S: (a: number, b: number) => (b === 0 ? byZero() : b === -1 && a === -(2 ** 31) ? overflow() : (a / b) | 0),
  div32U: (a: number, b: number) => (b === 0 ? byZero() : ((a >>> 0) / (b >>> 0)) | 0),
  rem32S: (a: number, b: number) => (b === 0 ? remainderByZero() : (a % b) | 0),
  rem32U: (a: number, b: number) => (b === 0 ? remainderByZero() : ((a >>> 0) % (b >>> 0)) | 0),
  div64S: (a: bigint, b: bigint) => (b === 0n ? byZero() : b === -1n && a === -(1n << 63n) ? overflow() : a / b),
  div64U: (a: bigint, b: bigint) => (b === 0n ? byZero() : wrap(64, unsigned64(a) / unsigned64(b))),
  rem64S: (a: bigint, b: bigint) => (b === 0n ? remainderByZero() : a % b),
  rem64U: (a: bigint, b: bigint) => (b === 0n ? remainderByZero() : wrap(64, unsigned64(a) % unsigned64(b))),
  copysign: (a: number, b: number) => (isNegative(a) === isNegative(b) ? a : -a),
  trunc32S: (value: number) => whole(value, -(2 ** 31), 2 ** 31) | 0,
  trunc32U: (value: number) => whole(value, 0, 2 ** 32) | 0,
  trunc64S: (value: number) => BigInt(whole(value, -(2 ** 63), 2 ** 63)),
  trunc64U: (value: number) => wrap(64, BigInt(whole(value, 0, 2 ** 64))),
  saturate32S: (value: number) => max(min(value, 2 ** 31 - 1), -(2 ** 31)) | 0,
  saturate32U: (value: number) => max(min(value, 2 ** 32 - 1), 0) | 0,
  saturate64S: (value: number) => saturate64(value, -(2 ** 63), 2 ** 63),
  saturate64U: (value: number) => saturate64(value, 0, 2 ** 64),
  bitsOf32(value: number): number {
    scratch.setFloat32(0, value);
    return scratch.getInt32(0);
  },
  bitsOf64(value: number): bigint {
    scratch.setFloat64(0, value);
    return scratch.getBigInt64(0);
  },
  fromBits32(bits: number): number {
    scratch.setInt32(0, bits);
    return scratch.getFloat32(0);
  },
  fromBits64(bits: bigint): number {
    scratch.setBigInt64(0, bits);
    return scratch.getFloat64(0);
  },
};

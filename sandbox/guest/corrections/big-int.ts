// QuickJS leaves the sign on what `asUintN` gives, where that fills a whole word.

import { replace } from "./shared/replace.ts";

const { asIntN } = BigInt;

replace(BigInt, "asUintN", (bits: number, value: bigint): bigint => {
  const signed = asIntN(bits, value);
  return signed < 0n ? signed + (1n << BigInt(Math.trunc(Number(bits)))) : signed;
});

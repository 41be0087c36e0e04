import { feature, randomBytes } from "../core/bridge.ts";
import { viewBytes } from "./shared/bytes.ts";
import { defineInterface, domException } from "./shared/interface.ts";
import type * as Subtle from "./subtle.ts";

const MAX_RANDOM_BYTES = 65_536;

export class Crypto {
  get subtle(): unknown {
    return feature<typeof Subtle>("subtle").subtle;
  }

  getRandomValues<T>(array: T): T {
    if (!ArrayBuffer.isView(array) || !/Int|Uint/.test(Object.prototype.toString.call(array))) {
      throw domException("The data argument must be an integer-type TypedArray", "TypeMismatchError");
    }
    if (array.byteLength > MAX_RANDOM_BYTES) {
      throw domException("The requested length exceeds 65,536 bytes", "QuotaExceededError");
    }
    viewBytes(array, "array").set(randomBytes(array.byteLength));
    return array;
  }

  randomUUID(): string {
    const random = new DataView(randomBytes(16).buffer);
    const hex = (at: number, mask = 0xffff, bits = 0): string =>
      (0x10000 | (random.getUint16(at) & mask) | bits).toString(16).slice(1);
    const [version, variant] = [hex(6, 0x0fff, 0x4000), hex(8, 0x3fff, 0x8000)];
    return `${hex(0)}${hex(2)}-${hex(4)}-${version}-${variant}-${hex(10)}${hex(12)}${hex(14)}`;
  }
}

defineInterface(Crypto, "Crypto");

export const crypto = new Crypto();

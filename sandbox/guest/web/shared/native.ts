import { borrow } from "../../bridge.ts";
import { joinBytes } from "./bytes.ts";

/** Calls a borrowed function that takes several arguments of bytes. */
export function native<T = Uint8Array>(name: string, ...args: unknown[]): T {
  const parts: Uint8Array[] = [];
  let length = 0;
  const packed = args.map((arg) => {
    if (!(arg instanceof Uint8Array)) return arg;
    parts.push(arg);
    length += arg.length;
    return { bytes: [length - arg.length, length] };
  });
  return borrow(name, packed, joinBytes(parts)) as T;
}

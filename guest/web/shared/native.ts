import { callBuiltin, loadedFeature } from "../../core/bridge.ts";
import type * as Secrets from "../../scriptyard/secrets.ts";
import { joinBytes } from "./bytes.ts";

/** Calls a host built-in that hashes, signs, encrypts or compresses. It may take several arguments of bytes. */
export function native<T = Uint8Array>(name: string, ...args: unknown[]): T {
  const parts: Uint8Array[] = [];
  let length = 0;
  const packed = args.map((arg) => {
    if (!(arg instanceof Uint8Array)) return arg;
    parts.push(arg);
    length += arg.length;
    return { bytes: [length - arg.length, length] };
  });
  const bytes = joinBytes(parts);
  if (bytes.length > 0) loadedFeature<typeof Secrets>("secrets")?.refuseInData(bytes);
  return callBuiltin(name, packed, bytes) as T;
}

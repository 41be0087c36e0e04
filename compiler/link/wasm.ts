import type { Rewritten } from "../rewrite/module.ts";
import { generated } from "./builtins.ts";

export const WASM_FILE = /\.wasm$/;

/** As in wrangler, importing the file gives a compiled `WebAssembly.Module`, and no instance of it. */
export function wasmModule(bytes: Buffer): Rewritten {
  return generated(`module.exports = new WebAssembly.Module(Buffer.from("${bytes.toString("base64")}", "base64"));`);
}

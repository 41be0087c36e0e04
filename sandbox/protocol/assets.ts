import { readFile } from "node:fs/promises";
import { packagePath } from "../../core/paths.ts";

export interface GuestCode {
  core: string;
  features: Record<string, string>;
}

/** What the build makes for the sandbox. */
export interface Assets {
  engine: WebAssembly.Module;
  guest: GuestCode;
  /**
   * The code of a thread. It is kept as text, because threads also start after the filter has forbidden opening files.
   */
  thread: string;
}

const read = (name: string): Promise<Buffer> => readFile(packagePath("dist", "sandbox", name));

export async function loadAssets(): Promise<Assets> {
  const [wasm, text, thread] = await Promise.all([read("engine.wasm"), read("guest.json"), read("thread.cjs")]);
  const guest: GuestCode = JSON.parse(text.toString());
  return { engine: await WebAssembly.compile(new Uint8Array(wasm)), guest, thread: thread.toString() };
}

/** Identifies this build of the engine, the guest and the thread. A saved heap fits only the build that made it. */
export const readEngineId = async (): Promise<string> => (await read("engine-id.txt")).toString();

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
  /** Names this build of the engine and the guest, in records. */
  engineId: string;
}

export async function loadAssets(): Promise<Assets> {
  const [wasm, text] = await Promise.all([
    readFile(packagePath("dist", "sandbox", "engine.wasm")),
    readFile(packagePath("dist", "sandbox", "guest.json"), "utf8"),
  ]);
  const { guest, engineId } = JSON.parse(text) as Omit<Assets, "engine">;
  return { engine: await WebAssembly.compile(wasm), guest, engineId };
}

import type { Schemas } from "./types.ts";

type Files = Schemas["Version"]["files"];

export type FilesToDeploy = Record<string, Files[string] | Uint8Array | ArrayBuffer>;

/** Few enough to pass as the arguments of one call. */
const PIECE_BYTES = 8_192;

function base64Of(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    binary += String.fromCharCode(...bytes.subarray(at, at + PIECE_BYTES));
  return btoa(binary);
}

/** With each file that is given as bytes in the form that the API takes. */
export function filesAsJson(files: FilesToDeploy = {}): Files {
  return Object.fromEntries(
    Object.entries(files).map(([path, file]) => [
      path,
      file instanceof Uint8Array || file instanceof ArrayBuffer ? { base64: base64Of(new Uint8Array(file)) } : file,
    ]),
  );
}

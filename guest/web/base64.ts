import { BUILTINS } from "../../core/limits.ts";
import { callBuiltin } from "../core/bridge.ts";
import { joinBytes } from "./shared/bytes.ts";
import { domException, requireArguments } from "./shared/interface.ts";

/** Whole groups of three bytes and of four digits, so that pieces join without padding between them. */
const PIECE = BUILTINS.chunk - (BUILTINS.chunk % 12);

function inPieces<T>(length: number, convert: (from: number, to: number) => T): T[] {
  const pieces: T[] = [];
  for (let at = 0; at < length; at += PIECE) pieces.push(convert(at, at + PIECE));
  return pieces;
}

export function btoa(...args: unknown[]): string {
  requireArguments(args, "input");
  const text = `${args[0]}`;
  const pieces = inPieces(text.length, (from, to) => callBuiltin("base64.fromBinary", [text.slice(from, to)]));
  if (pieces.includes(null)) throw domException("Invalid character", "InvalidCharacterError");
  return pieces.join("");
}

export function atob(...args: unknown[]): string {
  requireArguments(args, "input");
  const text = `${args[0]}`;
  let held = "";
  return inPieces(text.length, (from, to) => {
    const answer = callBuiltin("base64.toBinary", [held + text.slice(from, to), to >= text.length]) as string[] | null;
    if (!answer) throw domException("The string to be decoded is not correctly encoded.", "InvalidCharacterError");
    held = answer[1] as string;
    return answer[0];
  }).join("");
}

export function toBase64(bytes: Uint8Array): string {
  return inPieces(bytes.length, (from, to) => callBuiltin("base64.fromBytes", [], bytes.subarray(from, to))).join("");
}

/** Takes either alphabet, without white space. */
export function fromBase64(text: string): Uint8Array {
  return joinBytes(
    inPieces(text.length, (from, to) => callBuiltin("base64.toBytes", [text.slice(from, to)]) as Uint8Array),
  );
}

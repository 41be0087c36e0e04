import type { PairKey } from "../cryptography.ts";
import { defineInterface, domException, typeError } from "../shared/interface.ts";
import { type Algorithm, usagesOf } from "./algorithms.ts";

export type KeyType = "secret" | "public" | "private";

export interface KeyState {
  type: KeyType;
  algorithm: Algorithm;
  extractable: boolean;
  usages: string[];
  material: Uint8Array | PairKey;
}

const KEY = Symbol();

export let stateOf: (key: unknown) => KeyState;

export class CryptoKey {
  readonly #state: KeyState;

  static {
    stateOf = (key) => {
      if (key instanceof CryptoKey) return key.#state;
      throw typeError('The "key" argument must be a CryptoKey.', "ERR_INVALID_ARG_TYPE");
    };
  }

  constructor(key: symbol, state: KeyState) {
    if (key !== KEY) throw typeError("Illegal constructor", "ERR_ILLEGAL_CONSTRUCTOR");
    this.#state = state;
  }

  get type(): string {
    return this.#state.type;
  }

  get extractable(): boolean {
    return this.#state.extractable;
  }

  get algorithm(): object {
    const { hash, ...rest } = this.#state.algorithm;
    const { name, ...more } = rest;
    return hash
      ? name === "HMAC"
        ? { name, hash: { name: hash }, ...more }
        : { ...rest, hash: { name: hash } }
      : rest;
  }

  get usages(): string[] {
    return [...this.#state.usages];
  }
}

defineInterface(CryptoKey, "CryptoKey", ["type", "extractable", "algorithm", "usages"]);

export function makeKey(state: KeyState): CryptoKey {
  const { type, algorithm, usages } = state;
  const allowed = usagesOf(algorithm.name, type);
  if ((usages.length === 0 && type !== "public") || usages.some((usage) => !allowed.includes(usage))) {
    throw domException(
      `The usages of a ${type} ${algorithm.name} key are: ${allowed.join(", ") || "none"}.`,
      "SyntaxError",
    );
  }
  return new CryptoKey(KEY, state);
}

/** The key's state, if it is of this algorithm and for this use. */
export function usable(key: unknown, { name }: Algorithm, usage: string): KeyState {
  const state = stateOf(key);
  if (state.algorithm.name === name && state.usages.includes(usage)) return state;
  throw domException(`Unable to use this key to ${usage}`, "InvalidAccessError");
}

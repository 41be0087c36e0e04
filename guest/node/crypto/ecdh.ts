import { feature } from "../../core/bridge.ts";
import type * as Cryptography from "../../web/cryptography.ts";
import { native } from "../../web/shared/native.ts";
import { Buffer, inEncoding, readData } from "../shared/buffers.ts";
import { coded } from "../shared/errors.ts";
import { curveNamed } from "./keys.ts";

const { importPairKey, plainKey } = feature<typeof Cryptography>("cryptography");

export class ECDH {
  readonly #curve: string;
  #key: Cryptography.PairKey | undefined;

  constructor(curve: string) {
    this.#curve = curveNamed(curve);
  }

  generateKeys(encoding?: unknown, format?: string): Buffer | string {
    this.#key = native("key.generate", "ec", this.#curve);
    return this.getPublicKey(encoding, format);
  }

  setPrivateKey(key: unknown, encoding?: unknown): void {
    this.#key = importPairKey("scalar", plainKey(readData(key, encoding), "used to agree on a key"), this.#curve);
  }

  getPrivateKey(encoding?: unknown): Buffer | string {
    return inEncoding(Buffer.from(this.#jwk().d ?? "", "base64url"), encoding);
  }

  getPublicKey(encoding?: unknown, format?: string): Buffer | string {
    const [x, y] = [this.#jwk().x, this.#jwk().y].map((text) => Buffer.from(text ?? "", "base64url")) as [
      Buffer,
      Buffer,
    ];
    const parts = format === "compressed" ? [Buffer.from([2 + ((y.at(-1) ?? 0) & 1)]), x] : [Buffer.from([4]), x, y];
    return inEncoding(Buffer.concat(parts), encoding);
  }

  computeSecret(other: unknown, from?: unknown, to?: unknown): Buffer | string {
    return inEncoding(
      native("key.agree", this.#jwk(), importPairKey("point", readData(other, from), this.#curve).jwk),
      to,
    );
  }

  #jwk(): Cryptography.PairKey["jwk"] {
    if (this.#key) return this.#key.jwk;
    throw coded(new Error("The key pair has not been made or set."), "ERR_CRYPTO_INVALID_KEYPAIR");
  }
}

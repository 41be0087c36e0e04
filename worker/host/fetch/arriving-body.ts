import { isUtf8 } from "node:buffer";
import { Abort } from "../../../core/concurrency/abort.ts";
import { within } from "../../../core/concurrency/deadline.ts";
import { throttle } from "../../../core/concurrency/throttle.ts";
import { BLOBS, FETCH } from "../../../core/limits.ts";
import { joinChunks, tooLarge } from "../../egress/body.ts";
import { EgressError } from "../../egress/error.ts";
import type { Redactor, StreamRedactor } from "./redaction.ts";

/** As the guest reads it. */
export interface BodyPart {
  text?: string;
  base64?: string;
  /** Where more is to come: what to ask for it by. */
  more?: number;
}

interface Taken {
  bytes: Buffer;
  isLast: boolean;
}

/** Zeros are UTF-8 too, but would take six times their size as JSON. */
export const partOfBytes = (bytes: Buffer): BodyPart =>
  isUtf8(bytes) && !bytes.includes(0) ? { text: bytes.toString() } : { base64: bytes.toString("base64") };

export const bytesOfPart = ({ text = "", base64 }: BodyPart): Buffer =>
  base64 === undefined ? Buffer.from(text) : Buffer.from(base64, "base64");

/** An answer's body, between the connection that brings it and the script or the blob that takes it. */
export class ArrivingBody {
  /** Ends the request. */
  readonly abort = new Abort();
  readonly #tenantId: string;
  readonly #rank = Date.now();
  readonly #id: number;
  readonly #host: string;
  readonly #getRedactor: () => Redactor;
  #redactor: StreamRedactor | undefined;
  /** Resolves once the body has ended, or no more of it will be taken in until some is read. */
  readonly settled: Promise<void>;
  #settle!: () => void;
  /** Whether it is going to a blob, rather than to the script. */
  isPiped = false;
  #wake: (() => void) | undefined;
  #chunks: Uint8Array[] = [];
  #heldBytes = 0;
  #room: { promise: Promise<void>; resolve(): void } | undefined;
  givenBytes = 0;
  #outcome: { error?: unknown } | undefined;
  #reads: Promise<unknown> = Promise.resolve();

  /** The redactor is asked for when the body starts, since a redirect changes which secrets may be in it. */
  constructor(tenantId: string, id: number, host: string, getRedactor: () => Redactor) {
    this.#tenantId = tenantId;
    this.#id = id;
    this.#host = host;
    this.#getRedactor = getRedactor;
    this.settled = new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  get hasEnded(): boolean {
    return this.#outcome !== undefined;
  }

  readonly write = (chunk: Uint8Array): Promise<void> | undefined => {
    this.#chunks.push(chunk);
    this.#heldBytes += chunk.length;
    this.#wake?.();
    if (this.#heldBytes <= (this.isPiped ? BLOBS.pieceBytes : FETCH.responseBytes)) return undefined;
    this.#settle();
    if (!this.#room) {
      let resolve = (): void => {};
      this.#room = { promise: new Promise((done) => (resolve = done)), resolve };
    }
    return this.#room.promise;
  };

  end(error?: unknown): void {
    this.#outcome = { error };
    this.#settle();
    this.#wake?.();
  }

  /** The whole body, if it comes within `waitMs`. Otherwise none of it, since it may be meant for a blob. */
  async first(waitMs: number | undefined, isTextOnly: boolean): Promise<BodyPart> {
    if (!this.#outcome) await (waitMs === undefined ? this.settled : within(waitMs, this.settled, () => {}));
    if (!isTextOnly && (!this.#outcome || this.#heldBytes > FETCH.responseBytes)) return { text: "", more: this.#id };
    const { bytes } = await this.#take();
    return isTextOnly ? { text: bytes.toString() } : partOfBytes(bytes);
  }

  /** Waits until there is something to give to the script. */
  async next(): Promise<BodyPart> {
    const { bytes, isLast } = await this.#read();
    return isLast ? partOfBytes(bytes) : { ...partOfBytes(bytes), more: this.#id };
  }

  /** All that is left, with no limit but a blob's. */
  async *pipe(): AsyncGenerator<Buffer> {
    this.isPiped = true;
    for (;;) {
      const { bytes, isLast } = await this.#read();
      yield bytes;
      if (isLast) return;
    }
  }

  #read(): Promise<Taken> {
    const read = async (): Promise<Taken> => {
      for (;;) {
        if (this.#chunks.length === 0 && !this.#outcome) {
          await new Promise<void>((resolve) => {
            this.#wake = resolve;
          });
        }
        const taken = await this.#take();
        if (taken.bytes.length > 0 || taken.isLast) return taken;
      }
    };
    // The guest reads one part at a time, but a script can tamper with the guest.
    const taken = this.#reads.then(read);
    this.#reads = taken.catch(() => {});
    return taken;
  }

  readonly #rest = async (): Promise<void> => {
    await throttle.yield(this.#tenantId, "scans", { rank: this.#rank, signal: this.abort });
    if (this.abort.aborted) throw new EgressError("aborted", "The run has ended.");
  };

  async #take(): Promise<Taken> {
    const [chunks, length, outcome] = [this.#chunks, this.#heldBytes, this.#outcome];
    if (outcome?.error) throw outcome.error;
    this.#checkSize(length);
    [this.#chunks, this.#heldBytes] = [[], 0];
    this.#room?.resolve();
    this.#room = undefined;
    this.#redactor ??= this.#getRedactor().stream();
    const bytes = await this.#redactor.next(joinChunks(chunks, length), outcome !== undefined, this.#rest);
    this.#checkSize(bytes.length);
    this.givenBytes += bytes.length;
    return { bytes, isLast: outcome !== undefined };
  }

  #checkSize(more: number): void {
    if (this.isPiped || this.givenBytes + more <= FETCH.responseBytes) return;
    const { message } = tooLarge(this.#host, FETCH.responseBytes);
    throw new EgressError("too_large", `${message} To take a larger one, pass the response to blobs.put().`);
  }
}

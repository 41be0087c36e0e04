import { isUtf8 } from "node:buffer";
import { Abort } from "../../../core/concurrency/abort.ts";
import { within } from "../../../core/concurrency/deadline.ts";
import { throttle } from "../../../core/concurrency/throttle.ts";
import { FETCH } from "../../../core/limits.ts";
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

export const partOfBytes = (bytes: Buffer): BodyPart =>
  isUtf8(bytes) ? { text: bytes.toString() } : { base64: bytes.toString("base64") };

export const bytesOfPart = ({ text = "", base64 }: BodyPart): Buffer =>
  base64 === undefined ? Buffer.from(text) : Buffer.from(base64, "base64");

/** An answer's body, between the connection that brings it and the script that reads it. */
export class ArrivingBody {
  /** Ends the request. */
  readonly abort = new Abort();
  readonly #tenantId: string;
  readonly #rank = Date.now();
  readonly #id: number;
  readonly #host: string;
  readonly #getRedactor: () => Redactor;
  #redactor: StreamRedactor | undefined;
  readonly ended: Promise<void>;
  #end!: () => void;
  #wake: (() => void) | undefined;
  #chunks: Uint8Array[] = [];
  givenBytes = 0;
  #outcome: { error?: unknown } | undefined;
  #reads: Promise<unknown> = Promise.resolve();

  /** The redactor is asked for when the body starts, since a redirect changes which secrets may be in it. */
  constructor(tenantId: string, id: number, host: string, getRedactor: () => Redactor) {
    this.#tenantId = tenantId;
    this.#id = id;
    this.#host = host;
    this.#getRedactor = getRedactor;
    this.ended = new Promise((resolve) => {
      this.#end = resolve;
    });
  }

  get hasEnded(): boolean {
    return this.#outcome !== undefined;
  }

  readonly write = (chunk: Uint8Array): void => {
    this.#chunks.push(chunk);
    this.#wake?.();
  };

  end(error?: unknown): void {
    this.#outcome = { error };
    this.#end();
    this.#wake?.();
  }

  /** What has come once it is whole, or after `waitMs`. */
  async first(waitMs: number | undefined, isTextOnly: boolean): Promise<BodyPart> {
    if (!this.#outcome) await (waitMs === undefined ? this.ended : within(waitMs, this.ended, () => {}));
    return this.#take(isTextOnly);
  }

  /** Waits until there is something to give. */
  next(): Promise<BodyPart> {
    const read = async (): Promise<BodyPart> => {
      for (;;) {
        if (this.#chunks.length === 0 && !this.#outcome) {
          await new Promise<void>((resolve) => {
            this.#wake = resolve;
          });
        }
        const part = await this.#take(false);
        if (part.text !== "" || part.more === undefined) return part;
      }
    };
    // The guest reads one part at a time, but a script can tamper with the guest.
    const part = this.#reads.then(read);
    this.#reads = part.catch(() => {});
    return part;
  }

  readonly #rest = async (): Promise<void> => {
    await throttle.yield(this.#tenantId, "scans", { rank: this.#rank, signal: this.abort });
    if (this.abort.aborted) throw new EgressError("aborted", "The run has ended.");
  };

  async #take(isTextOnly: boolean): Promise<BodyPart> {
    const [chunks, outcome] = [this.#chunks, this.#outcome];
    if (outcome?.error) throw outcome.error;
    this.#chunks = [];
    const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    this.#redactor ??= this.#getRedactor().stream();
    const bytes = await this.#redactor.next(joinChunks(chunks, length), outcome !== undefined, this.#rest);
    this.givenBytes += bytes.length;
    if (this.givenBytes > FETCH.responseBytes) throw tooLarge(this.#host, FETCH.responseBytes);
    const content = isTextOnly ? { text: bytes.toString() } : partOfBytes(bytes);
    return outcome ? content : { ...content, more: this.#id };
  }
}

import type { Duplex } from "node:stream";
import { KB, SHARES } from "../../core/limits.ts";
import { type Codec, Reader, Violation, Writer } from "./codec.ts";

/** The messages that go one way, by name. Their order gives each its number. */
export type MessageSchema<Messages> = { [Name in keyof Messages]: Codec<Messages[Name]> };
export type Handlers<Messages> = { [Name in keyof Messages]: (message: Messages[Name]) => void };

const LENGTH_BYTES = 4;
/** This many messages are written at once, so that the other side can start before a burst is over. */
const EAGER_MESSAGES = 8;
/** The message number of a frame that holds one piece of a longer frame. */
const PIECE = 255;
const PIECE_BYTES = 128 * KB;

/**
 * Returns a function to call with each chunk of a stream. It throws a Violation if the stream does not fit the schema.
 */
export function decoder<Messages>(
  schema: MessageSchema<Messages>,
  handlers: Handlers<Messages>,
  mostBytes: number,
  isOfPieces = false,
): (chunk: Buffer) => void {
  const takePiece = isOfPieces ? undefined : decoder(schema, handlers, mostBytes, true);
  const names = Object.keys(schema) as (keyof Messages)[];
  /** An incomplete frame, in a buffer that has room for the rest of it. */
  let part: Buffer | undefined;
  let filled = 0;

  function lengthAt(bytes: Buffer, at: number): number {
    const length = bytes.readUInt32LE(at);
    if (length > mostBytes) throw new Violation(`a message of ${length} bytes is over the limit`);
    return LENGTH_BYTES + length;
  }

  function handle(bytes: Buffer, start: number, end: number): void {
    const reader = new Reader(bytes, start + LENGTH_BYTES, end);
    const kind = reader.byte();
    if (kind === PIECE && takePiece) {
      takePiece(bytes.subarray(start + LENGTH_BYTES + 1, end));
      return;
    }
    const name = names[kind];
    if (name === undefined) throw new Violation("a message is of no known kind");
    const message = schema[name].read(reader);
    if (!reader.isAtEnd) throw new Violation("a message is longer than what it holds");
    handlers[name](message);
  }

  return (chunk) => {
    for (let at = 0; at < chunk.length; ) {
      const isWhole = !part && at + LENGTH_BYTES <= chunk.length && at + lengthAt(chunk, at) <= chunk.length;
      if (isWhole) {
        const start = at;
        at += lengthAt(chunk, at);
        handle(chunk, start, at);
        continue;
      }
      part ??= Buffer.alloc(LENGTH_BYTES);
      const copied = chunk.copy(part, filled, at);
      [at, filled] = [at + copied, filled + copied];
      if (filled < part.length) return;
      const [frame, length]: [Buffer, number] = [part, lengthAt(part, 0)];
      if (length > filled) {
        part = Buffer.allocUnsafe(length);
        frame.copy(part);
      } else {
        [part, filled] = [undefined, 0];
        handle(frame, 0, length);
      }
    }
  };
}

interface Held {
  isLarge: boolean;
  write(): void;
}

/**
 * Writes messages, with one write for each turn of the event loop. One tenant's messages keep their order. Large
 * messages go in pieces, one at a time and with tenants taking turns, so that they do not delay other tenants' small
 * ones.
 */
export class Sender<Messages> {
  readonly #socket: Pick<Duplex, "write">;
  readonly #schema: MessageSchema<Messages>;
  readonly #names: (keyof Messages)[];
  readonly #writer = new Writer();
  /** By tenant, the messages that wait behind a large one. The first tenant's large message is being sent. */
  readonly #backlogs = new Map<string, Held[]>();
  #unsent = 0;
  #isScheduled = false;

  constructor(socket: Pick<Duplex, "write">, schema: MessageSchema<Messages>) {
    this.#socket = socket;
    this.#schema = schema;
    this.#names = Object.keys(schema) as (keyof Messages)[];
  }

  /** `chars` is the message's rough size. */
  send<Name extends keyof Messages>(name: Name, message: Messages[Name], tenantId = "", chars = 0): void {
    const backlog = this.#backlogs.size > 0 ? this.#backlogs.get(tenantId) : undefined;
    const isLarge = chars >= SHARES.smallBytes;
    if (!backlog && !isLarge) {
      this.#write(name, message);
      if (this.#unsent >= EAGER_MESSAGES) this.flush();
      else this.#schedule();
      return;
    }
    const held = { isLarge, write: () => this.#write(name, message) };
    if (backlog) backlog.push(held);
    else if (this.#backlogs.set(tenantId, [held]).size === 1) this.#sendLarge();
  }

  flush(): void {
    if (this.#unsent > 0) this.#socket.write(this.#take());
  }

  #take(): Buffer {
    this.#unsent = 0;
    return this.#writer.take();
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setImmediate(() => {
      this.#isScheduled = false;
      this.flush();
    });
  }

  #sendLarge(): void {
    const [next] = this.#backlogs;
    if (!next) return;
    const [tenantId, backlog] = next;
    this.flush();
    backlog.shift()?.write();
    this.#sendFrame(this.#take(), 0, () => {
      while (backlog[0]?.isLarge === false) backlog.shift()?.write();
      this.flush();
      this.#backlogs.delete(tenantId);
      if (backlog.length > 0) this.#backlogs.set(tenantId, backlog);
      this.#sendLarge();
    });
  }

  /** Sends a frame piece by piece. Small messages that are written meanwhile go between the pieces. */
  #sendFrame(frame: Buffer, from: number, done: () => void): void {
    const piece = frame.subarray(from, from + PIECE_BYTES);
    if (piece.length < frame.length) {
      this.#writer.count(1 + piece.length);
      this.#writer.byte(PIECE);
      this.#socket.write(this.#take());
    }
    const to = from + piece.length;
    this.#socket.write(piece, (error) => {
      if (!error) setImmediate(() => (to < frame.length ? this.#sendFrame(frame, to, done) : done()));
    });
  }

  #write<Name extends keyof Messages>(name: Name, message: Messages[Name]): void {
    const writer = this.#writer;
    // The offset is relative, because the writer may move its bytes to a larger buffer.
    const offset = writer.at - writer.from;
    writer.count(0);
    writer.byte(this.#names.indexOf(name));
    this.#schema[name].write(writer, message);
    writer.bytes.writeUInt32LE(writer.at - writer.from - offset - LENGTH_BYTES, writer.from + offset);
    this.#unsent++;
  }
}

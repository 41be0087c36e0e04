// zlib's classes. They are functions, since packages call them on a `this` of their own. pngjs and tar also use some of
// Node's inner members, whose names start with `_`, to work synchronously.

import type { Transform, Writable } from "readable-stream/lib/stream.js";
import { feature } from "../../core/bridge.ts";
import { joinBytes, viewBytes } from "../../web/shared/bytes.ts";
import { type Codec, codecFor, type Flush } from "../../web/shared/codecs.ts";
import type * as Process from "../process.ts";
import { asBuffer, Buffer, readData } from "../shared/buffers.ts";
import { coded } from "../shared/errors.ts";
import type * as Streams from "../stream.ts";

export type Options = Record<string, unknown>;
type Done = (error?: unknown) => void;
type Stream = Transform & Writable & Engine;

/** What each of the flush constants asks for, in the order of their values. */
const ZLIB_FLUSHES: Flush[] = ["none", "sync", "sync", "full", "finish", "sync"];
const BROTLI_FLUSHES: Flush[] = ["none", "sync", "finish"];

const CHUNK_BYTES = 16_384;

const ERRNOS: Record<string, number> = { Z_NEED_DICT: 2, Z_STREAM_ERROR: -2, Z_DATA_ERROR: -3, Z_BUF_ERROR: -5 };

export function withErrno<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const errno = ERRNOS[(error as { code: string }).code];
    throw errno ? Object.assign(error as Error, { errno }) : error;
  }
}

/** The options that the host takes. The others may not even be JSON. */
export function hostOptions({ level, strategy, memLevel, windowBits, params, maxOutputLength }: Options): Options {
  return { level, strategy, memLevel, windowBits, params, maxOutputLength };
}

/** Stands for Node's native part. */
class Handle {
  readonly options: Options;
  readonly flushes: Flush[];
  readonly #engine: Engine;
  readonly #newCodec: () => Codec;
  codec: Codec;
  #unread: Uint8Array = new Uint8Array(0);

  constructor(engine: Engine, format: string, options: Options) {
    const dictionary = options.dictionary === undefined ? undefined : readData(options.dictionary);
    this.options = hostOptions(options);
    this.flushes = format.startsWith("brotli") ? BROTLI_FLUSHES : ZLIB_FLUSHES;
    this.#engine = engine;
    this.#newCodec = () => codecFor(format, this.options, dictionary);
    this.codec = this.#newCodec();
  }

  process(chunk: Uint8Array, flag: number): Buffer {
    const { used } = this.codec;
    const output = withErrno(() => this.codec.write(chunk, this.flushes[flag] ?? "none"));
    this.#engine.bytesWritten += this.codec.used - used;
    return asBuffer(output);
  }

  /** Takes all of the input, and says in `_writeState` how much of `output` is left. */
  writeSync(
    flag: number,
    input: Uint8Array,
    from: number,
    length: number,
    output: Uint8Array,
    to: number,
    room: number,
  ) {
    const fresh = this.process(input.subarray(from, from + length), flag);
    const ready = fresh.length > 0 ? joinBytes([this.#unread, fresh]) : this.#unread;
    output.set(ready.subarray(0, room), to);
    this.#unread = ready.subarray(room);
    this.#engine._writeState.set([Math.max(room - ready.length, 0), 0]);
  }

  reset(): void {
    this.codec = this.#newCodec();
  }

  /** Nothing is held outside the run's own memory. */
  close(): void {}
}

interface Engine {
  bytesWritten: number;
  _handle: Handle | null;
  _writeState: Uint32Array;
  _chunkSize: number;
  _defaultFlushFlag: number;
  _finishFlushFlag: number;
}

/** An empty chunk carries each `flush()` through the stream's queue. */
const flushFlags = new WeakMap<Uint8Array, number>();

function handleOf({ _handle }: Engine): Handle {
  if (!_handle) throw coded(new Error("zlib binding closed"), "ERR_INTERNAL_ASSERTION");
  return _handle;
}

function pass(stream: Stream, chunk: Uint8Array, flag: number, done: Done): void {
  let output: Buffer;
  const wasPastEnd = stream._handle?.codec.isPastEnd;
  try {
    output = handleOf(stream).process(chunk, flag);
  } catch (error) {
    done(error);
    return;
  }
  const isPastEnd = handleOf(stream).codec.isPastEnd;
  // Node works on another thread, and packages rely on hearing nothing before `write` has returned.
  queueMicrotask(() => {
    for (let at = 0; at < output.length && !stream.destroyed; at += stream._chunkSize)
      stream.push(output.subarray(at, at + stream._chunkSize));
    if (isPastEnd && !wasPastEnd) stream.push(null);
    done();
  });
}

const nextTick = (callback: () => void): void => feature<typeof Process>("node:process").process.nextTick(callback);

const methods = {
  _transform(this: Stream, chunk: Uint8Array, _: unknown, done: Done): void {
    pass(this, chunk, flushFlags.get(chunk) ?? this._defaultFlushFlag, done);
  },

  _flush(this: Stream, done: Done): void {
    pass(this, new Uint8Array(0), this._finishFlushFlag, done);
  },

  _destroy(this: Stream, error: unknown, done: Done): void {
    this._handle = null;
    done(error);
  },

  _processChunk(this: Stream, chunk: unknown, flag: number, done?: Done): Buffer | undefined {
    if (!done) return handleOf(this).process(viewBytes(chunk, "chunk"), flag);
    pass(this, viewBytes(chunk, "chunk"), flag, done);
    return undefined;
  },

  flush(this: Stream, ...args: unknown[]): void {
    const done = args.find((arg) => typeof arg === "function") as Done | undefined;
    if (this.writableFinished) nextTick(() => done?.());
    else if (this.writableEnded) this.once("end", () => done?.());
    else {
      const { flushes } = handleOf(this);
      const marker = Buffer.alloc(0);
      const usual = flushes.indexOf(flushes === ZLIB_FLUSHES ? "full" : "sync");
      flushFlags.set(marker, typeof args[0] === "number" ? args[0] : usual);
      this.write(marker, done);
    }
  },

  params(this: Stream, level: number, strategy: number, done?: Done): void {
    methods.flush.call(this, ZLIB_FLUSHES.indexOf("sync"), () => {
      if (this._handle) Object.assign(this._handle.options, { level, strategy });
      done?.();
    });
  },

  reset(this: Stream): void {
    handleOf(this).reset();
  },

  close(this: Stream, done?: Done): void {
    if (done && this.destroyed) nextTick(done);
    else if (done) this.once("close", done);
    this.destroy();
  },
};

/** Most scripts only call the functions, so the streams load when the first is made. */
function becomeTransform(engine: object, options: object): void {
  const { Transform } = feature<typeof Streams>("node:stream").default;
  Object.setPrototypeOf(methods, Transform.prototype);
  Reflect.apply(Transform, engine, [options]);
}

export function streamClass(name: string, format: string): (options?: Options) => object {
  function kind(this: unknown, given?: Options): object {
    const options = given ?? {};
    const engine: Engine = this instanceof kind ? this : Object.create(kind.prototype);
    const handle = new Handle(engine, format, options);
    const chunkSize = Math.max(Number(options.chunkSize ?? CHUNK_BYTES) || CHUNK_BYTES, 64);
    becomeTransform(engine, { highWaterMark: options.highWaterMark });
    return Object.assign(engine, {
      bytesWritten: 0,
      _handle: handle,
      _writeState: new Uint32Array(2),
      _chunkSize: chunkSize,
      _outBuffer: Buffer.alloc(chunkSize),
      _outOffset: 0,
      _defaultFlushFlag: options.flush ?? 0,
      _finishFlushFlag: options.finishFlush ?? handle.flushes.indexOf("finish"),
    });
  }
  Object.setPrototypeOf(kind.prototype, methods);
  return Object.defineProperty(kind, "name", { value: name });
}

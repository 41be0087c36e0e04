// The `readable-stream` package, which is Node's own code, with the bridges to web streams that it leaves out.

import stream, { type Done, type Duplex, type Readable, type Writable } from "readable-stream/lib/stream.js";
import { feature } from "../core/bridge.ts";
import { streams } from "../web/shared/stream-bytes.ts";
import type * as Web from "../web/streams.ts";
import type * as Events from "./events.ts";

type Pair = { readable: Web.ReadableStream; writable: Web.WritableStream };

export const { promises } = stream;

function readableToWeb(readable: Readable): Web.ReadableStream {
  const chunks = readable[Symbol.asyncIterator]();
  const source: Web.UnderlyingSource = {
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else
        controller.enqueue(value instanceof Uint8Array && !readable.readableObjectMode ? new Uint8Array(value) : value);
    },
    cancel: () => void readable.destroy(),
  };
  return new (streams().ReadableStream)(source);
}

function writableToWeb(writable: Writable): Web.WritableStream {
  const finished = promises.finished(writable, { readable: false });
  return new (streams().WritableStream)({
    start: (controller) => void finished.catch((error) => controller.error(error)),
    write: (chunk) =>
      new Promise<void>((resolve, reject) => writable.write(chunk, (error) => (error ? reject(error) : resolve()))),
    close: () => writable.end() && finished,
    abort: (reason) => void writable.destroy(reason),
  });
}

function reading(web: Web.ReadableStream): object {
  const reader = web.getReader();
  return {
    read(this: Readable): void {
      reader.read().then(
        ({ done, value }) => this.push(done ? null : value),
        (error) => this.destroy(error),
      );
    },
    destroy: (error: unknown, done: Done) =>
      void reader.cancel(error).then(
        () => done(error),
        () => done(error),
      ),
  };
}

function writing(web: Web.WritableStream): object {
  const writer = web.getWriter();
  return {
    write: (chunk: unknown, _: unknown, done: Done) => void writer.write(chunk).then(() => done(), done),
    final: (done: Done) => void writer.close().then(() => done(), done),
    destroy: (error: unknown, done: Done) =>
      void writer.abort(error).then(
        () => done(error),
        () => done(error),
      ),
  };
}

Object.assign(stream.Readable, {
  toWeb: readableToWeb,
  fromWeb: (web: Web.ReadableStream, options?: object) => new stream.Readable({ ...options, ...reading(web) }),
});
Object.assign(stream.Writable, {
  toWeb: writableToWeb,
  fromWeb: (web: Web.WritableStream, options?: object) => new stream.Writable({ ...options, ...writing(web) }),
});
Object.assign(stream.Duplex, {
  toWeb: (duplex: Duplex & Writable): Pair => ({ readable: readableToWeb(duplex), writable: writableToWeb(duplex) }),
  fromWeb: ({ readable, writable }: Pair, options?: object) =>
    new stream.Duplex({ ...options, ...writing(writable), ...reading(readable) }),
});

export default Object.assign(stream, { EventEmitter: feature<typeof Events>("node:events").default });

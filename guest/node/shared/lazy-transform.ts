// Hashes and ciphers are streams, and seldom used as such. So the streams load when one first is.

import { feature } from "../../core/bridge.ts";
import type * as Streams from "../stream.ts";

type Members = Record<string | symbol, unknown>;
type Done = (error?: unknown, output?: unknown) => void;

const stream = (): typeof Streams.default => feature<typeof Streams>("node:stream").default;
const STATE = ["_readableState", "_writableState"];
const METHODS = [
  ..."write end pipe read on once addListener removeListener emit setEncoding resume destroy".split(" "),
  Symbol.asyncIterator,
];

export abstract class LazyTransform {
  /** Each takes a chunk, or the end, and gives the output that is ready. */
  protected abstract _take(chunk: Uint8Array): unknown;
  protected abstract _finish(): unknown;

  _transform(chunk: Uint8Array, _: unknown, done: Done): void {
    answer(done, () => this._take(chunk));
  }

  _flush(done: Done): void {
    answer(done, () => this._finish());
  }
}

function answer(done: Done, work: () => unknown): void {
  let output: unknown;
  try {
    output = work();
  } catch (error) {
    done(error);
    return;
  }
  done(null, output instanceof Uint8Array && output.length > 0 ? output : undefined);
}

const base = LazyTransform.prototype as unknown as Members;

function inheritTransform(): void {
  for (const name of METHODS) delete base[name];
  Object.setPrototypeOf(base, stream().Transform.prototype);
}

for (const name of METHODS) {
  function value(this: Members, ...args: unknown[]): unknown {
    inheritTransform();
    return Reflect.apply(this[name] as () => unknown, this, args);
  }
  Object.defineProperty(base, name, { value, writable: true, configurable: true });
}

for (const name of STATE) {
  Object.defineProperty(base, name, {
    get(this: Members) {
      inheritTransform();
      for (const each of STATE) Object.defineProperty(this, each, { writable: true, configurable: true });
      Reflect.apply(stream().Transform, this, []);
      return this[name];
    },
  });
}

// The npm packages in the guest that bring no types, as far as the guest itself uses them.

declare module "events/events.js" {
  // biome-ignore lint/suspicious/noExplicitAny: each event has arguments of its own
  export type Listener = (...args: any[]) => unknown;
  export default class EventEmitter {
    on(name: string | symbol, listener: Listener): this;
    once(name: string | symbol, listener: Listener): this;
    off(name: string | symbol, listener: Listener): this;
    emit(name: string | symbol, ...args: unknown[]): boolean;
    listeners(name: string | symbol): Listener[];
    listenerCount(name: string | symbol): number;
    setMaxListeners(count: number): this;
    getMaxListeners(): number;
    static defaultMaxListeners: number;
  }
}

declare module "readable-stream/lib/stream.js" {
  import EventEmitter from "events/events.js";
  export type Done = (error?: unknown, output?: unknown) => void;
  export class Stream extends EventEmitter {
    constructor(options?: object);
    readonly destroyed: boolean;
    destroy(error?: unknown): this;
  }
  export class Readable extends Stream {
    static from(source: unknown, options?: object): Readable;
    readonly readableObjectMode: boolean;
    push(chunk: unknown): boolean;
    pause(): this;
    resume(): this;
    [Symbol.asyncIterator](): AsyncIterator<unknown>;
  }
  export class Writable extends Stream {
    readonly writableEnded: boolean;
    readonly writableFinished: boolean;
    write(chunk: unknown, done?: Done): boolean;
    end(chunk?: unknown): this;
  }
  export class Duplex extends Readable {
    static from(source: unknown): Duplex;
  }
  export class Transform extends Duplex {}
  const stream: typeof Stream & {
    Readable: typeof Readable;
    Writable: typeof Writable;
    Duplex: typeof Duplex;
    Transform: typeof Transform;
    promises: { finished(stream: unknown, options?: object): Promise<void> };
  };
  export default stream;
}

declare module "path-browserify" {
  const path: { resolve(...parts: string[]): string };
  export default path;
}

declare module "whatwg-mimetype/lib/parser.js" {
  export default function parse(
    text: string,
  ): { type: string; subtype: string; parameters: Map<string, string> } | null;
}

declare module "whatwg-mimetype/lib/serializer.js" {
  export default function serialize(parts: { type: string; subtype: string; parameters: Map<string, string> }): string;
}

declare module "url/url.js";
declare module "punycode/punycode.js";
declare module "string_decoder/lib/string_decoder.js";

declare function queueMicrotask(callback: () => void): void;

// Turns messages into bytes and back. A codec describes what a message holds, and reading either gives exactly that or
// throws. The bytes never decide a type or a depth, and every length has a limit, so an untrusted sender can do no
// harm.

/** The other side has broken the protocol. */
export class Violation extends Error {}

const SLAB_BYTES = 256 * 1_024;
/** A flag in a text's length that marks it as UTF-16. UTF-8 cannot hold half of a surrogate pair. */
const WIDE = 2 ** 31;

export class Writer {
  bytes = Buffer.allocUnsafeSlow(SLAB_BYTES);
  /** The bytes before `from` have been handed to the socket, and must not be written again. */
  from = 0;
  at = 0;

  byte(value: number): void {
    this.#reserve(1);
    this.bytes[this.at++] = value;
  }

  count(value: number): void {
    this.#reserve(4);
    this.at = this.bytes.writeUInt32LE(value, this.at);
  }

  number(value: number): void {
    this.#reserve(8);
    this.at = this.bytes.writeDoubleLE(value, this.at);
  }

  text(value: string): void {
    const encoding = value.isWellFormed() ? "utf8" : "utf16le";
    this.#reserve(4 + (value.length < 4_096 ? 3 * value.length : Buffer.byteLength(value, encoding)));
    const length = this.bytes.write(value, this.at + 4, encoding);
    this.at = this.bytes.writeUInt32LE(encoding === "utf8" ? length : WIDE + length, this.at) + length;
  }

  data(value: Uint8Array): void {
    this.count(value.length);
    this.#reserve(value.length);
    this.bytes.set(value, this.at);
    this.at += value.length;
  }

  take(): Buffer {
    const written = this.bytes.subarray(this.from, this.at);
    this.from = this.at;
    if (this.bytes.length > SLAB_BYTES) this.#move(SLAB_BYTES);
    return written;
  }

  #reserve(length: number): void {
    if (this.at + length > this.bytes.length)
      this.#move(Math.max(2 * (this.at - this.from) + length + 256, SLAB_BYTES));
  }

  #move(size: number): void {
    const next = Buffer.allocUnsafeSlow(size);
    this.at = this.bytes.copy(next, 0, this.from, this.at);
    this.from = 0;
    this.bytes = next;
  }
}

export class Reader {
  readonly #bytes: Buffer;
  readonly #end: number;
  #at: number;

  constructor(bytes: Buffer, start: number, end: number) {
    this.#bytes = bytes;
    this.#at = start;
    this.#end = end;
  }

  get isAtEnd(): boolean {
    return this.#at === this.#end;
  }

  byte(): number {
    return this.#bytes[this.#skip(1)] as number;
  }

  count(): number {
    return this.#bytes.readUInt32LE(this.#skip(4));
  }

  number(): number {
    return this.#bytes.readDoubleLE(this.#skip(8));
  }

  text(): string {
    const marked = this.count();
    const start = this.#skip(marked % WIDE);
    return this.#bytes.toString(marked < WIDE ? "utf8" : "utf16le", start, this.#at);
  }

  /** A copy, which shares no memory with other messages. */
  data(): Uint8Array {
    const start = this.#skip(this.count());
    return new Uint8Array(this.#bytes.subarray(start, this.#at));
  }

  #skip(length: number): number {
    if (length > this.#end - this.#at) throw new Violation("a message is cut short");
    this.#at += length;
    return this.#at - length;
  }
}

export interface Codec<T> {
  write(to: Writer, value: T): void;
  read(from: Reader): T;
}

type Shapes<T> = { [Key in keyof T]-?: Codec<T[Key]> };

function refuse(what: string): never {
  throw new Violation(`${what} is out of range`);
}

/** This accepts NaN too. */
export const anyNumber: Codec<number> = { write: (to, value) => to.number(value), read: (from) => from.number() };

export function number(least: number, most: number, { isWhole = false } = {}): Codec<number> {
  return {
    write: anyNumber.write,
    read(from) {
      const value = from.number();
      return value >= least && value <= most && (!isWhole || Number.isInteger(value)) ? value : refuse("a number");
    },
  };
}

export const whole = (most: number): Codec<number> => number(0, most, { isWhole: true });

export function text(mostChars = Number.POSITIVE_INFINITY): Codec<string> {
  return {
    write: (to, value) => to.text(value),
    read(from) {
      const value = from.text();
      return value.length <= mostChars ? value : refuse("a text's length");
    },
  };
}

export function bytes(most = Number.POSITIVE_INFINITY): Codec<Uint8Array> {
  return {
    write: (to, value) => to.data(value),
    read(from) {
      const value = from.data();
      return value.length <= most ? value : refuse("the length of some bytes");
    },
  };
}

export function oneOf<T>(choices: readonly T[]): Codec<T> {
  return {
    write: (to, value) => to.byte(choices.indexOf(value)),
    read: (from) => choices[from.byte()] ?? refuse("a choice"),
  };
}

export const flag = oneOf([false, true]);

function optional<T, None extends null | undefined>(shape: Codec<T>, none: None): Codec<T | None> {
  return {
    write(to, value) {
      const isThere = value !== null && value !== undefined;
      to.byte(Number(isThere));
      if (isThere) shape.write(to, value as T);
    },
    read: (from) => (from.byte() === 0 ? none : shape.read(from)),
  };
}

export const orNull = <T>(shape: Codec<T>): Codec<T | null> => optional(shape, null);
export const orAbsent = <T>(shape: Codec<T>): Codec<T | undefined> => optional(shape, undefined);

export function list<T>(item: Codec<T>, most = Number.POSITIVE_INFINITY): Codec<T[]> {
  return {
    write(to, values) {
      to.count(values.length);
      for (const value of values) item.write(to, value);
    },
    read(from) {
      const values: T[] = [];
      const length = from.count();
      if (length > most) refuse("a list's length");
      while (values.length < length) values.push(item.read(from));
      return values;
    },
  };
}

export function tuple<T extends unknown[]>(...shapes: Shapes<T>): Codec<T> {
  const items = shapes as Codec<unknown>[];
  return {
    write(to, values) {
      for (let at = 0; at < items.length; at++) items[at]?.write(to, values[at]);
    },
    read: (from) => items.map((item) => item.read(from)) as T,
  };
}

export function record<T>(shapes: Shapes<T>): Codec<T> {
  const fields = Object.keys(shapes).map((name) => ({ name: name as keyof T, shape: shapes[name as keyof T] }));
  const blank = Object.fromEntries(fields.map(({ name }) => [name, null]));
  return {
    write(to, value) {
      for (const { name, shape } of fields) shape.write(to, value[name]);
    },
    read(from) {
      const value = { ...blank } as T;
      for (const { name, shape } of fields) value[name] = shape.read(from);
      return value;
    },
  };
}

/** Use this only for messages from the worker, since it has no limits. */
export function json<T>(): Codec<T> {
  return { write: (to, value) => to.text(JSON.stringify(value)), read: (from) => JSON.parse(from.text()) };
}

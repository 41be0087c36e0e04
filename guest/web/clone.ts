import { domException, requireArguments } from "./shared/interface.ts";

type Fields = Record<string, unknown>;
type ViewKind = new (buffer: ArrayBufferLike, offset: number, length: number) => object;

const ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
const BOXES = [Boolean, Number, String, BigInt];
const UNCLONEABLE =
  /^(Promise|Weak(Map|Set|Ref)|FinalizationRegistry|Symbol|(Async)?Generator|.* Iterator|URL(SearchParams)?)$/;

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

function refuse(value: unknown): never {
  const shown = typeof value === "object" && value ? `#<${tagOf(value)}>` : String(value);
  throw domException(`${shown} could not be cloned.`, "DataCloneError");
}

function hide(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

function copyBuffer(buffer: ArrayBuffer): ArrayBuffer {
  if (buffer.detached) refuse(buffer);
  const copy = new ArrayBuffer(
    buffer.byteLength,
    buffer.resizable ? { maxByteLength: buffer.maxByteLength } : undefined,
  );
  new Uint8Array(copy).set(new Uint8Array(buffer));
  return copy;
}

function copyError(error: Error): Error {
  const copy =
    tagOf(error) === "DOMException"
      ? domException(error.message, error.name)
      : new (ERRORS.find((kind) => kind.name === error.name) ?? Error)();
  if (Object.hasOwn(error, "message")) hide(copy, "message", `${error.message}`);
  hide(copy, "stack", error.stack);
  return copy;
}

/** One copy of a graph. It keeps a list of what is left to fill, so that depth does not use the stack. */
class Copier {
  readonly #copies = new Map<object, object>();
  readonly #unfilled: [source: object, copy: object][] = [];

  copyAll(value: unknown): unknown {
    const root = this.#copy(value);
    for (const [source, copy] of this.#unfilled) this.#fill(source, copy);
    return root;
  }

  #copy(value: unknown): unknown {
    if (typeof value === "function" || typeof value === "symbol") refuse(value);
    if (typeof value !== "object" || value === null) return value;
    let copy = this.#copies.get(value);
    if (!copy) {
      const isPlain = Object.getPrototypeOf(value) === Object.prototype;
      copy = isPlain ? undefined : this.#copyLeaf(value);
      if (!copy) {
        copy = isPlain ? {} : emptyLike(value);
        this.#unfilled.push([value, copy]);
      }
      this.#copies.set(value, copy);
    }
    return copy;
  }

  #copyLeaf(value: object): object | undefined {
    if (Array.isArray(value)) return undefined;
    if (value instanceof Date) return new Date(value.getTime());
    if (value instanceof RegExp) return new RegExp(value.source, value.flags);
    if (value instanceof ArrayBuffer) return copyBuffer(value);
    if (value instanceof SharedArrayBuffer) return value;
    if (ArrayBuffer.isView(value)) {
      const kind = (globalThis as unknown as Fields)[tagOf(value)] as ViewKind;
      const length = value instanceof DataView ? value.byteLength : (value as Uint8Array).length;
      return new kind(this.#copy(value.buffer) as ArrayBuffer, value.byteOffset, length);
    }
    return BOXES.some((box) => value instanceof box) ? Object(value.valueOf()) : undefined;
  }

  #fill(source: object, copy: object): void {
    if (copy instanceof Map) {
      for (const [key, item] of source as typeof copy) copy.set(this.#copy(key), this.#copy(item));
    } else if (copy instanceof Set) {
      for (const item of source as typeof copy) copy.add(this.#copy(item));
    } else if (copy instanceof Error) {
      if (Object.hasOwn(source, "cause")) hide(copy, "cause", this.#copy((source as Error).cause));
    } else {
      for (const key of Object.keys(source)) {
        const value = this.#copy((source as Fields)[key]);
        if (key !== "__proto__") (copy as Fields)[key] = value;
        else Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
      }
      if (Array.isArray(copy)) copy.length = (source as unknown[]).length;
    }
  }
}

function emptyLike(value: object): object {
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (value instanceof Error) return copyError(value);
  return UNCLONEABLE.test(tagOf(value)) ? refuse(value) : {};
}

export function structuredClone(...args: [value?: unknown, options?: { transfer?: Iterable<unknown> }]): unknown {
  requireArguments(args, "value");
  const transfer = [...(args[1]?.transfer ?? [])];
  for (const [at, buffer] of transfer.entries()) {
    if (!(buffer instanceof ArrayBuffer) || buffer.detached || transfer.indexOf(buffer) < at) {
      throw domException("Only an ArrayBuffer can be transferred, and only once.", "DataCloneError");
    }
  }
  const copy = new Copier().copyAll(args[0]);
  for (const buffer of transfer) (buffer as ArrayBuffer).transfer(0);
  return copy;
}

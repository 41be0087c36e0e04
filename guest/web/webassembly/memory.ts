import { MAX_MEMORY_PAGES, MEMORY_PAGE_BYTES, type MEMORY_VIEWS } from "../../../sandbox/protocol/wasm.ts";
import { notSupported } from "../shared/unavailable.ts";
import { trap } from "./errors.ts";
import { Hidden, readCount, readLimits } from "./values.ts";

/** An ArrayBuffer in QuickJS is smaller than 2 GB. */
const MAX_BYTES = 2 ** 31 - 1;

function viewsOf(buffer: ArrayBuffer) {
  return {
    i8: new Int8Array(buffer),
    u8: new Uint8Array(buffer),
    i16: new Int16Array(buffer),
    u16: new Uint16Array(buffer),
    i32: new Int32Array(buffer),
    u32: new Uint32Array(buffer),
    i64: new BigInt64Array(buffer),
    f32: new Float32Array(buffer),
    f64: new Float64Array(buffer),
    view: new DataView(buffer),
    size: buffer.byteLength,
  } satisfies Record<(typeof MEMORY_VIEWS)[number], unknown>;
}

type Views = ReturnType<typeof viewsOf>;

const outside = (): never => trap("memory access out of bounds");

export class MemoryState {
  views: Views;
  readonly maximum: number | undefined;
  /** Each translated function keeps the views in variables of its own, which are faster to read than properties. */
  readonly #watchers: ((views: Views) => void)[] = [];

  constructor(initial: number, maximum?: number) {
    this.views = viewsOf(new ArrayBuffer(initial * MEMORY_PAGE_BYTES));
    this.maximum = maximum;
  }

  get pages(): number {
    return this.views.size / MEMORY_PAGE_BYTES;
  }

  /** Gives the earlier number of pages, or -1. */
  grow(added: number): number {
    const { pages } = this;
    const bytes = (pages + added) * MEMORY_PAGE_BYTES;
    if (pages + added > (this.maximum ?? MAX_MEMORY_PAGES) || bytes > MAX_BYTES) return -1;
    this.views = viewsOf(this.views.u8.buffer.transfer(bytes));
    for (const watcher of this.#watchers) watcher(this.views);
    return pages;
  }

  /** What translated code calls. `data` are the instance's segments. */
  instructions(data: Uint8Array[]) {
    const checked = (start: number, length: number, size = this.views.size): number =>
      (start >>> 0) + (length >>> 0) > size ? outside() : start;
    const access = (method: string, ...args: unknown[]): unknown => {
      try {
        return Reflect.get(this.views.view, method).apply(this.views.view, args);
      } catch {
        return outside();
      }
    };
    return {
      outside,
      watchMemory: (watcher: (views: Views) => void): void => {
        this.#watchers.push(watcher);
        watcher(this.views);
      },
      load: (method: string, address: number) => access(method, address, true),
      store: (method: string, address: number, value: unknown) => access(method, address, value, true),
      memoryGrow: (added: number) => this.grow(added >>> 0),
      memoryFill: (to: number, value: number, length: number): void =>
        void this.views.u8.fill(value, checked(to, length), to + length),
      memoryCopy: (to: number, from: number, length: number): void =>
        void this.views.u8.copyWithin(checked(to, length), checked(from, length), from + length),
      memoryInit: (segment: number, to: number, from: number, length: number): void => {
        const source = data[segment] as Uint8Array;
        this.views.u8.set(source.subarray(checked(from, length, source.length), from + length), checked(to, length));
      },
    };
  }
}

export const memories = new Hidden<MemoryState>();

export class Memory {
  constructor(descriptor: { initial?: unknown; maximum?: unknown; shared?: unknown }) {
    if (descriptor.shared) throw notSupported("Shared WebAssembly memory", "Use a build without threads.");
    const [initial, maximum] = readLimits(descriptor, MAX_MEMORY_PAGES);
    if (maximum !== undefined && maximum > MAX_MEMORY_PAGES) throw new RangeError('"maximum" is above 65536 pages.');
    memories.set(this, new MemoryState(initial, maximum));
  }

  get buffer(): ArrayBuffer {
    return memories.of(this).views.u8.buffer;
  }

  grow(added: unknown): number {
    const pages = memories.of(this).grow(readCount(added, "delta"));
    if (pages < 0) throw new RangeError("The memory cannot grow beyond its maximum.");
    return pages;
  }
}

// All that is assumed of the pinned QuickJS build, and that no name or pattern can find.

export const BINARY = {
  release: "@jitl/quickjs-wasmfile-release-sync 0.32.0",
  sha256: "105c3bed22d457e43e3d1c3c1c6959fda62a8fe06f0fc8a985303c3a2be72232",
  /** What each of Emscripten's minified imports is. Any other aborts, so nothing else of the host is in reach. */
  // biome-ignore format: one table
  imports: {
    a: "memory", e: "nothing", f: "nothing", k: "grow", m: "localTime", n: "nothing", p: "now", s: "ask", t: "nothing",
  },
  /** Those that its JavaScript gives no name. */
  exports: { u: "initialize" },
  /** The most that a call may have. */
  maxArguments: 65_534,
  /** How many places each rewrite changes. One that missed some would leave them unmetered. */
  counts: { loops: 1079, bulkMoves: 98, stackMoves: 833, sourceCopies: 3 },
} as const;

// Its linear memory: statics, then the C stack, growing down, then the heap.
export const PAGE_BYTES = 65_536;
export const STATICS_BYTES = 90_240;
export const HEAP_BASE = 5_333_088;
/** How far below the stack pointer a function may write. */
export const RED_ZONE_BYTES = 4_096;

/** Holds the end of the heap. */
export const BREAK_ADDRESS = 86_864;

// The first kilobyte is unused by the engine. Whatever we keep there is part of every snapshot.
export const ARGUMENTS_ADDRESS = 768;
export const VALUES_ADDRESS = 800;
export const RUNTIME_ADDRESS = 1_000;
export const PRESSURE_ADDRESS = 1_004;
/** Where the program's text starts, and then its length. */
export const SOURCE_ADDRESS = 1_008;

/** Offsets in `JSRuntime` of what the engine's exports give no way to reach. */
export const RuntimeField = { allocated: 20, atoms: 56, gcThreshold: 108, rejectionTracker: 160 } as const;

/** A value is two words, and this is the second. Outside `first` to `last`, the two are a float. */
// biome-ignore format: one table
export const Tag = {
  first: -9, string: -7, rope: -6, object: -1, int: 0, boolean: 1, null: 2, undefined: 3, exception: 6, last: 7,
} as const;
/** Added to such a tag, it gives the float's upper word. */
export const FLOAT_OFFSET = 0x7ff8_000a;

// Offsets in `JSObject`, `JSShape` and `JSString`.
// biome-ignore format: one table
export const ObjectField = {
  classId: 4, shape: 20, values: 24, data: 32, items: 36, capturedVariables: 36, itemCount: 40,
} as const;
export const ShapeField = { count: 32, prototype: 44, properties: 48 } as const;
export const StringField = { length: 4, hash: 8, characters: 16 } as const;
/** In `JSFunctionDef`. */
export const FunctionField = { source: 404 } as const;
// biome-ignore format: one table
export const ClassId = {
  object: 1, array: 2, closure: 13, nativeClosure: 15, promise: 51, resolve: 52, resumeAsync: 55, asyncGenerator: 59,
} as const;
export const Atom = { message: 54, stack: 57, name: 58, toJSON: 158 } as const;

// Offsets in what an object's `data` points to, for the classes that link one promise to the next.
export const PromiseField = { state: 0, reactions: 4 } as const;
export const PromiseState = { pending: 0, fulfilled: 1, rejected: 2 } as const;
export const ReactionField = { resolve: 8, handler: 24 } as const;
export const AsyncFunctionField = { resolve: 40, callee: 64 } as const;
export const AsyncGeneratorField = { requests: 12, resolveOfRequest: 32 } as const;
export const NativeClosureField = { count: 5, values: 8 } as const;
export const ClosureField = { capturedCount: 64, valueOfVariable: 16 } as const;

/** Of a property's flags, those that say that it is enumerable and that it is no accessor, and their value if so. */
export const PropertyFlags = { kind: 0b1101 << 28, plain: 0b0001 << 28, accessor: 0b1100 << 28 } as const;
/** An atom's type, in the top two bits of its hash. */
export const STRING_ATOM = 1;

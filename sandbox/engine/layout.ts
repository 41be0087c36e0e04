// The linear memory of the pinned QuickJS build: statics, then the C stack, growing down, then the heap.

export const PAGE_BYTES = 65_536;
export const STATICS_BYTES = 90_240;
export const HEAP_BASE = 5_333_088;
/** How far below the stack pointer a function may write. */
export const RED_ZONE_BYTES = 4_096;

/** Holds the end of the heap. */
export const BREAK_ADDRESS = 86_864;

// The first kilobyte is unused by the engine. Whatever we keep there is part of every image.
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
  first: -9, string: -7, object: -1, int: 0, boolean: 1, null: 2, undefined: 3, exception: 6, last: 7,
} as const;
/** Added to such a tag, it gives the float's upper word. */
export const FLOAT_OFFSET = 0x7ff8_000a;

// Offsets in `JSObject`, `JSShape` and `JSString`.
export const ObjectField = { classId: 4, shape: 20, values: 24, items: 36, itemCount: 40 } as const;
export const ShapeField = { count: 32, prototype: 44, properties: 48 } as const;
export const StringField = { length: 4, hash: 8, characters: 16 } as const;
export const ClassId = { object: 1, array: 2 } as const;
/** The atom for "toJSON". */
export const TO_JSON = 158;

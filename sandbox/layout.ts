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

/** Offsets in `JSRuntime` of what the engine's exports give no way to set. */
export const RuntimeField = { gcThreshold: 108, rejectionTracker: 160 } as const;

/** The compiler starts each CommonJS file with this directive, and the engine then leaves strict mode for that file. */
export const SLOPPY_DIRECTIVE = "use sloppy";

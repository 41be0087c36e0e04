// Every size, depth and rate that the service enforces. docs/limits.md states them for users.

export * from "./limits/api.ts";
export * from "./limits/manifest.ts";
export * from "./limits/run.ts";
export * from "./limits/services.ts";
export * from "./limits/units.ts";

export * from "./audit.ts";
export * from "./executions.ts";
export * from "./scripts.ts";
export * from "./tenancy.ts";

export * from "./audit.ts";
export * from "./executions.ts";
export * from "./messaging.ts";
export * from "./schedules.ts";
export * from "./scripts.ts";
export * from "./services.ts";
export * from "./tenancy.ts";

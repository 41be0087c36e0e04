import type { Service } from "./operation.ts";

/** Scriptyard's own services, by the name that the guest calls each under. */
export const SERVICES = new Map<string, Service>();

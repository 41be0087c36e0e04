import { typeError } from "../../web/shared/interface.ts";

export function coded<T extends Error>(error: T, code: string, more?: object): T & { code: string } {
  return Object.assign(error, { code }, more);
}

export const wrongType = (name: string, expected: string): TypeError =>
  typeError(`The "${name}" argument must be ${expected}.`, "ERR_INVALID_ARG_TYPE");

export function abortError(cause?: unknown): Error {
  return coded(new Error("The operation was aborted", { cause }), "ABORT_ERR", { name: "AbortError" });
}

export function requireFunction(value: unknown, name: string): (...args: unknown[]) => unknown {
  if (typeof value !== "function") throw wrongType(name, "of type function");
  return value as (...args: unknown[]) => unknown;
}

import { CallError } from "../operation.ts";

export function failed(reason: string, code: string): CallError {
  return new CallError(
    { name: "TypeError", message: `fetch failed: ${reason}`, binding: "fetch", code },
    "binding_error",
  );
}

/**
 * Throw it from a binding to tell the script what went wrong: it gets the message, `code` and `data`.
 * Of any other error, a script learns only that the call failed.
 */
export class BindingError extends Error {
  override readonly name = "BindingError";
  readonly code: string | undefined;
  readonly data: unknown;

  constructor(message: string, { code, data }: { code?: string; data?: unknown } = {}) {
    super(message);
    this.code = code;
    this.data = data;
  }
}

/**
 * A function of the host that the guest may call on its own thread. It must give the same answer for the same
 * arguments, take little time for any that it accepts, and trust none of them.
 */
export type Borrowed = (args: unknown[], bytes: Uint8Array | undefined) => unknown;

const BORROWED = new Map<string, Borrowed>();

/** Answers the guest's `borrow`. What the function throws goes back as a value. */
export function lend(request: string, bytes: Uint8Array | undefined): string | Uint8Array {
  try {
    const [name, args] = JSON.parse(request);
    const borrowed = BORROWED.get(name);
    if (!borrowed || !Array.isArray(args)) throw new TypeError("There is no such function.");
    const value = borrowed(args, bytes);
    return value instanceof Uint8Array ? value : JSON.stringify({ value });
  } catch (error) {
    const { name, message, code } = error as Error & { code?: string };
    return JSON.stringify({ error: { name, message, code } });
  }
}

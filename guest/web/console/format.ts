import { inspect } from "./inspect.ts";
import type { InspectOptions } from "./options.ts";

const BUILT_IN =
  /^(Object|Array|Date|RegExp|Function|\w*Error|\w+\d+(Clamped)?Array|Number|String|Boolean|BigInt|Symbol)$/;

/** Whether the script, rather than the language, says how the object reads as text. */
function hasOwnText(value: object): boolean {
  let holder: object | null = value;
  while (holder && !Object.hasOwn(holder, "toString") && !Object.hasOwn(holder, Symbol.toPrimitive)) {
    holder = Object.getPrototypeOf(holder);
  }
  if (!holder) return false;
  return !BUILT_IN.test(Object.getOwnPropertyDescriptor(holder, "constructor")?.value?.name ?? "");
}

function asText(value: unknown): string {
  if (typeof value === "number" || typeof value === "bigint") return inspect(value);
  return typeof value === "object" && value && !hasOwnText(value) ? inspect(value, { depth: 0 }) : String(value);
}

function asJson(value: unknown): string {
  try {
    return `${JSON.stringify(value)}`;
  } catch (error) {
    if (error instanceof TypeError && error.message.includes("circular")) return "[Circular]";
    throw error;
  }
}

function numeric(read: (value: string) => number, keepsBigInt: boolean): (value: unknown) => string {
  return (value) => {
    if (typeof value === "symbol") return "NaN";
    return inspect(typeof value === "bigint" && keepsBigInt ? value : read(value as string));
  };
}

const SPECIFIERS: Record<string, (value: unknown, options: InspectOptions) => string> = {
  "%s": asText,
  "%d": numeric(Number, true),
  "%i": numeric(Number.parseInt, true),
  "%f": numeric(Number.parseFloat, false),
  "%j": asJson,
  "%o": (value, options) => inspect(value, { ...options, depth: 4 }),
  "%O": inspect,
  "%c": () => "",
};

/** The arguments of `console.log`, as one message. */
export function format(args: unknown[], options: InspectOptions = {}): string {
  const [first] = args;
  const parts: string[] = [];
  let next = 0;
  if (typeof first === "string" && args.length > 1) {
    next = 1;
    const fill = (found: string): string => {
      if (found === "%%") return "%";
      return next < args.length ? (SPECIFIERS[found]?.(args[next++], options) as string) : found;
    };
    parts.push(first.replace(/%[sdifjoOc%]/g, fill));
  }
  for (const value of args.slice(next)) parts.push(typeof value === "string" ? value : inspect(value, options));
  return parts.join(" ");
}

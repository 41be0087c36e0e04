// What a URL's TLS parameters mean, for DATABASE_URL and for tenants' databases alike.

const SSL_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full", "no-verify"] as const;
const CHANNEL_BINDINGS = ["disable", "prefer", "require"] as const;

export type SslMode = (typeof SSL_MODES)[number];
export type ChannelBinding = (typeof CHANNEL_BINDINGS)[number];

/** The values of `ssl`, as node-postgres reads them. The mode `no-verify` is also that driver's. */
const SHORTHANDS = new Map<string, SslMode>([
  ["true", "verify-full"],
  ["1", "verify-full"],
  ["false", "disable"],
  ["0", "disable"],
  ["no-verify", "no-verify"],
]);

export interface TlsParameters {
  /** Undefined where the URL leaves it to the default. */
  sslMode: SslMode | undefined;
  channelBinding: ChannelBinding;
}

export type ReadParameter = (name: string) => string | undefined;

/** The message is the rest of a sentence about the URL. It repeats no value, since a URL holds a password. */
export class ParameterError extends Error {}

export function oneOf<T extends string>(name: string, value: string | undefined, choices: readonly T[]): T | undefined {
  const choice = choices.find((each) => each === value?.toLowerCase());
  if (choice || value === undefined) return choice;
  throw new ParameterError(`must have one of these as its ${name}: ${choices.join(", ")}`);
}

/** Refuses a parameter that is not among `known`, since a misspelt one would leave a connection unprotected. */
export function readParameters(query: string, known: readonly string[]): Map<string, string> {
  const given = new Map<string, string>();
  const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, "");
  for (const [name, value] of new URLSearchParams(query)) {
    if (!known.includes(name)) {
      const shown = /^[\w-]{1,40}$/.test(name) ? `the parameter "${name}"` : "one of its parameters";
      const meant = known.find((each) => lettersOf(each) === lettersOf(name));
      const advice = meant ? `Write "${meant}"` : `It may have ${known.join(", ")}`;
      throw new ParameterError(`cannot have ${shown}. ${advice}`);
    }
    if ((given.get(name) ?? value) !== value) throw new ParameterError(`has two values for "${name}"`);
    given.set(name, value);
  }
  return given;
}

function sslModeOf(parameter: ReadParameter): SslMode | undefined {
  const named = oneOf("sslmode", parameter("sslmode"), SSL_MODES);
  const shorthand = SHORTHANDS.get(oneOf("ssl", parameter("ssl"), [...SHORTHANDS.keys()]) ?? "");
  const refinesIt = shorthand === "verify-full" && (named === "require" || named === "verify-ca");
  if (named && shorthand && named !== shorthand && !refinesIt) {
    throw new ParameterError('has an "ssl" that contradicts its "sslmode". Leave "ssl" out');
  }
  const mode = named ?? shorthand;
  if (parameter("sslrootcert") !== "system") return mode;
  if (mode && mode !== "verify-full") {
    throw new ParameterError("has sslrootcert=system, which needs sslmode=verify-full");
  }
  return "verify-full";
}

export function readTlsParameters(parameter: ReadParameter): TlsParameters {
  const sslMode = sslModeOf(parameter);
  const channelBinding = oneOf("channel_binding", parameter("channel_binding"), CHANNEL_BINDINGS) ?? "prefer";
  if (channelBinding === "require" && sslMode === "disable") {
    throw new ParameterError("has channel_binding=require, which needs TLS, and sslmode=disable");
  }
  return { sslMode, channelBinding };
}

// From TLS settings to the ways of connecting that they permit. Certificates arrive here as text, never as paths.

import { type ConnectionOptions, createSecureContext, type SecureContext } from "node:tls";
import { LRUCache } from "lru-cache";
import { systemRoots } from "./system-roots.ts";
import { type ChannelBinding, ParameterError, type SslMode } from "./tls-parameters.ts";

/** Options of Node's `createSecureContext`, as PEM text. */
export type Certificates = Partial<
  Record<"ca" | "cert" | "key" | "crl" | "passphrase" | "minVersion" | "maxVersion", string | undefined>
>;

export interface TlsSettings {
  sslMode: SslMode;
  channelBinding: ChannelBinding;
  certificates: Certificates;
  /** The user has asked for something that only TLS can give, such as a check against a certificate. */
  needsTls: boolean;
}

/** One way to connect. */
export interface Way {
  tls: ConnectionOptions | false;
  /** With `require`, the server must prove by SCRAM that it knows the password and holds this end of the TLS line. */
  channelBinding: ChannelBinding;
}

// Parsing a bundle of authorities takes tens of milliseconds, and each run opens a connection of its own.
const contexts = new LRUCache<string, SecureContext>({ max: 100 });

function contextFor(certificates: Certificates, trustsSystem: boolean): SecureContext {
  const key = JSON.stringify([certificates, trustsSystem]);
  const known = contexts.get(key);
  if (known) return known;
  const given = Object.entries({ ...certificates, ...(trustsSystem && { ca: systemRoots() }) });
  try {
    const context = createSecureContext(Object.fromEntries(given.filter(([, value]) => value)));
    contexts.set(key, context);
    return context;
  } catch (error) {
    throw new ParameterError(`has TLS parameters that cannot be used: ${(error as Error).message}`);
  }
}

/** In the order in which to try them. */
export function waysToConnect({ sslMode, channelBinding, certificates, needsTls }: TlsSettings): Way[] {
  const clear: Way = { tls: false, channelBinding };
  if (sslMode === "disable") return [clear];
  const hasOwnRoot = sslMode !== "no-verify" && certificates.ca !== undefined;
  const trustsSystem = !hasOwnRoot && sslMode.startsWith("verify");
  // Anyone can get a certificate from a public authority, so with those the name is always checked.
  const checksName = trustsSystem || sslMode === "verify-full";
  const tls = {
    secureContext: contextFor(certificates, trustsSystem),
    rejectUnauthorized: hasOwnRoot || trustsSystem,
    ...(!checksName && { checkServerIdentity: () => undefined }),
  };
  const secure: Way = { tls, channelBinding };
  if (needsTls || channelBinding === "require") return [secure];
  if (sslMode === "allow") return [clear, secure];
  return sslMode === "prefer" ? [secure, clear] : [secure];
}

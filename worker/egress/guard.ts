import { lookup } from "node:dns/promises";
import { isIPv4 } from "node:net";
import { type Address, classifyAddress, parseAddress } from "./address.ts";
import { type AllowList, isAllowed, isPort } from "./allow-list.ts";
import { EgressError } from "./error.ts";

/** One checked address of `host`. Connect to that, never to the name, which may resolve differently next time. */
export async function resolveAllowed(host: string, port: number, allowList: AllowList): Promise<string> {
  const addresses = await resolveAllAllowed(host, port, allowList);
  // The caller gets one try, and IPv6 is the likelier to have no route or no listener.
  return addresses.find((address) => isIPv4(address)) ?? addresses[0];
}

/** Those of `host`'s addresses that a call may reach, in their usual spelling. */
export async function resolveAllAllowed(
  host: string,
  port: number,
  allowList: AllowList,
): Promise<[string, ...string[]]> {
  if (!isPort(port)) throw new EgressError("invalid", "The port is invalid: it must be from 1 to 65535.");
  const literal = parseAddress(host);
  const addresses = literal ? [literal] : await resolveName(host);
  const [first, ...others] = addresses.filter((address) => isAllowed(allowList, host, address, port)).map(String);
  if (first) return [first, ...others];

  const [found] = addresses;
  if (!found) throw new EgressError("unreachable", `${host} is unreachable: its name has no address.`);
  // Only the kind: what a private name resolves to is not for a tenant to learn.
  throw new EgressError(
    "refused",
    `A call to ${host}, port ${port}, was refused: it is a ${classifyAddress(found)} address. The operator can allow it in SCRIPTYARD_EGRESS_ALLOW.`,
  );
}

async function resolveName(host: string): Promise<Address[]> {
  // To a database client, an empty host means this machine and a path means a Unix socket.
  if (!/^[\w.-]{1,254}$/.test(host)) {
    throw new EgressError("invalid", "The host is invalid: it must be a DNS name or an IP address.");
  }
  try {
    return (await lookup(host, { all: true })).flatMap(({ address }) => parseAddress(address) ?? []);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new EgressError("unreachable", `${host} is unreachable: its name did not resolve (${code}).`);
  }
}

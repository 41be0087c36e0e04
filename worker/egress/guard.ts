import { type Address, classifyAddress, parseAddress } from "./address.ts";
import { type AllowList, isAllowed, isListed, isNamed, isPort } from "./allow-list.ts";
import { EgressError } from "./error.ts";
import { NameResolver } from "./names.ts";

export interface Asker {
  /** Whose share of look-ups it takes. */
  tenantId: string;
  /** The operator chose this host, so any address will do. */
  isTrusted?: boolean;
}

/** Says which addresses an outgoing call may reach. */
export class Guard {
  readonly #allowList: AllowList;
  readonly #names: Pick<NameResolver, "resolve">;

  constructor(allowList: AllowList, names: Pick<NameResolver, "resolve"> = new NameResolver()) {
    this.#allowList = allowList;
    this.#names = names;
  }

  /**
   * The checked addresses of `host`. Connect to those, never to the name, which may resolve differently next time.
   * IPv6 comes last, as the likelier to have no route or no listener.
   */
  async resolve(asker: Asker, host: string, port: number): Promise<[Address, ...Address[]]> {
    if (!isPort(port)) throw new EgressError("invalid", "The port is invalid: it must be from 1 to 65535.");
    const literal = parseAddress(host);
    const addresses = literal ? [literal] : await this.#resolveName(asker, host);
    const [first, ...others] = addresses
      .filter((address) => asker.isTrusted || isAllowed(this.#allowList, host, address, port))
      .sort((a, b) => a.kind().localeCompare(b.kind()));
    if (first) return [first, ...others];

    const [found] = addresses;
    if (!found) throw new EgressError("unreachable", `${host} is unreachable: its name has no address.`);
    // Only the kind: what a private name resolves to is not for a tenant to learn.
    throw new EgressError(
      "refused",
      `A call to ${host}, port ${port}, was refused: it is a ${classifyAddress(found)} address. The operator can allow it in SCRIPTYARD_EGRESS_ALLOW.`,
    );
  }

  /** Whether the operator has named this host or address in `SCRIPTYARD_EGRESS_ALLOW`. */
  isListed(host: string, address: Address, port: number): boolean {
    return isListed(this.#allowList, host, address, port);
  }

  async #resolveName({ tenantId, isTrusted = false }: Asker, host: string): Promise<Address[]> {
    // To a database client, an empty host means this machine and a path means a Unix socket.
    if (!/^[\w.-]{1,254}$/.test(host)) {
      throw new EgressError("invalid", "The host is invalid: it must be a DNS name or an IP address.");
    }
    try {
      const found = await this.#names.resolve(tenantId, host, isTrusted || isNamed(this.#allowList, host));
      return found.flatMap((address) => parseAddress(address) ?? []);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new EgressError("unreachable", `${host} is unreachable: its name did not resolve (${code}).`);
    }
  }
}

import { isIP, type LookupFunction, type Socket } from "node:net";
import { buildConnector } from "undici";
import { PROXY } from "../../core/limits.ts";
import type { Address } from "./address.ts";
import { isListed } from "./allow-list.ts";
import { EgressError } from "./error.ts";
import type { Asker, Guard } from "./guard.ts";
import { type EgressProxy, openTunnel } from "./proxy.ts";

/** A socket gets the answer that was checked. A second look-up could be given another one. */
function pinnedTo(addresses: Address[]): LookupFunction {
  const all = addresses.map(String).map((address) => ({ address, family: isIP(address) }));
  return (_name, options, done) =>
    options.all ? process.nextTick(done, null, all) : process.nextTick(done, null, all[0]?.address, all[0]?.family);
}

/** Opens connections to checked addresses only. The name still goes to TLS, for SNI and the certificate. */
export function guardedConnector(guard: Guard, asker: Asker, proxy: EgressProxy | undefined): buildConnector.connector {
  async function tunnelTo(through: EgressProxy, host: string, addresses: Address[], port: number): Promise<Socket> {
    const own = await guard.resolve({ ...asker, isTrusted: true }, through.url.hostname, port).catch(() => {
      throw new EgressError("unreachable", `${host} is unreachable: the name of the operator's proxy did not resolve.`);
    });
    const tries = addresses.slice(0, PROXY.addresses).map(String);
    const open = (address: string) => openTunnel(through, pinnedTo(own), { host, address, port });
    return tries.slice(1).reduce((earlier, address) => earlier.catch(() => open(address)), open(tries[0] ?? ""));
  }

  async function connect(options: buildConnector.Options, callback: buildConnector.Callback): Promise<void> {
    const { hostname, protocol } = options;
    const port = Number(options.port || (protocol === "https:" ? 443 : 80));
    const addresses = await guard.resolve(asker, hostname, port);
    const direct = addresses.filter((address) => !proxy || isListed(proxy.bypass, hostname, address, port));
    const open = buildConnector({ lookup: pinnedTo(direct), autoSelectFamily: true, maxCachedSessions: 0 });
    if (!proxy || direct.length > 0) return void open(options, callback);
    const tunnel = await tunnelTo(proxy, hostname, addresses, port);
    if (protocol === "https:") open({ ...options, httpSocket: tunnel }, callback);
    else callback(null, tunnel);
  }

  return (options, callback) => void connect(options, callback).catch((error: Error) => callback(error, null));
}

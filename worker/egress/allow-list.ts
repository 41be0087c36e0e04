import { isIP } from "node:net";
import { domainToASCII } from "node:url";
import { StartupError } from "../../core/errors.ts";
import { type Address, classifyAddress, isInRange, parseAddress } from "./address.ts";

type Target = { name: string } | { range: [Address, number] };

/** The private hosts and ranges that outgoing calls may reach. An entry without a port allows every port. */
export type AllowList = readonly (Target & { port: number | undefined })[];

const ENTRY_FORMS = [
  /^\[(?<host>[^\]/]*:[^\]/]*)(?:\/(?<bits>\d+))?\](?::(?<port>\d+))?$/,
  /^\[(?<host>[^\]/]*:[^\]/]*)\]\/(?<bits>\d+)(?::(?<port>\d+))?$/,
  /^(?<host>[^/]+)\/(?<bits>\d+)(?::(?<port>\d+))?$/,
  /^(?<host>[^:/]+):(?<port>\d+)$/,
  /^(?<host>[^/]+)$/,
];

export function parseAllowList(text: string | undefined, setting = "SCRIPTYARD_EGRESS_ALLOW"): AllowList {
  const entries = (text ?? "").split(",").map((entry) => entry.trim());
  return entries.filter(Boolean).map((entry) => {
    const { host = "", bits, port } = ENTRY_FORMS.map((form) => form.exec(entry)?.groups).find(Boolean) ?? {};
    const target = isIP(host) ? parseRange(host, bits) : bits === undefined ? parseName(host) : undefined;
    if (!target || (port !== undefined && !isPort(Number(port)))) {
      throw new StartupError(
        `${setting} has a bad entry, ${JSON.stringify(entry)}. Give hosts, addresses or ranges, each with an optional port: backend:8080, 10.0.0.0/8, [::1]:5432.`,
      );
    }
    return { ...target, port: port === undefined ? undefined : Number(port) };
  });
}

/** Whether a call to `host` may connect to `address`, which is what that host resolved to. */
export function isAllowed(allowList: AllowList, host: string, address: Address, port: number): boolean {
  return classifyAddress(address) === "public" || isListed(allowList, host, address, port);
}

export function isNamed(allowList: AllowList, host: string): boolean {
  return allowList.some((entry) => "name" in entry && entry.name === normalizeName(host));
}

export function isListed(allowList: AllowList, host: string, address: Address, port: number): boolean {
  const kind = classifyAddress(address);
  return allowList.some((entry) => {
    if (entry.port !== undefined && entry.port !== port) return false;
    if ("name" in entry) return entry.name === normalizeName(host);
    // Whoever opens fc00::/7 or 100.64.0.0/10 does not mean to hand out the machine's cloud credentials.
    if (kind === "metadata" && entry.range[1] !== widthOf(address)) return false;
    return isInRange(address, entry.range);
  });
}

export function isPort(port: number): boolean {
  return Number.isInteger(port) && port >= 1 && port <= 65_535;
}

function parseRange(host: string, bits: string | undefined): Target | undefined {
  const base = parseAddress(host);
  if (!base) return undefined;
  const width = widthOf(base);
  // A mapped address is read as IPv4, so its prefix loses the 96 bits in front.
  const prefix = bits === undefined ? width : Number(bits) - (isIP(host) === 6 ? 128 - width : 0);
  return prefix >= 0 && prefix <= width ? { range: [base, prefix] } : undefined;
}

function parseName(host: string): Target | undefined {
  if (!/^[\p{L}\p{M}\p{N}_.-]+$/u.test(host)) return undefined;
  const name = normalizeName(domainToASCII(host));
  // 010.0.0.1 and 10.1 are addresses too, but seldom the ones that their writer meant.
  return /^[\w-]+(\.[\w-]+)*$/.test(name) && !isIP(name) ? { name } : undefined;
}

function normalizeName(host: string): string {
  return host.toLowerCase().replace(/\.$/, "");
}

function widthOf(address: Address): number {
  return address.kind() === "ipv4" ? 32 : 128;
}

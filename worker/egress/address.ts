import ipaddr from "ipaddr.js";

export type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type AddressKind = "public" | "private" | "loopback" | "link-local" | "metadata" | "reserved";

// Some of these are public by range, and are routed inside their cloud all the same.
const METADATA_RANGES = [
  "169.254.169.254/32", // Most clouds
  "169.254.170.0/24", // AWS task and pod credentials
  "169.254.0.23/32", // Tencent
  "100.100.100.200/32", // Alibaba
  "168.63.129.16/32", // Azure
  "192.0.0.192/32", // Oracle
  "fd00:ec2::/112", // AWS
  "fd20:ce::254/128", // Google
].map((range) => ipaddr.parseCIDR(range));

const GLOBAL_UNICAST = ipaddr.parseCIDR("2000::/3");
const NAT64 = ipaddr.parseCIDR("64:ff9b::/96");
const IPV4_COMPATIBLE = ipaddr.parseCIDR("::/96");

// A range that is missing here counts as reserved, so one that ipaddr.js learns later is closed, not open.
const KIND_OF_RANGE: Record<string, AddressKind> = {
  unicast: "public",
  "6to4": "public",
  loopback: "loopback",
  // A connection to 0.0.0.0 or :: reaches this machine.
  unspecified: "loopback",
  linkLocal: "link-local",
  private: "private",
  carrierGradeNat: "private",
  uniqueLocal: "private",
  deprecatedSiteLocal: "private",
  // What is left of it once the well-known NAT64 prefix is taken out is for local use.
  rfc6052: "private",
};

/**
 * Reads an address in any spelling: octal, hex, short or one number, with brackets or a zone. An IPv4-mapped
 * address comes back as IPv4, which is what the kernel makes of it. Undefined for anything else, such as a name.
 */
export function parseAddress(text: string): Address | undefined {
  const bare = /^\[(.*:.*)\]$/.exec(text)?.[1] ?? text;
  return ipaddr.isValid(bare) ? ipaddr.process(bare) : undefined;
}

export function isInRange(address: Address, [base, bits]: [Address, number]): boolean {
  return address.kind() === base.kind() && address.match(base, bits);
}

/** Where an address leads. One that carries an IPv4 address is public only if that one is too. */
export function classifyAddress(address: Address): AddressKind {
  if (METADATA_RANGES.some((range) => isInRange(address, range))) return "metadata";
  const kind = KIND_OF_RANGE[address.range()] ?? "reserved";
  if (address instanceof ipaddr.IPv4 || kind === "loopback") return kind;

  const inner = carriedAddresses(address)
    .map(classifyAddress)
    .find((found) => found !== "public");
  if (inner) return inner;
  // On a network with IPv6 alone, this is the way to every IPv4 host.
  if (isInRange(address, NAT64)) return "public";
  return kind === "public" && !isInRange(address, GLOBAL_UNICAST) ? "reserved" : kind;
}

/** The IPv4 addresses to which a translator or a tunnel would deliver. */
function carriedAddresses(address: ipaddr.IPv6): ipaddr.IPv4[] {
  const bytes = address.toByteArray();
  const range = address.range();
  const last = bytes.slice(12);
  const carried: number[][] = [];
  if (range === "6to4") carried.push(bytes.slice(2, 6));
  if (range === "teredo") carried.push(last.map((byte) => byte ^ 0xff));
  const isIsatap = ((address.parts[4] ?? 0) & 0xfcff) === 0 && address.parts[5] === 0x5efe;
  const isTranslated = range === "ipv4Mapped" || range === "rfc6145" || isInRange(address, NAT64);
  if (isIsatap || isTranslated || isInRange(address, IPV4_COMPATIBLE)) carried.push(last);
  return carried.map((octets) => new ipaddr.IPv4(octets));
}

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { classifyAddress, parseAddress } from "./address.ts";

const classify = (text) => classifyAddress(parseAddress(text));

describe.each(
  Object.entries({
    loopback: `127.0.0.1 127.255.255.254 127.1 0177.0.0.1 0x7f.0.0.1 0x7f000001 2130706433 017700000001 0 0.0.0.0
      :: ::1 [::1] 0:0:0:0:0:0:0:1 ::ffff:127.0.0.1 ::FFFF:7F00:1 ::127.0.0.1 ::7f00:1 ::ffff:0:7f00:1
      64:ff9b::127.0.0.1 2002:7f00:1:: 2001:0:808:808::80ff:fffe`,
    private: `10.0.0.0 10.255.255.255 172.16.0.0 172.31.255.255 192.168.0.1 100.64.0.0 100.127.255.255 012.0.0.1
      fc00::1 fdff::1 fec0::1 64:ff9b::a00:1 64:ff9b:1::808:808 2002:c0a8:101::1 2606:4700::5efe:a00:1
      2606:4700::200:5efe:a00:1 2002:808:808::5efe:a00:1`,
    "link-local": "169.254.0.1 169.254.255.255 fe80::1 fe80::1%eth0 febf::1",
    metadata: `169.254.169.254 2852039166 0xa9fea9fe 0251.0376.0251.0376 169.254.43518 169.254.170.2 100.100.100.200
      168.63.129.16 192.0.0.192 fd00:ec2::254 fd20:ce::254 ::ffff:a9fe:a9fe 64:ff9b::a9fe:a9fe 2002:a9fe:a9fe::`,
    reserved: `224.0.0.1 240.0.0.1 255.255.255.255 192.0.2.1 198.18.0.1 203.0.113.1 ff02::1 100::1 2001:db8::1
      3fff::1 4000::1 ::808:808 ::ffff:0:808:808 2001:0:808:808::f7f7:f7f7`,
    public: `1.1.1.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255
      172.15.255.255 172.32.0.0 192.169.0.0 223.255.255.255 2606:4700::1111 ::ffff:8.8.8.8 64:ff9b::808:808
      2002:808:808::1`,
  }),
)("%s", (kind, addresses) => {
  test.each(addresses.split(/\s+/))("%s", (address) => expect(classify(address)).toBe(kind));
});

test.each(["", "localhost", "1.2.3.4.5", "256.0.0.1", "4294967296", ":::1", "[127.0.0.1]", "127.0.0.1.example"])(
  "%j is no address",
  (text) => expect(parseAddress(text)).toBeUndefined(),
);

test("an IPv4 address is of one kind however it is spelled or wrapped", () => {
  const byte = fc.integer({ min: 0, max: 255 });
  const first = fc.oneof(byte, fc.constantFrom(10, 100, 127, 169, 172, 192));
  const property = fc.property(first, byte, byte, byte, (...bytes) => {
    const dotted = bytes.join(".");
    const hex = Buffer.from(bytes).toString("hex");
    const groups = `${hex.slice(0, 4)}:${hex.slice(4)}`;
    const octal = bytes.map((value) => `0${value.toString(8)}`).join(".");
    const spellings = [`0x${hex}`, String(Number(`0x${hex}`)), octal, `::ffff:${dotted}`, `[::ffff:${groups}]`];
    for (const spelling of [...spellings, `64:ff9b::${groups}`, `2002:${groups}::1`]) {
      expect(classify(spelling), spelling).toBe(classify(dotted));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

import { expect, test } from "vitest";
import { StartupError } from "../../core/errors.ts";
import { parseAddress } from "./address.ts";
import { isAllowed, parseAllowList } from "./allow-list.ts";

test.each([undefined, "", " , "])("%j lists nothing", (text) => expect(parseAllowList(text)).toEqual([]));

test.each([
  ["", "8.8.8.8", 80, true],
  ["", "10.0.0.1", 80, false],
  ["10.0.0.1", "10.0.0.1", 1234, true],
  ["10.0.0.1", "10.0.0.2", 1234, false],
  ["10.0.0.1:80", "10.0.0.1", 80, true],
  ["10.0.0.1:80", "10.0.0.1", 81, false],
  ["10.0.0.1:80, 10.0.0.2:81", "10.0.0.2", 80, false],
  [" 192.168.0.1 , 10.0.0.0/8:5432,", "10.9.9.9", 5432, true],
  ["10.0.0.0/8:5432", "10.9.9.9", 80, false],
  ["10.0.0.0/8", "::ffff:10.0.0.1", 80, true],
  ["10.0.0.0/8", "2002:a00:1::", 80, false],
  ["::ffff:10.0.0.0/104", "10.1.2.3", 80, true],
  ["::1", "::1", 80, true],
  ["::1", "127.0.0.1", 80, false],
  ["[::1]:80", "::1", 81, false],
  ["fd00::/8", "fd12::1", 80, true],
  ["fd00::/8:80", "fd12::1", 80, true],
  ["[fd00::/8]:80", "fd12::1", 80, true],
  ["[fd00::]/8:80", "fd12::1", 81, false],
  ["0.0.0.0/0", "169.254.169.254", 80, false],
  ["fc00::/7", "fd00:ec2::254", 80, false],
  ["169.254.169.254", "169.254.169.254", 80, true],
])("with %j, %s on port %i is allowed: %s", (text, address, port, allowed) => {
  expect(isAllowed(parseAllowList(text), address, parseAddress(address), port)).toBe(allowed);
});

test("a listed name opens its addresses under that name only", () => {
  const list = parseAllowList("Shop_API.internal:8080, bücher.internal");
  const allows = (host, port = 8080) => isAllowed(list, host, parseAddress("10.0.0.1"), port);
  expect(["shop_api.internal", "SHOP_API.internal.", "xn--bcher-kva.internal"].map((host) => allows(host))).toEqual([
    true,
    true,
    true,
  ]);
  expect(["a.shop_api.internal", "10.0.0.1"].map((host) => allows(host))).toEqual([false, false]);
  expect(allows("shop_api.internal", 80)).toBe(false);
});

test.each(
  `http://backend backend/path backend/8 backend: backend:0 backend:65536 backend:http backend?x :80 * *.internal a..b
  10.0.0.0/33 10.0.0.0/ 10.0.0.256 010.0.0.1 10.1 8080 ::1/129 [::1 [backend]:80 ::ffff:10.0.0.0/8`
    .split(/\s+/)
    .concat("a b"),
)("the entry %j is refused by name", (entry) => {
  const parse = () => parseAllowList(`10.0.0.1, ${entry}`);
  expect(parse).toThrow(StartupError);
  expect(parse).toThrow(`SCRIPTYARD_EGRESS_ALLOW has a bad entry, "${entry}"`);
});

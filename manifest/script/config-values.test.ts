import { expect, test } from "vitest";
import { resolveConfig } from "./config-values.ts";

const fields = {
  room: { type: "string", required: true },
  site: { type: "url" },
  limit: { type: "number", defaultValue: 5 },
  loud: { type: "checkbox", defaultValue: true },
  tint: { type: "color" },
  extra: { type: "json" },
  size: { type: "select", options: [{ value: "s" }, { value: 2 }] },
  logo: { type: "file" },
};

test("defaults fill what is missing or null, but not what is false", () => {
  const { values } = resolveConfig(fields, { room: "a", limit: null, loud: false, extra: [1], size: 2 });
  expect(values).toEqual({ room: "a", limit: 5, loud: false, extra: [1], size: 2 });
});

test("a URL without a scheme gets https", () => {
  const siteOf = (site) => resolveConfig(fields, { room: "a", site }).values.site;
  expect(siteOf("a.example/?next=http://b.example")).toBe("https://a.example/?next=http://b.example");
  expect(siteOf("http://a.example")).toBe("http://a.example");
});

test("every wrong value is reported under its name", () => {
  const { errors } = resolveConfig(fields, {
    room: "",
    site: "a b",
    limit: "5",
    loud: 1,
    tint: "red",
    size: "2",
    logo: 1,
  });
  expect(errors.map(({ path }) => path)).toEqual(["room", "site", "limit", "loud", "tint", "size", "logo"]);
  expect(resolveConfig(fields, []).errors).toEqual([{ path: "", message: "must be an object, got array" }]);
});

test("an undeclared value is refused, unless it is to be dropped", () => {
  const values = { room: "a", limt: 1 };
  expect(resolveConfig(fields, values).errors).toEqual([
    { path: "limt", message: expect.stringContaining('did you mean "limit"') },
  ]);
  expect(resolveConfig(fields, values, { undeclared: "drop" }).values).toEqual({ room: "a", limit: 5, loud: true });
});

test("a script without fields gets the values as they are", () => {
  expect(resolveConfig(undefined, { enabled: true })).toEqual({ ok: true, values: { enabled: true } });
});

test("names that every object inherits are names like any other", () => {
  const odd = JSON.parse(
    '{"__proto__": {"type": "json", "defaultValue": {"a": 1}}, "constructor": {"type": "string"}}',
  );
  expect(JSON.stringify(resolveConfig(odd, {}).values)).toBe('{"__proto__":{"a":1}}');
});

import { expect, test } from "vitest";
import { readSettings } from "./settings.ts";

const originsOf = (text) => readSettings({ SCRIPTYARD_EMBED_ORIGINS: text }).embedOrigins;

test("the origins that may embed are written as a browser compares them", () => {
  expect(originsOf("")).toEqual([]);
  expect(originsOf("HTTPS://App.example.com:443/, http://localhost:3000 https://*.bücher.example\r")).toEqual([
    "https://app.example.com",
    "http://localhost:3000",
    "https://*.xn--bcher-kva.example",
  ]);
});

test.each([
  "*",
  "'self'",
  "example.com",
  "https://*",
  "https://*.com",
  "https://example.com/app",
  "https://a.com;b",
  "http://[::1]",
])("%s is refused by name as an origin", (origin) => {
  expect(() => originsOf(`https://example.com,${origin}`)).toThrow(`SCRIPTYARD_EMBED_ORIGINS has "${origin}"`);
});

test("a password in an origin is not repeated", () => {
  expect(() => originsOf("https://me:hunter2@example.com")).toThrow('has "https://…@example.com"');
});

test.each(["SCRIPTYARD_OPERATOR_KEY", "SCRIPTYARD_SECRET_KEY"])("the metrics key cannot be %s as well", (name) => {
  const key = "k".repeat(32);
  expect(() => readSettings({ SCRIPTYARD_METRICS_KEY: key, [name]: key })).toThrow(`must differ from ${name}`);
});

import { expect, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { FORMATS } from "./formats.ts";
import { migrationsOf } from "./surface.mjs";

// A database knows its migrations by their places, so a new one may only come last.
test.each(FORMATS)("the migrations of $name come first, unedited", ({ read }) => {
  const released = JSON.parse(read("migrations.json"));
  expect(migrationsOf(packagePath()).slice(0, released.length)).toEqual(released);
});

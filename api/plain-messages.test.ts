import { expect, test } from "vitest";
import { z } from "zod";
import { checkFields } from "./validation.ts";

test.each([
  [z.int(), undefined, "is required"],
  [z.int(), 1.5, "must be a whole number"],
  [z.boolean(), "yes", "must be true or false"],
  [z.int().max(100), 101, "must be at most 100"],
  [z.number().positive(), 0, "must be more than 0"],
  [z.string().max(2), "abc", "must have at most 2 characters"],
  [z.array(z.int()).min(1), [], "must not be empty"],
  [z.enum(["allow", "skip"]), "wait", 'must be one of "allow", "skip"'],
  [z.union([z.int(), z.boolean()]), "a", "has none of the forms that it may have"],
  [z.string().regex(/^a/, "must start with a"), "b", "must start with a"],
])("a refusal is in plain words: %#", (schema, field, message) => {
  expect(() => checkFields(z.object({ field: schema }), { field })).toThrow(`field: ${message}`);
});

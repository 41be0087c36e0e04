import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../../core/paths.ts";

/** Each released format, with the text of the files in its folder. */
export const FORMATS = readdirSync(packagePath("test", "upgrade"))
  .filter((name) => /^format-\d+$/.test(name))
  .map((name) => ({ name, read: (file) => readFileSync(packagePath("test", "upgrade", name, file), "utf8") }));

/** The formats whose expected.json has this section, each with that file's content. */
export const formatsWith = (section) =>
  FORMATS.map((format) => ({ ...format, expected: JSON.parse(format.read("expected.json")) })).filter(
    ({ expected }) => section in expected,
  );

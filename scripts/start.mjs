import { setUp } from "./set-up.mjs";

setUp();
process.argv.splice(2, 0, "serve");
await import("../dist/cli/main.js");

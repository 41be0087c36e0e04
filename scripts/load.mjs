// Runs one of the programs in loadtest/: `bench` or `chaos`.

import { setUp } from "./set-up.mjs";

setUp();
const [name] = process.argv.splice(2, 1);
const { importSource } = await import("./bundle.mjs");
await importSource(`loadtest/${name}/main.ts`);

// Writes dump.sql and expected.json, by driving the release over HTTP. It needs pg_dump.
//   node test/upgrade/format-1/write-dump.mjs BUILT_CHECKOUT EMPTY_DATABASE_URL

import { writeDump } from "../driver/dump.mjs";
import { readBack } from "../driver/read-back.mjs";
import { expected, leave, start } from "../driver/release.mjs";
import * as steps from "./steps.mjs";

await start("all");
await steps.storeTenants();
await steps.storeReleases();
await steps.storeDetection();
await steps.storeGrants();
await steps.storeRecords();
await steps.storeMessages();
await steps.storeReplays({ price: 3, fetch: 1, store: 1, globals: 1 });
await steps.storeUnfinished();
const { value } = expected.runs.find(({ body }) => body.script === "detect").outcome;
await leave("queued, of a version that detects features", { script: "detect" }, { status: "succeeded", value });
await readBack();
await writeDump();

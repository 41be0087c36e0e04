// Writes dump.sql and expected.json, by driving the release over HTTP. It needs pg_dump.
//   node test/upgrade/format-2/write-dump.mjs BUILT_CHECKOUT EMPTY_DATABASE_URL

import { writeDump } from "../driver/dump.mjs";
import { readBack } from "../driver/read-back.mjs";
import { start } from "../driver/release.mjs";
import * as earlier from "../format-1/steps.mjs";
import * as steps from "./steps.mjs";
import * as waiting from "./waiting.mjs";

await start("all");
await earlier.storeTenants();
await earlier.storeReleases();
await earlier.storeGrants();
await earlier.storeRecords();
await earlier.storeMessages();

await steps.storeLimits();
await steps.storeDatabases();
await steps.storeManifests();
await steps.storeSchemas();
await steps.storeVersions();
await steps.storeCache();
await steps.storeUrls();
await waiting.storeSignalled();
await waiting.storeTriggered();
await waiting.storeLinks();
const queueWake = await waiting.prepareQueuedWake();
const parkOverdue = await waiting.prepareOverdue();
await earlier.storeReplays({ price: 3, fetch: 1, store: 1, placeholder: 1 });

// The release is killed within seconds of these, before the sleeps and the short quiet time have ended.
await steps.storeAlerts();
await parkOverdue();
await earlier.storeUnfinished();

await queueWake();
await steps.storeUntaken();
await waiting.untilOverdue();
await readBack();
await steps.readBackNew();
await writeDump(waiting.wakeAll);

import { expect, onTestFinished, test } from "vitest";
import { newId } from "../core/ids.ts";
import { Database } from "../db/database.ts";
import { migrate } from "../db/migrate.ts";
import { addRevision, deleteManifest, setEndpoint } from "../db/scripts/manifests.ts";
import { newDatabase } from "../test/service.ts";
import { APP } from "./apps.ts";

test("an app's manifest is read again only where it is another revision, or another app of the same name", async () => {
  const database = new Database(await newDatabase(), { connections: 1 });
  onTestFinished(() => database.close());
  await migrate(database);
  const tenantId = newId();
  await database.rows("insert into tenants (id, limits, signing_secret) values ($1, '{}', '')", [tenantId]);
  const store = (revision, title) => {
    const text = JSON.stringify({ xript: "0.7", name: "shop", title });
    const content = { revision, source: text, resolved: text, warnings: [], createdBy: "system" };
    return addRevision(database, tenantId, "shop", content);
  };
  const load = (stale) => APP.load(database, tenantId, "shop", undefined, stale);

  await store(1, "first");
  const first = await load();
  await setEndpoint(database, tenantId, "shop", "https://example.com/");
  const moved = await load(first);
  expect(moved.endpoint).toBe("https://example.com/");
  expect(moved.manifest).toBe(first.manifest);
  await store(2, "second");
  expect((await load(first)).manifest.title).toBe("second");
  await deleteManifest(database, tenantId, "shop");
  await store(1, "anew");
  expect((await load(first)).manifest.title).toBe("anew");
});

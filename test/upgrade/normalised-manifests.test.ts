// Each kind of manifest that formats 1 and 2 stored, written into format 1's database before it is migrated.

import fc from "fast-check";
import pg from "pg";
import { RE2JS } from "re2js";
import { afterAll, beforeAll, expect, test } from "vitest";
import { newId } from "../../core/ids.ts";
import { prepareSchema, validateAgainst } from "../../manifest/schema/check.ts";
import { client } from "../client.ts";
import { newCluster } from "../service.ts";
import { FORMATS } from "./formats.ts";

const format = FORMATS.find(({ name }) => name === "format-1");
const { keys, settings } = JSON.parse(format.read("expected.json"));
const description = "For tests.";
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";

/** A schema of format 1, with values that it took and values that it refused. */
const SCHEMAS = {
  format: [{ type: "string", format: "email" }, ["nobody"], [1]],
  nullable: [{ type: "number", nullable: true }, [1], [null]],
  "keywords beside a draft 7 reference": [
    { $schema: DRAFT_7, $ref: "#/definitions/n", minimum: 5, definitions: { n: { type: "number" } } },
    [5],
    [4, "a"],
  ],
  "an unknown dialect": [{ $schema: "https://example.com/own", $id: "own#a", type: "string" }, ["a"], [1]],
  "properties and constants that are named like keywords": [
    {
      properties: { format: { type: "number" }, pattern: { const: { format: "a", pattern: "." } } },
      required: ["format"],
    },
    [{ format: 1, pattern: { format: "a", pattern: "." } }],
    [{ format: "a" }, { format: 1, pattern: {} }],
  ],
  "a target under an unknown keyword": [
    { $ref: "#/components/a~1b", components: { "a/b": { format: "date", pattern: "^\\S$" } } },
    ["\u00a0"],
    [" "],
  ],
  "an anchor": [
    { $ref: "#a", $defs: { a: { $anchor: "a", maxLength: 2, format: "date" }, b: { $dynamicAnchor: "a" } } },
    ["ab"],
    ["abc"],
  ],
  "lists of schemas": [
    { items: [{ anyOf: [{ format: "uuid" }] }], additionalItems: { not: { pattern: "\\s" } } },
    [["a", "\u00a0"]],
    [["a", " "]],
  ],
  "patterns as keys": [
    {
      patternProperties: { "^.%$": { type: "number" }, "^[^\n]%$": { minimum: 2 } },
      properties: { same: { $ref: "#/patternProperties/^.%25$" } },
    },
    [{ "\r%": 2, same: 1 }],
    [{ "\r%": "a" }, { "\r%": 1 }, { same: "a" }],
  ],
};

const ATOMS =
  String.raw`a . \. \\ \s \S \d \w \b [\s] [\S] [^\s] [^\S] [.\sa] [a-c-\s] [\]\S-] [^] [] [\[.] \p{L} \P{Lu} \u00a0 \u{1f600} \ud83d\ude00 [\ud800-\udfff] 😀 \cJ \0 \/ (a|.) (?:\s|\S)`.split(
    " ",
  );
const piece = fc
  .tuple(fc.constantFrom(...ATOMS), fc.constantFrom("", "", "*", "+?", "{2}", "{01}", "{1,02}"))
  .map((parts) => parts.join(""));
const inFormat1 = (source) => RE2JS.compile(RE2JS.translateRegExp(source));

function wasAccepted(source) {
  try {
    return Boolean(new RegExp(source, "u") && inFormat1(source));
  } catch {
    return false;
  }
}

const PATTERNS = [
  ...ATOMS,
  "(?<n>a)\\k<n>",
  ...fc
    .sample(fc.array(piece, { minLength: 1, maxLength: 2 }), { numRuns: 300, seed: 1 })
    .map((pieces) => pieces.join("")),
]
  .map((source) => `^${source}$`)
  .filter(wasAccepted);
const CHARS = [..."a.-]\\/1 \t\n\v\f\r\0\u00a0\u2028\ufeffé😀"];
const TEXTS = [
  "",
  "aa",
  "ak<n>",
  "a{01}",
  "a{1,02}",
  ...CHARS,
  ...CHARS.flatMap((char) => [char + char, `a${char}`, `${char}a`]),
];

const later = {
  bindings: {
    total: { description, accessor: "get", type: "number" },
    till: {
      description,
      optional: true,
      members: { say: { description, params: [{ name: "a", type: "string", optional: true }] } },
    },
  },
  classes: {
    Cart: { description, constructor: { description, params: [{ name: "a", type: "string", variadic: true }] } },
  },
  hooks: { pay: { description, params: [{ name: "a", type: "string", optional: true }] } },
  events: [{ id: "sold", description, emit: "mods" }],
  slots: [{ id: "side", accepts: ["application/jsml+json"], multiple: true }],
};
const named = (name, xript) => ({ xript, name, ...later });
/** As it was uploaded, and what the release added to it. */
const APPS = {
  early: [named("early", "0.7")],
  unread: [named("unread", "0.10")],
  nine: [named("nine", "0.9"), { "scriptyard:read-as": "0.9" }],
  ten: [named("ten", "0.10"), { "scriptyard:read-as": "0.10" }],
};

const CHECKED = { "scriptyard:schema-rules": 2 };
const fill = (id, source, inline) => ({ id, format: "application/jsml+json", source, inline });
const SCRIPTS = {
  ...Object.fromEntries(Object.values(SCHEMAS).map(([input], at) => [`schema-${at}`, { manifest: { input } }])),
  ...Object.fromEntries(PATTERNS.map((pattern, at) => [`pattern-${at}`, { manifest: { output: { pattern } } }])),
  unread: {
    manifest: {
      xript: "0.10",
      cache: { ttl_seconds: 60 },
      requests_per_minute: 1,
      config: { a: { type: "string", defaultValue: "as set", transform: { $ref: "gone.js" } } },
    },
    code: "export default () => [scriptyard.config.a, Math.random()]",
  },
  checked: {
    manifest: { xript: "0.10", input: { format: "email", nullable: true, type: "string" }, cache: { ttl_seconds: 60 } },
    marks: { ...CHECKED, "scriptyard:read-as": "0.10" },
    code: "export default () => Math.random()",
  },
  markup: {
    app: "early",
    manifest: { fills: { side: [fill("a", "<p>a</p>", true), fill("b", "./b.html"), fill("c", "c.json")] } },
    files: { "b.html": "\ufeff<p>b</p>", "c.json": '\ufeff["p", "c"]' },
  },
};

let cluster, admin;

async function store(connection) {
  const [{ id: tenantId }] = (await connection.query("select tenant_id as id from manifests where name = 'shop'")).rows;
  for (const [name, [manifest, marks]] of Object.entries(APPS)) {
    // Format 1 took a repeated key, and kept the last.
    const source = JSON.stringify(manifest).replace("{", '{"name":"first",');
    await connection.query(
      `with app as (insert into manifests (id, tenant_id, name, revision) values ('${newId()}', $1, $2, 1) returning id)
       insert into manifest_revisions (manifest_id, revision, source, resolved, warnings, created_by) select id, 1, $3, $4, '[]', 'operator' from app`,
      [tenantId, name, source, JSON.stringify({ ...manifest, ...marks })],
    );
  }
  for (const [name, { manifest, marks, app, files, code = "export default () => 1" }] of Object.entries(SCRIPTS)) {
    const program = { code, format: "module", map: null, entry: "index.js" };
    await connection.query(
      `with script as (insert into scripts (id, tenant_id, name, latest_version, version) values ('${newId()}', $1, $2, 1, 1) returning id)
       insert into versions (script_id, version, tenant_id, hash, app, manifest, files, program, libraries, requests, exports, handlers, snapshot, warnings, created_by)
       select id, 1, $1, $2, $3, $4, $5, $6, '[]', '[]', '["default"]', '[]', true, '[]', 'operator' from script`,
      [
        tenantId,
        name,
        app,
        ...[{ ...manifest, ...marks }, { "index.js": code, ...files }, program].map((each) => JSON.stringify(each)),
      ],
    );
  }
}

beforeAll(async () => {
  cluster = await newCluster({ isMigrated: false, ...settings, SCRIPTYARD_EGRESS_ALLOW: "" });
  const connection = new pg.Client(cluster.databaseUrl);
  await connection.connect();
  try {
    await connection.query(format.read("dump.sql"));
    // The dump's unfinished work names servers that are gone.
    await connection.query(
      "reset all; delete from callbacks; delete from schedules; delete from messages; delete from executions where finished_at is null",
    );
    await store(connection);
  } finally {
    await connection.end();
  }
  admin = client((await cluster.start()).url, keys.admin);
});

afterAll(() => cluster?.close());

const statusOf = async (script, input) => (await admin.send("POST", "/execute", { script, input })).status;
const versionOf = (script) => admin.get(`/scripts/${script}/versions/1`);

test.each(Object.keys(SCHEMAS).map((kind, at) => [kind, `schema-${at}`]))(
  "a schema with %s takes what it took",
  async (kind, script) => {
    const [input, taken, refused] = SCHEMAS[kind];
    for (const value of taken) expect(await statusOf(script, value), JSON.stringify(value)).toBe(200);
    for (const value of refused) expect(await statusOf(script, value), JSON.stringify(value)).toBe(422);
    expect((await versionOf(script)).manifest).toEqual({ input });
  },
);

test("each pattern matches what RE2 matched", async () => {
  const rows = await cluster.sql(
    "select manifest, coalesce(declared, manifest) as declared from versions where hash like 'pattern-%'",
  );
  expect(rows).toHaveLength(PATTERNS.length);
  for (const { manifest, declared } of rows) {
    const [schema, { pattern }] = [prepareSchema(JSON.parse(manifest).output), JSON.parse(declared).output];
    const before = inFormat1(pattern);
    const differing = TEXTS.filter(
      (text) => before.matcher(text).find() !== (validateAgainst(schema, text).length === 0),
    );
    expect.soft([...schema.problems, ...differing], pattern).toEqual([]);
  }
});

test("keys of a script that format 1 did not read still have no effect, and its version says so", async () => {
  const [first, second] = [await admin.run({ script: "unread" }), await admin.run({ script: "unread" })];
  expect(first[0]).toBe("as set");
  expect(second[1]).not.toBe(first[1]);
  const { manifest, warnings } = await versionOf("unread");
  expect(manifest).toEqual(SCRIPTS.unread.manifest);
  expect(warnings.map(({ path }) => path)).toEqual(["cache", "requests_per_minute", "config.a.transform", "xript"]);
});

test("a script of format 2 keeps all that it had", async () => {
  expect([await statusOf("checked", "nobody"), await statusOf("checked", null)]).toEqual([422, 200]);
  const call = { script: "checked", input: "a@example.com" };
  expect(await admin.run(call)).toBe(await admin.run(call));
  const { manifest, warnings } = await versionOf("checked");
  expect([manifest, warnings]).toEqual([SCRIPTS.checked.manifest, []]);
});

test("a fill that calls itself JSML and is HTML comes out as it did, and so do files with a byte-order mark", async () => {
  const { fragments } = await admin.post("/manifests/early/slots/side/render", {});
  expect(fragments.map(({ html }) => html)).toEqual(["<p>a</p>", "<p>b</p>", "<p>c</p>"]);
});

test.each([
  ["early", "0.7"],
  ["unread", "0.7"],
  ["nine", "0.9"],
  ["ten", "0.10"],
])("the app %s is acted on as a new one for xript %s is, and reads back as it was sent", async (name, xript) => {
  const { manifest, warnings } = await admin.get(`/manifests/${name}`);
  expect(manifest).toEqual(APPS[name][0]);
  expect(warnings.map(({ path }) => path)).toEqual(name === "unread" ? ["xript"] : []);
  expect((await admin.put(`/manifests/new-${name}`, named(name, xript))).manifest).toEqual(named(name, xript));
  const [old, fresh] = await cluster.sql(
    "select resolved from manifest_revisions join manifests on id = manifest_id where name in ($1, 'new-' || $1)",
    [name],
  );
  expect(old.resolved).toBe(fresh.resolved);
  const kind = await admin.run({ app: name, code: "typeof total", bindings: { total: 5 } });
  expect(kind).toBe(xript === "0.10" ? "number" : "function");
});

test("an app that is sent again is read by the version that it names, and a base keeps the last of a repeated key", async () => {
  expect(await admin.put("/manifests/unread", APPS.unread[0])).toMatchObject({ revision: 2, warnings: [] });
  const heir = await admin.put("/manifests/heir", { xript: "0.10", extends: "early" });
  expect(heir.manifest).toEqual(named("early", "0.10"));
});

test("no mark is left", async () => {
  const marked = await cluster.sql(
    `select from versions where concat(manifest, declared) like '%scriptyard:%'
     union all select from manifest_revisions where concat(resolved, declared) like '%scriptyard:%'`,
  );
  expect(marked).toEqual([]);
});

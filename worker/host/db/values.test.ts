import fc from "fast-check";
import { expect, test } from "vitest";
import { deployGranted } from "../../../test/granted.ts";
import { newDatabase, sharedService } from "../../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
let count = 0;

/** Gives a function that executes code, with `q` and `row`, in a new database that has these settings. */
async function databaseWith(settings = [], creation = "") {
  const url = new URL(await newDatabase());
  if (creation) {
    url.pathname += "_made";
    await service.sql(`create database ${url.pathname.slice(1)} template template0 ${creation}`);
  }
  for (const setting of settings) await service.sql(`alter database ${url.pathname.slice(1)} set ${setting}`);
  const name = `d${++count}`;
  await admin.put(`/databases/${name}`, { url: url.href });
  const manifest = { capabilities: [`platform.db.${name}`], limits: { timeout_ms: 60_000 } };
  const start = `const q = (...args) => db.query("${name}", ...args), row = async (...args) => (await q(...args)).rows[0];`;
  return async (code, input) => {
    const { value, error } = await (await deployGranted(admin, start + code, manifest)).execute(input);
    expect(error).toBeNull();
    return { value };
  };
}

const ODD = [
  "datestyle = 'SQL, DMY'",
  "intervalstyle = sql_standard",
  "extra_float_digits = -5",
  "bytea_output = escape",
  "array_nulls = off",
  "client_encoding = LATIN1",
  "standard_conforming_strings = off",
  "timezone = 'Europe/Amsterdam'",
];
const plain = await databaseWith();
const odd = await databaseWith(ODD);

// Each is the source of a value, so that the script compares what it gets with what it made.
const text = fc
  .oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...'{}",;\\ \n[=', "NULL") }))
  .map((each) => each.replaceAll("\0", ""));
const quoted = (values) => values.map((value) => JSON.stringify(value));
const dates = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const moment = fc.oneof(dates("-004000-01-01", "+200000-01-01"), dates("1800-01-01", "2100-01-01"));
const SOURCES = {
  bool: quoted(fc.boolean()),
  int4: quoted(fc.integer()),
  int8: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((n) => (n > 2n ** 53n || n < -(2n ** 53n) ? `${n}n` : `${n}`)),
  float8: fc.oneof(fc.double(), fc.double({ min: 2 ** 53, max: 1e21 })).map(String),
  numeric: fc.tuple(fc.bigInt(), fc.nat()).map(([whole, part]) => `"${whole}.${part}"`),
  text: quoted(text),
  note: quoted(text),
  jsonb: quoted(fc.record({ a: fc.array(fc.oneof(text, fc.integer(), fc.constant(null))) })),
  bytea: fc.uint8Array().map((bytes) => `Uint8Array.of(${bytes})`),
  timestamptz: moment.map((date) => `new Date(${Number(date)})`),
  timestamp: moment.map((date) => `new Date(${Number(date)})`),
  date: quoted(dates("1000-01-01", "9999-01-01").map((date) => date.toISOString().slice(0, 10))),
  time: quoted(moment.map((date) => date.toISOString().slice(-13, -5))),
  interval: fc.integer({ min: 2, max: 999 }).map((days) => `"-${days} days +02:03:04"`),
  stage: quoted(fc.constantFrom("new", "on hold", "NULL", 'a "b", {c}')),
  amount: quoted(fc.integer()),
};

const ROUND_TRIP = `await q(\`create type stage as enum ('new', 'on hold', 'NULL', 'a "b", {c}')\`);
  await q("create domain note as text"); await q("create domain whole as int"); await q("create domain amount as whole");
  const isSame = (sent, got) =>
    Array.isArray(sent) ? Array.isArray(got) && sent.length === got.length && sent.every((item, at) => isSame(item, got[at]))
    : sent instanceof Date ? +sent === +new Date(got)
    : sent instanceof Uint8Array ? got === "\\\\x" + [...sent].map((byte) => byte.toString(16).padStart(2, "0")).join("")
    : typeof sent === "number" && !Number.isFinite(sent) ? got === String(sent)
    : sent && typeof sent === "object" ? JSON.stringify(sent) === JSON.stringify(got) : sent === got;
  const wrong = [];
  let compared = 0;
  for (const [type, values] of Object.entries(samples)) {
    const sent = [...values, [...values, null], [values, values], []];
    const columns = sent.map((value, at) => \`$\${at + 1}::\${type}\${Array.isArray(value) ? "[]" : ""} c\${at}\`);
    const got = await row("select " + columns, sent);
    sent.forEach((value, at) => isSame(value, got["c" + at]) ? compared++ : wrong.push([type, value, got["c" + at]]));
  }
  return { wrong, compared }`;

test.each([
  ["the defaults", [], 1],
  ["odd settings", ODD, 2],
  ["other odd settings", ["datestyle = German", "intervalstyle = iso_8601", "timezone = 'America/St_Johns'"], 3],
])("generated values come back as they went, alone and in arrays, under %s", async (_, settings, seed) => {
  const samples = Object.entries(SOURCES).map(
    ([type, source]) => `${type}: [${fc.sample(source, { seed, numRuns: 60 })}]`,
  );
  const { value } = await (await databaseWith(settings))(`const samples = {${samples}}; ${ROUND_TRIP}`);
  expect(value).toEqual({ wrong: [], compared: samples.length * 63 });
});

test("text is the same characters to the server, whatever its encoding", async () => {
  const latin = await databaseWith([], "encoding 'LATIN1' locale 'C'");
  const { value } = await latin(`return row("select length($1::text) n, chr(233) e", ["Äß"])`);
  expect(value).toEqual({ n: 2, e: "é" });
});

test("arrays of any type are lists, and text that only looks like one is not", async () => {
  const { value } = await plain(`await q("create domain pair as int[]");
    return row(\`select array[box '(1,1),(0,0)', box '(3,3),(2,2)'] boxes, '[0:1]={7,8}'::int[] shifted, array[row(1, 'a b')] records,
      array['{1,2}'::pair] pairs, line '{1,2,3}' line, int4range(1, 3) span, 1 "__proto__", ('-0'::float8) zero\`)
      .then((found) => Object.entries({ ...found, zero: Object.is(found.zero, -0) }))`);
  expect(value).toEqual([
    ["boxes", ["(1,1),(0,0)", "(3,3),(2,2)"]],
    ["shifted", [7, 8]],
    ["records", ['(1,"a b")']],
    ["pairs", [[1, 2]]],
    ["line", "{1,2,3}"],
    ["span", "[1,3)"],
    ["__proto__", 1],
    ["zero", true],
  ]);
});

test("a parameter that cannot cross is refused by name", async () => {
  const { value } = await plain(`const bad = new Date("soon");
    const values = [bad, [bad], { a: [bad] }, { a: NaN }, new Map([["a", Infinity]]), () => 1, "\\ud83d"];
    return Promise.all(values.map((each) => failure(() => q("select $1::text", [each]))))`);
  const causes = ["$1 is an invalid Date", "invalid Date", "invalid Date", "NaN", "Infinity", "function", "surrogate"];
  expect(value).toEqual(
    causes.map((cause) => ({ name: "TypeError", code: "E_INVALID_ARG", message: expect.stringContaining(cause) })),
  );
});

test("the server still reads dates in its own order, and a script's SET or RESET does not change how they arrive", async () => {
  const { value } =
    await odd(`const read = () => row("select date '05/03/2024' as day, 0.1::float8 + 0.2::float8 sum, 'é' e");
    const all = [await read()];
    for (const sql of ["set datestyle = German", "set client_encoding = LATIN1", "reset all", "discard all"]) all.push(await q(sql).then(read));
    return [all, (await failure(() => q("select set_config('datestyle', 'SQL', true), current_date"))).message]`);
  expect(value).toEqual([
    Array(5).fill({ day: "2024-03-05", sum: 0.1 + 0.2, e: "é" }),
    expect.stringContaining("DateStyle"),
  ]);
});

test("a COMMIT that rolled back throws, however it is spelt, and one after a savepoint saves", async () => {
  const { value } = await plain(`await q("create table t (n int)");
    const codes = [];
    for (const ending of [["commit"], ["/* done */ END work"], ["prepare transaction 'a'"], ["rollback to s", "commit"], ["rollback"]]) {
      for (const sql of ["begin", "insert into t values (1)", "savepoint s", "select 1/0"]) await q(sql).catch(() => {});
      codes.push((await failure(async () => { for (const sql of ending) await q(sql) })).code ?? "fine");
    }
    return [codes, await row("select count(*) from t")]`);
  expect(value).toEqual([[...Array(3).fill("E_INVALID_STATE"), "fine", "fine"], { count: 1 }]);
});

test("columns with one name are all kept, and reading that name is refused", async () => {
  const { value } = await plain(`const { rows, columns } = await q("select 100 id, 'tea' item, 7 id, 0 id_2");
    return [rows, columns, (await failure(() => rows[0].id)).message]`);
  expect(value).toEqual([
    [{ id_1: 100, item: "tea", id_2_: 7, id_2: 0 }],
    ["id_1", "item", "id_2_", "id_2"],
    expect.stringContaining('several columns are named "id". Read id_1 or id_2_'),
  ]);
});

test("a list is JSON or an array, as the statement takes it", async () => {
  const { value } = await plain(`await q("create domain document as jsonb");
    await q("create table carts (a jsonb, b json, c document, d jsonb[], e text[], f jsonb, g jsonb)");
    const all = [];
    for (const list of [[], ["a", "1"]]) {
      const values = [list, list, list, [list, { n: 1 }], list, JSON.stringify(list), JSON.stringify("1")];
      all.push(await row("insert into carts values ($1, $2, $3, $4, $5, $6, $7) returning *", values));
    }
    return [...all, await row("select $1::jsonb a, $2::text::jsonb b, $3::jsonb c", [[1, [null], { a: [] }, "NaN"], "1", true])]`);
  const rowOf = (list) => ({ a: list, b: list, c: list, d: [list, { n: 1 }], e: list, f: list, g: "1" });
  expect(value).toEqual([rowOf([]), rowOf(["a", "1"]), { a: [1, [null], { a: [] }, "NaN"], b: 1, c: true }]);
});

test.each([
  ["select $1::jsonb", '"123"', "could mean a string"],
  ["select $1::json", '"null"', "could mean a string"],
  ["select $1::jsonb[]", '["true"]', "could mean a string"],
  ["select $1::jsonb", '"plain"', "type json"],
  ["select $1::jsonb", "[1, [NaN]]", "NaN or Infinity"],
  ["select 'a' in ($1)", '["a"]', "any($1)"],
  ["select $1::bytea", "[1, 2]", "is a list"],
])("%s with %s is refused, not changed", async (sql, source, cause) => {
  expect((await plain(`return failure(() => q(input, [${source}]))`, sql)).value.message).toContain(cause);
});

test("types are known for more parameters than the driver can describe", async () => {
  const { value } = await plain(`await q("create table wide (list jsonb, tags text[])");
    const sql = "insert into wide values " + Array.from({ length: 16400 }, (_, at) => "($" + (2 * at + 1) + ", $" + (2 * at + 2) + ")");
    const values = Array(32800).fill([]);
    return [(await q(sql, values)).changes, await row("table wide limit 1")]`);
  expect(value).toEqual([16_400, { list: [], tags: [] }]);
});

test("a write whose result is too large says that it may have been committed", async () => {
  const { value } = await plain(`await q("create table many (n int)");
    return failure(() => q("insert into many select generate_series(1, 10001) returning n"))`);
  expect(value.message).toMatch(/limit of 10000 rows.*may have been committed/);
});

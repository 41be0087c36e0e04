import { describe, expect, test } from "vitest";
import { MANIFEST } from "../../core/limits.ts";
import { reads } from "../checking/versions.ts";
import { generateDocs } from "../generate/docs.ts";
import { generateTypes } from "../generate/types.ts";
import { checkScriptManifest, crossCheck } from "../script/check.ts";
import { idleHandlers } from "../script/idle-handlers.ts";
import { checkArguments, flattenBindings } from "./bindings.ts";
import { checkAppManifest } from "./check.ts";
import { classMembers } from "./classes.ts";
import { findEvent } from "./events.ts";

const description = "For tests.";
const check = (xript, more, base) => checkAppManifest({ xript, name: "shop", ...more }, () => base);
const pathsOf = (problems) => problems.map(({ path }) => path);
const taking = (...params) => ({ bindings: { f: { description, params } } });

const params = [
  { name: "level", type: "number", optional: true },
  { name: "words", type: "string", variadic: true },
];
const offers = {
  capabilities: { till: { description } },
  bindings: {
    say: { description, params },
    till: {
      description,
      optional: true,
      members: {
        total: { description, accessor: "get", type: "number" },
        note: { description, accessor: "get-set", type: "string", capability: "read:till", optional: true },
      },
    },
  },
};

function call(app, name, ...args) {
  const checked = checkArguments(app, name, flattenBindings(app).get(name), args);
  return checked.ok ? checked.args : checked.message;
}

describe("versions", () => {
  test.each(["0.1", "0.7", "0.8", "0.9", "0.10"])("%s is read without a word", (xript) => {
    expect(check(xript)).toMatchObject({ ok: true, warnings: [] });
  });

  test.each([
    ["0.11", "0.10"],
    ["1.0", "0.10"],
    ["0.0", "0.1"],
  ])("%s is named as unknown, in an app and in a script", (xript, nearest) => {
    const warnings = [{ path: "xript", message: expect.stringMatching(`"${xript}" is not a known .* as ${nearest}$`) }];
    expect(check(xript).warnings).toEqual(warnings);
    expect(checkScriptManifest({ xript }, () => undefined).warnings).toEqual(warnings);
  });

  test("each key counts from the version that added it, and is named before that", () => {
    const ofParameters = ["bindings.say.params[0].optional", "bindings.say.params[1].variadic"];
    expect(check("0.10", offers).warnings).toEqual([]);
    expect(pathsOf(check("0.8", offers).warnings)).toEqual(expect.arrayContaining(ofParameters));
    const { manifest, warnings } = check("0.9", offers);
    expect(warnings).toHaveLength(6);
    for (const { message } of warnings) expect(message).toContain("no effect before xript 0.10");
    expect(call(manifest, "say", null, 1)).toBe("say(): words[0] must be a string, got number");
    expect(flattenBindings(manifest).get("till.total")).toEqual({ path: ["till", "total"], async: false, params: [] });
  });

  const odd = {
    bindings: { f: { description, accessor: 5, type: { union: 1 }, params: [{ ...params[0], variadic: "yes" }] } },
    classes: { Cart: { constructor: { params }, methods: { add: { params } } } },
    events: [{ id: "a", description, emit: "mods", addressed: 7, keys: {} }],
  };

  test("in a 0.7 manifest, later keys mean nothing, and are kept only as it was declared", () => {
    const { manifest: app, declared } = check("0.7", odd);
    expect(call(app, "f")).toBe("f(): level must be a number, got nothing");
    expect(JSON.stringify(classMembers(app))).not.toMatch(/variadic|optional/);
    expect(generateTypes(app)).toContain("declare function f(level: number): void;");
    expect(generateDocs(app)).not.toContain("events.emit");
    expect(findEvent(app, "a")).toEqual({ id: "a", description });
    expect(declared).toMatchObject(odd);
  });

  test("a manifest is read by its own version, not by its base's", () => {
    const { manifest, warnings } = check("0.7", { extends: "base" }, check("0.10", offers).manifest);
    expect(reads(manifest, "0.8")).toBe(false);
    expect(pathsOf(warnings)).toContain("bindings.till.members.total.accessor");
  });
});

describe("in 0.10", () => {
  const app = check("0.10", offers).manifest;

  test("an accessor says what may be left out, and what writing needs", () => {
    const flat = flattenBindings(app);
    expect(flat.get("till.total")).toMatchObject({ accessor: "get", optional: ["till"] });
    expect(flat.get("till.note")).toMatchObject({
      capability: "read:till",
      writeCapability: "till",
      optional: ["till", "till.note"],
    });
  });

  test.each([
    ["say", [], []],
    ["say", [null, "a", "b"], [null, "a", "b"]],
    ["say", [1, "a", null], "say(): words[1] must be a string, got null"],
    ["till.total", [], []],
    ["till.total", [1], "till.total is read-only"],
    ["till.note", [], []],
    ["till.note", ["hi"], ["hi"]],
    ["till.note", [null], "till.note: value must be a string, got null"],
  ])("%s with %j gives %j", (name, args, outcome) => {
    expect(call(app, name, ...args)).toEqual(outcome);
  });

  test.each([
    [taking(...params.toReversed()), "bindings.f.params[0].variadic"],
    [taking({ ...params[0], required: true }), "bindings.f.params[0].optional"],
    [taking({ ...params[1], default: "a" }), "bindings.f.params[0].default"],
    [taking({ name: "then", type: { function: {} } }), "bindings.f.params[0].type.function"],
    [{ bindings: { f: { description, accessor: "set" } } }, "bindings.f.accessor"],
    [{ bindings: { f: { description, returns: { type: 1 } } } }, "bindings.f.returns.type"],
    [{ events: [{ id: "a", description, emit: "all" }] }, "events[0].emit"],
    [{ events: [{ id: "a.<n>", description }] }, "events[0].id"],
    [{ events: [{ id: "a", description, pattern: true }] }, "events[0].id"],
    [{ events: [{ id: "a", description, addressed: ["a<n>"] }] }, "events[0].addressed[0]"],
    [{ events: [{ id: "a", description, addressed: Array(MANIFEST.eventShapes + 1).fill("<n>") }] }, "events"],
  ])("mistake %# is refused at its place", (more, path) => {
    expect(pathsOf(check("0.10", more).errors)).toEqual([path]);
  });

  test("an id belongs to its own event first, and then to a shape that it fits part by part", () => {
    const events = [
      { id: "shelf.<row>.<bay>", description, pattern: true },
      { id: "shelf.top.left", description },
      { id: "sold", description, addressed: ["sold.<sku>"] },
    ];
    const { manifest } = check("0.10", { events });
    const ids = ["shelf.top.left", "shelf.1.2", "sold.a1", "sold.a.1", "shelf..2", "sold.<sku>"];
    expect(ids.map((id) => events.findIndex((event) => event.id === findEvent(manifest, id)?.id))).toEqual([
      1, 0, 2, -1, -1, -1,
    ]);
    expect(idleHandlers(["event:sold.a1", "event:sold.a.1"], {}, manifest)).toMatchObject([
      { message: expect.stringContaining("sold.a.1") },
    ]);
  });

  test("what is not supported is named", () => {
    const { manifest, warnings } = check("0.10", {
      ...taking({ name: "then", type: "function", retain: true }),
      formats: {},
      vocabularies: {},
      execution: {},
      limits: { max_retained_callbacks: 1 },
      capabilities: { till: { description, instances: {} } },
      slots: [{ id: "menu", accepts: ["application/x-xript-command"] }],
    });
    expect(warnings).toHaveLength(8);
    for (const { message } of warnings) expect(message).toContain("is not supported");
    const script = { fills: { menu: [{ id: "open", handler: "open" }] } };
    expect(crossCheck(script, manifest).warnings).toMatchObject([
      { message: expect.stringContaining("commands are not") },
    ]);
  });
});

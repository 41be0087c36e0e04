import { describe, expect, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { openapi } from "../contract.ts";
import { FORMATS } from "./formats.ts";
import { apiSurface, breaches, surfaceOf } from "./surface.mjs";

const today = await surfaceOf(packagePath());

/** Node's own Buffer lacks this mark of a polyfill, and packages that see it refuse to load. */
const WITHDRAWN = "script globalThis.Buffer is no longer TYPED_ARRAY_SUPPORT";

test.each(FORMATS)("all that $name offered is still there", ({ read }) => {
  expect(breaches(JSON.parse(read("surface.json")), today).filter((each) => each !== WITHDRAWN)).toEqual([]);
});

describe("the comparison", () => {
  const bodyOf = (document) => document.paths["/keys"].post.requestBody.content["application/json"].schema;
  function breachesAfter(change) {
    const document = structuredClone(openapi);
    change(document);
    return breaches(apiSurface(openapi), apiSurface(document));
  }

  test.each([
    ["POST /tokens is gone", (document) => delete document.paths["/tokens"]],
    ["POST /keys body.name is gone", (document) => delete bodyOf(document).properties.name],
    ['POST /keys body.role is no longer "runner"', (document) => bodyOf(document).properties.role.enum.shift()],
    ["GET /keys query.cursor is gone", (document) => document.paths["/keys"].get.parameters.pop()],
    ["POST /execute 200.value is gone", (document) => delete document.components.schemas.Execution.properties.value],
    ["POST /execute 200.id is no longer always", (document) => document.components.schemas.Execution.required.shift()],
    [
      "GET /keys query.limit is now required",
      (document) => Object.assign(document.paths["/keys"].get.parameters[0], { required: true }),
    ],
    [
      "POST /keys body.team is now required",
      (document) => {
        bodyOf(document).properties.team = { type: "string" };
        bodyOf(document).required.push("team");
      },
    ],
  ])("sees that %s", (breach, change) => expect(breachesAfter(change)).toContain(breach));

  test("lets a request gain an optional field or another form of one, and need less", () => {
    const widen = (document) => {
      bodyOf(document).properties.team = { type: "object", properties: { id: {} }, required: ["id"] };
      const { properties } = bodyOf(document);
      properties.name = { anyOf: [properties.name, { type: "object", properties: { id: {} }, required: ["id"] }] };
      bodyOf(document).required = [];
    };
    expect(breachesAfter(widen)).toEqual([]);
  });
});

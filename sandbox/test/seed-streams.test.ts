// A record holds only its seed, so these values, which format 1 gave, can never change.

import { expect, test } from "vitest";
import { openSandbox } from "../../test/sandbox.ts";

const { resultOf } = openSandbox();

const seed = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=";
const recording = { origin: 0, seed, clock: [], calls: [], order: [], isCut: false };
const fromSeed = (code) => resultOf(code, { replay: { recording, review: async () => undefined } });

test("a seed fixes Math.random", async () => {
  expect(await fromSeed("[Math.random(), Math.random(), Math.random()]")).toEqual([
    0.4911235539860421, 0.5363534640226011, 0.8771172098372375,
  ]);
});

test("a seed fixes getRandomValues, up to its longest draw", async () => {
  const draws = "[new Uint8Array(4), new Uint32Array(2)].map((array) => crypto.getRandomValues(array))";
  expect(await fromSeed(draws)).toEqual([
    [3, 236, 39, 219],
    [3666354570, 4105117029],
  ]);
  expect(await fromSeed("crypto.getRandomValues(new Uint8Array(65536)).slice(-4)")).toEqual([117, 0, 66, 94]);
});

test("a seed fixes randomUUID", async () => {
  expect(await fromSeed("[crypto.randomUUID(), crypto.randomUUID()]")).toEqual([
    "03ec27db-2c11-472f-b63e-61f87d8212b5",
    "8a2188da-651d-4ff4-b9c8-df83b094ceef",
  ]);
});

test("the streams keep their places when they are mixed, and across an await", async () => {
  const code = `const before = [crypto.randomUUID(), Math.random()];
    await new Promise((done) => setTimeout(done, 1));
    [...before, crypto.getRandomValues(new Uint8Array(1))[0], Math.random(), crypto.randomUUID()]`;
  expect(await fromSeed(code)).toEqual([
    "03ec27db-2c11-472f-b63e-61f87d8212b5",
    0.4911235539860421,
    138,
    0.5363534640226011,
    "ffd0c83a-7b43-4940-b5e5-d727bc82212a",
  ]);
});

// Generated inputs, with Node as the judge. Each case is the same code on both sides.

import fc from "fast-check";
import { expect, test } from "vitest";
import { askNode } from "../../test/like-node.ts";
import { openSandbox } from "../../test/sandbox.ts";

const { resultOf } = openSandbox();

function agrees(name, arbitrary, count, code, examples = []) {
  test(name, async () => {
    const input = [...examples, ...fc.sample(arbitrary, { seed: 17, numRuns: count })];
    const body = `const each = ${code};
      const tried = (work) => { try { return String(work()); } catch (error) { return error.name; } };
      return input.map((item) => each(item).map(tried));`;
    const [{ value: wanted }] = askNode([[body, input]]);
    const given = await resultOf(body, { input, limits: { timeout_ms: 100_000 } });
    const wrong = input.flatMap((item, at) =>
      given[at].flatMap((text, which) =>
        text === wanted[at][which]
          ? []
          : { which, given: text.slice(0, 50), wanted: wanted[at][which].slice(0, 50), item },
      ),
    );
    expect(
      wrong.slice(0, 12).map((each) => JSON.stringify(each).slice(0, 200)),
      `${wrong.length} differ`,
    ).toEqual([]);
  });
}

const floats = fc
  .oneof(
    fc.double(),
    fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000),
  )
  .map(String);
const powers = Array.from({ length: 2098 }, (_, n) => [`${2 ** (n - 1074)}`, 0]);

agrees(
  "numbers as text",
  fc.tuple(floats, fc.nat(20)),
  2_000,
  `([text, digits]) => { const n = Number(text); return [() => n, () => JSON.stringify([-n]), () => n.toFixed(digits), () => n.toPrecision(digits + 1),
    () => n.toExponential(digits), () => Math.round(n), () => Math.fround(n), () => n | 0, () => n % 7.5, () => parseFloat(text + "x"), () => Math.trunc(n % 1e15).toString(digits + 2)]; }`,
  powers,
);

const bigInts = fc
  .oneof(
    fc.bigInt(),
    fc
      .tuple(fc.nat(130), fc.integer({ min: -1, max: 1 }), fc.boolean())
      .map(([bits, off, sign]) => (sign ? -1n : 1n) * (1n << BigInt(bits)) + BigInt(off)),
  )
  .map(String);

agrees(
  "BigInt",
  fc.tuple(bigInts, bigInts, fc.oneof(fc.nat(200), fc.constantFrom(0, 1, 31, 32, 63, 64, 128))),
  3_000,
  `([left, right, bits]) => { const [a, b] = [BigInt(left), BigInt(right)]; return [() => a * b, () => a / b, () => a % b, () => a - b, () => a & b, () => a | b, () => a ^ ~b,
    () => a >> BigInt(bits), () => a << BigInt(bits), () => BigInt.asUintN(bits, a), () => BigInt.asIntN(bits, a), () => Number(a), () => a.toString(2 + (bits % 35)),
    () => a < Number(b), () => BigInt(Number(a)), () => new BigUint64Array([a])[0], () => a ** BigInt(bits % 4)]; }`,
);

const pick = (text) => fc.constantFrom(...text.split("|"));
const dateTexts = fc
  .tuple(
    pick("| |Tue, |\t"),
    pick(
      "2024-03-05|2024-02-30|2024-3-5|2024/03/05|3/5/2024|05.03.2024|5 Mar 2024|March 5, 24|2024-03|2024|+002024-03-31|0099-01-01|2024-13-01|31-Oct-2021|1|",
    ),
    pick("|T10:00|t10:00:05| 02:30:05.123456|T24:00:00|, 4:07:00\u202fPM| 12:00 am| 25:00|T02:30"),
    pick("||Z|z| UTC|+01:00| GMT-0530| -0800| EST| GMT+1 (Berlin)| (a b)| CET"),
    pick("||\r|\n| "),
  )
  .map((parts) => parts.join(""));

agrees(
  "dates from text",
  dateTexts,
  4_000,
  "(text) => [() => Date.parse(text), () => +new Date(text), () => +new (class extends Date {})(text)]",
);

agrees(
  "dates from numbers",
  fc.array(fc.oneof(fc.integer({ min: -400, max: 3000 }), fc.integer({ min: -3e5, max: 3e5 })), {
    minLength: 2,
    maxLength: 7,
  }),
  1_000,
  `(parts) => { const date = new Date(...parts); return [() => +date, () => date.toISOString(), () => date.toUTCString(), () => date, () => date.getDay(), () => Date.UTC(...parts), () => date.setMonth(parts[1], parts[0]), () => date.constructor === Date]; }`,
);

const atoms = pick(
  "a|b|A|-|/|==|&&|é|ſ|K|😀|.|\\d|\\w|\\W|\\s|\\b|^|$|[a-c]|[^a]|[\\w\\-]|[\\&]|\\p{Lu}|\\P{L}|\\1|\\k<n>|\\u{61}",
);
const patterns = fc.letrec((tie) => ({
  term: fc
    .tuple(
      fc.oneof(
        { maxDepth: 2 },
        atoms,
        atoms,
        fc.tuple(pick("(|(|(?:|(?<n>|(?=|(?!|(?<=|(?<!"), tie("any")).map(([open, inner]) => `${open}${inner})`),
      ),
      pick("||||*|+|?|*?|{1,2}"),
    )
    .map((parts) => parts.join("")),
  any: fc
    .array(fc.array(tie("term"), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((choices) => choices.map((terms) => terms.join("")).join("|")),
})).any;

agrees(
  "regular expressions",
  fc.tuple(
    // Later releases of Node let two groups share a name.
    patterns.filter((pattern) => pattern.split("(?<n>").length < 3),
    pick("|g|gi|gu|gs|gm|gy|gv"),
    fc.array(pick("a|b|A|-|/|==|&|1| |\n|é|k"), { maxLength: 7 }).map((parts) => parts.join("")),
  ),
  3_000,
  `([pattern, flags, text]) => { const make = () => new RegExp(pattern, flags || "v"); return [() => JSON.stringify(make().exec(text)), () => text.replace(make(), "<$1$&$<n>>"),
    () => JSON.stringify(text.split(make())), () => make().test(text) && [RegExp.$1, RegExp.lastMatch, RegExp.leftContext]]; }`,
);

agrees(
  "a replace in a long text",
  fc.tuple(pick("b|(a)(x)?|(?<n>a)b|(?:)|\\b|😀?"), pick("g|gu|gy"), pick("|x|$$|$&$1$2$3|$01$10$0|$<n>$<m>$<|a$")),
  12,
  `([pattern, flags, template]) => { const text = "ab 😀".repeat(6_600); const ends = (all) => JSON.stringify([all.length, all.slice(0, 60), all.slice(-60)]);
    return [() => ends(text.replace(new RegExp(pattern, flags), template)), () => ends(text.replaceAll(new RegExp(pattern, flags), (...args) => args.length + args[1]))]; }`,
);

const runs = fc.array(fc.tuple(fc.nat(90), fc.nat(50), fc.constantFrom(-1, 0, 1, 7)), { maxLength: 9 });

agrees(
  "sorting, with comparators that contradict themselves too",
  runs.map((all) =>
    all.flatMap(([length, start, step]) =>
      Array.from({ length }, (_, n) => (start + n * step * (step === 7 ? n : 1)) % 97),
    ),
  ),
  150,
  `(keys) => [(a, b) => a.key - b.key, (a, b) => b.odd - a.odd, (a, b) => (a.key > b.key ? 1 : -1), (a, b) => (a.key < b.key ? -1 : 0), (a, b) => (a.key % 9 && b.key % 9 ? b.key - a.key : NaN), (a, b) => ((a.at * 7 + b.at) % 5) - 2]
    .map((compare) => () => keys.map((key, at) => ({ key, at, odd: key % 13 ? key : undefined })).sort(compare).map(({ at }) => at))`,
);

agrees(
  "BigInts beside numbers",
  fc.tuple(fc.oneof(bigInts, fc.integer({ min: -9, max: 9 }).map(String)), floats),
  1_500,
  "([left, right]) => { const [a, b] = [BigInt(left), Number(right)]; return [() => a < b, () => b <= a, () => a == b, () => a == Number(a), () => a > right]; }",
);

agrees(
  "Math, and numbers in other radixes",
  fc.tuple(floats, floats, fc.integer({ min: 2, max: 36 })),
  1_500,
  `([left, right, radix]) => { const [a, b] = [Number(left), Number(right)]; return [() => Math.sqrt(a), () => Math.max(a, b), () => Math.trunc(a) ** 2, () => Math.imul(a, b),
    () => Math.clz32(a), () => a >>> b, () => parseInt(left, radix) % 1e9, () => Number(" " + left + "\\n"), () => new Uint8ClampedArray([a])[0]]; }`,
);

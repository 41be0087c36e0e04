import { expect, test } from "vitest";
import { AS_SAVED, openTerminal } from "../../test/command.ts";

const folderWith = openTerminal({}, { isInProcess: true });
const VALUE = "made/up+value-4711";
const SCRIPT = {
  "mod-manifest.json": { name: "rates", permissions: { secrets: ["rates-key", "token", "PIN"] } },
  "index.js": "export default () => process.env.RATES_KEY;",
};
const dryRun = (files, env = {}, flags = "") =>
  folderWith({ ...SCRIPT, ...files }, env).run(`deploy --dry-run --json${flags}`);

async function expectLeftOut(paths, ...given) {
  const { json, stdout, stderr } = await dryRun(...given);
  expect(json.warnings.map(({ path }) => path).sort()).toEqual(paths.toSorted());
  for (const { message } of json.warnings) expect(message).toMatch(/is left out: it holds the value of the secret "/);
  expect(json.files.filter(({ path }) => paths.includes(path))).toEqual([]);
  expect(stdout + stderr).not.toContain(VALUE);
}

test("a file that gives a secret's name a value is left out, whatever its own name and form", async () => {
  const files = {
    "prod.vars": "RATES_KEY=abc\n",
    "set-up.sh": "export SCRIPT_SECRET_OTHER='abc'\n",
    "secrets.json": { "rates-key": "abc" },
    "nested.json": { production: { ratesKey: "made-up-1" } },
    "list.json": [{ name: "RATES_KEY", value: "made-up-2" }],
    "config/secrets.yaml": "PIN: 12\n",
    "secrets.toml": '[vars]\ntoken = "made-up-3"\n',
    "secrets.csv": "name,value\r\nrates-key,made-up-4\r\n",
    "secrets.xml": "<RATES_KEY>made-up-5</RATES_KEY>",
    "keys/rates-key": "abc\n",
    "pem.txt": 'RATES_KEY="-----BEGIN KEY-----\nabc\n-----END KEY-----"\n',
    "backend.ini": "SCRIPTYARD_SIGNING_SECRET = whsec_abc\n",
    "windows.txt": AS_SAVED["UTF-16"]("RATES_KEY=abc\n"),
    "unmarked.txt": Buffer.from("RATES_KEY=abc\n", "utf16le"),
    "latin-1.txt": Buffer.from("# clé\nRATES_KEY=abc\n", "latin1"),
  };
  await expectLeftOut(Object.keys(files), files);
});

const PASTED = {
  "notes.md": `Try it with ${VALUE}.`,
  "request.http": `GET /rates?k=${encodeURIComponent(VALUE)}`,
  "cluster.yaml": `data: ${btoa(`${VALUE}\n`)}`,
  "dump.bin": Buffer.concat([Buffer.of(0, 255), Buffer.from(VALUE)]),
};

test.each([
  [".env", { ".env": `RATES_KEY=${VALUE}` }],
  [".dev.vars", { ".dev.vars": `rates-key="${VALUE}"` }],
  ["secrets.env", { "secrets.env": `SCRIPT_SECRET_RATES_KEY=${VALUE}` }],
  [".env, under a name that the manifest lacks", { ".env": `MAPS_API_KEY=${VALUE}` }],
  ["the environment", {}, { SCRIPT_SECRET_RATES_KEY: VALUE }],
  ["the environment, with no prefix", {}, { RATES_KEY: VALUE }],
  ["--secrets", { "../values": `RATES_KEY=${VALUE}` }, {}, " --secrets ../values"],
])("a value from %s is found in other files", async (_, files, env, flags) => {
  await expectLeftOut(Object.keys(PASTED), { ...files, ...PASTED }, env, flags);
});

test("a value that one file names is found in another", async () => {
  await expectLeftOut(["secrets.json", ...Object.keys(PASTED)], { "secrets.json": { RATES_KEY: VALUE }, ...PASTED });
});

test.each([
  ["index.js", { "index.js": `export default () => "Bearer ${VALUE}";` }],
  ["keys.js", { "keys.js": 'export const RATES_KEY = "made-up-1";' }],
  ["keys.json", { "keys.json": { PIN: 1 }, "index.js": 'import keys from "./keys"; keys' }],
  ["a.txt", { "a.txt": VALUE, "index.js": 'scriptyard.files.readFile("a.txt")' }],
  ["a.txt", { "a.txt": VALUE, "index.js": "scriptyard.files.readFile('a.txt')", ".scriptyardignore": "!a.txt" }],
  [
    ".bundle/program.js",
    {
      "node_modules/own/package.json": {},
      "node_modules/own/index.js": `exports.a = "${VALUE}"`,
      "index.js": 'import { a } from "own"; a',
    },
  ],
])("a deploy is refused by name where the script needs %s", async (path, files) => {
  const { code, json, stdout } = await dryRun({ ".env": `RATES_KEY=${VALUE}`, ...files });
  expect([code, json.error.details[0].path]).toEqual([1, path]);
  expect(stdout).not.toContain(VALUE);
});

test("files that only name a secret, or resemble a short one, are uploaded", async () => {
  await expectLeftOut(["pin.md"], {
    ".env": "PIN=1234\nBASE_URL=https://api.example.com",
    ".env.example": "RATES_KEY=put-your-key-here",
    "index.js": `const RATES_KEY = "rates-key", PIN = process.env.PIN, token = "none", waitMs = 1234;
      export default () => fetch("https://api.example.com", { headers: { token: \`Bearer \${secret(RATES_KEY)}\` } });`,
    "README.md":
      "Set `RATES_KEY`, as in put-your-key-here:\n\nRATES_KEY=...\nPIN=<your pin>\nRATES_KEY=$KEY\nPIN=\nDone.",
    "coins.json": [{ token: "ETH", total: 12345, rate: 0.1234 }],
    "coins.csv": "token,amount\nETH,1234.5\n",
    "pin.md": "The code is 1234.",
  });
});

test("the ignore file can say that one file holds no secret", async () => {
  const files = { "pins.json": { PIN: 7 }, "more.json": { PIN: 8 }, ".scriptyardignore": "!*.json\r\n!pins.json\r\n" };
  await expectLeftOut(["more.json"], files);
});

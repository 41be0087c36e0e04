// Packages from npm, deployed as a user would. Each script must give what it gives in Node, and send what it sends there.

import { generateKeyPairSync } from "node:crypto";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { openTerminal } from "../../../test/command.ts";
import { listen } from "../../../test/servers/listen.ts";
import { sharedService } from "../../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const folderWith = openTerminal({ SCRIPTYARD_URL: service.url, SCRIPTYARD_KEY: admin.key });

const SECRETS = {
  TOKEN: "a-token-of-the-tests-7f3a9c51d2e8",
  PEM: generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ type: "pkcs8", format: "pem" }),
};
await admin.put("/secrets/PEM", { value: SECRETS.PEM, sign: true });

/** By package, the body of a function of `api`, the mock's URL, and `it`, all that the package exports. */
const SCRIPTS = {
  ajv: `const check = new it.Ajv({ allErrors: true }).compile({ type: "object", required: ["id"], properties: { count: { type: "integer", minimum: 1 } } });
    return [check({ id: 1 }), check({ count: 0.5 }), check.errors];`,
  handlebars: `return it.default.compile("{{#each lines}}<li>{{@index}} {{name}}</li>{{/each}}")({ lines: [{ name: "a & b" }, { name: "<é>" }] });`,
  jsonwebtoken: `const { sign, verify } = it.default, claims = { sub: "ada", iat: 1700000000 };
    const token = sign(claims, process.env.TOKEN);
    return [token, verify(token, process.env.TOKEN), sign(claims, process.env.PEM, { algorithm: "RS256" })];`,
  jose: `const key = new TextEncoder().encode(process.env.TOKEN), plain = new Uint8Array(32).fill(7);
    const token = await new it.SignJWT({ sub: "ada" }).setProtectedHeader({ alg: "HS256" }).sign(key);
    const sealed = await new it.EncryptJWT({ sub: "bo" }).setProtectedHeader({ alg: "A256KW", enc: "A256GCM" }).encrypt(plain);
    return [token, (await it.jwtVerify(token, key)).payload, (await it.jwtDecrypt(sealed, plain)).payload];`,
  aws4fetch: `const client = new it.AwsClient({ accessKeyId: "AKID", secretAccessKey: process.env.TOKEN, service: "sqs", region: "eu-west-1" });
    return (await client.fetch(api + "/queue?b=2&a=1", { body: "é", aws: { datetime: "20240101T000000Z" } })).json();`,
  axios: `const client = it.default.create({ baseURL: api, proxy: false, headers: { authorization: "Bearer " + process.env.TOKEN } });
    const { status, data } = await client.post("/orders", { total: 3 }, { params: { tags: ["a", "b"] } });
    return [status, data, await client.get("/missing").catch((error) => [error.code, error.response.status])];`,
  openai: `const { completions } = new it.default({ apiKey: process.env.TOKEN, baseURL: api }).chat, words = [];
    for await (const { choices } of await completions.create({ model: "m", messages: [], stream: true })) words.push(choices[0].delta.content);
    return words;`,
};

function answer({ url }, response) {
  if (url !== "/chat/completions") {
    response.writeHead(url === "/missing" ? 404 : 201, { "content-type": "application/json" }).end('{"id":"é"}');
    return;
  }
  response.writeHead(200, { "content-type": "text/event-stream" });
  for (const content of ["Good", " day"])
    response.write(`data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`);
  response.end("data: [DONE]\n\n");
}

test.each(Object.entries(SCRIPTS))("%s does what it does in Node", async (name, code) => {
  const requests = [];
  const api = await listen(async (request, response) => {
    requests.push([request.method, request.url, request.headers.authorization, await text(request)]);
    answer(request, response);
  });
  await admin.put("/secrets/TOKEN", { value: SECRETS.TOKEN, urls: [`${api}/*`], sign: true });
  const folder = folderWith({
    "index.mjs": `import * as it from "${name}";\nexport default async (api) => { ${code} };`,
    "mod-manifest.json": {
      name,
      capabilities: ["ajv", "handlebars"].includes(name) ? ["platform.eval"] : [],
      permissions: { allowed_urls: [`${api}/*`], secrets: Object.keys(SECRETS) },
      limits: { timeout_ms: 60_000 },
    },
  });
  folder.install(name);
  const call = `import("./index.mjs").then((script) => script.default("${api}")).then((value) => console.log("%j", value))`;
  const [inNode] = await Promise.all([folder.shell(`node -e '${call}'`, { env: SECRETS }), folder.json("deploy")]);
  expect(inNode).toMatchObject({ code: 0 });
  const sentByNode = requests.splice(0);

  await admin.approveAll(name);
  expect(await admin.run({ script: name, input: api })).toEqual(inNode.json);
  expect(requests).toEqual(sentByNode);
});

import { expect, test } from "vitest";
import { sharedService } from "../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();

async function start(count = 1) {
  const code = `const { signalUrl, waitFor } = scriptyard;
    for (let i = 0; i < ${count}; i++) console.log(await signalUrl("vote"));
    await Promise.all(Array.from({ length: ${count} }, () => waitFor("vote")))`;
  const { id, logs } = await admin.execute({ code });
  return { id, urls: logs.map(({ message }) => message) };
}

const FORM = { "content-type": "application/x-www-form-urlencoded" };
const post = (url, body, headers) => fetch(url, { method: "POST", body, headers });

test("opening a signal's URL sends nothing, and it takes one POST however many race", async () => {
  const { id, urls } = await start(2);
  expect(await (await fetch(urls[0])).text()).toContain('<form method="post"><button>');
  expect((await fetch(urls[0], { method: "HEAD" })).status).toBe(200);
  const answers = await Promise.all([1, 1, 1].map((body) => post(urls[0], `${body}`)));
  expect(answers.map(({ status }) => status).sort()).toEqual([202, 409, 409]);
  expect(await (await fetch(urls[0])).text()).toContain("has been used");
  expect(await (await post(urls[1], "", { ...FORM, accept: "text/html" })).text()).toContain("was sent");
  expect((await admin.finished(id)).value).toEqual([1, {}]);
  expect(await (await post(urls[1])).json()).toMatchObject({ error: { code: "conflict" } });
  expect((await admin.get(`/audit?execution_id=${id}`)).data[0]).toMatchObject({
    actor: "url",
    action: "execution.signalled",
  });
});

test("its JSON or form is the data", async () => {
  const multipart = new FormData();
  multipart.set("note", "é <b>");
  const sent = [
    [undefined, undefined, null],
    ['{"ok":true}', { "content-type": "application/json" }, { ok: true }],
    ['{"ok":"a=b"}', FORM, { ok: "a=b" }],
    [Buffer.from('\ufeff{"ok":1}\r\n', "utf16le"), undefined, { ok: 1 }],
    ["a=1&a=2&b=%C3%A9+x&__proto__=3", FORM, JSON.parse('{"a":["1","2"],"b":"é x","__proto__":"3"}')],
    [multipart, undefined, { note: "é <b>" }],
  ];
  const { id, urls } = await start(sent.length);
  for (const [at, [body, headers]] of sent.entries()) expect((await post(urls[at], body, headers)).status).toBe(202);
  expect((await admin.finished(id)).value).toEqual(sent.map(([, , data]) => data));
});

test("a body that is refused does not use it up, and a changed URL is nobody's", async () => {
  const { urls } = await start();
  const [url] = urls;
  expect((await post(url, "{oops")).status).toBe(400);
  expect((await post(url, JSON.stringify("x".repeat(300_000)))).status).toBe(413);
  expect((await post(url.replace(/v1\.(.)/, (_, first) => `v1.${first === "A" ? "B" : "A"}`))).status).toBe(404);
  expect((await post(url)).status).toBe(202);
});

test("its page has the title that the script gave, as text", async () => {
  const run = (options) =>
    admin.execute({
      code: 'console.log(await scriptyard.signalUrl("go", input)); await scriptyard.waitFor("go")',
      input: options,
    });
  const { id, logs } = await run({ title: "Refund <b>€ 80</b>  for A-1?" });
  expect(await (await fetch(logs[0].message)).text()).toContain("<h1>Refund &lt;b&gt;€ 80&lt;/b&gt;  for A-1?</h1>");
  await post(logs[0].message, "1");
  expect((await admin.finished(id)).value).toBe(1);

  const refused = await Promise.all([{ title: "x".repeat(201) }, { title: 1 }, { titel: "x" }, "x"].map(run));
  expect(refused.map(({ error }) => error.message)).toEqual(
    ["at most 200", "must be a string", '"title"', "must be an object"].map((words) => expect.stringContaining(words)),
  );
});

import { expect, test } from "vitest";
import { sharedService, until } from "../../test/service.ts";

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
  expect(await (await fetch(urls[0])).text()).toContain('<form method="post"><button>Send “vote”</button>');
  expect((await fetch(urls[0], { method: "HEAD" })).status).toBe(200);
  const answers = await Promise.all([1, 1, 1].map((body) => post(urls[0], `${body}`)));
  expect(answers.map(({ status }) => status).sort()).toEqual([202, 409, 409]);
  expect(await (await fetch(urls[0])).text()).not.toContain("<button>");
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
    ["city=K%F6ln", { "content-type": `${FORM["content-type"]}; charset=ISO-8859-1` }, { city: "Köln" }],
    ["city=%93%8C%8B%9E%83A", { "content-type": `${FORM["content-type"]};charset="Shift_JIS"` }, { city: "東京ア" }],
    [undefined, undefined, { decision: "no way" }, "?decision=no+way"],
    ['{"big":1.5}', undefined, { by: "é", big: 1.5 }, "?by=%C3%A9"],
  ];
  const { id, urls } = await start(sent.length);
  for (const [at, [body, headers, , query = ""]] of sent.entries())
    expect((await post(urls[at] + query, body, headers)).status).toBe(202);
  expect((await admin.finished(id)).value).toEqual(sent.map(([, , data]) => data));
});

test("a body that is refused does not use it up, and a changed URL is nobody's", async () => {
  const { urls } = await start();
  const [url] = urls;
  for (const [query, body, headers] of [
    ["", "{oops"],
    ["", "city=K%F6ln", FORM],
    ["?a=1", "[1]"],
    ["?a=1", '{"a":2}'],
    ["?a=%F6"],
  ])
    expect((await post(url + query, body, headers)).status, query + body).toBe(400);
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

const PRELUDE = "const { signalUrl, sleep, waitFor } = scriptyard;";
const press = async (url) => {
  const answer = await post(url, "", { ...FORM, accept: "text/html" });
  return [answer.status, /<h1>(.*?)<\/h1>/.exec(await answer.text())[1]];
};

async function parkedWith(id, count) {
  const { logs } = await until(async () => {
    const run = await admin.get(`/executions/${id}`);
    return run.status === "waiting" && run.logs.length >= count && run;
  });
  return logs.map(({ message }) => message);
}

test("a link answers only its own waits, which may be many", async () => {
  const { id } = await admin.execute({
    code: `${PRELUDE} const got = [];
      console.log(await signalUrl("yes"));
      got.push(await waitFor("yes", { timeout: 10 }).catch(() => "A timed out"));
      console.log(await signalUrl("yes"));
      for (const timeout of [10, 10, "1h"]) got.push(await waitFor("yes", { timeout }).catch(() => "remind"));
      got`,
  });
  const [first, second] = await parkedWith(id, 2);
  expect([await press(first), (await post(first)).status]).toEqual([[409, "It is too late for “yes”"], 409]);
  expect((await post(second, '"B"')).status).toBe(202);
  expect((await admin.finished(id)).value).toEqual(["A timed out", "remind", "remind", "B"]);
});

test("a signal that came by a link too late for its wait is not given to the next link's wait", async () => {
  const { id } = await admin.execute({
    code: `${PRELUDE} console.log(await signalUrl("yes")); await waitFor("yes", { timeout: 1 }).catch(() => {});
      await waitFor("next"); await signalUrl("yes"); await waitFor("yes", { timeout: 100 }).catch(() => "nobody")`,
  });
  const [link] = await parkedWith(id, 1);
  expect(await press(link)).toEqual([202, "“yes” is on its way"]);
  await admin.post(`/executions/${id}/signals/next`, {});
  expect([(await admin.finished(id)).value, await press(link)]).toEqual(["nobody", [409, "It is too late for “yes”"]]);
});

test.each([`waitFor("decline")`, `waitFor("decline").then(() => false)`])(
  "the page says what happened after a double tap, a reload, and a decline that lost to %s",
  async (decline) => {
    const { id } = await admin.execute({
      code: `${PRELUDE} console.log(await signalUrl("approve")); console.log(await signalUrl("decline"));
        await Promise.race([waitFor("approve"), ${decline}]); console.log("paid"); await waitFor("end")`,
    });
    const [yes, no] = await parkedWith(id, 2);
    const taps = await Promise.all([press(yes), press(yes)]);
    await parkedWith(id, 3);
    expect(taps.map(([status, heading]) => status < 300 && /was sent|on its way/.test(heading))).toEqual([true, true]);
    const truth = [
      [200, "“approve” was sent"],
      [409, "It is too late for “decline”"],
    ];
    expect([await press(yes), await press(no)]).toEqual(truth);
    await admin.post(`/executions/${id}/signals/end`, {});
    await admin.finished(id);
    expect([await press(yes), await press(no)]).toEqual(truth);
  },
);

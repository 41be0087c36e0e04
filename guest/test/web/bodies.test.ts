import { describe, expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const { run, resultOf } = sandbox;

likeNode(sandbox, {
  "a Blob copies its parts, and a File has a name": `
    const part = Uint8Array.of(97);
    const file = new File([part, "é", new Blob(["\\ud800"])], "a.txt", { type: "Text/Plain", lastModified: 5 });
    part[0] = 0;
    return [file.size, file.type, file.name, file.lastModified, await file.text(), await file.slice(-3, 99, "é").text(), await attempt(() => new Blob("a"))];`,
  "FormData keeps order, and names its blobs": `
    const form = new FormData();
    for (const [name, value] of [["a", 1], ["b", new Blob(["x"])], ["a", 2], ["c", 3]]) form.append(name, value);
    form.set("a", "one");
    form.delete("c");
    return [[...form].map(([name, value]) => [name, value.name ?? value]), form.get("z"), form.getAll("a")];`,
  "a form goes through multipart and back": `
    const form = new FormData();
    form.append('a"\\nb', "line\\nbreak é");
    form.append("empty", "");
    form.append("file", new File([Uint8Array.of(13, 10, 45, 45, 255)], 'é"x.bin', { type: "a/b" }));
    const back = await new Response(form).formData();
    return Promise.all([...back].map(async ([name, value]) => [name, typeof value === "string" ? value : [value.name, value.type, [...new Uint8Array(await value.arrayBuffer())]]]));`,
  "a form from elsewhere is read, and one cut short is refused": `
    const read = (body, type) => attempt(async () => [...(await new Response(body, { headers: { "content-type": type } }).formData())]);
    const body = '--b c\\r\\ncontent-disposition: form-data; name="a"\\r\\n\\r\\n1\\r\\n--b c--\\r\\n';
    return [await read(body, 'multipart/form-data; boundary="b c"'), await read(body.slice(0, -10), 'multipart/form-data; boundary="b c"'),
      await read("a=1&b=%C3%A9", "application/x-www-form-urlencoded"), await read("", "text/plain")];`,
  "a body is used once, as a stream or whole": `
    const [streamed, whole, cloned] = [1, 2, 3].map(() => new Response(new Blob(["é"]).stream()));
    const reader = streamed.body.getReader();
    const before = [streamed.bodyUsed, await attempt(() => streamed.text())];
    await reader.read();
    await whole.text();
    return [before, streamed.bodyUsed, whole.body.locked, await cloned.clone().text(), await new Response(cloned.body).text()];`,
  "a body can be read into the script's own buffer": `
    const reader = new Response("abc").body.getReader({ mode: "byob" });
    const parts = [];
    for (let part; !(part = await reader.read(new Uint8Array(2))).done; ) parts.push([...part.value]);
    return parts;`,
  "text streams keep characters whole": `
    const chunks = [];
    const source = new ReadableStream({ start(controller) { for (const text of ["a\\ud83d", "\\ude00", "\\ud83d"]) controller.enqueue(text); controller.close(); } });
    for await (const text of source.pipeThrough(new TextEncoderStream()).pipeThrough(new TextDecoderStream())) chunks.push(text);
    return chunks;`,
  "compression streams": `
    const through = (data, ...stages) => new Response(stages.reduce((stream, stage) => stream.pipeThrough(stage), new Blob([data]).stream())).text();
    return [await through("é", new CompressionStream("deflate-raw"), new DecompressionStream("deflate-raw")), await attempt(() => new CompressionStream("zip")),
      await through("nope", new DecompressionStream("gzip")).then(() => "read", () => "refused")];`,
});

test("URLPattern matches, navigator names the service, and reportError only logs", async () => {
  const { value, logs } = await run(`
    reportError(new RangeError("low"));
    [new URLPattern({ pathname: "/a/:id" }).exec("https://x.example/a/7").pathname.groups, navigator.userAgent]`);
  expect(JSON.parse(value)).toEqual([{ id: "7" }, "Scriptyard"]);
  expect(logs).toMatchObject([{ level: "error", message: expect.stringContaining("Uncaught RangeError: low") }]);
});

describe("a fetch handler", () => {
  const echo = `export default {
    async fetch(request, env, context) {
      context.waitUntil(new Promise((resolve) => setTimeout(resolve)).then(() => console.log(env)));
      return new Response(request.body, { status: 201, headers: [["x-seen", request.method + " " + request.url], ["set-cookie", "a=1"], ["set-cookie", "b=2"]] });
    },
  }`;

  test("takes the input as its request, and finishes what it left for later", async () => {
    const { value, logs } = await run(echo, { input: { method: "PUT", url: "/a?b", body: "é" } });
    const headers = { "x-seen": "PUT http://localhost/a?b", "set-cookie": ["a=1", "b=2"] };
    expect(JSON.parse(value)).toEqual({ status: 201, headers, body: "é" });
    expect(logs).toMatchObject([{ message: "{}" }]);
  });

  test("carries bytes that are no text as base64", async () => {
    expect(await resultOf(echo, { input: { method: "POST", body_base64: "AP8=" } })).toMatchObject({
      body_base64: "AP8=",
    });
  });

  test.each([
    [{ order: 1 }, 'has no "order"'],
    [{ method: "POST", body: {} }, '"body" is text'],
    [[], "The input of a fetch handler"],
  ])("refuses the input %j", async (input, message) =>
    expect((await run(echo, { input })).failure.message).toContain(message),
  );

  test("any returned Response leaves in that shape", async () => {
    for (const code of ["Response.json(1)", "export default () => Response.json(1)"]) {
      expect(await resultOf(code)).toEqual({ status: 200, headers: { "content-type": "application/json" }, body: "1" });
    }
  });
});

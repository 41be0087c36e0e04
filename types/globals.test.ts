import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { NODE_MODULES } from "../core/script/node-modules.ts";
import { openTerminal } from "../test/command.ts";

const folderWith = openTerminal();
const folder = folderWith();
await folder.json("init .");
folder.write({
  "names.js": "export default () => Object.getOwnPropertyNames(globalThis);",
  "src/uses.ts": `import { createHash } from "node:crypto";
    import { Readable } from "stream";
    export default async () => {
      const unit: string | undefined = process.env.UNIT;
      const digest: string = createHash("sha256").update(Buffer.from(unit ?? "")).digest("hex");
      const form = new FormData();
      form.set("file", new Blob([digest, Buffer.from("!")]));
      const { body, headers } = new Response(form);
      for await (const text of body!.pipeThrough(new TextDecoderStream())) console.log(text.length, [...headers]);
      for await (const _ of Readable.from(["a"])) clearImmediate(setImmediate(() => {}));
      setTimeout(() => {}, 1).unref();
      await crypto.subtle.digest("SHA-1", Buffer.from("a"));
      const id = new URLPattern({ pathname: "/:id" }).exec(new URL("https://example.com/7").href)?.pathname.groups.id;
      return [id, navigator.userAgent, new Error() instanceof BindingError];
    };
    // @ts-expect-error
    export const wrong = () => createHash("sha256").update(7);
    // @ts-expect-error
    export const absent = () => performance.mark("a");`,
});

const { options, fileNames } = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync(folder.path("tsconfig.json"), "utf8")),
  ts.sys,
  folder.path(),
);
const program = ts.createProgram(fileNames, { ...options, skipLibCheck: false, skipDefaultLibCheck: true });
const checker = program.getTypeChecker();

test("a new project type-checks code that uses Node's and the web's APIs, which then runs", async () => {
  const complaints = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  expect(complaints).toEqual([]);
  expect((await folder.json("run src/uses.ts")).value).toEqual(["7", "Scriptyard", false]);
});

test("the globals that are declared are those that the sandbox has", async () => {
  const declared = checker
    .getSymbolsInScope(program.getSourceFile(folder.path("types", "globals.d.ts")), ts.SymbolFlags.Value)
    .map(({ name }) => name);
  const real = (await folder.json("run names.js")).value.filter((name) => !name.startsWith("scriptyard:"));
  expect(declared.filter((name) => !name.startsWith('"')).sort()).toEqual(real.sort());
});

test("the modules of Node that are declared are those that load", () => {
  const declared = checker
    .getAmbientModules()
    .map(({ name }) => JSON.parse(name))
    .filter((name) => name.startsWith("node:"));
  // Node's own types leave out this old name of `util`.
  expect([...declared, "node:sys"].sort()).toEqual(NODE_MODULES.map((name) => `node:${name}`).sort());
});

test("typegen keeps an app's types that it cannot write again, and tells of a lib that promises too much", async () => {
  const older = folderWith({
    "mod-manifest.json": {},
    "types/app.d.ts": "// Kept.",
    "tsconfig.json": { compilerOptions: { lib: ["WebWorker"] } },
  });
  const { stdout, stderr } = await older.run("typegen");
  expect(stdout + stderr).toContain("types/node.d.ts");
  expect(stderr).toContain('Take "WebWorker"');
  expect(readFileSync(older.path("types/app.d.ts"), "utf8")).toBe("// Kept.");
});

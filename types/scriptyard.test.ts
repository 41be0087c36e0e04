import ts from "typescript";
import { expect, test } from "vitest";
import { packagePath } from "../core/paths.ts";
import { SCRIPTYARD_EXPORTS } from "../core/script/scriptyard-module.ts";

const TYPES = packagePath("types", "scriptyard.d.ts");
const options = {
  strict: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  lib: ["lib.es2023.d.ts"],
  types: [],
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
};

function compile(script, more = []) {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) =>
    name === "script.ts" ? ts.createSourceFile(name, script, version) : read(name, version);
  const names = [TYPES, "script.ts", ...more];
  const program = ts.createProgram(names, options, host);
  const complaints = names
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
  return { complaints, checker: program.getTypeChecker() };
}

test("the module's values are those that a script can import, and each is documented", () => {
  const { checker } = compile("");
  const values = checker
    .getExportsOfModule(checker.getAmbientModules()[0])
    .filter(({ flags }) => flags & ts.SymbolFlags.Value);
  expect(values.map(({ name }) => name).sort()).toEqual([...SCRIPTYARD_EXPORTS].sort());
  expect(values.filter((value) => value.getDocumentationComment(checker).length === 0)).toEqual([]);
});

test("results narrow, and gather the errors of each step", () => {
  const script = `
    import { defineError, err, type ErrorOf, ok, type Result } from "scriptyard";
    const OrderError = defineError("OrderError", { TooLow: (min: number) => ({ min }), Closed: () => ({}) });
    type OrderError = ErrorOf<typeof OrderError>;
    const check = (total: number): Result<number, OrderError> => (total < 5 ? err(OrderError.TooLow(5)) : ok(total));
    const inferred = (total: number) => (total < 5 ? err(OrderError.Closed()) : ok(total));
    const result = check(3).map(String).andThen((text) => (text ? ok(text.length) : err("empty" as const)));
    if (result.ok) result.value.toFixed();
    else if (result.error !== "empty" && result.error.name === "TooLow") result.error.min.toFixed();
    const either: number | string = inferred(1).match({ ok: (total) => total, err: (error) => error.name });
    const total: number = check(1).andThen(inferred).orDefault(0) + inferred(1).orPanic();
    // @ts-expect-error
    result.value;
    // @ts-expect-error
    OrderError.TooLow("5");
    // @ts-expect-error
    const wrong: OrderError = { name: "Other" };`;
  expect(compile(script).complaints).toEqual([]);
});

test("services are typed, through the module and through the global", () => {
  const script = `
    import all, { config, db, files, kv, metric, publish, queue, secret, sign } from "scriptyard";
    declare module "scriptyard" { interface Config { percent: number } }
    const page: number = ((await kv.get<number>("page")) ?? 0) + config.percent + import.meta.env.percent;
    const keys: string[] = await scriptyard.kv.list({ prefix: files.readFile("prefix.txt") });
    const { rows } = await db.query<{ id: number }>("shop", "select $1::int as id", [page]);
    await queue.push("orders", rows[0].id, { delay: 5 });
    await publish("seen", { keys });
    metric("signed", 1, { length: (await sign("hook", secret("api"), { encoding: "base64" })).length });
    all.metric("seen");
    // @ts-expect-error
    await kv.set("a", 1, { ttlSeconds: 1 });
    // @ts-expect-error
    (await kv.get<number>("page")).toFixed();
    // @ts-expect-error
    await scriptyard.sign("hook", "data", { hash: "MD5" });`;
  expect(compile(script).complaints).toEqual([]);
});

test("the webhook example compiles", () => {
  expect(compile("", [packagePath("examples", "webhook-receiver", "index.ts")]).complaints).toEqual([]);
});

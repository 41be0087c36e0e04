// A surface is all that programs can name in a built checkout. It maps each name to its traits.

import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { parse } from "yaml";

const read = (...path) => readFileSync(join(...path), "utf8");
const cliOf = (checkout) => join(checkout, "dist", "cli", "main.js");

/** The files that the command loads. An earlier build's chunks may lie beside them. */
function cliFiles(checkout) {
  const files = new Set([cliOf(checkout)]);
  for (const file of files) {
    for (const [, name] of read(file).matchAll(/"\.\/([\w-]+-[A-Z\d]{8}\.js)"/g)) files.add(join(dirname(file), name));
  }
  return [...files].sort();
}

function add(surface, name, ...traits) {
  surface[name] = [...new Set([...(surface[name] ?? []), ...traits.filter(Boolean)])];
}

export function apiSurface(document) {
  const surface = {};
  const resolve = (node) =>
    node.$ref
      ?.split("/")
      .slice(1)
      .reduce((parent, key) => parent[key], document) ?? node;

  /** `mark` is the trait of a field that must be there. */
  function addSchema(name, node, mark, parents = []) {
    const schema = resolve(node);
    if (parents.includes(schema)) return;
    const descend = (path, child) => addSchema(path, child, mark, [...parents, schema]);
    const values = schema.enum ?? ("const" in schema ? [schema.const] : []);
    // An answer that is never null any more breaks nobody.
    const types = [schema.type].flat().filter((type) => type !== "null" || mark === "required");
    add(surface, name, ...types, ...values.map((value) => JSON.stringify(value)));
    for (const choice of [schema.anyOf, schema.oneOf, schema.allOf].flatMap((each) => each ?? []))
      descend(name, choice);
    if (schema.items) descend(`${name}[]`, schema.items);
    if (Object.keys(schema.additionalProperties ?? {}).length > 0) descend(`${name}.*`, schema.additionalProperties);
    for (const [key, field] of Object.entries(schema.properties ?? {})) {
      add(surface, `${name}.${key}`, schema.required?.includes(key) && mark);
      descend(`${name}.${key}`, field);
    }
  }

  function addContent(name, { content = {} }, mark) {
    add(surface, name, ...Object.keys(content));
    for (const { schema = {} } of Object.values(content)) addSchema(name, schema, mark);
  }

  for (const [name, answer] of Object.entries(document.components.responses)) addContent(name, answer, "always");
  for (const [path, methods] of Object.entries(document.paths)) {
    for (const [method, { operationId, parameters = [], requestBody, responses }] of Object.entries(methods)) {
      const route = `${method.toUpperCase()} ${path}`;
      add(surface, route, operationId);
      for (const parameter of parameters.map(resolve).filter((each) => each.in !== "path")) {
        const name = `${route} ${parameter.in}.${parameter.name}`;
        add(surface, name, parameter.required && "required");
        addSchema(name, parameter.schema, "required");
      }
      if (requestBody) {
        add(surface, `${route} body`, requestBody.required && "required");
        addContent(`${route} body`, requestBody, "required");
      }
      for (const [status, answer] of Object.entries(responses)) {
        if (status < 300) addContent(`${route} ${status}`, resolve(answer), "always");
      }
    }
  }
  return surface;
}

function settingsSurface(checkout) {
  const surface = {};
  // Only where one is read: a message may go on naming it.
  const reading = /(?:\w\("|\benv\.)(SCRIPTYARD_\w+|[A-Z]+_URL|PORT|HOST|NO_COLOR)\b/g;
  for (const file of cliFiles(checkout)) {
    for (const [, name] of read(file).matchAll(reading)) add(surface, `setting ${name}`);
  }
  for (const name of ["SCRIPTYARD_ROLE", "SCRIPTYARD_DISPATCH", "SCRIPTYARD_LOG_LEVEL"]) {
    const options = { env: { [name]: "?" }, cwd: tmpdir(), encoding: "utf8", timeout: 30_000 };
    const { stderr } = spawnSync(process.execPath, [cliOf(checkout), "serve"], options);
    add(surface, `setting ${name}`, ...(/must be one of (.*), not/.exec(stderr)?.[1].split(", ") ?? []));
  }
  return surface;
}

/** From `--help`, which one process prints for every command, since a process for each would take long. */
function cliSurface(checkout) {
  const program = pathToFileURL(cliFiles(checkout).find((file) => basename(file).startsWith("program-")));
  const printHelp = `const { main } = await import(${JSON.stringify(program)});
    const write = process.stdout.write.bind(process.stdout);
    const pages = {};
    async function visit(words) {
      let page = "";
      process.stdout.write = (text) => Boolean((page += text));
      await main([...words, "--help"]);
      pages[["scriptyard", ...words].join(" ")] = page;
      const list = words.length > 0 ? (page.split("Commands:")[1] ?? "") : page;
      for (const [, word] of list.matchAll(/^ {2}([a-z][\\w-]*) /gm)) if (word !== "help") await visit([...words, word]);
    }
    await visit([]);
    write(JSON.stringify(pages));`;
  const pages = execFileSync(process.execPath, ["--no-warnings", "--input-type=module", "-e", printHelp], {
    env: {},
    encoding: "utf8",
  });

  const surface = {};
  for (const [command, page] of Object.entries(JSON.parse(pages))) {
    add(surface, command);
    const usage = /^Usage: .*/m.exec(page)[0].replace(/\[(options|flags|command)\]|<command>/g, "");
    for (const [at, [argument]] of [...usage.matchAll(/[<[]\S+/g)].entries()) {
      add(
        surface,
        `${command} argument.${at + 1}`,
        argument[0] === "<" && "required",
        argument.includes("...") && "many",
      );
    }
    const own = page.split("Global Options:")[0].replace(/\n {4,}(?!-)/g, " ");
    for (const [, short, long, value, rest] of own.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( [<[])?(.*)/gm)) {
      const choices = /\(choices: ([^)]*)/.exec(rest)?.[1].match(/"[^"]*"/g) ?? [];
      if (long !== "--help") add(surface, `${command} ${long}`, short, value ? "value" : "switch", ...choices);
    }
  }
  return surface;
}

async function sdkSurface(checkout) {
  const surface = {};
  const { exports, bin } = JSON.parse(read(checkout, "package.json"));
  add(surface, "package", ...Object.keys(exports), ...Object.keys(bin));

  const sdk = await import(pathToFileURL(join(checkout, exports["./sdk"].default)));
  for (const [name, value] of Object.entries(sdk)) add(surface, `sdk ${name}`, typeof value);
  const client = sdk.createScriptyard({ url: "http://example.com", key: "unused" });
  for (const [name, value] of Object.entries(client)) add(surface, `sdk client.${name}`, typeof value);

  const types = join(checkout, exports["./sdk"].types);
  const options = { module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [], strict: true };
  const program = ts.createProgram([types], options);
  const checker = program.getTypeChecker();
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))) {
    const type = checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol));
    const literals = type.isUnion() ? type.types.filter((each) => each.isStringLiteral()) : [];
    add(surface, `sdk ${symbol.name}`, ...literals.map(({ value }) => JSON.stringify(value)));
    if (literals.length > 0 || ["paths", "operations"].includes(symbol.name)) continue;
    for (const { name, flags } of type.getProperties()) {
      const isRequired = symbol.name.endsWith("Options") && !(flags & ts.SymbolFlags.Optional);
      add(surface, `sdk ${symbol.name}.${name}`, isRequired && "required");
    }
  }
  return surface;
}

const LIST_GLOBALS = `import * as exported from "scriptyard";
export default () => {
  const found = {};
  const keysOf = (owner) => [null, Object.prototype, Function.prototype].includes(owner) ? []
    : [...Object.getOwnPropertyNames(owner), ...keysOf(Object.getPrototypeOf(owner))];
  function list(name, owner, depth) {
    const incidental = ["constructor", ...(typeof owner === "function" ? ["length", "name", "prototype"] : [])];
    const keys = [...new Set(keysOf(owner))].filter((key) => !key.startsWith("_") && !incidental.includes(key));
    if (keys.length > 0) found[name] = keys;
    if (depth === 0) return;
    if (typeof owner === "function" && owner.prototype) list(name + ".prototype", owner.prototype, 0);
    for (const key of keys) {
      const value = owner[key];
      if (Object(value) === value && value !== globalThis) list(name + "." + key, value, depth - 1);
    }
  }
  list("globalThis", globalThis, 3);
  found['module "scriptyard"'] = Object.keys(exported);
  return found;
};`;

function scriptSurface(checkout) {
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-surface-"));
  try {
    writeFileSync(join(folder, "index.js"), LIST_GLOBALS);
    const args = [cliOf(checkout), "run", "index.js", "--timeout", "30s"];
    const found = JSON.parse(execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: "pipe" }));
    return Object.fromEntries(Object.entries(found).map(([name, keys]) => [`script ${name}`, keys.sort()]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function surfaceOf(checkout) {
  return {
    ...apiSurface(parse(read(checkout, "openapi.yaml"))),
    ...settingsSurface(checkout),
    ...cliSurface(checkout),
    ...(await sdkSurface(checkout)),
    ...scriptSurface(checkout),
  };
}

export function migrationsOf(checkout) {
  const folder = join(checkout, "db", "migrations");
  return JSON.parse(read(folder, "meta", "_journal.json")).entries.map(({ tag }) => {
    // Git may check the file out with either line ending.
    const text = read(folder, `${tag}.sql`).replaceAll("\r\n", "\n");
    return { tag, sha256: createHash("sha256").update(text).digest("hex") };
  });
}

/** What a program written against `released` could trip over in `today`. */
export function breaches(released, today) {
  const losses = Object.entries(released).flatMap(([name, traits]) => {
    if (!today[name]) return `${name} is gone`;
    const lost = traits.filter((trait) => trait !== "required" && !today[name].includes(trait));
    return lost.map((trait) => `${name} is no longer ${trait}`);
  });
  const parentOf = (name) => name.replace(/( (query|header|argument))?\.[^.]*$| body$/, "");
  // Where only a string could be sent, no old program sends the object that may now take its place.
  const wasSent = (name) => released[name] && (released[name].includes("object") || !released[name].includes("string"));
  const demands = Object.keys(today).filter(
    (name) => today[name].includes("required") && !released[name]?.includes("required") && wasSent(parentOf(name)),
  );
  return [...losses, ...demands.map((name) => `${name} is now required`)];
}

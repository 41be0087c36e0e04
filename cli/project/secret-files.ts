// Keeps the values of a script's secrets out of its versions, which every developer of the tenant can read.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import dotenv from "dotenv";
import { isSourceFile } from "../../compiler/read/files.ts";
import type { Problem } from "../../core/errors.ts";
import { fileOf } from "../../core/file-bytes.ts";
import type { ScriptFiles } from "../../core/files.ts";
import { SCRIPT_FILES } from "../../manifest/script/file-names.ts";
import { Failure } from "../failure.ts";
import { readText } from "../input.ts";
import { SIGNING_SECRET, variableOf } from "../local/secret-values.ts";
import { OWN_IGNORE_FILE } from "./folder.ts";
import type { Project } from "./project.ts";
import { hasValue, looksLikeCredential, searchableText, valuesBesideName } from "./secret-search.ts";

const PREFIX = variableOf("");
/** No manifest asks for these, but they lie in the same files. */
const OWN_CREDENTIALS = [SIGNING_SECRET, "SCRIPTYARD_KEY"];
const VARIABLES_FILE = /^\.env|\.(env|vars)$/i;
const TEMPLATE = /example|sample|template|\.dist$/i;

/** By value, the name of its secret. */
type Known = Map<string, string>;

type Variable = [key: string, value: string | undefined];

interface Finding {
  name: string;
  /** It is a value that is known, and that cannot be there by chance. */
  isCertain: boolean;
}

/** Each file of variables in the script's folder or named by `--secrets`. */
function variablesInFiles(root: string, namedFile: string | undefined): Variable[] {
  const texts = readdirSync(root)
    .filter((name) => VARIABLES_FILE.test(name) && !TEMPLATE.test(name))
    .map((name) => join(root, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => searchableText(fileOf(readFileSync(path))));
  if (namedFile !== undefined) texts.push(readText(namedFile));
  return texts.flatMap((text) => Object.entries(dotenv.parse(text)));
}

function knownValues(variables: Variable[], names: string[]): Known {
  const known: Known = new Map();
  for (const [key, value] of variables) {
    const isPrefixed = key.startsWith(PREFIX);
    const name = names.find((each) => variableOf(each) === (isPrefixed ? key : variableOf(key)));
    if (value?.trim() && (name || isPrefixed)) known.set(value.trim(), name ?? key.slice(PREFIX.length));
  }
  return known;
}

function suspectedValues(variables: Variable[]): Known {
  const suspected: Known = new Map();
  for (const [key, value = ""] of variables)
    if (/key|secret|token|passw/i.test(key) && !/public|publishable/i.test(key) && looksLikeCredential(value))
      suspected.set(value, key);
  return suspected;
}

/** The paths that the ignore file brings back one by one. A pattern such as `!*.json` is no word about a secret. */
function vouchedFor(root: string): Set<string> {
  const path = join(root, OWN_IGNORE_FILE);
  const lines = existsSync(path) ? readText(path).split(/\r\n?|\n/) : [];
  return new Set(lines.filter((line) => line.startsWith("!")).map((line) => line.replace(/^!\/?/, "").trim()));
}

/** A file that is named after a secret and holds one value, as Docker and Kubernetes keep them. */
function valueAsWholeFile(path: string, text: string, name: string): string[] {
  const stem = posix.basename(path).replace(/\.(txt|secret|token)$/i, "");
  const value = text.trim();
  return variableOf(stem) === variableOf(name) && (/^\S+$/.test(value) || looksLikeCredential(value)) ? [value] : [];
}

const isCode = (path: string): boolean => isSourceFile(path) || SCRIPT_FILES.includes(path.toLowerCase());

/** Whether code has a string that ends in the file's name. An import may leave the extension out. */
function mentions(code: string, path: string): boolean {
  const { base, name, ext } = posix.parse(path);
  return ['"', "'", "`"].some((quote) =>
    [`/${base}`, `/${name}`, ...(ext ? [quote + base] : [])].some((ending) => code.includes(ending + quote)),
  );
}

const holds = (name: string): string => `holds the value of the secret "${name}"`;
const ifItIsNot = (path: string): string => `If that is no secret, add the line !${path} to ${OWN_IGNORE_FILE}`;

function refusal(problems: Problem[]): Failure {
  const paths = problems.map(({ path }) => path).join(", ");
  const advice = "Take it out, and store it with: scriptyard secrets set NAME";
  return new Failure(
    "invalid_request",
    `Nothing was uploaded, since a secret's value is in ${paths}. ${advice}`,
    problems,
  );
}

export class SecretFiles {
  readonly #project: Project;
  readonly #names: string[];
  readonly #known: Known;
  /** Values that are probably secrets, though the manifest does not say so. */
  readonly #suspected: Known;

  /** `namedFile` is a further file of variables. */
  constructor(project: Project, namedFile: string | undefined) {
    this.#project = project;
    this.#names = [...(project.manifest.permissions?.secrets ?? []), ...OWN_CREDENTIALS];
    const inFiles = variablesInFiles(project.folder.root, namedFile);
    this.#known = knownValues([...Object.entries(process.env), ...inFiles], this.#names);
    this.#suspected = suspectedValues(inFiles);
  }

  /** Leaves out each file that holds a secret, with a warning. Refuses if the script could not do without the file. */
  leaveOut(): void {
    const { folder, declared } = this.#project;
    const texts = new Map(Object.entries(folder.files).map(([path, file]) => [path, searchableText(file)]));
    const findings = this.#search(texts);
    const code = [JSON.stringify(declared), ...[...texts].flatMap(([path, text]) => (isCode(path) ? [text] : []))];
    const needed: Problem[] = [];
    for (const [path, { name, isCertain }] of findings) {
      const message = isCertain ? holds(name) : `${holds(name)}. ${ifItIsNot(path)}`;
      if (isCode(path) || code.some((text) => mentions(text, path))) needed.push({ path, message });
      else folder.leaveOut(path, `it ${message}`);
    }
    if (needed.length > 0) throw refusal(needed);
  }

  /** For what is made from files that are not uploaded themselves: a bundle of packages, or a manifest with its bases. */
  refuseIn(made: ScriptFiles): void {
    const problems = Object.entries(made).flatMap(([path, file]) => {
      const found = this.#knownIn(path, searchableText(file));
      return found?.isCertain ? [{ path, message: holds(found.name) }] : [];
    });
    if (problems.length > 0) throw refusal(problems);
  }

  #knownIn(path: string, text: string, values: Known = this.#known): Finding | undefined {
    const found = [...values].filter(([value]) => hasValue(text, value, isCode(path)));
    const [value, name] = found.find(([each]) => looksLikeCredential(each)) ?? found[0] ?? [];
    return value && name ? { name, isCertain: values === this.#known && looksLikeCredential(value) } : undefined;
  }

  #search(texts: Map<string, string>): Map<string, Finding> {
    const vouched = vouchedFor(this.#project.folder.root);
    const findings = new Map<string, Finding>();
    /** What one file gives to a secret's name may have been pasted into another. */
    const learnt: Known = new Map(this.#suspected);
    for (const [path, text] of texts) {
      if (vouched.has(path)) continue;
      const prefixed = Array.from(text.matchAll(new RegExp(`\\b${PREFIX}(\\w{1,256})`, "g")), ([, name = ""]) => name);
      for (const name of new Set([...this.#names, ...prefixed])) {
        for (const value of [...valuesBesideName(text, name, isCode(path)), ...valueAsWholeFile(path, text, name)]) {
          findings.set(path, { name, isCertain: false });
          if (looksLikeCredential(value) && !TEMPLATE.test(path)) learnt.set(value, name);
        }
      }
    }
    for (const [path, text] of texts) {
      const known = this.#knownIn(path, text);
      const doubtful = vouched.has(path)
        ? undefined
        : (findings.get(path) ?? known ?? this.#knownIn(path, text, learnt));
      const found = known?.isCertain ? known : doubtful;
      if (found) findings.set(path, found);
    }
    return findings;
  }
}

import ts from "typescript";
import { isGapInLibrary, libraryPath } from "./libraries.ts";
import { APP_TYPES, type Checker, type Explanation, LIBS, type Project, type TypeProblem } from "./protocol.ts";

const ROOT = "/script/";

const MOST_PROBLEMS = 100;
/** A longer list of suggestions goes without signatures, which take a while each. */
const MOST_EXPLAINED = 40;
const SOURCE = /\.[cm]?[jt]sx?$/;
const JAVASCRIPT = /\.[cm]?jsx?$/;

/** A script's own tsconfig.json may change these. */
const DEFAULTS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  jsx: ts.JsxEmit.ReactJSX,
  strict: true,
  checkJs: true,
};
const FIXED: ts.CompilerOptions = {
  lib: LIBS.map((name) => `lib.${name}.d.ts`),
  types: [],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // A plain script may await at its top level, and has a scope of its own.
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

const CODES = { topLevelReturn: 1108, noModule: 2307, noJsxRuntime: 2875, noJsxTypes: 7026, unknownValue: 18046 };
const isImplicitAny = (code: number): boolean => code >= 7000 && code < 7100;

/** Whether a complaint is about something that a script may do. */
function isAllowed({ code, file, start }: ts.DiagnosticWithLocation): boolean {
  if (code === CODES.topLevelReturn) return !/^\s*export\s/m.test(file.text);
  // The checker is not given every stored library.
  if (code === CODES.noModule) return !/^.(\.|node:)/.test(file.text.slice(start, start + 6));
  if (code === CODES.noJsxRuntime || code === CODES.noJsxTypes) return true;
  return JAVASCRIPT.test(file.fileName) && (isImplicitAny(code) || code === CODES.unknownValue);
}

function optionsOf({ files, libraries = {} }: Project): ts.CompilerOptions {
  const { config } = ts.parseConfigFileTextToJson("tsconfig.json", files["tsconfig.json"] ?? "{}");
  const { options } = ts.convertCompilerOptionsFromJson(config?.compilerOptions, ROOT);
  const stored = Object.fromEntries(Object.keys(libraries).map((specifier) => [specifier, [libraryPath(specifier)]]));
  return { ...DEFAULTS, ...options, ...FIXED, paths: { ...stored, ...options.paths }, pathsBasePath: ROOT };
}

function problemOf({ file, start, length, messageText }: ts.DiagnosticWithLocation): TypeProblem {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  const path = file.fileName.slice(ROOT.length);
  return { path, from: start, to: start + length, line: line + 1, column: character + 1, message };
}

function explanationOf(found: Pick<ts.QuickInfo, "displayParts" | "documentation" | "tags">): Explanation {
  const text = ts.displayPartsToString;
  // An app's types say there which capability a binding needs.
  const remarks = (found.tags ?? []).filter(({ name }) => name === "remarks").map((tag) => text(tag.text));
  return {
    signature: text(found.displayParts).replace(/^\([a-z ]+\) /, ""),
    about: [text(found.documentation), ...remarks].join(" ").trim(),
  };
}

/** `types` has the language's declarations under /lib/, and the sandbox's under /types/. */
export function createChecker(types: Record<string, string>): Checker {
  const texts = new Map<string, { text: string; version: number }>();
  let options = DEFAULTS;
  let versions = 0;

  const read = (path: string): string | undefined => texts.get(path)?.text;
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [...texts.keys()].filter((path) => SOURCE.test(path) && !path.startsWith("/lib/")),
    getScriptVersion: (path) => String(texts.get(path)?.version),
    getScriptSnapshot: (path) => (texts.has(path) ? ts.ScriptSnapshot.fromString(read(path) ?? "") : undefined),
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: () => "/lib/lib.d.ts",
    useCaseSensitiveFileNames: () => true,
    fileExists: (path) => texts.has(path),
    readFile: read,
  });

  function take(project: Project): void {
    const wanted = new Map(Object.entries(types));
    if (project.appTypes) wanted.set(APP_TYPES, project.appTypes);
    for (const [path, text] of Object.entries(project.files)) wanted.set(ROOT + path, text);
    for (const [specifier, text] of Object.entries(project.libraries ?? {})) wanted.set(libraryPath(specifier), text);
    for (const path of texts.keys()) if (!wanted.has(path)) texts.delete(path);
    for (const [path, text] of wanted) if (read(path) !== text) texts.set(path, { text, version: ++versions });
    options = optionsOf(project);
  }

  function problemsIn(path: string): ts.Diagnostic[] {
    // What follows from a syntax error would only bury it.
    const syntax = service.getSyntacticDiagnostics(path);
    return syntax.length > 0 ? syntax : service.getSemanticDiagnostics(path);
  }

  return {
    problems(project) {
      take(project);
      const checker = service.getProgram()?.getTypeChecker();
      return Object.keys(project.files)
        .flatMap((path) => (SOURCE.test(path) ? problemsIn(ROOT + path) : []))
        .filter((found): found is ts.DiagnosticWithLocation => found.file !== undefined)
        .filter((found) => !isAllowed(found) && !(checker && isGapInLibrary(found, checker)))
        .slice(0, MOST_PROBLEMS)
        .map(problemOf);
    },
    suggest(project, path, at) {
      take(project);
      const all = service.getCompletionsAtPosition(ROOT + path, at, {})?.entries ?? [];
      // In JavaScript, TypeScript also guesses at every word of the file.
      const entries = all.filter(({ kind }) => kind !== ts.ScriptElementKind.warning);
      return entries.map(({ name, sortText }) => {
        const details =
          entries.length <= MOST_EXPLAINED &&
          service.getCompletionEntryDetails(ROOT + path, at, name, undefined, undefined, undefined, undefined);
        return { name, rank: Number.parseInt(sortText, 10) || 20, ...(details && explanationOf(details)) };
      });
    },
    explain(project, path, at) {
      take(project);
      const found = service.getQuickInfoAtPosition(ROOT + path, at);
      return found && explanationOf(found);
    },
  };
}

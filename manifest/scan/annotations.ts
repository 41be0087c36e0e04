import { parse, parseExpression } from "@babel/parser";
import type { Comment, Function as FunctionNode, Node, TSType } from "@babel/types";
import type { Problem } from "../../core/errors.ts";
import type { Callable, TypeDefinition } from "../app/format.ts";
import type { Parameter } from "../checking/shared-fields.ts";
import { type JsDoc, parseJsDoc, parseParamTag, splitType } from "./jsdoc.ts";
import { annotationOf, constantOf, nameOf, promised, TypeReader } from "./types.ts";

export type Position = Required<Pick<Problem, "file" | "line" | "column">>;

export interface ScannedBinding {
  name: string;
  binding: Callable;
  position: Position;
}

type Signature = Pick<FunctionNode, "params" | "returnType" | "async">;

const isJsDoc = (comment: Comment): boolean => comment.type === "CommentBlock" && comment.value.startsWith("*");
const commentOn = (node: Node): Comment | undefined => node.leadingComments?.findLast(isJsDoc);
const describe = (node: Node): string => parseJsDoc(commentOn(node)?.value ?? "").description;
const tagged = (doc: JsDoc, ...names: string[]): string[] =>
  doc.tags.filter(({ name }) => names.includes(name)).map(({ text }) => text);

function declarationIn(statement: Node): Node {
  const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  return (isExport && statement.declaration) || statement;
}

function functionIn(declaration: Node): Signature | undefined {
  const node = declaration.type === "VariableDeclaration" ? declaration.declarations[0]?.init : declaration;
  const kinds = ["FunctionDeclaration", "TSDeclareFunction", "FunctionExpression", "ArrowFunctionExpression"];
  return node && kinds.includes(node.type) ? (node as Signature) : undefined;
}

function typeFromTag(text: string | undefined): TSType | undefined {
  if (text === undefined) return undefined;
  try {
    const cast = parseExpression(`0 as ${text}`, { plugins: ["typescript"] });
    return cast.type === "TSAsExpression" ? cast.typeAnnotation : undefined;
  } catch {
    // JSDoc has type syntax of its own, such as `*`, and it says no more than `any` does.
    return undefined;
  }
}

function readParameters({ params }: Signature, doc: JsDoc, types: TypeReader): Parameter[] {
  const tags = tagged(doc, "param").map(parseParamTag);
  // Arguments past the declared ones go through unchecked, which is all that a rest parameter needs.
  const positional = params.filter((param) => param.type !== "RestElement" && nameOf(param) !== "this");
  return positional.map((param, index) => {
    const target = param.type === "AssignmentPattern" ? param.left : param;
    const name = nameOf(target) ?? `arg${index + 1}`;
    const tag = tags.find((candidate) => candidate.name === name);
    const fallback = param.type === "AssignmentPattern" ? constantOf(param.right) : undefined;
    const written =
      annotationOf("typeAnnotation" in target ? target.typeAnnotation : undefined) ?? typeFromTag(tag?.type);
    const inferred = !written && fallback !== undefined && typeof fallback !== "object";
    const optional = target !== param || ("optional" in target && target.optional) || tag?.optional;
    return {
      name,
      type: inferred ? typeof fallback : types.read(written),
      ...(tag?.about && { description: tag.about }),
      ...(fallback !== undefined ? { default: fallback } : optional && { required: false }),
    };
  });
}

function readBinding(name: string, signature: Signature, doc: JsDoc, types: TypeReader): Callable {
  const [returnsTag] = tagged(doc, "returns", "return");
  const [capability] = tagged(doc, "xript-cap");
  const [deprecated] = tagged(doc, "deprecated");
  const result = annotationOf(signature.returnType) ?? typeFromTag(splitType(returnsTag ?? "").type);
  const params = readParameters(signature, doc, types);
  return {
    description: doc.description || name,
    ...(params.length > 0 && { params }),
    returns: types.read(promised(result) ?? result),
    ...((signature.async || promised(result)) && { async: true }),
    ...(capability !== undefined && { capability }),
    ...(deprecated !== undefined && { deprecated }),
  };
}

function tagProblem(doc: JsDoc, signature: Signature | undefined): string | undefined {
  const unknown = doc.tags.find(({ name }) => name.startsWith("xript") && name !== "xript" && name !== "xript-cap");
  const names = tagged(doc, "xript");
  // Each of these could otherwise leave a binding open that its author believes to be gated.
  if (unknown) return `@${unknown.name} is not a tag; write @xript or @xript-cap`;
  if (tagged(doc, "xript-cap").length > 1) return "a binding has one capability; keep one @xript-cap";
  if (names.length !== 1) return "needs exactly one @xript tag, with the binding's name";
  if (!/^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$/.test(names[0] ?? ""))
    return '@xript needs a name such as "orders.get"';
  return signature ? undefined : "@xript must stand directly above a top-level function";
}

/** The annotated functions in JavaScript or TypeScript sources, and the named types that they use. */
export function readAnnotations(files: Record<string, string>): {
  bindings: ScannedBinding[];
  types: Record<string, TypeDefinition>;
  errors: Problem[];
} {
  const types = new TypeReader(describe);
  const errors: Problem[] = [];
  const annotated: { doc: JsDoc; signature: Signature; position: Position }[] = [];
  for (const [file, text] of Object.entries(files)) {
    let parsed: ReturnType<typeof parse>;
    try {
      const jsx = /\.[cm]?ts$/.test(file) ? [] : (["jsx"] as const);
      parsed = parse(text, {
        sourceType: "module",
        errorRecovery: true,
        plugins: ["typescript", "decorators", ...jsx],
      });
    } catch (error) {
      const { message, loc = { line: 1, column: 0 } } = error as Error & { loc?: { line: number; column: number } };
      // A file with no annotation could only have lent its types.
      if (text.includes("@xript")) errors.push({ path: "", message, file, line: loc.line, column: loc.column + 1 });
      continue;
    }
    const documented = new Map<Comment | undefined, Node>();
    for (const statement of parsed.program.body) {
      types.declare(declarationIn(statement), describe(statement));
      documented.set(commentOn(statement), declarationIn(statement));
    }
    for (const comment of parsed.comments?.filter(isJsDoc) ?? []) {
      const doc = parseJsDoc(comment.value);
      if (!doc.tags.some(({ name }) => name === "xript" || name.startsWith("xript-"))) continue;
      const position = { file, line: comment.loc?.start.line ?? 1, column: (comment.loc?.start.column ?? 0) + 1 };
      const declaration = documented.get(comment);
      const signature = declaration && functionIn(declaration);
      const message = tagProblem(doc, signature);
      if (message) errors.push({ path: "", message, ...position });
      else if (signature) annotated.push({ doc, signature, position });
    }
  }
  // Only now, since a type may be declared in a later file.
  const bindings = annotated.map(({ doc, signature, position }) => {
    const [name = ""] = tagged(doc, "xript");
    return { name, binding: readBinding(name, signature, doc, types), position };
  });
  return { bindings, types: types.used, errors };
}

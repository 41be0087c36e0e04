import type { Node, TSType, TSTypeElement } from "@babel/types";
import type { Field, TypeDefinition } from "../app/format.ts";
import { type JsonObject, setOwn } from "../checking/json.ts";
import type { TypeRef } from "../checking/shared-fields.ts";

const KEYWORDS: Partial<Record<TSType["type"], string>> = {
  TSStringKeyword: "string",
  TSTemplateLiteralType: "string",
  TSNumberKeyword: "number",
  TSBigIntKeyword: "number",
  TSBooleanKeyword: "boolean",
  TSNullKeyword: "null",
  TSVoidKeyword: "void",
  TSUndefinedKeyword: "void",
  TSNeverKeyword: "void",
};

/** The value of a constant as simple as `3`, `-1`, `"a"` or `[]`, else undefined. */
export function constantOf(node: Node | null | undefined): unknown {
  if (node?.type === "StringLiteral" || node?.type === "NumericLiteral" || node?.type === "BooleanLiteral")
    return node.value;
  if (node?.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "NumericLiteral")
    return -node.argument.value;
  if (node?.type === "ArrayExpression" && node.elements.length === 0) return [];
  return node?.type === "ObjectExpression" && node.properties.length === 0 ? {} : undefined;
}

export function nameOf(key: Node): string | undefined {
  return key.type === "Identifier" ? key.name : key.type === "StringLiteral" ? key.value : undefined;
}

export function annotationOf(annotation: Node | null | undefined): TSType | undefined {
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

/** What a `Promise<T>` resolves to, or undefined for any other type. */
export function promised(type: TSType | undefined): TSType | undefined {
  return type?.type === "TSTypeReference" && nameOf(type.typeName) === "Promise"
    ? type.typeParameters?.params[0]
    : undefined;
}

function stringChoices(nodes: (Node | null | undefined)[]): string[] | undefined {
  const values = nodes.map((node) => constantOf(node?.type === "TSLiteralType" ? node.literal : node));
  return values.every((value) => typeof value === "string") ? values : undefined;
}

/** Turns TypeScript's types into a manifest's, and gathers the named ones that they use. */
export class TypeReader {
  readonly used: Record<string, TypeDefinition> = {};
  readonly #declared = new Map<string, { node: Node; description: string }>();
  readonly #openAliases = new Set<string>();
  readonly #describe: (node: Node) => string;

  constructor(describe: (node: Node) => string) {
    this.#describe = describe;
  }

  declare(node: Node, description: string): void {
    if (
      node.type !== "TSInterfaceDeclaration" &&
      node.type !== "TSTypeAliasDeclaration" &&
      node.type !== "TSEnumDeclaration"
    )
      return;
    this.#declared.set(node.id.name, { node, description });
  }

  /** Whatever a manifest cannot say becomes `any`, which lets every value pass. */
  read(type: TSType | undefined): TypeRef {
    switch (type?.type) {
      case undefined:
        return "any";
      case "TSParenthesizedType":
        return this.read(type.typeAnnotation);
      case "TSTypeOperator":
        return type.operator === "readonly" ? this.read(type.typeAnnotation) : "any";
      case "TSArrayType":
        return { array: this.read(type.elementType) };
      case "TSTupleType":
        return { array: "any" };
      case "TSTypeLiteral":
        return { map: "any" };
      case "TSLiteralType":
        return constantOf(type.literal) === undefined ? "any" : typeof constantOf(type.literal);
      case "TSUnionType":
        return this.#readUnion(type.types);
      case "TSTypeReference":
        return this.#readNamed(nameOf(type.typeName) ?? "", type.typeParameters?.params ?? []);
      default:
        return KEYWORDS[(type as TSType).type] ?? "any";
    }
  }

  #readUnion(types: TSType[]): TypeRef {
    const read = types.map((member) => this.read(member));
    const members = [
      ...new Map(read.filter((ref) => ref !== "void").map((ref) => [JSON.stringify(ref), ref])).values(),
    ];
    const union = members.length > 1 ? { union: members } : (members[0] ?? "void");
    return read.includes("void") && members.length > 0 ? { optional: union } : union;
  }

  #readNamed(name: string, parameters: TSType[]): TypeRef {
    if (name === "Array" || name === "ReadonlyArray") return { array: this.read(parameters[0]) };
    if (name === "Record") return { map: this.read(parameters[1]) };
    const declared = this.#declared.get(name);
    if (!declared || this.#openAliases.has(name)) return "any";
    if (Object.hasOwn(this.used, name)) return name;

    const { node } = declared;
    const description = declared.description || name;
    const alias = node.type === "TSTypeAliasDeclaration" ? node.typeAnnotation : undefined;
    const members =
      node.type === "TSInterfaceDeclaration" ? node.body.body : alias?.type === "TSTypeLiteral" && alias.members;
    if (members) {
      // Declared before its fields are read, since one of them may refer back to it.
      const definition: TypeDefinition = { description };
      setOwn(this.used, name, definition);
      definition.fields = this.#readFields(members);
      return name;
    }
    const choices = node.type === "TSEnumDeclaration" ? node.members.map(({ initializer }) => initializer) : [alias];
    const values = stringChoices(alias?.type === "TSUnionType" ? alias.types : choices);
    if (values) {
      setOwn(this.used, name, { description, values });
      return name;
    }
    // A manifest has no aliases, so any other is written out in place.
    this.#openAliases.add(name);
    const ref = this.read(alias);
    this.#openAliases.delete(name);
    return ref;
  }

  #readFields(members: TSTypeElement[]): Record<string, Field> {
    const fields: JsonObject = {};
    for (const member of members) {
      if (member.type !== "TSPropertySignature" || member.computed) continue;
      const name = nameOf(member.key);
      const description = this.#describe(member);
      const type = this.read(annotationOf(member.typeAnnotation));
      if (name)
        setOwn(fields, name, { type, ...(description && { description }), ...(member.optional && { optional: true }) });
    }
    return fields as Record<string, Field>;
  }
}

import type { Statement, TSModuleDeclaration } from "@babel/types";
import type MagicString from "magic-string";
import { boundNames, isTypeOnly, valueNames } from "../read/declarations.ts";
import { span } from "../read/parse.ts";

function unwrap(node: Statement): Statement {
  return node.type === "ExportNamedDeclaration" && node.declaration ? node.declaration : node;
}

/**
 * A plain script's statements end up inside a function, where TypeScript allows no `namespace`, `declare` or
 * `import A = B.C`. This erases or lowers them in place. The rest of TypeScript is left to esbuild.
 */
export function lowerTopLevelTypeScript(code: MagicString, body: Statement[]): void {
  // Namespaces of one name merge, and a later block sees what an earlier one exported.
  const exportedBy = new Map<string, string[]>();

  function lowerBlock(statements: Statement[], owner: string[]): void {
    const declared = valueNames(statements.filter((node) => unwrap(node).type !== "TSModuleDeclaration"));
    for (const statement of statements) {
      const node = unwrap(statement);
      const { start, end } = span(statement);
      if (isTypeOnly(statement)) {
        if (statement.type !== "ImportDeclaration") code.overwrite(start, end, ";");
        continue;
      }
      const isExported = node !== statement || (node.type === "TSImportEqualsDeclaration" && node.isExport);
      if (node !== statement) code.overwrite(start, span(node).start, ";");
      if (node.type === "TSModuleDeclaration") {
        lowerNamespace(node, owner, declared, isExported);
      } else if (
        node.type === "TSImportEqualsDeclaration" &&
        node.moduleReference.type !== "TSExternalModuleReference"
      ) {
        // The alias may be of a type, which is not there at run time.
        const target = span(node.moduleReference);
        code.overwrite(start, end, `try{var ${node.id.name}=${code.original.slice(target.start, target.end)}}catch{}`);
      }
      if (isExported) publish(node, owner, end);
    }
  }

  function publish(node: Statement, owner: string[], at: number): void {
    const names = boundNames(node);
    const key = owner.join(".");
    exportedBy.set(key, [...(exportedBy.get(key) ?? []), ...names]);
    const isMutable = node.type === "VariableDeclaration" && node.kind !== "const";
    for (const name of names) {
      const accessors = `{enumerable:true,configurable:true,get:()=>${name},set:(${name}$)=>{${name}=${name}$}}`;
      code.appendLeft(
        at,
        isMutable ? `;Object.defineProperty(this,"${name}",${accessors});` : `;this.${name}=${name};`,
      );
    }
  }

  function lowerNamespace(
    node: TSModuleDeclaration,
    owner: string[],
    declared: Set<string>,
    isExported: boolean,
  ): void {
    if (!node.body) return;
    const [name = ""] = boundNames(node);
    const path = [...owner, name];
    const earlier = [...new Set(exportedBy.get(path.join(".")))].filter((one) => one !== name);
    const head = `${declared.has(name) ? "" : `var ${name}`};(function(){let {${earlier.join()}}=this;{`;
    const { start, end } = span(node);
    code.overwrite(start, span(node.body).start, head);
    if (node.body.type === "TSModuleBlock") lowerBlock(node.body.body, path);
    else {
      lowerNamespace(node.body, path, new Set(), true);
      publish(node.body, path, end);
    }
    code.appendLeft(end, `}}).call(${name}||=${isExported ? `this.${name}||` : ""}{});`);
  }

  lowerBlock(body, []);
}

// Leads each use of an imported or exported variable to the property that has taken its place, and replaces what
// CommonJS lacks.
import type * as t from "@babel/types";
import { Scopes, boundNames, namesProperty, rebindsThis, visitChildren } from "@pipe-adverbs/parser/meaning";
import type { Conversion } from "./conversion";

/** Gives the names that something assigns to, in whatever scope. */
export function convertUses(conversion: Conversion, isEsModule: boolean): Set<string> {
  const assigned = new Set<string>();
  for (const statement of conversion.program.body)
    convertStatement(statement, conversion, isEsModule, assigned);
  return assigned;
}

function convertStatement(
  statement: t.Node,
  conversion: Conversion,
  isEsModule: boolean,
  assigned: Set<string>,
): void {
  // Scopes take long to find, and many statements mention no name that matters.
  let scopes: Scopes | undefined;
  const isLocal = (use: t.Identifier): boolean => !!(scopes ??= new Scopes(statement)).declarationOf(use);

  function visit(node: t.Node, hasOwnThis: boolean, shorthand?: t.Node): void {
    for (const name of assignedBy(node)) assigned.add(name);
    if (node.type === "MetaProperty" && node.meta.name === "import") conversion.replace(node, "__importMeta");
    // At the top level of CommonJS, `this` is `exports`.
    if (node.type === "ThisExpression" && isEsModule && !hasOwnThis) conversion.replace(node, "(void 0)");
    if (node.type === "ObjectProperty" && node.shorthand) shorthand = node;

    visitChildren(node, (child, key) => {
      if (child.type === "Identifier") {
        const text = isVariable(node, key) ? replacementFor(child, key) : undefined;
        if (text)
          conversion.replace(child, child.start === shorthand?.start ? `${child.name}: ${text}` : text);
      } else if (key !== "specifiers") {
        visit(child, hasOwnThis || rebindsThis(node, key), shorthand);
      }
    });
  }

  function replacementFor(mention: t.Identifier, key: string): string | undefined {
    // It would hide the real `exports` from the uses of exported variables.
    if (mention.name === "exports" && isLocal(mention)) return conversion.names.like("_ownExports");
    const property = conversion.properties.get(mention.name);
    if (!property || key === "id" || isLocal(mention)) return undefined;
    // A call must not get the module for its `this`.
    return key === "callee" || key === "tag" ? `(0, ${property})` : property;
  }

  visit(statement, false);
}

function isVariable(parent: t.Node, key: string): boolean {
  return !namesProperty(parent, key) && parent.type !== "PrivateName" && key !== "label" && key !== "meta";
}

function assignedBy(node: t.Node): string[] {
  if (node.type === "UpdateExpression") return boundNames(node.argument);
  const assigns = ["AssignmentExpression", "ForInStatement", "ForOfStatement"].includes(node.type);
  return assigns ? boundNames((node as t.AssignmentExpression).left) : [];
}

// Which names a piece of code declares, and for which of its parts. A type declares no name here.
import type * as t from "@babel/types";
import { isAdverbialStep } from "../ast";
import { isContextBlock, isForOfAnd } from "../blocks/ast";
import { innerStatements } from "../blocks/operations";
import { isTypeOnly } from "./nodes";

/** The names that a pattern or a parameter binds. */
export function boundNames(node: t.Node | null | undefined): string[] {
  switch (node?.type as t.Node["type"] | "Property" | undefined) {
    case "Identifier":
      return [(node as t.Identifier).name];
    case "ObjectPattern":
      return (node as t.ObjectPattern).properties.flatMap(boundNames);
    case "ArrayPattern":
      return (node as t.ArrayPattern).elements.flatMap(boundNames);
    case "ObjectProperty":
    case "Property":
      return boundNames((node as t.ObjectProperty).value);
    case "AssignmentPattern":
      return boundNames((node as t.AssignmentPattern).left);
    case "RestElement":
      return boundNames((node as t.RestElement).argument);
    case "TSParameterProperty":
      return boundNames((node as t.TSParameterProperty).parameter);
    case "VariableDeclarator":
      return boundNames((node as t.VariableDeclarator).id);
    default:
      return [];
  }
}

/** The values that a statement declares in the list that holds it. */
export function declaredBy(node: t.Node | null | undefined): string[] {
  switch (node?.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap(boundNames);
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "DeclareClass":
    case "DeclareFunction":
    case "DeclareVariable":
    case "EnumDeclaration":
    case "TSDeclareFunction":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      return boundNames(node.id);
    case "TSImportEqualsDeclaration":
      return isTypeOnly(node) ? [] : boundNames(node.id);
    case "ImportDeclaration":
      return isTypeOnly(node) ? [] : node.specifiers.flatMap(declaredBy);
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      return isTypeOnly(node) ? [] : [node.local.name];
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(node.declaration);
    default:
      return [];
  }
}

/** A name, and the statement, pattern or parameter that declares it. */
type Declared = [name: string, declaration: t.Node];

type Nodes = (t.Node | null | undefined)[];

const byStatements = (statements: Nodes): Declared[] =>
  statements.flatMap((node) => declaredBy(node).map((name): Declared => [name, node!]));

const byPatterns = (patterns: Nodes): Declared[] =>
  patterns.flatMap((node) => boundNames(node).map((name): Declared => [name, node!]));

/** What `node` brings into scope for its child under `key`. */
export function declarationsFor(node: t.Node, key: string): Declared[] {
  if (isAdverbialStep(node)) return key === "binding" || key === "right" ? byPatterns([node.binding]) : [];
  const block: { type: string } = node;
  if (isContextBlock(block)) return key === "body" ? byStatements(varsIn(block.body)) : [];
  switch (node.type) {
    case "Program":
    case "StaticBlock":
    case "TSModuleBlock":
      return byStatements([...node.body, ...node.body.flatMap(varsIn)]);
    case "BlockStatement":
      return byStatements(node.body);
    case "SwitchStatement":
      return key === "cases" ? byStatements(innerStatements(node)) : [];
    case "CatchClause":
      return byPatterns([node.param]);
    case "ClassExpression":
      return byPatterns([node.id]);
    case "FunctionExpression":
      return [...byPatterns([node.id]), ...declarationsInFunction(node, key)];
    case "FunctionDeclaration":
    case "ArrowFunctionExpression":
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return declarationsInFunction(node, key);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return [...byStatements([loopHead(node)]), ...byPatterns(isForOfAnd(node) ? node.and : [])];
    default:
      return [];
  }
}

function declarationsInFunction({ params, body }: t.Function, key: string): Declared[] {
  if (key === "key" || key === "decorators" || key === "id") return [];
  return [...byPatterns(params), ...byStatements(key === "body" ? varsIn(body) : [])];
}

/** The `var` statements in `node`, which declare their names for the whole function. */
function varsIn(node: t.Node | null | undefined): t.Node[] {
  if (!node) return [];
  if (node.type === "VariableDeclaration") return node.kind === "var" ? [node] : [];
  return [loopHead(node), ...innerStatements(node)].flatMap(varsIn);
}

function loopHead(node: t.Node): t.Node | null | undefined {
  if (node.type === "ForStatement") return node.init;
  return node.type === "ForInStatement" || node.type === "ForOfStatement" ? node.left : undefined;
}

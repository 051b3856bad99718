// What code declares, and which names it takes from around it. Types count for nothing.
import type * as t from "@babel/types";
import { isAdverbialStep } from "../ast";
import { visitChildren } from "../walk";
import { isForOfAnd } from "./ast";
import { innerStatements } from "./operations";

export type Use = t.Identifier | t.JSXIdentifier;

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
    case "EnumDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return boundNames(node.id);
    case "ImportDeclaration":
      return isValueImport(node) ? node.specifiers.filter(isValueImport).map(({ local }) => local.name) : [];
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(node.declaration);
    default:
      return [];
  }
}

function isValueImport(node: t.Node): boolean {
  return !("importKind" in node) || (node.importKind ?? "value") === "value";
}

function varsIn(node: t.Node | null | undefined): string[] {
  if (!node) return [];
  if (node.type === "VariableDeclaration") return node.kind === "var" ? declaredBy(node) : [];
  return [loopHead(node), ...innerStatements(node)].flatMap(varsIn);
}

function loopHead(node: t.Node): t.Node | null | undefined {
  if (node.type === "ForStatement") return node.init;
  return node.type === "ForInStatement" || node.type === "ForOfStatement" ? node.left : undefined;
}

/** The names that a node brings into scope for its child under `key`. */
function namesFor(node: t.Node, key: string): string[] {
  if (isAdverbialStep(node)) return key === "binding" || key === "right" ? boundNames(node.binding) : [];
  switch (node.type) {
    case "Program":
    case "StaticBlock":
    case "TSModuleBlock":
      return [...node.body.flatMap(declaredBy), ...node.body.flatMap(varsIn)];
    case "BlockStatement":
      return node.body.flatMap(declaredBy);
    case "SwitchStatement":
      return key === "cases" ? innerStatements(node).flatMap(declaredBy) : [];
    case "CatchClause":
      return boundNames(node.param);
    case "ClassExpression":
      return boundNames(node.id);
    case "FunctionExpression":
      return [...boundNames(node.id), ...namesInFunction(node, key)];
    case "FunctionDeclaration":
    case "ArrowFunctionExpression":
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return namesInFunction(node, key);
    default:
      return [...declaredBy(loopHead(node)), ...(isForOfAnd(node) ? node.and.flatMap(boundNames) : [])];
  }
}

function namesInFunction({ params, body }: t.Function, key: string): string[] {
  if (key === "key" || key === "decorators" || key === "id") return [];
  return [...params.flatMap(boundNames), ...(key === "body" ? varsIn(body) : [])];
}

const TYPE_KEY = /^(typeAnnotation|returnType|predicate|implements|(superT|t)ype(Parameters|Arguments))$/;
const TYPE_DECLARATION = /TypeAlias|Interface|OpaqueType|Declare[A-Z]|IndexSignature/;

function holdsNoVariable(parent: t.Node, key: string, child: t.Node): boolean {
  if (key === "key" || key === "property") return !(parent as t.MemberExpression).computed;
  if (key === "label" || key === "meta" || key === "closingElement") return true;
  if (key === "id") return parent.type === "TSEnumMember" || parent.type === "PrivateName";
  if (key === "name") {
    const isComponent = child.type === "JSXIdentifier" ? !/^[a-z]/.test(child.name) : "object" in child;
    return parent.type !== "JSXOpeningElement" || !isComponent;
  }
  return TYPE_KEY.test(key) || TYPE_DECLARATION.test(child.type);
}

/** Each mention of a variable that no scope inside `root` declares. A declaration mentions its own name. */
export function freeUses(root: t.Node): Use[] {
  const uses: Use[] = [];
  const scopes: Set<string>[] = [];

  function visit(node: t.Node): void {
    const isName = node.type === "Identifier" || node.type === "JSXIdentifier";
    if (isName && !scopes.some((names) => names.has(node.name))) uses.push(node);
    let scope: { key: string; names: Set<string> } | undefined;
    visitChildren(node, (child, key) => {
      if (holdsNoVariable(node, key, child)) return;
      if (scope?.key !== key) scope = { key, names: new Set(namesFor(node, key)) };
      if (scope.names.size === 0) return visit(child);
      scopes.push(scope.names);
      visit(child);
      scopes.pop();
    });
  }

  if (!TYPE_DECLARATION.test(root.type)) visit(root);
  return uses;
}

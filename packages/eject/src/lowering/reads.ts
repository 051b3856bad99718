// What is certain about reading each name. Code may only change places on the strength of these facts.
// Two of them are assumed and not proved, and docs/eject.md says so: the standard globals' own methods stay
// as they are, and a package does not replace an exported function while an input runs with no pause.
import { runInNewContext } from "node:vm";
import type { NodePath } from "@babel/core";
import type { Binding } from "@babel/traverse";
import * as t from "@babel/types";
import { isSuperCall, type Facts } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isWrapper, marksOf, staticKey, type Scopes } from "@pipe-adverbs/parser/meaning";

/**
 * A read of any of these kinds runs no code. Other reads, such as that of a property, may run a getter.
 * - "constant" gives the same value whenever it runs, and never throws.
 * - "packageExport" is a "variable", but as a callee it is constant up to the next pause.
 * - "variable" may give another value later, or throw because it has none yet.
 */
export type ReadKind = "constant" | "packageExport" | "variable";

export interface ReadContext {
  facts: Facts;
  scopes: Scopes;
  /** Who else can change a variable: other scripts, if it is at the top level, or a component's framework. */
  sharedWith: "scripts" | "framework" | undefined;
  isPackage(specifier: string): boolean;
}

/** A global object with the language's own globals, and none of Node's. */
const STANDARD_GLOBALS = runInNewContext("globalThis") as Record<string, unknown>;

function isOwnMethod(object: unknown, key: string | undefined): boolean {
  return typeof Object.getOwnPropertyDescriptor(object ?? {}, key ?? "")?.value === "function";
}

/** Gives undefined for a node that is no read, or that may run code. */
export function kindOfRead(path: NodePath, context: ReadContext): ReadKind | undefined {
  const { node } = path;
  if (marksOf(node).runtimeExport || marksOf(node).isFrozenRead) return "constant";
  if (t.isThisExpression(node)) return hasThis(path) ? "constant" : "variable";
  if (t.isIdentifier(node)) return kindOfName(path as NodePath<t.Identifier>, context);
  if (!t.isMemberExpression(node) || !t.isIdentifier(node.object)) return undefined;

  const { name } = node.object;
  const key = staticKey(node.property, node.computed);
  const declaration = context.scopes.declarationOf(node.object);
  if (!declaration)
    return isOwnMethod(STANDARD_GLOBALS[name], key) && name !== "globalThis" ? "constant" : undefined;
  const isNamespace = path.scope.getBinding(name)?.path.isImportNamespaceSpecifier();
  return key && isNamespace && t.isImportDeclaration(declaration)
    ? kindOfImport(declaration, context)
    : undefined;
}

function kindOfImport({ source }: t.ImportDeclaration, { isPackage }: ReadContext): ReadKind {
  return isPackage(source.value) ? "packageExport" : "variable";
}

function kindOfName(use: NodePath<t.Identifier>, context: ReadContext): ReadKind | undefined {
  const { facts, scopes, sharedWith } = context;
  const { node } = use;
  if (facts.nameUses.has(node)) return "constant";
  const statement = scopes.declarationOf(node);
  if (!statement)
    return node.name === "undefined" || isOwnMethod(STANDARD_GLOBALS, node.name) ? "constant" : undefined;

  const declaration = (t.isExportNamedDeclaration(statement) && statement.declaration) || statement;
  const binding = use.scope.getBinding(node.name);
  // What `declare` promises is a global, and Babel's scopes may miss what only TypeScript or Flow has.
  const isTypeSyntax =
    /^(TS|Declare|Enum)/.test(declaration.type) || ("declare" in declaration && declaration.declare);
  if (!binding || isTypeSyntax) return undefined;
  if (t.isImportDeclaration(declaration))
    return binding.path.isImportNamespaceSpecifier() ? "constant" : kindOfImport(declaration, context);

  const isTopLevel = binding.scope.path.isProgram();
  const mayChangeUnseen =
    facts.names.isTaken("eval") ||
    // Outside strict mode, `arguments[0] = value` assigns to a parameter.
    (binding.kind === "param" && facts.names.isTaken("arguments")) ||
    // Vue and Svelte rewrite even a `const`, into a read of their own state.
    (sharedWith === "framework" && !binding.path.isFunction()) ||
    (binding.kind !== "const" && (isTopLevel ? sharedWith === "scripts" : statement !== declaration));
  const isConstant = !mayChangeUnseen && !isReassigned(binding) && isInitialised(node, binding, scopes);
  return isConstant ? "constant" : "variable";
}

/** Babel takes the `name` in `(name as T) = value` for a read, so any cast counts as a change. */
export function isReassigned({ kind, constant, referencePaths }: Binding): boolean {
  if (kind === "const") return false;
  return kind === "var" || !constant || referencePaths.some(({ parent }) => isWrapper(parent));
}

function isInitialised(use: t.Identifier, { kind, path, scope }: Binding, scopes: Scopes): boolean {
  if (kind === "hoisted" || kind === "local" || path.isFunctionDeclaration()) return true;
  // A generated parameter has no position, and no default that could read it early.
  if (kind === "param") return !(use.start! < path.node.end!);
  const { block } = scope;
  return t.isFor(block) || t.isCatchClause(block)
    ? use.start! >= block.body.start!
    : scopes.isInitialised(use);
}

/** Whether `this` surely exists at `path`. In a constructor it does not until `super()` has run. */
export function hasThis(path: NodePath): boolean {
  const owner = path.findParent((parent) => parent.isFunction() && !parent.isArrowFunctionExpression());
  if (!owner?.isClassMethod({ kind: "constructor" }) || !(owner.parentPath.parent as t.Class).superClass)
    return true;
  return owner.node.body.body.some((node) => isSuperStatement(node) && node.end! <= path.node.start!);
}

export const isSuperStatement = (node: t.Node): boolean =>
  t.isExpressionStatement(node) && isSuperCall(node.expression);

// Finds out what an adverb is, where its spelling tells for certain.
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import type { PipeStep } from "@pipe-adverbs/parser";
import { isMember, staticKey, unwrap, unwrapPath } from "../nodes";
import { RUNTIME_PACKAGES, type Settings } from "../options";
import type { TypeScriptDeclarations } from "./declarations";

const BUILT_INS = ["maybe", "each", "asyncEach", "awaiting"] as const;
type BuiltIn = (typeof BUILT_INS)[number];

/** The standard adverbs that run their body over the input at once. They need an import. */
const COLLECTORS = ["list", "first", "map", "sum"] as const;
export type Collector = (typeof COLLECTORS)[number];

/** Any but "unknown" may be read before the input runs: nothing could tell. */
export type AdverbKind = BuiltIn | Collector | "null" | "function" | "unknown";

/** Whether the body runs at most once, and before the step ends. A plain step has no kind. */
export function runsBodyAtOnce(kind: AdverbKind | undefined): boolean {
  return kind === undefined || kind === "null" || kind === "maybe";
}

const isBuiltIn = (name: string | undefined): name is BuiltIn => BUILT_INS.includes(name as BuiltIn);

export const isCollector = (name: string | undefined): name is Collector =>
  COLLECTORS.includes(name as Collector);

/** The name in `|@list>` or `|@concurrently(8)>`, if the adverb is spelled as a standard one. */
export function standardNameIn(adverb: NodePath): NodePath<t.Identifier> | undefined {
  if (adverb.isIdentifier() && isCollector(adverb.node.name)) return adverb;
  const callee = adverb.isCallExpression() ? adverb.get("callee") : undefined;
  return callee?.isIdentifier({ name: "concurrently" }) ? callee : undefined;
}

export function classifyAdverb(
  adverb: NodePath,
  step: PipeStep,
  declarations: TypeScriptDeclarations,
  { runtimeModule }: Settings,
): AdverbKind {
  /** The export of the runtime that an expression reads. "*" is the whole module. */
  function runtimeExport(path: NodePath): string | undefined {
    const { node } = path;
    if (isMember(node)) {
      const object = runtimeExport(unwrapPath(path.get("object") as NodePath));
      const key = staticKey(node.property, node.computed);
      return object === "*" || (object === "Adverb" && isBuiltIn(key)) ? key : undefined;
    }
    if (!path.isIdentifier() || declarations.hides(path)) return undefined;
    const { name } = path.node;
    const declaration = path.scope.getBinding(name)?.path;
    if (!declaration) return name === "Adverb" || (path === adverb && isBuiltIn(name)) ? name : undefined;
    const source = t.isImportDeclaration(declaration.parent) ? declaration.parent.source.value : "";
    if (source !== runtimeModule && !RUNTIME_PACKAGES.includes(source)) return undefined;
    if (declaration.isImportSpecifier()) return staticKey(declaration.node.imported, false);
    return declaration.isImportNamespaceSpecifier() ? "*" : undefined;
  }

  function isConstantFunction(path: NodePath<t.Identifier>): boolean {
    const binding = path.scope.getBinding(path.node.name);
    if (!binding?.constant) return false;
    if (binding.path.isFunctionDeclaration()) return true;
    if (!binding.path.isVariableDeclarator() || binding.kind === "var") return false;
    if (binding.path.node.id.type !== "Identifier" || !binding.path.node.init) return false;
    const value = unwrapPath(binding.path.get("init") as NodePath);
    const isFunction =
      value.isFunction() ||
      (value.isCallExpression() && runtimeExport(value.get("callee")) === "defineAdverb");
    return isFunction && (isInert(partsOf(step).input) || runsAfter(path, binding.path));
  }

  if (adverb.isNullLiteral()) return "null";
  if (adverb.isFunction()) return "function";
  const name = runtimeExport(adverb);
  if (isBuiltIn(name) || isCollector(name)) return name;
  return adverb.isIdentifier() && isConstantFunction(adverb) ? "function" : "unknown";
}

/** Whether running `node` does nothing that would matter if the adverb then threw for being uninitialised. */
function isInert(node: t.Node): boolean {
  const value = unwrap(node);
  if (value.type === "TemplateLiteral") return value.expressions.length === 0;
  return t.isLiteral(value) || t.isIdentifier(value) || t.isTopicReference(value);
}

/** Whether `use` cannot run before `declarator` has. Hoisting and `switch` are the ways round. */
function runsAfter(use: NodePath, declarator: NodePath): boolean {
  const { block } = declarator.scope;
  const boundary = use.find((path) => path.node === block || path.isFunctionDeclaration());
  return boundary?.node === block && !t.isSwitchStatement(block) && use.node.start! >= declarator.node.end!;
}

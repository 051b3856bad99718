// Tells which built-in adverb an expression is, however the file got hold of it.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, Scope, SourceCode } from "eslint";

export const BUILT_INS = new Set(["maybe", "each", "asyncEach", "awaiting"]);

/** These need an import. */
export const STANDARD_ADVERBS = new Set(["list", "first", "map", "sum", "concurrently"]);

export const RUNTIME_MODULES = new Set(["pipe-adverbs/runtime", "@pipe-adverbs/runtime"]);

/** Stands for the runtime's module too, since that has the same adverbs as members. */
const NAMESPACE = "Adverb";

/** Gives `"null"` for a step without an adverb, and nothing for an adverb that is not the runtime's. */
export function builtInOf(adverb: HostNode | null, source: SourceCode): string | undefined {
  if (!adverb || adverb.raw === "null") return "null";
  const isBare = BUILT_INS.has(adverb.name) && !definitionOf(adverb.name, adverb, source);
  return isBare ? adverb.name : exportOf(adverb, source, new Set());
}

/** What `name` means at `from`. A global from the config is a variable too, with no definition. */
export function variableOf(name: string, from: HostNode, source: SourceCode): Scope.Variable | undefined {
  let scope: Scope.Scope | null = source.getScope(from as Rule.Node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

function definitionOf(name: string, from: HostNode, source: SourceCode): HostNode | undefined {
  return variableOf(name, from, source)?.defs[0] as HostNode | undefined;
}

/** Which of the runtime's exports `node` is. `seen` ends a circle of constants. */
function exportOf(node: HostNode, source: SourceCode, seen: Set<HostNode>): string | undefined {
  if (seen.has(node)) return undefined;
  seen.add(node);
  const member = (object: HostNode, key: HostNode, computed: boolean) =>
    exportOf(object, source, seen) === NAMESPACE
      ? computed
        ? key.value
        : (key.name ?? key.value)
      : undefined;

  if (node.type === "MemberExpression") return member(node.object, node.property, node.computed);
  if (node.type === "CallExpression") {
    if (exportOf(node.callee, source, seen) === "concurrently") return "concurrently";
    return node.callee.name === "require" && RUNTIME_MODULES.has(node.arguments[0]?.value)
      ? NAMESPACE
      : undefined;
  }
  if (node.type !== "Identifier") return undefined;

  const definition = definitionOf(node.name, node, source);
  if (!definition) return node.name === NAMESPACE ? NAMESPACE : undefined;
  const { node: declarator, parent: declaration, name } = definition;
  if (RUNTIME_MODULES.has(declaration?.source?.value)) {
    return declarator.imported ? (declarator.imported.name ?? declarator.imported.value) : NAMESPACE;
  }
  if (declaration?.kind !== "const" || !declarator.init) return undefined;
  if (declarator.id === name) return exportOf(declarator.init, source, seen);
  const { parent: property } = name;
  const isProperty = property.type === "Property" && property.parent === declarator.id;
  return isProperty ? member(declarator.init, property.key, property.computed) : undefined;
}

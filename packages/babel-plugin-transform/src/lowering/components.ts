// Plugins such as react-refresh and styled-components find a component, and its name, by the shape of its
// declaration. So `const Box = styled.div`…` |> memo(%)` becomes `const Box = memo(styled.div`…`)`.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPipeStep, type PipeStep } from "@pipe-adverbs/parser";
import { unwrap, visitChildren } from "@pipe-adverbs/parser/meaning";

export function nestComponentCalls(
  node: t.VariableDeclarator | t.ExportDefaultDeclaration,
  file: BabelFile,
): void {
  if (t.isExportDefaultDeclaration(node)) node.declaration = nested(node.declaration, file);
  else if (node.init && t.isIdentifier(node.id) && /^[A-Z]/.test(node.id.name))
    node.init = nested(node.init, file);
}

/** Whether a plugin may name this after the nearest assignment, as in `styled.div({})` and `css`…``. */
export function isDefinition(node: t.Node): boolean {
  const value = unwrap(node);
  if (t.isTaggedTemplateExpression(value) || t.isFunction(value)) return true;
  return (
    t.isCallExpression(value) &&
    value.arguments.some((part) => t.isObjectExpression(part) || isDefinition(part))
  );
}

/** Takes plain steps off the front of a pipeline, for as long as the program stays the same. */
function nested<Node extends t.Node>(node: Node, file: BabelFile): Node | t.Expression {
  if (!isPipeStep(node)) return node;
  const { input, adverb, body } = partsOf(node);
  const call = isPipeStep(body) ? partsOf(body).input : body;
  if (adverb || !t.isCallExpression(call)) return node;
  const [topic] = call.arguments;
  if (!t.isTopicReference(topic) || countTopics(body) !== 1 || !mayRunAfter(input, call.callee, file))
    return node;
  call.arguments[0] = t.inheritsComments(input, topic);
  return nested(t.inheritsComments(body, node), file);
}

/** The uses of the topic that is in force at `node`. */
function countTopics(node: t.Node | null): number {
  if (!node) return 0;
  if (t.isTopicReference(node)) return 1;
  if (isPipeStep(node)) return countInOperator(node);
  let count = 0;
  visitChildren(node, (child) => void (count += countTopics(child)));
  return count;
}

function countInOperator(step: PipeStep): number {
  const { input, adverb, binding } = partsOf(step);
  return countTopics(input) + countTopics(adverb) + countTopics(binding);
}

function mayRunAfter(input: t.Expression, callee: t.Node, file: BabelFile): boolean {
  // Making a function does nothing else, and nothing can change it.
  if (t.isFunction(unwrap(input))) return true;
  if (t.isIdentifier(input) && t.isIdentifier(callee)) return true;
  return (t.isIdentifier(input) || isDefinition(input)) && isFixed(callee, file);
}

/** Whether `callee` is a constant of this file, or comes from a package, which is taken not to swap its exports. */
function isFixed(callee: t.Node, { scope }: BabelFile): boolean {
  const name = t.isMemberExpression(callee) && !callee.computed ? callee.object : callee;
  const binding = t.isIdentifier(name) ? scope.getBinding(name.name) : undefined;
  if (!binding?.referencePaths.some(({ node }) => node === name)) return false;
  const { node, parent } = binding.path;
  if (t.isImportDeclaration(parent)) {
    const isPackage = /^@?\w/.test(parent.source.value);
    return isPackage && (name === callee || !t.isImportSpecifier(node));
  }
  return (
    name === callee &&
    binding.constant &&
    (t.isFunctionDeclaration(node) || (binding.kind === "const" && node.end! <= name.start!))
  );
}

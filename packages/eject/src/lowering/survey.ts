// What it takes Babel's scopes to know. It is gathered before the tree changes.
import type { BabelFile, NodePath } from "@babel/core";
import * as t from "@babel/types";
import { helperOf, type Facts } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import type { Callee, Callees } from "./callees";

export interface StepSurvey {
  path: NodePath;
  /** Each `%` that is this step's. */
  topics: NodePath[];
  callee: Callee | undefined;
  /** Whether its `this` exists for certain. In a constructor, it may not yet. */
  hasThis: boolean;
}

export interface Survey {
  steps: Map<t.Node, StepSurvey>;
  /** The uses of variables, and of `this`, that give the same value whenever they are read. */
  steady: WeakSet<t.Node>;
  /** The uses of imports and globals. Nobody replaces a function among those while a pipeline runs. */
  foreign: WeakSet<t.Node>;
}

export function survey(file: BabelFile, facts: Facts, callees: Callees, isComponent: boolean): Survey {
  const result: Survey = { steps: new Map(), steady: new WeakSet(), foreign: new WeakSet() };

  function noteName(path: NodePath<t.Identifier>): void {
    const { node, scope } = path;
    const binding = scope.getBinding(node.name);
    if (helperOf(node) || binding?.kind === "module") result.foreign.add(node);
    else if (!binding) {
      // Svelte reads the arguments of its runes.
      if (!node.name.startsWith("$")) result.foreign.add(node);
    } else if (facts.nameUses.has(node)) result.steady.add(node);
    else if (binding.constant && binding.kind !== "var" && !mayChangeUnseen(path)) {
      // A component's template and its framework may change a variable too.
      const isShared = isComponent && !binding.path.isFunction();
      if (!isShared) result.steady.add(node);
    }
  }

  const mayChangeUnseen = (path: NodePath): boolean =>
    facts.takenNames.has("eval") ||
    (file.ast.program.sourceType === "script" &&
      path.findParent((parent) => parent.isWithStatement()) !== null);

  file.path.traverse({
    enter(path) {
      const { node } = path;
      if (path.isIdentifier()) noteName(path);
      else if (path.isThisExpression() && hasThis(path)) result.steady.add(node);
      else if (path.isTopicReference() && !declaresStepName(path.parentPath)) {
        result.steps.get(stepOfTopic(path))!.topics.push(path);
      } else if (isPipeStep(node)) {
        const adverb = facts.adverbs.get(node);
        const callee = adverb && callees.of(adverb.path, adverb.kind);
        result.steps.set(node, { path, topics: [], callee, hasThis: hasThis(path) });
      }
    },
  });
  return result;
}

function hasThis(path: NodePath): boolean {
  const owner = path.findParent((parent) => parent.isFunction() && !parent.isArrowFunctionExpression());
  if (!owner?.isClassMethod({ kind: "constructor" }) || !(owner.parentPath.parent as t.Class).superClass)
    return true;
  const isSuperCall = (node: t.Node): boolean =>
    t.isExpressionStatement(node) && t.isCallExpression(node.expression) && t.isSuper(node.expression.callee);
  return owner.node.body.body.some((node) => isSuperCall(node) && node.end! <= path.node.start!);
}

/** The tree holds a step's name as `do { const name = %; body }`. */
function declaresStepName(path: NodePath): boolean {
  return path.isVariableDeclarator() && path.parentPath.parentPath?.parent.extra?.bindsStepName === true;
}

/** A `%` in a step's pattern is that of the step around it. */
function stepOfTopic(topic: NodePath): t.Node {
  const inner = topic.find(
    (path) => declaresStepName(path) || (path.key === "right" && isPipeStep(path.parent)),
  )!;
  return declaresStepName(inner)
    ? stepOfTopic(inner.findParent(({ node }) => isPipeStep(node))!)
    : inner.parent;
}

// Gathers what only scopes can tell about a file's steps and names, before lowering changes the tree.
import type { BabelFile, NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { isPipeStep } from "@pipe-adverbs/parser";
import { PLAIN_STEP, marksOf } from "@pipe-adverbs/parser/meaning";
import type { Callee, Callees } from "./callees";
import { hasThis, kindOfRead, type ReadContext, type ReadKind } from "./reads";

export interface StepSurvey extends Callee {
  path: NodePath;
  /** Each `%` that is this step's. */
  topics: NodePath[];
  /** Whether `this` surely exists at the step. */
  hasThis: boolean;
}

export interface Survey {
  steps: Map<t.Node, StepSurvey>;
  /** Each read that runs no code. Lowering adds those of its own variables and imports. */
  reads: Map<t.Node, ReadKind>;
}

export function survey(file: BabelFile, callees: Callees, context: ReadContext): Survey {
  const { steps, reads }: Survey = { steps: new Map(), reads: new Map() };
  // Under `with`, any name may be a property.
  let withDepth = 0;

  file.path.traverse({
    WithStatement: { enter: () => void withDepth++, exit: () => void withDepth-- },
    enter(path) {
      const { node } = path;
      const kind = withDepth === 0 && kindOfRead(path, context);
      if (kind) reads.set(node, kind);
      else if (path.isTopicReference() && !declaresStepName(path.parentPath)) {
        steps.get(stepOfTopic(path))!.topics.push(path);
      } else if (isPipeStep(node)) {
        const adverb = context.facts.adverbs.get(node);
        const callee = adverb ? callees.of(adverb) : { traits: PLAIN_STEP, isFunction: false };
        steps.set(node, { ...callee, path, topics: [], hasThis: hasThis(path) });
      }
    },
  });
  return { steps, reads };
}

/** The tree holds a step's name as `do { const name = %; body }`. */
function declaresStepName(path: NodePath): boolean {
  return path.isVariableDeclarator() && marksOf(path.parentPath.parentPath?.parent).bindsStepName === true;
}

/** The step that a `%` belongs to. One in a step's pattern belongs to the step around that. */
function stepOfTopic(topic: NodePath): t.Node {
  const inner = topic.find(
    (path) => declaresStepName(path) || (path.key === "right" && isPipeStep(path.parent)),
  )!;
  return declaresStepName(inner)
    ? stepOfTopic(inner.findParent(({ node }) => isPipeStep(node))!)
    : inner.parent;
}

// The shape of a step during a Babel run. Babel skips fields that it does not know, so the adverb
// and the name move into nodes that it does know:
//
//     input |@adverb: name> body     (input |@ adverb) |> do { const name = %; body }
import type { types as t } from "@babel/core";
import { isAdverbialStep, isPipeStep } from "@pipe-adverbs/parser";
import type { AdverbialStep, PipeStep, StepBinding } from "@pipe-adverbs/parser";
import { asContext } from "@pipe-adverbs/parser/internal";
import { marksOf, visitChildren, type Marks } from "@pipe-adverbs/parser/meaning";
import { fromVisibleBlock } from "./blocks/visible";
import { fromPrintable } from "./printable";

const WITH_ADVERB = "|@" as t.BinaryExpression["operator"];

export interface StepParts {
  input: t.Expression;
  /** A plain step has no adverb. */
  adverb: t.Expression | null;
  binding: StepBinding | null;
  body: t.Expression;
}

/** Takes a tree in any shape, and returns what it met. Blocks end up in the parser's shape. */
export function makeVisible(root: t.Node): { steps: boolean; adverbs: boolean; blocks: boolean } {
  const found = { steps: false, adverbs: false, blocks: false };

  function rewrite(original: t.Node): t.Node {
    const node = fromVisibleBlock(fromPrintable(original));
    if (hasLostAdverb(node)) {
      throw new Error(
        `The step |@${marksOf(node).adverbText}> has lost its adverb. Copy a parsed tree with structuredClone, not cloneNode.`,
      );
    }
    visitChildren(node, rewrite);
    if (isAdverbialStep(node)) moveAdverbAndName(node);
    found.steps ||= isPipeStep(node);
    found.adverbs ||= isPipeStep(node) && holdsAdverb(node.left);
    found.blocks ||= asContext(node) !== undefined;
    return node;
  }

  rewrite(root);
  return found;
}

/** Babel's `cloneNode` keeps `extra`, and drops the fields that it does not know. */
function hasLostAdverb(node: t.Node): boolean {
  if (node.type !== "BinaryExpression" || marksOf(node).adverbText === undefined) return false;
  return !("operatorRange" in node || "adverb" in node || holdsAdverb(node.left));
}

function moveAdverbAndName(step: AdverbialStep): void {
  const { left, adverb, binding, right } = step;
  step.left = { type: "BinaryExpression", operator: WITH_ADVERB, left, right: adverb };
  delete (step as Partial<AdverbialStep>).adverb;
  delete (step as Partial<AdverbialStep>).binding;
  if (!binding) return;
  const init: t.TopicReference = { type: "TopicReference" };
  const body: t.Statement[] = [
    {
      type: "VariableDeclaration",
      kind: "const",
      declarations: [{ type: "VariableDeclarator", id: binding, init }],
    },
    { type: "ExpressionStatement", expression: right },
  ];
  step.right = {
    type: "DoExpression",
    async: false,
    body: { type: "BlockStatement", body, directives: [] },
    extra: { bindsStepName: true } satisfies Marks,
  };
}

export function holdsAdverb(node: t.Node): boolean {
  return node.type === "BinaryExpression" && node.operator === WITH_ADVERB;
}

/** Throws if another plugin has rewritten the name past recognition. */
export function partsOf({ left, right }: PipeStep): StepParts {
  if (!holdsAdverb(left)) return { input: left, adverb: null, binding: null, body: right };
  const { left: input, right: adverb } = left as PipeStep;
  if (!marksOf(right).bindsStepName) return { input, adverb, binding: null, body: right };
  const [declaration, statement, ...others] = (right as t.DoExpression).body.body;
  const [name, ...otherNames] = declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
  const isIntact = name?.init?.type === "TopicReference" && others.length + otherNames.length === 0;
  if (!isIntact || statement?.type !== "ExpressionStatement") throw rewrittenStepError();
  return { input, adverb, binding: name.id as StepBinding, body: statement.expression };
}

export function rewrittenStepError(): Error {
  return new Error(
    "Another plugin has rewritten a pipe step or a context block, so it cannot be printed. To compile them, list pipe-adverbs/babel in place of pipe-adverbs/syntax.",
  );
}

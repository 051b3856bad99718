// The shape of a step during a Babel run. Babel skips fields that it does not know, so the adverb
// and the name move into nodes that it does know:
//
//     input |@adverb: name> body     (input |@ adverb) |> do { const name = %; body }
import type { types as t } from "@babel/core";
import { isAdverbialStep, isPipeStep } from "@pipe-adverbs/parser";
import type { AdverbialStep, PipeStep, StepBinding } from "@pipe-adverbs/parser";
import { fromPrintable } from "./printable";
import { visitChildren } from "./walk";

const WITH_ADVERB = "|@" as t.BinaryExpression["operator"];

export interface StepParts {
  input: t.Expression;
  /** Null in a plain step. */
  adverb: t.Expression | null;
  binding: StepBinding | null;
  body: t.Expression;
}

/** Takes the parser's shape or the printable one. Returns the kinds of step that it met. */
export function makeVisible(root: t.Node): { steps: boolean; adverbs: boolean } {
  const found = { steps: false, adverbs: false };

  function rewrite(original: t.Node): t.Node {
    const node = fromPrintable(original);
    visitChildren(node, rewrite);
    if (isAdverbialStep(node)) moveAdverbAndName(node);
    found.steps ||= isPipeStep(node);
    found.adverbs ||= isPipeStep(node) && holdsAdverb(node.left);
    return node;
  }

  rewrite(root);
  return found;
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
    extra: { bindsStepName: true },
  };
}

export function holdsAdverb(node: t.Node): boolean {
  return node.type === "BinaryExpression" && node.operator === WITH_ADVERB;
}

/** Throws if another plugin has rewritten the name past recognition. */
export function partsOf({ left, right }: PipeStep): StepParts {
  if (!holdsAdverb(left)) return { input: left, adverb: null, binding: null, body: right };
  const { left: input, right: adverb } = left as PipeStep;
  if (!right.extra?.bindsStepName) return { input, adverb, binding: null, body: right };
  const [declaration, statement, ...others] = (right as t.DoExpression).body.body;
  const [name, ...otherNames] = declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
  const isIntact = name?.init?.type === "TopicReference" && others.length + otherNames.length === 0;
  if (!isIntact || statement?.type !== "ExpressionStatement") throw rewrittenStepError();
  return { input, adverb, binding: name.id as StepBinding, body: statement.expression };
}

export function rewrittenStepError(): Error {
  return new Error(
    "Another plugin has rewritten a pipe step, so it cannot be printed. To compile pipes, list pipe-adverbs/babel in place of pipe-adverbs/syntax.",
  );
}

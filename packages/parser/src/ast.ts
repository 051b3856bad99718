import type * as t from "@babel/types";

export const TOPIC_TOKENS = ["%", "^", "^^", "@@", "#"] as const;
export type TopicToken = (typeof TOPIC_TOKENS)[number];

/** What may follow the colon of a step. */
export type StepBinding = t.Identifier | t.ObjectPattern | t.ArrayPattern;

/**
 * One step, `left |> right`. Steps group to the right, so `right` is the rest of the pipeline.
 * The topic is Babel's own `TopicReference` node.
 */
export interface PipeStep extends t.BinaryExpression {
  operator: "|>";
  left: t.Expression;
  /** Offsets of the whole operator, from its `|` to just after its `>`. */
  operatorRange: [start: number, end: number];
}

/** `left |@adverb> right`, `left |@adverb:> right` or `left |@adverb: binding> right`. */
export interface AdverbialStep extends PipeStep {
  adverb: t.Expression;
  /** Whether the operator has a colon, which lets the body ignore the topic. */
  colon: boolean;
  binding: StepBinding | null;
  /** `adverbText` is the adverb's source text, without the parentheses around it. */
  extra?: Record<string, unknown> & { adverbText?: string };
}

/** The children of a step, in source order. A plain step lacks the middle two. */
export const STEP_KEYS = ["left", "adverb", "binding", "right"] as const;

export function isPipeStep(node: { type: string; operator?: unknown }): node is PipeStep {
  return node.type === "BinaryExpression" && node.operator === "|>";
}

export function isAdverbialStep(node: { type: string; operator?: unknown }): node is AdverbialStep {
  return isPipeStep(node) && "adverb" in node;
}

// Replaces each step by ordinary code of the same type.
import { isPipeStep } from "@pipe-adverbs/parser";
import { operatorOf, yieldsIn, type Step } from "../shape";
import { child, withoutParentheses } from "../tree";
import { NAME_FEATURES, type Construct, type Context, type Writer } from "../writer";
import { adverbialStep } from "./adverbial";
import { awaitInBody } from "./await";
import { input } from "./parts";
import { plainStep } from "./plain";
import { borrowedWord, discardedYield, generator } from "./yield";

const step: Construct = (writer, path, context) => {
  if (!isPipeStep(path.node)) return undefined;
  return () => writer.out.step(operatorOf(path as Step), () => writeStep(writer, path as Step, context));
};

const topic: Construct = ({ out }, { node }, context) =>
  node.type === "TopicReference" ? () => out.mapped(context.topic!, node, NAME_FEATURES) : undefined;

export const STEP_CONSTRUCTS = [step, topic, awaitInBody, discardedYield, borrowedWord];

function writeStep(writer: Writer, step: Step, context: Context): void {
  const isPlain = !step.node.adverb || withoutParentheses(child(step, "adverb")).node.type === "NullLiteral";
  if (!isPlain) adverbialStep(writer, step, context);
  else if (yieldsIn(child(step, "right")).length > 0)
    generator(writer, step, context, () => input(writer, step, context));
  else plainStep(writer, step, context);
}

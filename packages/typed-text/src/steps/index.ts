// Replaces each step by ordinary code of the same type.
import { isPipeStep } from "@pipe-adverbs/parser";
import { operatorOf, type StepPath } from "../shape";
import type { Construct } from "../writer";
import { adverbialStep } from "./adverbial";
import { awaitInBody } from "./await";
import { immediateStep, isImmediate } from "./immediate";
import { nameAsInput, narrowingTest } from "./narrowing";
import { spreadSteps } from "./spread";
import { narrowingClause } from "./switch";
import { topicReference } from "./topic";
import { answeredYield, borrowedWord, discardedYield } from "./yield";

const pipeStep: Construct = (writer, path, context) => {
  if (!isPipeStep(path.node)) return undefined;
  const step = path as StepPath;
  const write = isImmediate(writer, step) ? immediateStep : adverbialStep;
  return () => writer.out.step(operatorOf(step), () => write(writer, step, context));
};

export const STEP_CONSTRUCTS = [
  narrowingTest,
  narrowingClause,
  nameAsInput,
  pipeStep,
  topicReference,
  spreadSteps,
  awaitInBody,
  discardedYield,
  answeredYield,
  borrowedWord,
];

import { BLOCK_MESSAGES, type NeedsParentheses } from "./blocks/errors";
import { MAX_DEPTH } from "./depth";
import type { Fork } from "./internals";

const SPLIT_IT = `The limit is ${MAX_DEPTH} steps, counting those of the pipelines around and inside it. Move a part into a variable or a function.`;

/** The keys become each error's `reasonCode`. */
const MESSAGES = {
  AdverbMissing:
    "Expected an adverb after `|@`, as in `|@maybe>`. An adverb is a name, `this`, `null` or any expression in parentheses. For a step without one, write `|>`.",
  AdverbNeedsParentheses: ({ feature, example }: NeedsParentheses) =>
    `An adverb with ${feature} needs parentheses: write \`|@(${example("adverb")})>\`.`,
  OperatorNotClosed:
    "Expected `>` to close the pipe operator, as in `|@adverb>` or `|@adverb: name>`. An adverb that is more than names and calls needs parentheses: `|@(expression)>`.",
  StepNameInvalid:
    "Expected a name, a destructuring pattern or `>` after the colon. A reserved word cannot name a step: choose another.",
  StepPatternSuspends: ({ keyword }: { keyword: string }) =>
    `\`${keyword}\` cannot appear in a step's pattern. Move it into the body.`,
  StepBodyNeedsParentheses: ({ what }: { what: string }) =>
    `${what} as the body of a step needs parentheses. Wrap it in \`(\` and \`)\`.`,
  StepTopicUnused: ({ topic, adverb }: { topic: string; adverb: string }) =>
    `This step never uses the topic \`${topic}\`. Use it, or write \`|@${adverb}:>\` to ignore it. A \`${topic}\` in a later step is that step's own.`,
  TopicOutsideStep: ({ topic }: { topic: string }) =>
    `The topic \`${topic}\` has a value only in the body of a step, as in \`input |> f(${topic})\`. Check that no parenthesis ends the pipeline before it.`,
  TopicAssigned: ({ topic }: { topic: string }) =>
    `The topic \`${topic}\` is read-only. Pass the new value to a further step instead.`,
  PipelineTooDeep: `This pipeline is too long or too deeply nested. ${SPLIT_IT}`,
  CodeTooDeep: `This code is nested too deeply to parse. If it is a pipeline: ${SPLIT_IT.replace("The", "the")}`,
};

export function createErrors(fork: Fork) {
  // The same `syntaxPlugin` as on Babel's own pipe errors, so that a tool can tell both from the rest.
  return fork.ParseErrorEnum({ ...MESSAGES, ...BLOCK_MESSAGES }, "pipelineOperator");
}

export type Errors = ReturnType<typeof createErrors>;

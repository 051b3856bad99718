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
  OperatorNotClosed: ({ found, fix }: { found: string; fix: string }) =>
    `Expected \`>\` to close the pipe operator, but found ${found}. ${fix}`,
  OperatorSplit: ({ operator }: { operator: string }) =>
    `A pipe operator has nothing between its first two characters: write \`|${operator}\`.`,
  StepInputMissing:
    "This step has no input. If a `;` ends the line before it, remove that. If a function or class declaration stands there, wrap it in parentheses.",
  ObjectInputNeedsParentheses:
    "A `{` here opens a block of statements, not an object. Add parentheses around the object: `({ … }) |> …`.",
  StepNameInvalid:
    "Expected a name, a destructuring pattern or `>` after the colon. A reserved word cannot name a step: choose another. If the body starts here, the `>` is missing.",
  StepNameIsList: {
    reasonCode: "StepNameInvalid",
    message: ({ advice }: { advice: string }) => advice,
  },
  StepPatternSuspends: ({ keyword }: { keyword: string }) =>
    `\`${keyword}\` cannot appear in a step's pattern. Move it into the body.`,
  StepBodyMissing: {
    reasonCode: "UnexpectedToken",
    message: ({ topic }: { topic: string }) =>
      `Unexpected token. A pipe operator needs a body after it, as in \`input |> f(${topic})\`.`,
  },
  StepBodyLacksTopic: ({ token, topic }: { token: string; topic: string }) =>
    `The body of a step cannot start with \`${token}\`. Write the topic before it: \`${topic}${token.endsWith(".") ? token : ` ${token} `}…\`.`,
  StepBodyIsStatement: ({ token }: { token: string }) =>
    `The body of a step is an expression, so it cannot start with \`${token}\`. Put the statement around the pipeline, or in a function that the step calls.`,
  StepBodyHasBraces: {
    reasonCode: "StepBodyIsStatement",
    message: ({ topic }: { topic: string }) =>
      `The body of a step is an expression, so this \`{\` opens an object. Write the value alone, as in \`|> f(${topic})\`, or put the statements in a function that the step calls.`,
  },
  StepAwaitsNothing: {
    reasonCode: "StepBodyLacksTopic",
    message: ({ topic }: { topic: string }) =>
      `This \`await\` has no operand. To await the input, write \`await ${topic}\`.`,
  },
  StepBodyNeedsParentheses: ({ what, also }: { what: string; also: string }) =>
    `${what} as the body of a step needs parentheses. Wrap it in \`(\` and \`)\`.${also}`,
  StepTopicUnused: ({ topic, adverb, use }: { topic: string; adverb: string; use: string }) =>
    `This step never uses the topic \`${topic}\`. ${use}, or write \`|@${adverb}:>\` to ignore it. A \`${topic}\` in a later step is that step's own.`,
  StepAwaitNotAsync:
    "This `await` is in a function that is not async. Make the function `async`, or pass the promise to `|@awaiting>`, whose body gets its value.",
  StepYieldNotGenerator:
    "This `yield` is in a function that is not a generator. Make it a `function*`, or give the items of a step with `|@each> [item]`.",
  TopicOutsideStep: ({ topic }: { topic: string }) =>
    `The topic \`${topic}\` has a value only in the body of a step, as in \`input |> f(${topic})\`. Check that no parenthesis ends the pipeline before it.`,
  TopicTokenWrong: {
    reasonCode: "PipeTopicUnconfiguredToken",
    message: ({ token, topic }: { token: string; topic: string }) =>
      `Invalid topic token \`${token}\`. The topic is \`${topic}\` here: write that, or set the option \`topicToken\`.`,
  },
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

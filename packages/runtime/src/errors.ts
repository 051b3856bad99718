// Messages for an adverb that cannot do its job.
import { describe } from "./mistakes.js";

const importAdvice = (name: string): string =>
  `For a standard adverb, write \`import { ${name} } from "pipe-adverbs/runtime"\` and use that name.`;

export function notAnAdverb(source: string, value: unknown): TypeError {
  const member = /^Adverb\.(\w+)$/.exec(source)?.[1];
  const fix = member
    ? `Check its spelling. Only the built-in adverbs are members of Adverb. ${importAdvice(member)}`
    : "Check its spelling and its import. An adverb is a function of the input and the body.";
  return new TypeError(
    `The adverb \`${source}\` must be a function or null, but it is ${describe(value)}. ${fix}`,
  );
}

/** The modifiers that need an import. No standard adverb has such a name. */
const MODIFIER_NAME = /Result$|^asyncMaybe$|Context$/;

export function notImported(name: string, cause: unknown): ReferenceError {
  const advice = MODIFIER_NAME.test(name)
    ? `For the modifier, write \`import { ${name} } from "pipe-adverbs/contexts"\`.`
    : importAdvice(name);
  return new ReferenceError(`${name} is not defined. ${advice}`, { cause });
}

export function cannotPause(source: string, options?: ErrorOptions): TypeError {
  return new TypeError(
    `The adverb \`${source}\` cannot pause with its body, which has an await or a yield. Write the adverb with defineAdverb, or move the await or yield out of the pipeline.`,
    options,
  );
}

export function cannotYield(source: string): TypeError {
  return new TypeError(
    `A \`yield\` cannot stand in the body of |@${source}>, which runs on its own. Yield from its result instead.`,
  );
}

export function needsAsyncGenerator(adverb: string): TypeError {
  return new TypeError(
    `A \`yield\` under |@${adverb}> needs an async generator. Write \`async function*\`, or move the \`yield\` out of the pipeline.`,
  );
}

export function misusedDefineAdverb(): TypeError {
  return new TypeError("defineAdverb takes a function* whose only yield is `yield* body(value)`.");
}

// The parts of a message that depend on what the writer seems to have meant.
import type * as t from "@babel/types";

const MAX_QUOTED = 40;

/**
 * @param operator What there is of it so far, such as `|@each: n`.
 * @param rest The text from `token` on.
 */
export function closingAdvice(
  operator: string,
  isNamed: boolean,
  token: string,
  rest: string,
  topic: string,
): { found: string; fix: string } {
  const found = token ? `\`${token.slice(0, MAX_QUOTED)}\`` : "the end of the file";
  let fix = `The \`>\` is missing: write \`${operator}>\`, and then the body.`;
  if (isNamed && (token === "," || token === ":")) {
    fix = `A step has one name or pattern, with no type: write \`${operator}>\`.`;
    if (token === ",") fix += ` ${indexAdvice(operator.replace(/:.*/s, ""))}`;
  } else if (!isNamed && /^[\w$]+\s*>/.test(rest)) {
    fix = `To name the topic, add a colon: \`${operator}: ${token}>\`.`;
  } else if (!isNamed && token !== topic && /^([-+*/%&^?]|\|\|)/.test(token)) {
    fix += " An adverb that is more than names and calls needs parentheses: `|@(expression)>`.";
  }
  return { found, fix };
}

/** What may have been meant as a callback's parameters: parentheses, and then the `>` or an arrow. */
const PARAMETER_LIST = /^\(([^()]*)\)\s*=?>/;

/** The advice for `|@map: (item, index)>` and `|@map: (item)>`. `rest` is the text after the colon. */
export function parameterListAdvice(adverb: string, rest: string): string | undefined {
  const parameters = PARAMETER_LIST.exec(rest)?.[1].replace(/\{.*\}|\[.*\]/s, "pattern");
  if (parameters === undefined) return undefined;
  const fix = parameters.includes(",") ? indexAdvice(`|@${adverb}`) : `Write \`|@${adverb}: name>\`.`;
  return `A step has one name or pattern, with no parentheses around it. ${fix}`;
}

function indexAdvice(operator: string): string {
  return `For an index too, write \`items.entries() ${operator}: [index, item]>\`.`;
}

export function arrowAdvice(topic: string, adverb: string): string {
  return ` If it is meant to take the input, drop the arrow: write its body with \`${topic}\`, or name the input with \`|@${adverb}: name>\`.`;
}

/** How a body that never uses the topic would use it. */
export function topicAdvice(body: t.Node, topic: string, textOf: (node: t.Node) => string): string {
  const quoted = (node: t.Node): string => (textOf(node).length > MAX_QUOTED ? "f" : textOf(node));
  switch (body.type) {
    case "Identifier":
    case "MemberExpression":
      return `To call this with the input, write \`${quoted(body)}(${topic})\``;
    case "CallExpression":
    case "NewExpression": {
      const callee = `${body.type === "NewExpression" ? "new " : ""}${quoted(body.callee)}`;
      return `Pass it as an argument, as in \`${callee}(${topic}${body.arguments.length > 0 ? ", …" : ""})\``;
    }
    case "AwaitExpression":
      return topicAdvice(body.argument, topic, textOf);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return `A step does not call a function that is its body. Write what the function returns, with \`${topic}\` for its parameter`;
    default:
      return "Use it";
  }
}

// A body that must pause in the middle of its adverb becomes a generator, and the runtime drives both.
import * as t from "@babel/types";
import {
  assign,
  constant,
  dot,
  errorAt,
  keepingLexicalScope,
} from "@pipe-adverbs/babel-plugin-transform/internal";
import { sourceOf, withCallParts } from "./adverb";
import { declareLet, parameterName, steadyUse, variableName, type Place } from "./place";
import { asResult } from "./statements";
import { enterBody, type Step } from "./step";

export function generatorStep(input: t.Expression, step: Step, outside: Place): t.Expression {
  const { job, owner } = outside;
  const { callee, firstYield } = step;
  const yieldsFrom = firstYield && (owner?.async ? "async generator" : "generator");
  if (yieldsFrom === "generator" && (callee === "asyncEach" || callee === "awaiting")) {
    const message = `A \`yield\` under |@${callee}> needs an async generator. Write \`async function*\`, or move the \`yield\` out of the pipeline.`;
    throw errorAt(job.file, firstYield!, message);
  }

  const isForeign = callee === "unknown" || callee === "function";
  return withCallParts(input, step, outside, isForeign, ({ input, adverb, receiver, place }) => {
    const details = Object.entries({
      // Otherwise messages quote the function's name.
      source:
        callee === "unknown" || (isForeign && !t.isIdentifier(adverb)) ? sourceOf(step, place) : undefined,
      receiver,
      yieldsFrom: yieldsFrom && job.imports.string(yieldsFrom),
    }).flatMap(([key, value]) =>
      value ? [t.objectProperty(t.identifier(key), value, false, t.isIdentifier(value, { name: key }))] : [],
    );
    const options = details.length > 0 ? [t.objectExpression(details)] : [];
    const start = job.imports.call("pausable", [adverb, ...options], place);
    const call = t.callExpression(start, [input, bodyGenerator(step, place)]);
    return place.inGenerator ? delegate("finish", [call], place) : served(call, step, place);
  });
}

/** Passes the pauses of `call` on to the function around the pipeline, and gives its value. */
function served(call: t.Expression, { firstYield }: Step, place: Place): t.Expression {
  const name = variableName("run", place);
  const run = (): t.Identifier => t.identifier(name);
  const serve = firstYield
    ? t.yieldExpression(run(), true)
    : t.awaitExpression(t.callExpression(dot(run(), "settle"), []));
  if (place.isFirst) {
    place.before.push(
      constant(run(), call),
      t.ifStatement(dot(run(), "paused"), t.expressionStatement(serve)),
    );
    return asResult(dot(run(), "value"));
  }
  place.before.push(declareLet(name));
  const ifPaused = t.logicalExpression("&&", dot(run(), "paused"), serve);
  return t.sequenceExpression([assign(name, call), ifPaused, dot(run(), "value")]);
}

function bodyGenerator(step: Step, place: Place): t.Expression {
  const borrowed = new Map<string, string>();
  function borrow(base: string, value: t.Expression): t.Identifier {
    if (!borrowed.has(base)) {
      borrowed.set(base, variableName(base, place));
      place.before.push(constant(t.identifier(borrowed.get(base)!), value));
    }
    return steadyUse(borrowed.get(base)!, place);
  }

  // TypeScript cannot tell the type of a `this` that `bind` provides.
  const borrows = place.job.isTyped && step.hasThis;
  const outer = { ...place, inGenerator: true, borrow: place.borrow ?? (borrows ? borrow : undefined) };
  const { parameter, inside } = enterBody(step, outer);
  const value = place.lower(step.body, inside);
  const body = t.blockStatement([...inside.before, t.returnStatement(value)]);
  const generator = t.functionExpression(null, parameter ? [parameter] : [], body, true);
  return keepingLexicalScope(generator, (base) => parameterName(base, place), !step.hasThis);
}

/** What an `await` or `yield` becomes in such a generator. */
export function asRequest(node: t.AwaitExpression | t.YieldExpression, place: Place): t.Expression {
  const helper = t.isAwaitExpression(node) ? "wait" : node.delegate ? "emitAll" : "emit";
  return delegate(helper, node.argument ? [node.argument] : [], place);
}

function delegate(helper: string, args: t.Expression[], place: Place): t.Expression {
  return t.yieldExpression(place.job.imports.call(helper, args, place), true);
}

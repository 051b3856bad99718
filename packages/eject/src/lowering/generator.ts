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
import { declareLet, parameterName, constantUse, variableName, type Spot } from "./spot";
import { asResult } from "./statements";
import { enterBody, type SurveyedStep } from "./step";
import { inSlot, storable } from "./variables";

export function generatorStep(input: t.Expression, step: SurveyedStep, outside: Spot): t.Expression {
  const { job, owner } = outside;
  const { traits, isFunction, firstYield } = step;
  const yieldsFrom = firstYield && (owner?.async ? "async generator" : "generator");
  if (yieldsFrom === "generator" && traits?.isAsync && !traits.overlapsBodies) {
    const message = `A \`yield\` under |@${traits.name}> needs an async generator. Write \`async function*\`, or move the \`yield\` out of the pipeline.`;
    throw errorAt(job.file, firstYield!, message);
  }

  return withCallParts(input, step, outside, !traits, ({ input, adverb, receiver, spot }) => {
    const details = Object.entries({
      // Without a source, the runtime's messages quote the function's name.
      source: !traits && !(isFunction && t.isIdentifier(adverb)) ? sourceOf(step, spot) : undefined,
      receiver,
      yieldsFrom: yieldsFrom && job.imports.string(yieldsFrom),
    }).flatMap(([key, value]) =>
      value ? [t.objectProperty(t.identifier(key), value, false, t.isIdentifier(value, { name: key }))] : [],
    );
    const options = details.length > 0 ? [t.objectExpression(details)] : [];
    const start = job.imports.call("pausable", [adverb, ...options], spot);
    const call = t.callExpression(start, [input, bodyGenerator(step, spot)]);
    return spot.inGenerator ? delegate("finish", [call], spot) : served(call, step, spot);
  });
}

/** Passes the pauses of `call` on to the function around the pipeline, and gives its value. */
function served(call: t.Expression, { firstYield, body }: SurveyedStep, spot: Spot): t.Expression {
  const serve = (run: t.Expression): t.Expression =>
    firstYield ? t.yieldExpression(run, true) : t.awaitExpression(t.callExpression(dot(run, "settle"), []));
  const ifPaused = (run: () => t.Expression): t.Expression =>
    t.logicalExpression("&&", dot(run(), "paused"), serve(run()));
  const { keepsLines } = spot.job;

  if (keepsLines && !(spot.isFirst && spot.headLine >= (body.loc?.end.line ?? 0))) {
    return inSlot(call, "run", spot, (name) => {
      const run = (): t.Expression => constantUse(name, spot);
      return inSlot(ifPaused(run), "pause", spot, () => dot(run(), "value"));
    });
  }
  const name = variableName("run", spot);
  const run = (): t.Identifier => t.identifier(name);
  if (spot.isFirst) {
    spot.before.push(
      constant(run(), call),
      t.ifStatement(dot(run(), "paused"), t.expressionStatement(serve(run()))),
    );
    return asResult(dot(run(), "value"));
  }
  spot.before.push(declareLet(name));
  return t.sequenceExpression([assign(name, call), ifPaused(run), dot(run(), "value")]);
}

/** `function* (topic) { return body; }`, which sees the `this` and the `super` of the code around it. */
function bodyGenerator(step: SurveyedStep, spot: Spot): t.Expression {
  const borrowed = new Map<string, string>();
  function borrow(base: string, value: t.Expression): t.Expression {
    if (!borrowed.has(base)) {
      borrowed.set(base, variableName(base, spot));
      spot.before.push(constant(t.identifier(borrowed.get(base)!), storable(value, spot)));
    }
    return constantUse(borrowed.get(base)!, spot);
  }

  // TypeScript cannot tell the type of a `this` that `bind` provides.
  const borrows = spot.job.isTyped && step.hasThis;
  const outer = { ...spot, inGenerator: true, borrow: spot.borrow ?? (borrows ? borrow : undefined) };
  const { parameter, inside } = enterBody(step, outer);
  const value = spot.lower(step.body, inside);
  const body = t.blockStatement([...inside.before, t.returnStatement(value)]);
  const generator = t.functionExpression(null, parameter ? [parameter] : [], body, true);
  return keepingLexicalScope(generator, (base) => parameterName(base, spot), !step.hasThis);
}

/** What an `await` or `yield` becomes in a body's generator. */
export function asRequest(node: t.AwaitExpression | t.YieldExpression, spot: Spot): t.Expression {
  const helper = t.isAwaitExpression(node) ? "wait" : node.delegate ? "emitAll" : "emit";
  return delegate(helper, node.argument ? [node.argument] : [], spot);
}

function delegate(helper: string, args: t.Expression[], spot: Spot): t.Expression {
  return t.yieldExpression(spot.job.imports.call(helper, args, spot), true);
}

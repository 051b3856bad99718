// A step whose body pauses under an adverb. The body becomes a generator of requests, and the
// outermost such step serves them with a real `await` or `yield*`.
import * as t from "@babel/types";
import { hiddenIn } from "../comments/coverage";
import { keepingLexicalScope } from "../lexical";
import { assign, callMethod, dot, errorAt } from "../nodes";
import { adverbArguments } from "./adverb";
import { bodyGenerator } from "./body";
import { liftIfDeep } from "./nest";
import type { Place, AnalysedStep } from "./place";

export function suspendingStep(input: t.Expression, step: AnalysedStep, place: Place): t.Expression {
  const { job, runtime, owner } = place;
  const kind = !step.firstYield ? "await" : owner?.async ? "async generator" : "generator";
  // An adverb in a constant is a value, so it throws the same error when the step runs.
  if (kind === "generator" && step.traits?.isAsync && step.traits.constants.length === 0) {
    const message = `A \`yield\` under |@${step.traits.name}> needs an async generator. Write \`async function*\`, or move the \`yield\` out of the pipeline.`;
    throw errorAt(job.file, step.firstYield!, message);
  }

  const adverb = adverbArguments(step, place);
  const outer = place.wrappedIn === "generator" ? place.nest : undefined;
  const nest = outer ? { ...outer, level: outer.level + 1 } : { lifted: [], level: 1, names: [] };
  const generator = bodyGenerator(step, { ...place, nest });
  if (!outer) generator.body.body.unshift(...nest.lifted);
  const body = liftIfDeep(
    keepingLexicalScope(generator, job.facts.names.like, place.thisIsLate),
    nest,
    place,
  );
  const frame = runtime.call("pausableStep", [input, ...adverb, t.stringLiteral(kind), body]);
  return served(frame, kind !== "await", place);
}

/** Runs `frame`, a generator of requests, and gives its value. `base` names the variable for the run. */
export function served(frame: t.Expression, yields: boolean, place: Place, base = "run"): t.Expression {
  if (place.wrappedIn === "generator") return request("call", frame, place);
  const { job, runtime } = place;

  // (run = start(frame), run.paused && await run.settle(), run.value)
  const run = place.frame.declare(job.facts.names.like(base));
  const serve = yields
    ? t.yieldExpression(t.identifier(run), true)
    : t.awaitExpression(callMethod(run, "settle"));
  job.serves.set(serve, run);
  return t.sequenceExpression([
    assign(run, runtime.call("start", [frame])),
    hiddenIn(job.file, t.logicalExpression("&&", dot(t.identifier(run), "paused"), serve)),
    dot(t.identifier(run), "value"),
  ]);
}

/** What an `await` or `yield` becomes inside a body's generator. */
export function asRequest(node: t.AwaitExpression | t.YieldExpression, place: Place): t.Expression {
  const run = place.job.serves.get(node);
  if (run) {
    const value = dot(t.identifier(run), "value");
    return t.assignmentExpression("=", value, request("adopt", t.identifier(run), place));
  }
  const kind = t.isAwaitExpression(node) ? "await" : node.delegate ? "yield*" : "yield";
  return request(kind, node.argument, place);
}

function request(kind: string, value: t.Expression | null | undefined, { runtime }: Place): t.Expression {
  return t.yieldExpression(runtime.call("pause", [t.stringLiteral(kind), ...(value ? [value] : [])]));
}

// Writes a chain of steps as statements: `each` as a loop, `maybe` as an `if`, a plain step as a constant.
// Each step's statements hold those of the next, and the innermost hand their values to a sink.
import * as t from "@babel/types";
import { isPipeStep } from "@pipe-adverbs/parser";
import { isCollector } from "../analysis/adverbs";
import { Frame, stepOf, type Place, type Step } from "../lowering/place";
import { constant, unwrap, voidZero } from "../nodes";
import { asyncLevel } from "./async-level";
import { writeCollector } from "./collectors";
import { syncLevel } from "./sync-level";
import { hidden, stored, type Position, type Sink, type Source } from "./position";

/** Deeper steps stay calls, which take less of Babel's stack than loops do. */
const MAX_DEPTH = 24;

/** The step that `node` is, if it may be written as statements. */
export function writableStep(node: t.Node, place: Place): Step | undefined {
  const value = unwrap(node);
  if (!place.job.settings.optimize || place.depth >= MAX_DEPTH || !isPipeStep(value)) return undefined;
  const step = stepOf(value, place.job);
  // A coverage hint needs a function to stand on.
  return step.seesItsFunction || step.hints.length > 0 ? undefined : step;
}

/** Whether a loop over the step's result may run its bodies in turn with its own. */
export function isLazy({ kind, suspends, firstYield }: Step): boolean {
  return (kind === "each" && !suspends) || (kind === "asyncEach" && !firstYield);
}

/** The first step of `node`, if plain steps lead from there to a lazy one of this kind. */
export function chainOf(node: t.Node, kind: "each" | "asyncEach", place: Place): Step | undefined {
  const step = writableStep(node, place);
  if (step?.kind === "null") return chainOf(step.body, kind, { ...place, depth: place.depth + 1 }) && step;
  return step?.kind === kind && isLazy(step) ? step : undefined;
}

/** `input` is the step's input, already lowered. */
export function writeStep(step: Step, input: t.Expression, at: Position, sink: Sink): t.Statement[] {
  if (isCollector(step.kind)) return writeCollector(step, input, at, sink);
  if (sink.takes === "value" || step.kind === "null" || step.kind === "maybe") {
    return writeAtOnce(step, input, at, sink);
  }
  const level = sink.takes === "each" ? syncLevel : asyncLevel;
  const source: Source = { value: input, adverb: step.kind, side: "input" };
  return level(source, at, (topic, inner) => writeBody(step, topic, inner, { ...sink, adverb: step.kind }));
}

/** `topic` is the constant that holds the topic. The statements need a block of their own. */
export function writeBody(step: Step, topic: string, at: Position, sink: Sink): t.Statement[] {
  const { lower } = at.place.job;
  const inside = { ...at.place, depth: at.place.depth + 1 };
  // A pattern's defaults see the enclosing topic.
  const binding = step.binding && lower(step.binding, { ...inside, frame: new Frame(false) });
  const place = { ...inside, topic };
  const next = writableStep(step.body, place);
  const rest =
    next && fits(next, sink)
      ? writeStep(next, lower(next.input, place), { ...at, place }, sink)
      : deliver(lower(step.body, place), { ...at, place }, sink);
  return binding ? [constant(binding, t.identifier(topic)), ...rest] : rest;
}

export function deliver(value: t.Expression, at: Position, sink: Sink): t.Statement[] {
  if (sink.takes === "value") return sink.take(value, at);
  const level = sink.takes === "each" ? syncLevel : asyncLevel;
  return level({ value, adverb: sink.adverb, side: "body" }, at, (item, inner) =>
    sink.take(t.identifier(item), inner),
  );
}

function fits(step: Step, { takes }: Sink): boolean {
  if (step.kind === "null" || step.kind === "maybe") return true;
  // `first` leaves its loops by `return`, so it needs a function of its own.
  if (isCollector(step.kind)) return step.kind !== "first" && takes !== "asyncEach";
  return step.kind === takes && isLazy(step);
}

function writeAtOnce(step: Step, input: t.Expression, at: Position, sink: Sink): t.Statement[] {
  const { name: topic, store } = stored("value", input, at);
  const body = writeBody(step, topic, at, sink);
  if (step.kind === "null") return step.binding ? [...store, t.blockStatement(body)] : [...store, ...body];

  const isNot = (nullish: t.Expression): t.Expression =>
    t.binaryExpression("!==", t.identifier(topic), nullish);
  const isPresent = hidden(t.logicalExpression("&&", isNot(t.nullLiteral()), isNot(voidZero())), at);
  const inner = { ...at, place: { ...at.place, depth: at.place.depth + 1 } };
  const otherwise = sink.takes === "value" ? t.blockStatement(sink.take(t.identifier(topic), inner)) : null;
  return [...store, hidden(t.ifStatement(isPresent, t.blockStatement(body), otherwise), at, "else")];
}

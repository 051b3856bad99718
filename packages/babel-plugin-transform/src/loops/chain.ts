// Writes a chain of steps as statements: `each` as a loop, `maybe` as an `if`, a plain step as a constant.
// Each step's statements hold those of the next, and the innermost hand their values to a sink.
import * as t from "@babel/types";
import { isPipeStep } from "@pipe-adverbs/parser";
import { unwrap, type ResolvedAdverb } from "@pipe-adverbs/parser/meaning";
import { Frame, deeper, stepOf, type AnalysedStep, type Place } from "../lowering/place";
import { constant, isPresent } from "../nodes";
import { asyncLevel } from "./async-level";
import { collectionFor, sinkFor } from "./collectors";
import {
  RETURN,
  hidden,
  ownConstant,
  stored,
  variable,
  type ItemKind,
  type LoopSite,
  type Sink,
  type Source,
} from "./site";
import { syncLevel } from "./sync-level";

/** Deeper steps stay calls, which take less of Babel's stack than loops do. */
const MAX_DEPTH = 24;

const LEVELS = { items: syncLevel, "async items": asyncLevel };

/** A plain step, or one whose adverb is the runtime's. */
export type WritableStep = AnalysedStep & { traits: ResolvedAdverb };

/** The step that `node` is, if it may be written as statements. */
export function writableStep(node: t.Node, place: Place): WritableStep | undefined {
  const value = unwrap(node);
  if (!place.job.settings.optimize || place.depth >= MAX_DEPTH || !isPipeStep(value)) return undefined;
  const step = stepOf(value, place.job);
  // A coverage hint needs a function to stand on.
  return !step.traits || step.seesItsFunction || step.hints.length > 0 ? undefined : (step as WritableStep);
}

/** What a loop over the step's result reads, if that loop may run the step's bodies in turn with its own. */
export function lazyItemsOf({ traits, suspends, firstYield }: WritableStep): ItemKind | undefined {
  if (!traits.isLazy || traits.overlapsBodies) return undefined;
  if (traits.isAsync) return firstYield ? undefined : "async items";
  return suspends ? undefined : "items";
}

/** Whether the step reads all its input before it ends. `each` does if its body pauses. */
export function collects({ traits, suspends }: WritableStep): boolean {
  return traits.isCollector || (suspends && traits.isLazy && !traits.isAsync);
}

/** The first step of `node`, if plain steps lead from there to a lazy one that gives this kind of item. */
export function chainOf(node: t.Node, kind: ItemKind, place: Place): WritableStep | undefined {
  const step = writableStep(node, place);
  if (step?.traits.isPlain) return chainOf(step.body, kind, deeper(place)) && step;
  return step && lazyItemsOf(step) === kind ? step : undefined;
}

/** `input` is the step's input, already lowered. */
export function writeStep(step: WritableStep, input: t.Expression, at: LoopSite, sink: Sink): t.Statement[] {
  const { runsBodyAtOnce, name: adverb } = step.traits;
  if (collects(step)) return writeCollector(step, input, at, sink);
  if (sink.takes === "value" || runsBodyAtOnce) return writeAtOnce(step, input, at, sink);
  const source: Source = { value: input, adverb, side: "input" };
  return LEVELS[sink.takes](source, at, (topic, inner) => writeBody(step, topic, inner, { ...sink, adverb }));
}

/** `topic` is the constant that holds the topic. The statements need a block of their own. */
function writeBody(step: WritableStep, topic: string, at: LoopSite, sink: Sink): t.Statement[] {
  const { lower } = at.place.job;
  const inside = deeper(at.place);
  // A pattern's defaults see the enclosing topic.
  const binding = step.binding && lower(step.binding, { ...inside, frame: new Frame(false) });
  // Without a position, a breakpoint on the step's line goes past it, and the name has its value there.
  if (t.isIdentifier(binding)) binding.loc = null;
  const place = { ...inside, topic };
  const next = writableStep(step.body, place);
  const rest =
    next && fits(next, sink)
      ? writeStep(next, lower(next.input, place), { ...at, place }, sink)
      : deliver(lower(step.body, place), { ...at, place }, sink);
  return binding ? [constant(binding, t.identifier(topic)), ...rest] : rest;
}

function deliver(value: t.Expression, at: LoopSite, sink: Sink): t.Statement[] {
  if (sink.takes === "value") return sink.take(value, at);
  return LEVELS[sink.takes]({ value, adverb: sink.adverb!, side: "body" }, at, (item, inner) =>
    sink.take(t.identifier(item), inner),
  );
}

function fits(step: WritableStep, sink: Sink): boolean {
  const { runsBodyAtOnce, gives } = step.traits;
  const { takes } = sink;
  // A step that gives its first value leaves its loops by `return`.
  if (collects(step)) return gives === "first" ? sink === RETURN : takes !== "async items";
  return runsBodyAtOnce || lazyItemsOf(step) === takes;
}

function writeCollector(step: WritableStep, input: t.Expression, at: LoopSite, outer: Sink): t.Statement[] {
  // A lazy adverb keeps each value of its body as it is, and reads their items later.
  const traits = step.traits.isLazy ? { ...step.traits, bodyGives: "value" as const } : step.traits;
  const { name: source, store } = stored("input", input, at);
  const { setUp, take, result } = collectionFor(traits, source, at);
  const value = { ...ownConstant(source), loc: input.loc };
  const loops = syncLevel({ value, adverb: traits.name, side: "input" }, at, (topic, inner) =>
    writeBody(step, topic, inner, sinkFor(traits, topic, take)),
  );
  const after = { ...at, place: deeper(at.place) };
  const rest = traits.isLazy
    ? deliverItemsOfEach(result, traits.name, after, outer)
    : deliver(result, after, outer);
  return [...store, ...setUp, ...loops, ...rest];
}

/** Delivers what `results |@each> %` gives. */
function deliverItemsOfEach(results: t.Expression, adverb: string, at: LoopSite, sink: Sink): t.Statement[] {
  if (sink.takes !== "value") {
    return syncLevel({ value: results, adverb, side: "input" }, at, (result, inner) =>
      deliver(ownConstant(result), { ...inner, place: deeper(inner.place) }, { ...sink, adverb }),
    );
  }
  const items = variable("items", at);
  const same = t.arrowFunctionExpression([t.identifier(items)], t.identifier(items));
  return sink.take(t.callExpression(at.place.runtime.builtIn(adverb), [results, same]), at);
}

function writeAtOnce(step: WritableStep, input: t.Expression, at: LoopSite, sink: Sink): t.Statement[] {
  const { name: topic, store } = stored("topic", input, at);
  const body = writeBody(step, topic, at, sink);
  if (step.traits.isPlain) return step.binding ? [...store, t.blockStatement(body)] : [...store, ...body];

  const inner = { ...at, place: deeper(at.place) };
  const otherwise = sink.takes === "value" ? t.blockStatement(sink.take(t.identifier(topic), inner)) : null;
  const choice = t.ifStatement(hidden(isPresent(topic), at), t.blockStatement(body), otherwise);
  return [...store, hidden(choice, at, "else")];
}

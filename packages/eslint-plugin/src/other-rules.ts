// A few of other people's rules look for a closure, or for a value's destination, by node type alone.
// No shape of tree suits both them and the rest, so they are wrapped, once a file has pipes.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { builtInOf } from "./built-ins";
import { loadedRules } from "./host";
import { TRANSPARENT, stepsAround } from "./steps";
import { closureOf } from "./tree";

type Listeners = Record<string, (node: HostNode) => void>;
type Lesson = (listeners: Listeners, source: SourceCode) => Listeners;

/** Adverbs that are done with their body when the step ends. */
const IMMEDIATE = new Set([...TRANSPARENT, "list", "first", "map", "sum"]);

const LESSONS: Record<string, Lesson> = {
  "no-loop-func": visitClosures,
};

let isTaught = false;

export function teachOtherRules(): void {
  if (isTaught) return;
  isTaught = true;
  for (const [name, lesson] of Object.entries(LESSONS)) {
    for (const rule of loadedRules(name)) {
      const { create } = rule;
      rule.create = (context) =>
        lesson(create(context) as Listeners, context.sourceCode) as Rule.RuleListener;
    }
  }
}

/** Shows a rule, as an arrow function, each outermost body that may run later. */
function visitClosures(listeners: Listeners, source: SourceCode): Listeners {
  const isDeferred = ({ adverb }: HostNode) => !IMMEDIATE.has(builtInOf(adverb, source));
  return {
    ...listeners,
    PipeExpression(step) {
      if (!isDeferred(step) || [...stepsAround(step)].some(isDeferred)) return;
      listeners.ArrowFunctionExpression(closureOf(step));
    },
  };
}

// A few of other people's rules know a closure, a block or a value's destination by node type alone.
// No shape of tree suits both them and the rest, so they are wrapped, once a file has pipes.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { builtInOf } from "./built-ins";
import { loadedRules } from "./host";
import { TRANSPARENT, bodyOf, isStep, stepsAround, topicsIn } from "./steps";
import { closureOf } from "./tree";

type Listeners = Record<string, (node: HostNode) => void>;
type Lesson = (listeners: Listeners, source: SourceCode) => Listeners;

/** Adverbs that are done with their body when the step ends. */
const IMMEDIATE = new Set([...TRANSPARENT, "list", "first", "map", "sum"]);

const LESSONS: Record<string, Lesson> = {
  "no-loop-func": visitClosures,
  "no-extra-semi": skipBlocks,
  "sort-vars": skipBindings,
  "init-declarations": skipBindings,
  "prefer-const": skipLoopsWithAnd,
  "no-unused-private-class-members": showBlocksAsBraces,
  "no-confusing-void-expression": seeThrough(stepsAround),
  "no-floating-promises": seeThrough(stepsGiving),
  "unbound-method": skipSafeInputs,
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
    ContextBlock({ modifier, body }) {
      if (body && builtInOf(modifier, source) !== "maybe") listeners.ArrowFunctionExpression(body);
    },
  };
}

/** The semicolon after a context block is not one between the members of a class. */
function skipBlocks(listeners: Listeners): Listeners {
  return around(listeners, (node, listener) => node.parent.type === "ContextBlock" || listener(node));
}

/** A name that is bound with `=*` or `and` has no `init`, but it has a value, and its order counts. */
function skipBindings(listeners: Listeners): Listeners {
  return around(listeners, (node, listener) => node.star || listener(node));
}

/** A `for…of` with several names would become `const` though one of them is assigned. */
function skipLoopsWithAnd(listeners: Listeners): Listeners {
  return around(listeners, (node, listener) => (node.star && node.parent.left === node) || listener(node));
}

/** typescript-eslint's rule walks the tree by itself at the end, and throws on a `StaticBlock` outside a class. */
function showBlocksAsBraces(listeners: Listeners): Listeners {
  const bodies: HostNode[] = [];
  return {
    ...listeners,
    "ContextBlock > StaticBlock": (body) => void bodies.push(body),
    "Program:exit"(program) {
      for (const body of bodies) body.type = "BlockStatement";
      try {
        listeners["Program:exit"]?.(program);
      } finally {
        for (const body of bodies) body.type = "StaticBlock";
      }
    },
  };
}

/** Shows a rule a body as the branch of a conditional, or else as a statement, since the adverb takes it. */
function seeThrough(stepsNear: (node: HostNode) => Iterable<HostNode>): Lesson {
  function look(node: HostNode, listener: Listeners[string], source: SourceCode): void {
    const masks = [...stepsNear(node)].flatMap((step) => {
      const type = TRANSPARENT.has(builtInOf(step.adverb, source))
        ? "ConditionalExpression"
        : "ExpressionStatement";
      const masked = bodyOf(step) === step.body ? [step] : [step, step.body];
      return masked.map((part) => ({ part, own: part.type, type }));
    });
    for (const { part, type } of masks)
      Object.assign(part, { type, consequent: part.body, alternate: part.body });
    try {
      listener(node);
    } finally {
      for (const { part, own } of masks) {
        part.type = own;
        delete part.consequent;
        delete part.alternate;
      }
    }
  }
  return (listeners, source) => around(listeners, (node, listener) => look(node, listener, source));
}

/** A method is safe as an input if the body only reads its properties, as in `%.bind(this)`. */
function skipSafeInputs(listeners: Listeners, source: SourceCode): Listeners {
  return around(listeners, (node, listener) => {
    let input = node;
    while (/^(TSNonNull|TSAs|Chain)Expression$/.test(input.parent.type)) input = input.parent;
    const step = input.parent;
    const isInput = isStep(step) && step.input === input && TRANSPARENT.has(builtInOf(step.adverb, source));
    const topics = isInput ? topicsIn(step.body, source) : [];
    if (topics.length === 0 || topics.some((topic) => topic.parent.object !== topic)) listener(node);
  });
}

function around(
  listeners: Listeners,
  call: (node: HostNode, listener: Listeners[string]) => void,
): Listeners {
  return Object.fromEntries(
    Object.entries(listeners).map(([selector, listener]) => [selector, (node) => call(node, listener)]),
  );
}

/** The steps whose value may become that of a statement. */
function stepsGiving(node: HostNode): HostNode[] {
  if (isStep(node)) return [node, ...stepsGiving(bodyOf(node))];
  const { expression, expressions = [], consequent, alternate, right, argument } = node;
  return [expression, ...expressions, consequent, alternate, right, argument]
    .filter((part) => part?.type)
    .flatMap(stepsGiving);
}

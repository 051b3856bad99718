// Some rules know a closure, a loop or a value's destination by node type alone, and no shape of tree suits
// both them and the rest. Their listeners are wrapped. A patch goes by the rule's name in any plugin, since
// many extend a core rule. It replaces a listener and never adds a second, so it can be applied twice.
import { become, type HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { adverbOf, modifierOf } from "../names";
import { bodyOf, isStep, stepsAround, topicsIn } from "../steps";
import { blockAround } from "../tree/blocks";
import { closureOf } from "../tree/pipelines";
import { showFlowAfter, showFlowBefore } from "./code-paths";

export type Listeners = Record<string, (node: HostNode) => void>;
type ListenerPatch = (listeners: Listeners, source: SourceCode) => Listeners;

/** The tests that guard a patch have the rule's name in their titles, and are in the file above it. */
export const LISTENER_PATCHES: Record<string, ListenerPatch> = {
  // test/parser.test.js
  "no-loop-func": showDeferredBodies,
  // test/code-paths.test.js
  complexity: showBranches,
  "no-await-in-loop": showLoops,
  // test/blocks.test.js
  "require-await": skipInsideBlocks,
  "no-unreachable": showOperations,
  "no-unsafe-finally": showReturns,
  "no-case-declarations": showBindings,
  "no-extra-semi": skipBlocks,
  "sort-vars": skipBindings,
  "init-declarations": skipBindings,
  "prefer-const": skipLoopsWithAnd,
  // test/type-aware.matrix.test.js
  "no-unused-private-class-members": showBlocksAsBraces,
  "no-confusing-void-expression": seeThrough(stepsAround),
  "no-floating-promises": seeThrough(stepsGiving),
  "unbound-method": skipSafeInputs,
  // test/installed/eslint.test.js, at the repository's root
  "rules-of-hooks": showFlow,
};

/** Shows the rule, as an arrow function, each outermost body that may run after its step or block has ended. */
function showDeferredBodies(listeners: Listeners): Listeners {
  const isDeferred = (step: HostNode) => !adverbOf(step)?.runsBodyAtOnce && !adverbOf(step)?.isCollector;
  return {
    ...listeners,
    PipeExpression(step) {
      if (!isDeferred(step) || [...stepsAround(step)].some(isDeferred)) return;
      listeners.ArrowFunctionExpression?.(closureOf(step));
    },
    ContextBlock(block) {
      const modifier = modifierOf(block);
      const endsAtOnce = modifier?.isFunctionLike && !modifier.isAsync;
      if (block.body && !endsAtOnce) listeners.ArrowFunctionExpression?.(block.body);
    },
  };
}

/** The rule counts node types. `maybe` and a loop each add a path, as `?.` and `for` do. */
function showBranches(listeners: Listeners): Listeners {
  return {
    ...listeners,
    PipeExpression(step) {
      const adverb = adverbOf(step);
      if (adverb?.skipsNullish || adverb?.iteratesInput) listeners.IfStatement?.(step);
    },
  };
}

/**
 * Shows the rule a step that iterates as a `for…of`, and an async step or a block as a function, since it waits
 * inside. In a function-like block, a statement with `await` counts too.
 */
function showLoops(listeners: Listeners): Listeners {
  const ours = "ContextAwait, ContextStatement[keyword='await'][argument.type!='VariableDeclaration']";
  const withOurs: Listeners = {
    ...listeners,
    [ours]: (node) => isInFunctionLike(node) && listeners.AwaitExpression?.(node),
  };
  return around(withOurs, (node, listener) => {
    const masks = [...stepsAround(node)].flatMap((step): Mask[] => {
      const adverb = adverbOf(step);
      if (!adverb || adverb.runsBodyAtOnce) return [];
      return [[step, { type: adverb.isAsync ? "ArrowFunctionExpression" : "ForOfStatement" }]];
    });
    masked([...masks, ...blockAsFunction(node)], () => listener(node));
  });
}

function isInFunctionLike(operation: HostNode): boolean {
  return Boolean(modifierOf(blockAround(operation)!)?.isFunctionLike);
}

function blockAsFunction(inner: HostNode): Mask[] {
  const block = blockAround(inner);
  return block ? [[block, { type: "ArrowFunctionExpression" }]] : [];
}

/** An `await` in a block is not that of the function around it. */
function skipInsideBlocks(listeners: Listeners): Listeners {
  return around(listeners, (node, listener) => ("params" in node || !blockAround(node)) && listener(node));
}

/** The rule lists the types of statement that it looks at. */
function showOperations(listeners: Listeners): Listeners {
  return { ...listeners, ContextStatement: (node) => listeners.ExpressionStatement?.(node) };
}

/** In a function-like block, a `return` overrides how a `try` ended, but only a `try` of that block. */
function showReturns(listeners: Listeners): Listeners {
  return {
    ...listeners,
    "ContextStatement[keyword=/^return/]"(node) {
      if (!isInFunctionLike(node)) return;
      const masks: Mask[] = [[node, { type: "ReturnStatement" }], ...blockAsFunction(node)];
      masked(masks, () => listeners.ReturnStatement?.(node));
    },
  };
}

/** The rule looks for declarations only directly in a `case`, and not inside a `ContextStatement`. */
function showBindings(listeners: Listeners): Listeners {
  const unwrapped = (node: HostNode) =>
    node.argument?.type === "VariableDeclaration" ? node.argument : node;
  return around(listeners, (node, listener) =>
    masked([[node, { consequent: node.consequent.map(unwrapped) }]], () => listener(node)),
  );
}

/**
 * From version 6, the rule runs a code path analyzer of its own on every node. After a loop it tries each
 * path through that loop, which would take for ever with a body of JSX. So it sees only loops that matter.
 */
function showFlow(listeners: Listeners, source: SourceCode): Listeners {
  const { "*": enterNode, "*:exit": leaveNode } = listeners;
  if (!enterNode || !leaveNode) return listeners;
  const mayCallHook = (body: HostNode) => /\buse[A-Z0-9]/.test(source.getText(body as Rule.Node));
  return {
    ...listeners,
    "*"(node) {
      showFlowBefore(node, { enterNode, leaveNode }, mayCallHook);
      enterNode(node);
    },
    "*:exit"(node) {
      leaveNode(node);
      showFlowAfter(node, { enterNode, leaveNode });
    },
  };
}

/** The rule takes the body of a block for a member of a class, and so any semicolon after it for needless. */
function skipBlocks(listeners: Listeners): Listeners {
  return around(listeners, (node, listener) => node.parent.type === "ContextBlock" || listener(node));
}

/** A name that is bound with `=*` or `and` has no `init`, but it has a value, and its order counts. */
function skipBindings(listeners: Listeners): Listeners {
  return around(listeners, (node, listener) => node.star || listener(node));
}

/** The rule would make a `for…of` with `and` a `const`, even if one of its names is assigned. */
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
      const masks = bodies.map((body): Mask => [body, { type: "BlockStatement" }]);
      masked(masks, () => listeners["Program:exit"]?.(program));
    },
  };
}

/** Shows the rule a body as the branch of a conditional if the step gives its value, or else as a statement. */
function seeThrough(stepsNear: (node: HostNode) => Iterable<HostNode>): ListenerPatch {
  function masksOf(step: HostNode): Mask[] {
    const type = adverbOf(step)?.runsBodyAtOnce ? "ConditionalExpression" : "ExpressionStatement";
    const parts = bodyOf(step) === step.body ? [step] : [step, step.body];
    return parts.map((part) => [part, { type, consequent: part.body, alternate: part.body }]);
  }
  return (listeners) =>
    around(listeners, (node, listener) =>
      masked([...stepsNear(node)].flatMap(masksOf), () => listener(node)),
    );
}

/** A method is safe as an input if the body only reads its properties, as in `%.bind(this)`. */
function skipSafeInputs(listeners: Listeners): Listeners {
  return around(listeners, (node, listener) => {
    let input = node;
    while (/^(TSNonNull|TSAs|Chain)Expression$/.test(input.parent.type)) input = input.parent;
    const step = input.parent;
    const isInput = isStep(step) && step.input === input && adverbOf(step)?.runsBodyAtOnce;
    const topics = isInput ? topicsIn(step.body) : [];
    if (topics.length === 0 || topics.some((topic) => topic.parent.object !== topic)) listener(node);
  });
}

/** A node, and the fields that it should seem to have. */
type Mask = [node: HostNode, fields: Record<string, unknown>];

/** Runs `look` while the nodes wear their masks. */
function masked(masks: Mask[], look: () => void): void {
  const originals = masks.map(([node]) => ({ ...node }));
  for (const [node, fields] of masks) Object.assign(node, fields);
  try {
    look();
  } finally {
    masks.forEach(([node], index) => become(node, originals[index]));
  }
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

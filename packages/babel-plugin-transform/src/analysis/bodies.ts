// What the tree alone tells about each step's body.
import type * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPipeStep, type PipeStep } from "@pipe-adverbs/parser";
import { namesProperty, opensFrame, visitChildren } from "@pipe-adverbs/parser/meaning";
import { runsBodyAtOnce } from "./adverbs";
import type { Uses } from "./uses";

export interface Body {
  /** Whether the body has an `await` or `yield` of its own. */
  suspends: boolean;
  firstYield: t.Node | undefined;
  usesTopic: boolean;
  /** Whether the body has an `eval`, or a variable named `await`, which could tell what function it is in. */
  seesItsFunction: boolean;
  nameUses: t.Identifier[];
  /** Whether the topic or the name may be read after the step, or in another evaluation of it. */
  isCaptured: boolean;
  /** How many steps are around this one. */
  readonly depth: number;
}

/** The steps around a node. */
interface Surroundings {
  /** The steps whose bodies hold this place, outermost first. */
  open: Body[];
  topic: Body | undefined;
  /** This many of `open` are outside the nearest function. */
  outsideFrame: number;
  /** This many of `open` are outside code that may run later. */
  outsideClosure: number;
}

// Some JSX compilers wrap each expression in a function.
const MAY_RUN_LATER = new Set(["JSXElement", "JSXFragment", "ClassBody"]);

export function readBodies(program: t.Program, { adverbs, nameUses }: Uses): Map<PipeStep, Body> {
  const bodies = new Map<PipeStep, Body>();
  const named = new Set<Body>();

  function read(node: t.Node, at: Surroundings): void {
    switch (node.type) {
      case "BinaryExpression":
        if (isPipeStep(node)) return readStep(node, at);
        break;
      case "TopicReference":
        at.topic!.usesTopic = true;
        at.topic!.isCaptured ||= at.topic!.depth < at.outsideClosure;
        break;
      case "Identifier":
      case "JSXIdentifier":
        readName(node, at);
        break;
      case "AwaitExpression":
      case "YieldExpression":
        for (const body of at.open.slice(at.outsideFrame)) {
          body.suspends = true;
          if (node.type === "YieldExpression") body.firstYield ??= node;
        }
    }
    const depth = at.open.length;
    visitChildren(node, (child, key) => {
      if (child.type === "Identifier" && namesProperty(node, key)) return;
      if (opensFrame(node, key)) read(child, { ...at, outsideFrame: depth, outsideClosure: depth });
      else read(child, MAY_RUN_LATER.has(node.type) ? { ...at, outsideClosure: depth } : at);
    });
  }

  function readName(node: t.Identifier | t.JSXIdentifier, at: Surroundings): void {
    // `eval` may read any name, by its spelling.
    if (node.name === "eval") for (const body of at.open) body.isCaptured ||= named.has(body);
    if (node.name === "eval" || node.name === "await")
      for (const body of at.open) body.seesItsFunction = true;
    const body = bodies.get(nameUses.get(node)!);
    if (!body) return;
    body.nameUses.push(node as t.Identifier);
    // Renaming would change what `{ __proto__ }` means.
    body.isCaptured ||= body.depth < at.outsideClosure || node.name === "__proto__";
  }

  function readStep(step: PipeStep, at: Surroundings): void {
    const parts = partsOf(step);
    read(parts.input, at);
    if (parts.adverb) read(parts.adverb, at);

    const depth = at.open.length;
    const body: Body = {
      suspends: false,
      firstYield: undefined,
      usesTopic: false,
      seesItsFunction: false,
      nameUses: [],
      isCaptured: false,
      depth,
    };
    bodies.set(step, body);
    const outsideClosure = runsBodyAtOnce(adverbs.get(step)) ? at.outsideClosure : depth;
    const inside = { ...at, open: [...at.open, body], outsideClosure };
    if (parts.binding) {
      named.add(body);
      read(parts.binding, inside);
    }
    read(parts.body, { ...inside, topic: body });
  }

  read(program, { open: [], topic: undefined, outsideFrame: 0, outsideClosure: 0 });
  return bodies;
}

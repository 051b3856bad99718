// Prettier and ESLint depend on every detail of their own parsers' trees. So those parsers read the
// file with standard syntax standing in for each pipeline, and the pipelines are put back afterwards.
//
//   input  |>      f(%)        |@    adverb:   name>        g(%)
//   input  ?[0+0,  f(null._)   ,0?   adverb: [(name)=>[     g(null._)  ]]  ]._:()=>{}
//
// Nothing goes before the input, and nothing can continue the final arrow, so automatic semicolons
// stay where they were. An adverb's body is a function, so the host works out its scope.
import { isAdverbialStep } from "@pipe-adverbs/parser";
import { EditedText, type Edit } from "./edited-text";
import type { Pipes, Step } from "./find-pipes";
import { replaceNodes, type HostNode, type Range } from "./nodes";

/** One step, with its parts as the host parsed them. */
export interface HostStep {
  /** Where the step's input starts, with any parentheses. */
  inputStart: number;
  /** From the operator to the end of `body`, with any parentheses. */
  range: Range;
  adverb: HostNode | null;
  colon: boolean;
  /** The function that an adverb's body stood in. The step's name or pattern is its parameter. */
  binder: HostNode | null;
  /** Stops at the next step. */
  body: HostNode;
}

/** The first two get the node that stood in, and return the one to take its place. */
export interface Builders {
  pipeline(standIn: HostNode, input: HostNode, steps: HostStep[]): HostNode;
  topic(standIn: HostNode): HostNode;
  /** Gets every other node, after its children. */
  other?(node: HostNode): void;
}

export class StandIn extends EditedText {
  constructor(
    source: string,
    readonly pipes: Pipes,
  ) {
    const topics = pipes.topics.map((range) => ({ range, text: " null._ " }));
    super(source, [...pipes.pipelines.flatMap(pipelineEdits), ...topics]);
  }

  /** Turns the host's tree for `text` into one for the original. */
  restore(ast: HostNode, build: Builders): HostNode {
    const pipelines = new Map(this.pipes.pipelines.map((steps) => [steps[0].operatorRange[0], steps]));
    const topics = new Set(this.pipes.topics.map(([start]) => start));
    return replaceNodes(ast, (node) => {
      this.restoreOffsets(node);
      const steps = node.type === "ConditionalExpression" && pipelines.get(node.consequent.range[0]);
      if (steps) return build.pipeline(node, node.test, hostSteps(steps, node.consequent.object.elements));
      const isMember = node.type === "MemberExpression" && !node.computed;
      if (isMember && topics.has(node.property.range[0])) return build.topic(node);
      build.other?.(node);
      return node;
    });
  }

  restoreOffsets(node: HostNode): void {
    const [start, end] = node.range ?? [node.start, node.end];
    if (start === undefined) return;
    node.range = [this.originalOffset(start), this.originalOffset(end, "end")];
    if ("start" in node) [node.start, node.end] = node.range;
  }
}

function pipelineEdits(steps: Step[]): Edit[] {
  const end = steps[0].end!;
  const operators = steps.flatMap((step, index) => operatorEdits(step, index === 0 ? "?[" : ","));
  const closers = steps.map((step) => (isAdverbialStep(step) ? binderText(step).close : "")).reverse();
  return [...operators, { range: [end, end], text: `${closers.join("")}]._:()=>{}` }];
}

function operatorEdits(step: Step, separator: string): Edit[] {
  const [start, end] = step.operatorRange;
  // A sum is no type, so `a < b |> % > (c)` does not become a call with type arguments.
  if (!isAdverbialStep(step)) return [{ range: [start, end], text: `${separator}0+0,` }];
  const open: Edit = { range: [start, start + 2], text: `${separator}0?` };
  const name = step.binding?.start ?? end - 1;
  const { beforeName, afterName } = binderText(step);
  return [
    open,
    { range: [name, name], text: step.colon ? beforeName : `:${beforeName}` },
    { range: [end - 1, end], text: afterName },
  ];
}

/** A function in which the rest of the pipeline is legal. A generator is a method, to allow `super`. */
function binderText({ awaits, yields }: Step) {
  const async = awaits ? "async" : "";
  return yields
    ? { beforeName: `[{${async}*_(`, afterName: "){return[", close: "]}}]" }
    : { beforeName: `[${async}(`, afterName: ")=>[", close: "]]" };
}

function hostSteps(steps: Step[], elements: HostNode[]): HostStep[] {
  return steps.map((step, index) => {
    const operator = elements.shift()!;
    let binder = operator.alternate?.elements?.[0] ?? null;
    if (binder && step.yields) {
      const [method] = binder.properties;
      binder = method.value ?? method;
      elements = binder.body.body[0].argument.elements;
    } else if (binder) {
      elements = binder.body.elements;
    }
    return {
      inputStart: step.start!,
      range: [step.operatorRange[0], (steps[index + 1]?.left ?? step).end!],
      adverb: operator.consequent ?? null,
      colon: isAdverbialStep(step) && step.colon,
      binder,
      body: elements.shift()!,
    };
  });
}

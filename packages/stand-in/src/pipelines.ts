// The stand-in for a pipeline.
//
//   input  |>      f(%)        |@    adverb:   name>        g(%)
//   input  ?[0+0,  f(null._)   ,0?   adverb: [(name)=>[     g(null._)  ]]  ]._:()=>{}
//
// Nothing goes before the input, and nothing can continue the final arrow, so automatic semicolons
// stay where they were. An adverb's body is a function, so the host works out its scope.
import { isAdverbialStep } from "@pipe-adverbs/parser";
import type { Edit } from "./edited-text";
import type { Step } from "./find-pipes";
import type { HostNode, Range } from "./nodes";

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

export function topicEdit(range: Range): Edit {
  return { range, text: " null._ " };
}

export function pipelineEdits(steps: Step[]): Edit[] {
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

export function hostSteps(steps: Step[], elements: HostNode[]): HostStep[] {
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

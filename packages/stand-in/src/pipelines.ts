// The stand-in for a pipeline.
//
//            input  |>      f(%)        |@    adverb:   name>         g(%)
//   nested   input  ?[0+0,  f(null._)   ,0?   adverb: [(name)=>[      g(null._)  ]]  ]._:()=>{}
//   flat     input  ?[0+0,  f(null._)   ,0?   adverb: [(name)=>[]],   g(null._)      ]._:()=>{}
//
// Nothing goes before the input, and nothing can continue the final arrow, so automatic semicolons
// stay where they were.
import { isAdverbialStep } from "@pipe-adverbs/parser";
import type { HostStep } from "./builders";
import type { Edit } from "./edited-text";
import type { FoundStep } from "./find-pipes";
import type { HostNode, Range } from "./nodes";

/** "nested" puts an adverb's body in a function, so the host works out its scope. "flat" needs less stack. */
export type Layout = "nested" | "flat";

export function topicEdit(range: Range): Edit {
  return { range, text: " null._ " };
}

export function pipelineEdits(steps: FoundStep[], layout: Layout): Edit[] {
  const end = steps[0].end!;
  const operators = steps.flatMap((step, index) => operatorEdits(step, index === 0 ? "?[" : ",", layout));
  const closers = steps
    .map((step) => (isAdverbialStep(step) ? binderText(step, layout).close : ""))
    .reverse();
  return [...operators, { range: [end, end], text: `${closers.join("")}]._:()=>{}` }];
}

function operatorEdits(step: FoundStep, separator: string, layout: Layout): Edit[] {
  const [start, end] = step.operatorRange;
  // A sum is no type, so `a < b |> % > (c)` does not become a call with type arguments.
  if (!isAdverbialStep(step)) return [{ range: [start, end], text: `${separator}0+0,` }];
  const open: Edit = { range: [start, start + 2], text: `${separator}0?` };
  const name = step.binding?.start ?? end - 1;
  const { beforeName, afterName } = binderText(step, layout);
  return [
    open,
    { range: [name, name], text: step.colon ? beforeName : `:${beforeName}` },
    { range: [end - 1, end], text: afterName },
  ];
}

/** The text of the function that binds a step's name. A generator is a method, to allow `super`. */
function binderText({ awaits, yields }: FoundStep, layout: Layout) {
  if (layout === "flat") return { beforeName: "[(", afterName: ")=>[]],", close: "" };
  const async = awaits ? "async" : "";
  return yields
    ? { beforeName: `[{${async}*_(`, afterName: "){return[", close: "]}}]" }
    : { beforeName: `[${async}(`, afterName: ")=>[", close: "]]" };
}

/** Finds the parts of each step among the `elements` of the array that stood in for a pipeline. */
export function hostSteps(steps: FoundStep[], elements: HostNode[], layout: Layout): HostStep[] {
  return steps.map((step, index) => {
    const operator = elements.shift()!;
    let binder = operator.alternate?.elements?.[0] ?? null;
    if (binder && layout === "nested") {
      if (step.yields) binder = binder.properties[0].value ?? binder.properties[0];
      elements = (step.yields ? binder.body.body[0].argument : binder.body).elements;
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

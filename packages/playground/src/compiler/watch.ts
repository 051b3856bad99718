// Adds calls of a probe to the source. The probe gives back its value, and reads nothing from it.
import type * as t from "@babel/types";
import { getBindingIdentifiers } from "@babel/types";
import { hasStar, isAdverbialStep, isPipeStep, type PipeStep } from "@pipe-adverbs/parser";
import type { Range, Watch } from "../messages";

const rangeOf = (node: t.Node): Range => ({ from: node.start!, to: node.end! });

export function addProbes(code: string, nodes: t.Node[], probe: string): { code: string; watches: Watch[] } {
  const watches: Watch[] = [];
  const insertions: [offset: number, text: string][] = [];
  const opening = (watch: Watch): string => `${probe}(${watches.push(watch) - 1}, `;

  // Only the part of the body before the next step is wrapped, so the pipeline's nesting stays as it is.
  function watchStep(step: PipeStep): void {
    const { right, operatorRange } = step;
    const part = rangeOf(isPipeStep(right) ? right.left : right);
    const subject = { from: operatorRange[0], to: operatorRange[1] };
    const name = isAdverbialStep(step) && step.binding?.type === "Identifier" ? step.binding.name : "%";
    const isLazy = isAdverbialStep(step) && /(^|\.)(each|asyncEach)$/.test(step.extra?.adverbText ?? "");
    const watch: Watch = { kind: "topic", name, subject, at: subject.to, body: rangeOf(right), isLazy };
    const topic = `(${opening(watch)}%), `;
    const result = isPipeStep(right) ? "(" : opening({ kind: "result", name: "→", subject, at: part.to });
    insertions.push([part.from, topic + result], [part.to, "))"]);
  }

  function watchNames({ declarations, end }: t.VariableDeclaration): void {
    for (const name of declarations.flatMap(({ id }) => Object.values(getBindingIdentifiers(id)))) {
      const watch: Watch = { kind: "name", name: name.name, subject: rangeOf(name), at: name.end! };
      insertions.push([end!, `;${opening(watch)}${name.name});`]);
    }
  }

  for (const node of nodes) {
    if (isPipeStep(node)) watchStep(node);
    else if (node.type === "VariableDeclaration" && hasStar(node)) watchNames(node);
  }

  // At one offset, a step's parentheses close before the statement around it ends.
  insertions.sort(([a, text], [b, other]) => a - b || Number(text[0] === ";") - Number(other[0] === ";"));
  const pieces = insertions.map(
    ([offset, text], i) => code.slice(insertions[i - 1]?.[0] ?? 0, offset) + text,
  );
  return { code: pieces.join("") + code.slice(insertions.at(-1)?.[0] ?? 0), watches };
}

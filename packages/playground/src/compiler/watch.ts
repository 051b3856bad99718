// Adds calls of a probe to the source. The probe gives back its value, and reads nothing from it.
import type * as t from "@babel/types";
import { getBindingIdentifiers } from "@babel/types";
import { hasStar, isAdverbialStep, isContextBlock, isPipeStep, type PipeStep } from "@pipe-adverbs/parser";
import { Resolver, Scopes, findNode, nodesIn } from "@pipe-adverbs/parser/meaning";
import type { Range, Watch } from "../messages";

/** The order of insertions at one offset. */
const [CLOSING, STATEMENT, OPENING] = [0, 1, 2];

const rangeOf = (node: t.Node): Range => ({ from: node.start!, to: node.end! });

export function addProbes(code: string, tree: t.Node, probe: string): { code: string; watches: Watch[] } {
  const watches: Watch[] = [];
  const insertions: [offset: number, order: number, text: string][] = [];
  const call = (watch: Watch): string => `${probe}(${watches.push(watch) - 1}, `;

  function wrap({ from, to }: Range, before: string, after: string): void {
    insertions.push([from, OPENING, before], [to, CLOSING, after]);
  }

  // Only the part of the body before the next step is wrapped, so the pipeline's nesting stays as it is.
  function watchStep(step: PipeStep): void {
    const { right, operatorRange } = step;
    const part = rangeOf(isPipeStep(right) ? right.left : right);
    const subject = { from: operatorRange[0], to: operatorRange[1] };
    const name = isAdverbialStep(step) && step.binding?.type === "Identifier" ? step.binding.name : "%";
    const topic = call({ kind: "topic", name, subject, at: subject.to, body: rangeOf(right) });
    // Inside a probe, a `super(…)` would be hidden from the tool that strips the types.
    const callsSuper = findNode(
      right,
      (node) => node.type === "CallExpression" && node.callee.type === "Super",
    );
    const result =
      isPipeStep(right) || callsSuper ? "(" : call({ kind: "result", name: "→", subject, at: part.to });
    wrap(part, `(${topic}%), ${result}`, "))");
  }

  function watchNames({ declarations, end }: t.VariableDeclaration): void {
    for (const name of declarations.flatMap(({ id }) => Object.values(getBindingIdentifiers(id)))) {
      const watch: Watch = { kind: "name", name: name.name, subject: rangeOf(name), at: name.end! };
      insertions.push([end!, STATEMENT, `;${call(watch)}${name.name});`]);
    }
  }

  function watchIterator(subject: Range): void {
    wrap(subject, ` ${call({ kind: "iterator", name: "", subject, at: subject.to })}`, ")");
  }

  const nodes = nodesIn(tree);
  const resolver = new Resolver(new Scopes(tree));
  const bodies = new Set<t.Node>(nodes.filter(isPipeStep).map(({ right }) => right));
  for (const node of nodes) {
    if (!bodies.has(node) && isLazy(node, resolver)) watchIterator(rangeOf(node));
    if (isPipeStep(node)) watchStep(node);
    // A probe is a statement, so it cannot follow a `=*` that is a loop's head or a body without braces.
    for (const statement of statementsOf(node)) {
      if (statement.type === "VariableDeclaration" && hasStar(statement)) watchNames(statement);
    }
  }

  insertions.sort(([offset, order], [otherOffset, otherOrder]) => offset - otherOffset || order - otherOrder);
  const pieces = insertions.map(
    ([offset, , text], i) => code.slice(insertions[i - 1]?.[0] ?? 0, offset) + text,
  );
  return { code: pieces.join("") + code.slice(insertions.at(-1)?.[0] ?? 0), watches };
}

function statementsOf(node: t.Node): t.Statement[] {
  return node.type === "BlockStatement" ? node.body : node.type === "SwitchCase" ? node.consequent : [];
}

/** Whether a pipeline or a block may give an iterator that no step sees. */
function isLazy(node: { type: string }, resolver: Resolver): boolean {
  if (isContextBlock(node)) return Boolean(resolver.modifierOf(node.modifier)?.isLazy);
  if (isAdverbialStep(node) && resolver.adverbOf(node.adverb)?.isLazy) return true;
  return isPipeStep(node) && isLazy(node.right, resolver);
}
